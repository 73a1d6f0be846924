package hinttext

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

func parsed(t *testing.T, line string) sudoku.Puzzle {
	t.Helper()
	p, err := sudoku.ParseLine(sudoku.Classic, line)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// chainsOf visits the hints of a puzzle that are chains, up to a number unless that is 0.
func chainsOf(t *testing.T, p sudoku.Puzzle, most int, visit func(technique.Position, technique.Step)) {
	t.Helper()
	tutor, err := technique.NewTutor(t.Context(), p)
	if err != nil {
		t.Fatal(err)
	}
	position := technique.Position{Grid: p.Givens}
	for step, err := range tutor.Path(t.Context()) {
		if err != nil {
			t.Fatal(err)
		}
		if len(step.Inferences) > 0 {
			visit(position, step)
			if most--; most == 0 {
				return
			}
		}
		position = position.Apply(step)
	}
}

const forkedPuzzle = "..58..6....6.3...1.....6.5.5..68.49....4.2....84.59..3.4.9.....2...6.9....1..78.."

func TestBranchesReadAsBranches(t *testing.T) {
	p := parsed(t, forkedPuzzle)
	want := []string{
		"|Suppose that r8c6 is 4. From here, follow 2 branches.",
		"Branch 1|r8c6 is 4, so it is not 8. Then r7c6 is 8 (that digit's last place in column 6).",
		"Branch 2|r8c6 is 4, so r8c9 is not 4. Then r8c9 is 5 (its last candidate).",
		"Branches 1 and 2 meet|r7c6 is 8, so it is not 5. r8c9 is 5, so r7c7 and r7c9 are not 5. But now 5 has no place left in row 7.",
		"|So remove 4 from r8c6.",
	}
	var got []string
	chainsOf(t, p, 0, func(_ technique.Position, step technique.Step) {
		if step.Technique == technique.ForcingChain && got == nil {
			got = each(Explain(phrase.English, p.Rules, step).Frames, func(f Frame) string {
				return f.Label + "|" + strings.Join(f.Sentences, " ")
			})
		}
	})
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s", strings.Join(got, "\n"))
	}
}

// With -v this prints the longest chain of each puzzle, for proofreading.
func TestEveryLinkFollowsFromWhatWasSaid(t *testing.T) {
	puzzles := []sudoku.Puzzle{
		parsed(t, forkedPuzzle),
		parsed(t, "1....7.9..3..2...8..96..5....53..9...1..8...26....4...3......1..4......7..7...3.."),
	}
	for _, options := range []generate.Options{
		{Kind: "killer"}, {Kind: "inequality", Seed: 2}, {Kind: "inequality", Seed: 5}, {Kind: "kakuro"}, {Kind: "jigsaw"},
		{Kind: "kropki"}, {Kind: "arrow"}, {Kind: "anti-knight"},
	} {
		options.Level = technique.Evil
		made, err := generate.Generate(t.Context(), options)
		if err != nil {
			t.Fatal(err)
		}
		puzzles = append(puzzles, made.Puzzle)
	}
	met := map[reason.Kind]bool{}
	for _, p := range puzzles {
		var longest []string
		most := 0
		if !p.Rules.Traditional() {
			most = 6 // these take long to find
		}
		chainsOf(t, p, most, func(position technique.Position, step technique.Step) {
			e := Explain(phrase.English, p.Rules, step)
			if err := follow(p.Rules, position, e.Frames); err != nil {
				t.Fatalf("%s: %v in\n%s", p.Line(), err, strings.Join(e.Reasoning, "\n"))
			}
			checkWording(t, phrase.Chinese, p.Rules, step, Explain(phrase.Chinese, p.Rules, step))
			for _, in := range step.Inferences {
				met[in.Reason] = true
			}
			if len(e.Reasoning) > len(longest) {
				longest = e.Reasoning
			}
		})
		t.Log(strings.Join(longest, "\n"))
	}
	for _, reason := range []reason.Kind{
		reason.NoDigit, reason.NoPlace, reason.ByClue,
	} {
		if !met[reason] {
			t.Errorf("no chain had a link by %s", reason)
		}
	}
}

