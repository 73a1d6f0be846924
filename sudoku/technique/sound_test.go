package technique_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/oracle"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

func generated(t testing.TB, kind string, level technique.Level, seed uint64) generate.Result {
	t.Helper()
	result, err := generate.Generate(t.Context(), generate.Options{Kind: kind, Level: level, Seed: seed})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func tutorOf(t testing.TB, p sudoku.Puzzle) *technique.Tutor {
	t.Helper()
	tutor, err := technique.NewTutor(t.Context(), p)
	if err != nil {
		t.Fatalf("%s: %v", p.Line(), err)
	}
	return tutor
}

// playByHints applies hints until the puzzle is solved, checks each, and shows it to visit first.
func playByHints(t *testing.T, p sudoku.Puzzle, solution sudoku.Grid, visit func(technique.Position, technique.Step)) {
	t.Helper()
	tutor, position := tutorOf(t, p), technique.Position{Grid: p.Givens}
	for {
		step, err := tutor.Hint(t.Context(), position)
		if errors.Is(err, technique.ErrSolved) && slices.Equal(position.Grid, solution) {
			return
		}
		if err == nil {
			err = checkHint(p.Rules, position, step, solution)
		}
		if err != nil {
			t.Fatalf("%s at %s: %v\n%+v", p.Line(), p.Rules.FormatGrid(position.Grid), err, step)
		}
		if visit != nil {
			visit(position, step)
		}
		position = position.Apply(step)
	}
}

// checkHint also has the SAT solver confirm a step from just its rules. It may give up on long sums, but not on a
// smallest reason. Singles are too many to ask it of.
func checkHint(rules *sudoku.Rules, p technique.Position, step technique.Step, solution sudoku.Grid) error {
	if err := errors.Join(checkStep(rules, p, step, solution), oracle.CheckEquations(step, solution)); err != nil {
		return err
	}
	if step.Technique == technique.LastCell || step.Technique == technique.HiddenSingle && !step.Earlier {
		return nil
	}
	if err := oracle.CheckBasis(rules, p, step); !errors.Is(err, oracle.ErrUndecided) || len(step.Cases) > 0 {
		return err
	}
	return nil
}

// checkStep demands that a step is true, makes progress and draws only what is on the board.
func checkStep(rules *sudoku.Rules, p technique.Position, step technique.Step, solution sudoku.Grid) error {
	drawn := slices.Clone(step.Eliminations)
	for _, c := range step.Eliminations {
		if int(solution[c.Cell]) == c.Digit {
			return fmt.Errorf("%s removes the true digit of %s", step.Technique, rules.CellName(c.Cell))
		}
	}
	if c := step.Placement; c != nil {
		if int(solution[c.Cell]) != c.Digit {
			return fmt.Errorf("%s places a false digit in %s", step.Technique, rules.CellName(c.Cell))
		}
		drawn = append(drawn, *c)
	}
	if len(drawn) == 0 || len(step.Look.AllCells(rules)) == 0 {
		return fmt.Errorf("%s does nothing, or has nowhere to look", step.Technique)
	}
	for _, mark := range step.Marks {
		drawn = append(drawn, mark.Candidate)
	}
	for _, link := range step.Links {
		drawn = append(drawn, link.From, link.To)
		inCell := link.From.Cell == link.To.Cell && link.From.Digit != link.To.Digit
		byClue := slices.ContainsFunc(step.Inferences, func(in technique.Inference) bool {
			return in.Reason == reason.ByClue && in.Candidate == link.To
		})
		if !inCell && !byClue && (link.From.Digit != link.To.Digit || !rules.Sees(link.From.Cell, link.To.Cell)) {
			return fmt.Errorf("%s links %v and %v, which have nothing in common", step.Technique, link.From, link.To)
		}
	}
	for _, c := range drawn {
		taken := func(peer int) bool { return int(p.Grid[peer]) == c.Digit }
		if p.Grid[c.Cell] != 0 || slices.Contains(p.Excluded, c) || slices.ContainsFunc(rules.Peers(c.Cell), taken) {
			return fmt.Errorf("%s uses %v, which is no candidate", step.Technique, c)
		}
	}
	return checkChain(rules, p, step)
}

// checkChain replays a chain, and demands that each inference follows from those before it.
func checkChain(rules *sudoku.Rules, p technique.Position, step technique.Step) error {
	if len(step.Inferences) == 0 {
		return nil
	}
	left := technique.Candidates(rules, p)
	var truths []technique.Candidate
	for _, in := range step.Inferences {
		otherDigit := func(digit int) bool { return digit != in.Digit }
		otherPlace := func(cell int) bool { return cell != in.Cell && slices.Contains(left[cell], in.Digit) }
		follows := true
		switch in.Reason {
		case reason.Seen:
			follows = slices.ContainsFunc(truths, func(c technique.Candidate) bool {
				return c.Cell == in.Cell && c.Digit != in.Digit || c.Digit == in.Digit && rules.Sees(c.Cell, in.Cell)
			})
		case reason.LastInCell, reason.NoDigit:
			follows = !slices.ContainsFunc(left[in.Cell], otherDigit)
		case reason.LastInRegion, reason.NoPlace:
			follows = !slices.ContainsFunc(rules.Regions[in.Index].Cells, otherPlace)
		case reason.ByClue, reason.BrokenClue:
			follows = clueRulesOut(rules, p.Grid, left, truths, in)
		}
		deadEnd := in.Reason == reason.NoDigit || in.Reason == reason.NoPlace
		if !follows || deadEnd && slices.Contains(left[in.Cell], in.Digit) {
			return fmt.Errorf("%s: %+v does not follow", step.Technique, in)
		}
		if in.Holds {
			truths = append(truths, in.Candidate)
		} else {
			left[in.Cell] = slices.DeleteFunc(left[in.Cell], func(digit int) bool { return digit == in.Digit })
		}
	}
	return nil
}

// clueRulesOut reports whether the inference's clue fails on these candidates, or removes its digit.
func clueRulesOut(rules *sudoku.Rules, grid sudoku.Grid, left [][]int, truths []technique.Candidate, in technique.Inference) bool {
	sets := make([]sudoku.DigitSet, len(grid))
	for cell, digits := range left {
		sets[cell] = sudoku.Only(grid[cell])
		for _, digit := range digits {
			sets[cell] |= sudoku.Only(uint8(digit))
		}
	}
	for _, c := range truths {
		sets[c.Cell] = sudoku.Only(uint8(c.Digit))
	}
	if cage := rules.Clues[in.Index]; rules.IsCage(in.Index) {
		if in.Reason == reason.ByClue {
			sets[in.Cell] &= sudoku.Only(uint8(in.Digit))
		}
		return !addsUp(cage.Cells, sets, cage.Values[0], 0)
	}
	return !rules.Narrow(in.Index, sets) || in.Reason == reason.ByClue && !sets[in.Cell].Has(uint8(in.Digit))
}

// addsUp reports whether the cells can make a sum with different digits that are not yet used.
func addsUp(cells []int, sets []sudoku.DigitSet, sum int, used sudoku.DigitSet) bool {
	if len(cells) == 0 {
		return used.Sum() == sum
	}
	return slices.ContainsFunc(slices.Collect((sets[cells[0]] &^ used).All()), func(digit uint8) bool {
		return addsUp(cells[1:], sets, sum, used|sudoku.Only(digit))
	})
}

// checkEveryTechnique asks each technique wherever the singles run out: an easier step usually hides the rare ones.
func checkEveryTechnique(t *testing.T, p sudoku.Puzzle, solution sudoku.Grid, seen map[technique.Technique]bool) {
	t.Helper()
	tutor := tutorOf(t, p)
	playByHints(t, p, solution, func(position technique.Position, hint technique.Step) {
		seen[hint.Technique] = true
		if hint.Rating < 17 || len(solution) > 81 && hint.Rating < 40 { // large boards are slow to ask
			return
		}
		for _, step := range tutor.EveryStep(position) {
			seen[step.Technique] = true
			if err := checkStep(p.Rules, position, step, solution); err != nil {
				t.Fatalf("%s: %v\n%+v", p.Line(), err, step)
			}
		}
	})
}

func TestEveryTechniqueIsSoundOnEveryKind(t *testing.T) {
	seen := map[technique.Technique]bool{}
	for _, kind := range generate.Kinds() {
		seeds, level := uint64(1), kind.Nearest(technique.Evil)
		if kind.Front {
			seeds = 8
		} else if slices.Contains([]string{"thermo", "arrow", "kropki", "sandwich", "samurai"}, kind.Name) {
			level = technique.Hard // their evil puzzles take hundreds of chains, and every rung is asked anyway
		}
		for seed := range seeds {
			result := generated(t, kind.Name, level, seed)
			checkEveryTechnique(t, result.Puzzle, result.Solution, seen)
		}
	}
	for _, line := range []string{
		".8..1.7...4.7.32.......48..8.......5.72...39.6.......7..19.......98.6.1...8.2..3.", // needs a unique loop
		"8..6.7...61.5...4...31...2.1.8....6....7.6....2....9.1.6...13...3...5.98...2.3..5", // needs a BUG
	} {
		p, err := sudoku.ParseLine(sudoku.Classic, line)
		if err != nil {
			t.Fatal(err)
		}
		answer, err := sudoku.Solve(t.Context(), p)
		if err != nil {
			t.Fatal(err)
		}
		checkEveryTechnique(t, p, answer.Solution, seen)
	}
	for _, wanted := range []technique.Technique{
		technique.LastCell, technique.HiddenSingle, technique.DirectPointing, technique.DirectClaiming,
		technique.DirectHiddenPair, technique.NakedSingle, technique.DirectHiddenTriple, technique.Pointing,
		technique.Claiming, technique.Intersection, technique.NakedPair, technique.XWing, technique.HiddenPair,
		technique.NakedTriple, technique.Swordfish, technique.HiddenTriple, technique.Skyscraper, technique.Kite,
		technique.TurbotFish, technique.XYWing, technique.GroupedTurbotFish, technique.XYZWing,
		technique.UniqueRectangle, technique.UniqueLoop, technique.NakedQuad, technique.Jellyfish, technique.HiddenQuad,
		technique.WXYZWing, technique.BUG, technique.VWXYZWing, technique.XChain, technique.XYChain,
		technique.AlternatingChain, technique.Nishio, technique.ForcingChain, technique.DynamicChain,
		technique.CageRemainder, technique.CageSingle, technique.CageCombination, technique.CageFit,
		technique.CagePointing, technique.Innies, technique.Outies, technique.InequalityBounds,
	} {
		if !seen[wanted] {
			t.Errorf("no puzzle tried %s", wanted)
		}
	}
}
