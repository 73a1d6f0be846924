package hinttext

import (
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/technique"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

const (
	maxNamedRules   = 6
	maxStatedRules  = 3
	maxFullFindings = 10 // a longer argument gives the reasons for its runs of singles on request
	singlesAtOnce   = 5
)

// singles is the reason of a finding that stands for a run of them.
const singles reason.Kind = "singles"

func (w *writer) smallestReason() {
	s := w.step
	if s.RuleCount() > maxNamedRules {
		w.say(phrase.HintManyRules, s.RuleCount())
	} else {
		if s.RuleCount() > 1 {
			w.say(phrase.HintTogether, w.ruleNames(s.Regions, s.Clues))
		}
		w.stateRules(s.Clues)
	}
	if len(s.Cases) == 0 {
		w.say(phrase.HintSuppose, w.claim(*s.Assume, true))
		if w.say(phrase.HintTooLong); len(s.Eliminations) > 1 {
			w.say(phrase.HintLikewise)
		}
		return
	}
	w.frameRest()
	if countFindings(s.Cases) > maxFullFindings {
		w.step.Cases = outline(s.Cases)
	}
	w.tellCases(w.finding)
	told := 0
	for _, c := range s.Cases {
		told += c.Suppose.Digits.Len()
	}
	if told < len(s.Eliminations) {
		w.say(phrase.HintLikewise)
	}
}

// stateRules states what the clues mean, unless that would be a page of rules. Cages and signs go without saying.
func (w *writer) stateRules(clues []int) {
	var stated []string
	for _, index := range clues {
		if c := w.rules.Clues[index]; !w.rules.IsCage(index) && c.Kind != clue.Inequality {
			stated = withMember(stated, phrase.ClueRule(w.lang, w.rules, c))
		}
	}
	if len(stated) <= maxStatedRules {
		w.sentences = append(w.sentences, stated...)
	}
}

func (w *writer) ruleNames(regions, clues []int) string {
	return w.names(slices.Concat(each(clues, w.clue), each(regions, w.region)))
}

// names lists rules. After a Chinese comma, one that begins with a cell needs no space.
// Clues that share their name, such as two arrows from one circle, are counted.
func (w *writer) names(names []string) string {
	count := map[string]int{}
	names = slices.DeleteFunc(slices.Clone(names), func(name string) bool { count[name]++; return count[name] > 1 })
	for i, name := range names {
		if count[name] > 1 {
			names[i] = w.text(phrase.HintSeveral, name, count[name])
		}
	}
	return strings.ReplaceAll(w.list(phrase.HintAndNames, names), "、 ", "、")
}

func countFindings(cases []reason.Case) (count int) {
	for _, c := range cases {
		count += len(c.Findings) + countFindings(c.Cases)
	}
	return count
}

// outline merges each run of singles, and what they plainly rule out, into findings of a few digits.
func outline(cases []reason.Case) (short []reason.Case) {
	for _, c := range cases {
		var merged []reason.Finding
		for _, f := range c.Findings {
			found := slices.DeleteFunc(slices.Clone(f.Left), func(left reason.Choice) bool { return left.Digits.Len() > 1 })
			last := len(merged) - 1
			switch {
			case !f.IsPlain():
				merged = append(merged, f)
			case last >= 0 && merged[last].Reason == singles && len(merged[last].Left)+len(found) <= singlesAtOnce:
				merged[last].Left, merged[last].Removed = slices.Concat(merged[last].Left, found), slices.Concat(merged[last].Removed, f.Removed)
				merged[last].Parts = append(merged[last].Parts, f)
			default:
				merged = append(merged, reason.Finding{Reason: singles, Left: found, Removed: f.Removed, Parts: []reason.Finding{f}})
			}
		}
		short = append(short, reason.Case{Suppose: c.Suppose, Findings: merged, Cases: outline(c.Cases)})
	}
	return short
}

func (w *writer) finding(f reason.Finding) {
	rule, parted := w.findingRule(f)
	switch digits := w.digits(phrase.HintAnd, f.Digits); f.Reason {
	case singles:
		found := strings.Join(each(f.Left, func(c reason.Choice) string {
			return w.cell(c.Cell) + " = " + w.digits(phrase.HintAnd, c.Digits)
		}), w.text(phrase.HintClauseComma))
		if found == "" {
			w.say(phrase.HintStrikeSeen)
		} else {
			w.say(phrase.HintInTurn, found)
		}
		w.detail(func() {
			for _, part := range f.Parts {
				w.finding(part)
			}
		})
	case reason.Seen:
		sentence := phrase.HintSeenIn
		if !w.rules.IsRegion(f.Rules[0]) {
			sentence = phrase.HintSeenBy
		}
		w.say(sentence, rule, digits, w.cell(f.Cells[0]), w.outcome(f))
	case reason.LastInRegion:
		w.say(phrase.HintLastPlace, rule, digits, w.cell(f.Cells[0]))
	case reason.UsedUp:
		w.say(phrase.HintUseUp, rule, w.cells(phrase.HintAnd, f.Cells), digits, w.outcome(f))
	case reason.Confined:
		w.say(phrase.HintConfined, rule, digits, w.cells(phrase.HintOr, sorted(f.Cells)), w.outcome(f))
	case reason.ByClue:
		if f.Bound != nil && len(f.Bound.Right.Terms) > 1 {
			w.say(phrase.HintByBound, rule, w.bounded(*f.Bound, byCell(technique.CandidatesOf(f.Removed...))[f.Left[0].Cell]), w.outcome(f))
		} else {
			w.say(phrase.HintToSatisfy, parted, w.outcome(f))
		}
	case reason.NoDigit:
		w.say(phrase.HintNoDigit, w.cell(f.Cells[0]))
	case reason.NoPlace:
		w.say(phrase.HintNoPlace, rule, digits)
	case reason.TooFewDigits:
		w.say(phrase.HintTooFew, rule, len(f.Cells), w.cells(phrase.HintAnd, f.Cells), digits)
	case reason.BrokenClue:
		if f.Bound != nil {
			w.say(phrase.HintUnequal, rule, w.equation(*f.Bound), w.imbalance(*f.Bound))
		} else {
			w.say(phrase.HintBrokenClue, parted)
		}
	}
}

// findingRule names the rule that a finding speaks of, alone and with those that part its cells.
func (w *writer) findingRule(f reason.Finding) (rule, parted string) {
	regions, clues := w.rules.Split(f.Rules)
	if len(clues) == 0 || w.rules.IsRegion(f.Rules[0]) {
		rule = w.groups(regions[:min(len(regions), 1)], nil)
		return rule, rule
	}
	rule = w.clue(clues[0])
	if fit := f.Reason == reason.ByClue || f.Reason == reason.BrokenClue; fit && f.Cells != nil && len(w.rules.Clues[clues[0]].Cells) == 0 {
		rule = w.text(phrase.HintRuleAt, rule, w.cells(phrase.HintAnd, f.Cells))
	}
	return rule, w.names(slices.Concat([]string{rule}, each(clues[1:], w.clue), each(regions, w.region)))
}

// outcome says of each narrowed cell what it is or, where that is shorter, what it is not.
func (w *writer) outcome(f reason.Finding) string {
	const fewDigits = 2
	type clause struct {
		holds  bool
		digits sudoku.DigitSet
	}
	var order []clause
	removed, cells := byCell(technique.CandidatesOf(f.Removed...)), map[clause][]int{}
	for _, left := range f.Left {
		c := clause{false, removed[left.Cell]}
		if count := left.Digits.Len(); count > 0 && count <= max(fewDigits, c.digits.Len()) {
			c = clause{true, left.Digits}
		}
		order, cells[c] = withMember(order, c), append(cells[c], left.Cell)
	}
	clauses := each(order, func(c clause) string {
		one, several := phrase.HintIsNot, phrase.HintAreNot
		if c.holds {
			one, several = phrase.HintIs, phrase.HintAreEach
		}
		if len(cells[c]) > 1 {
			one = several
		}
		return w.text(one, w.cells(phrase.HintAnd, sorted(cells[c])), w.digits(phrase.HintOr, c.digits))
	})
	if last := len(clauses) - 1; last > 0 {
		return w.text(phrase.HintBoth, strings.Join(clauses[:last], w.text(phrase.HintClauseComma)), clauses[last])
	}
	return clauses[0]
}

func sorted(cells []int) []int { return slices.Sorted(slices.Values(cells)) }