func TestAReaderMissesASentenceThatIsLeftOut(t *testing.T) {
	p := parsed(t, forkedPuzzle)
	chainsOf(t, p, 0, func(position technique.Position, step technique.Step) {
		frames := Explain(phrase.English, p.Rules, step).Frames
		for i, frame := range frames[:len(frames)-1] {
			for j, sentence := range frame.Sentences {
				cut := slices.Clone(frames)
				cut[i].Sentences = slices.Delete(slices.Clone(frame.Sentences), j, j+1)
				if strings.Contains(sentence, ", so ") && follow(p.Rules, position, cut) == nil {
					t.Errorf("%q is not missed", sentence)
				}
			}
		}
	})
}

// reader knows the position, the rules and the English sentences so far, and nothing of the step.
type reader struct {
	rules   *sudoku.Rules
	left    []sudoku.DigitSet // by cell, less what has been said to be false
	said    []claim
	picture *Picture
}

type claim struct {
	technique.Candidate
	holds bool
}

// follow demands that each sentence of a chain follows from those before it, and that its frame draws it.
func follow(rules *sudoku.Rules, position technique.Position, frames []Frame) error {
	r := &reader{rules: rules, left: make([]sudoku.DigitSet, len(rules.Cells))}
	for cell, digits := range technique.Candidates(rules, position) {
		r.left[cell] = sudoku.Only(position.Grid[cell])
		for _, digit := range digits {
			r.left[cell] |= sudoku.Only(uint8(digit))
		}
	}
	for _, frame := range frames {
		r.picture = frame.Picture
		for _, sentence := range frame.Sentences {
			claims := r.claimsIn(sentence)
			switch opening, _, _ := strings.Cut(sentence, " "); {
			case opening == "By", opening == "From":
			case opening == "But" && r.stuck(sentence):
				return nil
			case opening == "Either" && len(claims) == 2 && r.said[0] == claim{claims[0].Candidate, false} && slices.Contains(r.said, claims[1]):
				return nil
			case len(claims) == 0 || !r.believes(opening, sentence, claims):
				return fmt.Errorf("%q does not follow", sentence)
			case slices.ContainsFunc(claims, r.undrawn):
				return fmt.Errorf("%q is not drawn", sentence)
			default:
				r.learn(claims)
			}
		}
	}
	return errors.New("the chain has no end")
}

var (
	claimPattern = regexp.MustCompile(`((?:r\d+c\d+(?:, | and )?)+|it|they) (?:is|are) (not )?(\d(?:(?:, | or |–)\d)*)`)
	cellPattern  = regexp.MustCompile(`r\d+c\d+`)
	digitPattern = regexp.MustCompile(`(\d)(?:–(\d))?`)
)

func (r *reader) cellsIn(text string) (cells []int) {
	for _, name := range cellPattern.FindAllString(text, -1) {
		cells = append(cells, slices.IndexFunc(r.rules.Cells, func(place sudoku.Pos) bool { return place.String() == name }))
	}
	return cells
}

func (r *reader) claimsIn(sentence string) (claims []claim) {
	for _, match := range claimPattern.FindAllStringSubmatch(sentence, -1) {
		cells := r.cellsIn(match[1])
		if cells == nil { // "it" or "they"
			for _, named := range claims {
				cells = append(cells, named.Cell)
			}
		}
		for _, cell := range cells {
			for _, run := range digitPattern.FindAllString(match[3], -1) {
				for digit := run[0]; digit <= run[len(run)-1]; digit++ {
					claims = append(claims, claim{technique.Candidate{Cell: cell, Digit: int(digit - '0')}, match[2] == ""})
				}
			}
		}
	}
	return claims
}

func (r *reader) learn(claims []claim) {
	for _, c := range claims {
		if r.said = append(r.said, c); !c.holds {
			r.left[c.Cell] &^= sudoku.Only(uint8(c.Digit))
		}
	}
}

