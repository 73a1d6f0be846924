package hinttext

import (
	"maps"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/technique"
	"github.com/satdoku/satdoku/sudoku/technique/insight"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

// twins says why cells hold the same digit, for any insight that rests on that.
func (w *writer) twins() {
	twins := w.step.Insight.Twins
	for i, twin := range twins {
		from, to, rule := w.cell(twin.From), w.cell(twin.To), w.rule(twin.Rule)
		switch {
		case twin.Second != nil:
			w.say(phrase.HintTwinTied, rule, w.rule(*twin.Second), from, to)
		case twin.Stated:
			w.say(phrase.HintTwinStated, rule, from, to)
		case twin.ByCandidates:
			w.say(phrase.HintTwinByCandidates, from, rule, to)
		default:
			w.say(phrase.HintTwinSeen, from, rule, to)
		}
		if i == 0 && len(twins) > 1 {
			w.say(phrase.HintTwinsSee)
		}
	}
}

func (w *writer) rule(rule reason.Rule) string {
	return w.ruleNames(w.rules.Split([]reason.Rule{rule}))
}

// ruleList names rules, and says how often where one is listed again. Many clues are only counted.
func (w *writer) ruleList(rules []reason.Rule) string {
	var names []string
	_, clues := w.rules.Split(rules)
	many := len(clues) > maxNamedRules
	if many {
		names = append(names, w.text(phrase.HintManySums, len(clues)))
	}
	for rest := slices.Sorted(slices.Values(rules)); len(rest) > 0; {
		rule, times := rest[0], len(rest)
		rest = slices.DeleteFunc(rest, func(r reason.Rule) bool { return r == rule })
		if times -= len(rest); many && !w.rules.IsRegion(rule) {
			continue
		}
		if names = append(names, w.rule(rule)); times > 1 {
			names[len(names)-1] = w.text(phrase.HintTimes, w.rule(rule), times)
		}
	}
	return w.names(names)
}

func (w *writer) sameDigit() {
	w.twins()
	if in := w.step.Insight; in.Added != nil {
		digit := w.digits(phrase.HintAnd, in.Digits)
		w.say(phrase.HintPlaces, w.ruleList(in.Added), digit, w.cells(phrase.HintAnd, in.Cells))
		w.say(phrase.HintSeenByColour, digit)
		return
	}
	w.say(phrase.HintTwinsShare, w.cells(phrase.HintAnd, w.step.Cells), w.digits(phrase.HintAnd, w.step.Insight.Digits))
}

// someCells names cells, unless they are so many that their colour must do.
func (w *writer) someCells(cells []int) string {
	if len(cells) > w.rules.Digits {
		return w.text(phrase.HintColouredCells, len(cells))
	}
	return w.cells(phrase.HintAnd, cells)
}

func (w *writer) sameSets() {
	in := w.step.Insight
	w.say(phrase.HintSetsEqual, w.ruleList(in.Added), w.ruleList(in.Taken))
	sentence := phrase.HintLeftovers
	if len(in.Groups[0].Cells) == 1 {
		sentence = phrase.HintLeftover
	}
	w.say(sentence, w.someCells(in.Groups[0].Cells), w.someCells(in.Groups[1].Cells))
	if first := in.Groups[0]; first.Count == len(first.Cells) {
		w.say(phrase.HintSetOnly, w.digits(phrase.HintAnd, in.Digits))
	} else {
		w.say(phrase.HintSetBalance, first.Count, w.digits(phrase.HintOr, in.Digits))
	}
}

func (w *writer) joinedClues() {
	in := w.step.Insight
	w.twins()
	w.stateRules(technique.AreaOf(w.rules, in.Added).Clues)
	w.say(phrase.HintAsOne, w.ruleList(in.Added))
	ways := func() { w.say(phrase.HintWaysAre, w.cells(phrase.HintAnd, in.Cells), w.list(phrase.HintOr, in.Ways)) }
	narrowed := byCell(w.step.Eliminations)
	maps.DeleteFunc(narrowed, func(cell int, _ sudoku.DigitSet) bool { return !slices.Contains(in.Cells, cell) })
	if len(in.Ways) <= maxCombinations && len(in.Cells) <= maxNamedCells {
		ways()
	} else {
		w.say(phrase.HintFewWays, len(in.Ways))
		if w.detail(ways); len(narrowed) > 0 {
			w.say(phrase.HintWaysAllow, w.leftOf(narrowed))
		}
	}
	if len(narrowed) < len(in.Victims) {
		w.say(phrase.HintEveryWay)
	}
}

func (w *writer) class(class insight.Class) string {
	name := phrase.HintClasses[string(class)]
	if digits := class.Of(w.rules.Digits); strings.Contains(name.En, "%s") {
		return w.text(name, w.rules.Symbol(digits.Min())+"–"+w.rules.Symbol(digits.Max()))
	}
	return w.text(name)
}

func (w *writer) digitCount() {
	in := w.step.Insight
	w.stateRules(w.step.Clues)
	if region, digits := w.ruleList(in.Added), w.digits(phrase.HintAnd, in.Digits); in.Class != "" {
		w.say(phrase.HintCountClass, region, w.class(in.Class), digits)
	} else {
		w.say(phrase.HintCountDigits, region, digits)
	}
	total := 0
	for _, g := range in.Groups {
		if total += g.Count; g.Rules != nil {
			w.say(phrase.HintNeedsSome, w.ruleList(g.Rules), g.Count, w.cells(phrase.HintAnd, g.Cells))
		} else {
			w.say(phrase.HintTakesSome, w.cells(phrase.HintAnd, g.Cells), g.Count)
		}
	}
	w.say(phrase.HintAllTaken, total)
	// Only the clues' own cells lose digits of another kind.
	narrowed := byCell(w.step.Eliminations)
	maps.DeleteFunc(narrowed, func(cell int, lost sudoku.DigitSet) bool {
		return lost&^in.Digits == 0 || !slices.Contains(w.step.Cells, cell)
	})
	if len(narrowed) > 0 && len(narrowed) <= maxNamedCells {
		w.say(phrase.HintLeavesOnly, w.leftOf(narrowed))
	}
}

func (w *writer) classColouring() {
	in := w.step.Insight
	are := func(cells []int, class insight.Class) string {
		if len(cells) == 1 {
			return w.text(phrase.HintIsClass, w.cell(cells[0]), w.class(class))
		}
		return w.text(phrase.HintAreClass, w.cells(phrase.HintAnd, cells), w.class(class))
	}
	first, short := in.Victims[0].Cell, in.Groups[len(in.Groups)-1]
	w.stateRules(technique.AreaOf(w.rules, in.Added).Clues)
	w.say(phrase.HintSuppose, are([]int{first}, in.Class))
	var clauses []string
	for _, g := range in.Groups[:len(in.Groups)-1] {
		if cells := slices.DeleteFunc(slices.Clone(g.Cells), func(cell int) bool { return cell == first }); len(cells) > 0 {
			clauses = append(clauses, are(cells, g.Class))
		}
	}
	w.say(phrase.HintToSatisfy, w.ruleList(in.Added), strings.Join(clauses, w.text(phrase.HintSemicolon)))
	w.say(phrase.HintTooFew, w.ruleList(short.Rules), len(short.Cells), w.cells(phrase.HintAnd, short.Cells), w.digits(phrase.HintAnd, in.Digits))
}

// isBalance reports whether a clue says that two sums are equal, as an arrow does.
func (w *writer) isBalance(clue int) bool {
	return slices.ContainsFunc(w.rules.Constraints[clue], func(c constraint.Constraint) bool { return c.Form == constraint.Linear && c.Total == 0 })
}

func (w *writer) leastAndMost() {
	in := w.step.Insight
	twoSided := slices.ContainsFunc(in.Groups, func(g insight.Group) bool { return g.Right != in.Groups[0].Right })
	if twoSided {
		w.say(phrase.HintSqueeze)
	}
	w.twins()
	w.stateRules(w.step.Clues)
	if slices.ContainsFunc(slices.Concat(in.Added, in.Taken), w.rules.IsRegion) {
		w.say(phrase.HintEachSums, w.rules.AllDigits().Sum())
	}
	if slices.ContainsFunc(w.step.Clues, w.isBalance) {
		w.say(phrase.HintAsBalance)
	}
	if in.Added == nil || in.Taken == nil {
		w.say(phrase.HintAddRules, w.ruleList(slices.Concat(in.Added, in.Taken)))
	} else {
		w.say(phrase.HintTakeRules, w.ruleList(in.Added), w.ruleList(in.Taken))
	}
	w.say(phrase.HintLeaves, w.equation(*in.Equation))
	sentence, side := phrase.HintLeftSide, in.Equation.Left
	for _, most := range []bool{false, true} {
		total, parts, limit := side.Constant, []string(nil), phrase.HintAtLeast
		if most {
			limit = phrase.HintAtMost
		}
		for _, g := range in.Groups {
			if g.Right == most {
				total, parts = total+g.Count, append(parts, w.text(phrase.HintGroupSum, g.Count, strings.Join(each(g.Cells, w.cell), "+")))
			}
		}
		if parts != nil {
			if side.Constant != 0 {
				parts = append(parts, w.text(phrase.HintConstant, side.Constant))
			}
			w.say(sentence, w.text(limit, total), w.list(phrase.HintAnd, parts))
			sentence, side = phrase.HintRightSide, in.Equation.Right
		}
	}
	if in.Spare == 0 {
		w.say(phrase.HintNoSpare)
	} else {
		w.say(phrase.HintSpare, in.Spare)
	}
}