func (r *reader) undrawn(c claim) bool {
	return !slices.ContainsFunc(slices.Concat(r.picture.Rests, r.picture.Marks), func(mark technique.Mark) bool {
		return mark.Candidate == c.Candidate && (mark.Role != technique.Off) == c.holds
	})
}

func (r *reader) believes(opening, sentence string, claims []claim) bool {
	all := func(claims []claim, test func(claim) bool) bool {
		return !slices.ContainsFunc(claims, func(c claim) bool { return !test(c) })
	}
	first := claims[0]
	switch {
	case opening == "Suppose":
		return r.said == nil
	case opening == "Recall":
		return all(claims, func(c claim) bool { return slices.Contains(r.said, c) })
	case strings.Contains(sentence, ", so "):
		because, _, _ := strings.Cut(sentence, ", so ")
		causes := r.claimsIn(because)
		return all(causes, func(c claim) bool { return c.holds && slices.Contains(r.said, c) }) && all(claims[len(causes):], func(c claim) bool {
			return !c.holds && slices.ContainsFunc(causes, func(cause claim) bool {
				return c.Cell == cause.Cell && c.Digit != cause.Digit || c.Digit == cause.Digit && r.rules.Sees(c.Cell, cause.Cell) ||
					r.clueForbids(sentence, causes, &c)
			})
		})
	case strings.Contains(sentence, "its last candidate"):
		return r.left[first.Cell]&^sudoku.Only(uint8(first.Digit)) == 0
	case strings.Contains(sentence, "last place in"):
		return r.noPlace(sentence, first.Digit, first.Cell)
	default:
		return all(claims, func(c claim) bool { return !c.holds && r.clueForbids(sentence, r.said, &c) })
	}
}

// noPlace reports whether the region that the sentence names has no place for the digit, but for one cell.
func (r *reader) noPlace(sentence string, digit, but int) bool {
	return slices.ContainsFunc(r.rules.Regions, func(region sudoku.Region) bool {
		return strings.HasSuffix(strings.TrimRight(sentence, ")."), " in "+phrase.RegionName(phrase.English, region)) &&
			!slices.ContainsFunc(region.Cells, func(cell int) bool { return cell != but && r.left[cell].Has(uint8(digit)) })
	})
}

// clueForbids reports whether a clue that the sentence names rules a candidate out or, without one, cannot hold.
func (r *reader) clueForbids(sentence string, given []claim, denied *claim) bool {
	w := &writer{lang: phrase.English, rules: r.rules}
	for index := range r.rules.Clues {
		name := w.clue(index)
		c := r.rules.Clues[index]
		if c.Kind == clue.Inequality && !strings.Contains(sentence, name) {
			name = w.cell(c.Cells[0]) + " < " + w.cell(c.Cells[1])
		}
		if !strings.Contains(sentence, name) {
			continue
		}
		left := slices.Clone(r.left)
		for _, c := range given {
			if c.holds {
				left[c.Cell] &= sudoku.Only(uint8(c.Digit))
			}
		}
		if denied != nil {
			left[denied.Cell] &= sudoku.Only(uint8(denied.Digit))
		}
		if r.rules.IsCage(index) {
			return !addsUp(c.Cells, left, c.Values[0], 0)
		}
		if !r.rules.Narrow(index, left) || denied != nil && left[denied.Cell] == 0 {
			return true
		}
	}
	return false
}

func addsUp(cells []int, left []sudoku.DigitSet, sum int, used sudoku.DigitSet) bool {
	if len(cells) == 0 {
		return sum == 0
	}
	return slices.ContainsFunc(slices.Collect((left[cells[0]] &^ used).All()), func(digit uint8) bool {
		return addsUp(cells[1:], left, sum-int(digit), used|sudoku.Only(digit))
	})
}

func (r *reader) stuck(sentence string) bool {
	switch rest := strings.TrimPrefix(sentence, "But now "); {
	case strings.Contains(rest, "no candidate left"):
		return r.left[r.cellsIn(rest)[0]] == 0
	case strings.Contains(rest, "no place left"):
		return r.noPlace(rest, int(rest[0]-'0'), -1)
	default:
		return r.clueForbids(rest, r.said, nil)
	}
}
