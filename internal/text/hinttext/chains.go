package hinttext

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/technique"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

func (w *writer) alternatingChain() {
	chain := w.step.Inferences
	w.forcingChain()
	w.say(phrase.HintEitherEnd, w.claim(chain[0].Candidate, true), w.claim(chain[len(chain)-1].Candidate, true))
	atEnds := slices.DeleteFunc(slices.Clone(w.step.Clues), func(clue int) bool {
		return slices.ContainsFunc(chain, func(in technique.Inference) bool { return in.Reason == reason.ByClue && in.Index == clue })
	})
	if len(atEnds) > 0 {
		w.say(phrase.HintClashByClue, w.list(phrase.HintAndNames, each(atEnds, w.clue)))
	}
}

// forcingChain gives each link a frame, which says all that the link rests on.
func (w *writer) forcingChain() {
	t := &chainTeller{writer: w, chain: newChain(w.step), previous: &link{}}
	for i, l := range t.links {
		t.begin(l)
		t.ground(l)
		t.state(l)
		if l == t.fork {
			t.say(phrase.HintBranches, t.branches)
		}
		if t.previous = l; i+1 == len(t.links) || !t.runsOn(t.links[i+1]) {
			t.endFrame()
		}
	}
}

func (w *writer) refutation() {
	w.say(phrase.HintSuppose, w.claim(*w.step.Assume, true))
	w.say(phrase.HintRefuted)
}

// chainTeller says a chain's links, and draws each thing as it says it.
type chainTeller struct {
	*writer
	*chain
	previous *link
	begun    int              // how many of the branches
	known    []technique.Mark // the supposition and the digits found, in the frames that are done

	label   string
	depth   int
	picture Picture
}

func (t *chainTeller) begin(l *link) {
	t.depth = min(l.branch, 1)
	switch {
	case len(l.meets) > 0:
		t.label = t.text(phrase.HintBranchesMeet, t.list(phrase.HintAnd, each(l.meets, strconv.Itoa)))
	case l.branch > t.begun:
		t.label, t.begun = t.text(phrase.HintBranch, l.branch), l.branch
	case l.branch != t.previous.branch && l.branch != 0:
		t.label = t.text(phrase.HintBranchAgain, l.branch)
	}
}

// runsOn reports whether the next link only draws the plain consequence of the eliminations just said.
func (t *chainTeller) runsOn(next *link) bool {
	return len(t.sentences)-t.framed <= 2 && next.branch == t.previous.branch && next.meets == nil &&
		!t.inferences[t.previous.inferences[0]].Holds && !t.byRule(next) && t.restsOnPrevious(next.premises)
}

func (t *chainTeller) byRule(l *link) bool {
	return !slices.Contains([]reason.Kind{reason.LastInCell, reason.LastInRegion, reason.NoDigit, reason.NoPlace},
		t.inferences[l.inferences[0]].Reason)
}

func (t *chainTeller) restsOnPrevious(premises []int) bool {
	return !slices.ContainsFunc(premises, func(premise int) bool { return t.linkOf[premise] != t.previous })
}

func (t *chainTeller) endFrame() {
	picture := t.picture
	picture.Known = slices.Clone(t.known)
	t.frame(t.label, t.depth, &picture)
	for _, mark := range picture.Marks {
		if mark.Role != technique.Off {
			t.known = append(t.known, mark)
		}
	}
	t.label, t.picture = "", Picture{}
}

func (t *chainTeller) mark(i int) technique.Mark {
	switch in := t.inferences[i]; {
	case !in.Holds:
		return technique.Mark{Candidate: in.Candidate, Role: technique.Off}
	case in.Reason == reason.Supposed:
		return technique.Mark{Candidate: in.Candidate, Role: technique.Assumed}
	default:
		return technique.Mark{Candidate: in.Candidate, Role: technique.On}
	}
}

// strike is what one true candidate rules out directly, by one clue or by none.
// Or it is one digit, ruled out of several cells by their own.
type strike struct {
	clue  string
	ruled []int
}

// strikes gathers direct inferences into sentences.
func (t *chainTeller) strikes(direct []int) (strikes []strike) {
	for _, i := range direct {
		clue := t.clueBetween(t.inferences[t.source(i)], t.inferences[i])
		at := slices.IndexFunc(strikes, func(s strike) bool { return t.source(s.ruled[0]) == t.source(i) && s.clue == clue })
		if at < 0 {
			at, strikes = len(strikes), append(strikes, strike{clue: clue})
		}
		strikes[at].ruled = append(strikes[at].ruled, i)
	}
	var merged []strike
	for _, s := range strikes {
		at := slices.IndexFunc(merged, func(earlier strike) bool {
			_, digits := spread(t.candidatesOf(slices.Concat(earlier.ruled, s.ruled)))
			return t.inOwnCells(earlier) && t.inOwnCells(s) && digits.Len() == 1
		})
		if at < 0 {
			merged = append(merged, s)
		} else {
			merged[at].ruled = append(merged[at].ruled, s.ruled...)
		}
	}
	return merged
}

func (t *chainTeller) inOwnCells(s strike) bool {
	return !slices.ContainsFunc(s.ruled, func(i int) bool { return t.inferences[i].Cell != t.inferences[t.source(i)].Cell })
}

// ground says the link's premises: those of earlier links again, and the direct ones for the first time.
func (t *chainTeller) ground(l *link) {
	var recalled, direct []int
	for _, premise := range l.premises {
		cause := t.source(premise)
		if cause == premise || t.byRule(l) && t.inferences[cause].Cell == t.inferences[premise].Cell {
			recalled = withMember(recalled, cause) // a sum cares what a cell is, not for each digit that it is not
		} else {
			direct = append(direct, premise)
		}
	}
	for _, s := range t.strikes(direct) {
		t.makeRoom(l)
		t.sayStrike(s)
	}
	if len(recalled) > 0 && (len(direct) > 0 || !t.restsOnPrevious(recalled)) {
		t.makeRoom(l)
		t.say(phrase.HintRecall, t.claims(recalled))
	}
	for _, premise := range slices.Concat(recalled, direct) {
		t.picture.Rests = append(t.picture.Rests, t.mark(premise))
	}
}

// makeRoom ends a frame that holds what a small phone shows at once, pointing to where the link is heading.
func (t *chainTeller) makeRoom(l *link) {
	said := t.sentences[t.framed:]
	if len(said) < 3 && width(t.label+strings.Join(said, "")) < frameWidth*2/5 {
		return
	}
	switch in := t.inferences[l.inferences[0]]; in.Reason {
	case reason.LastInRegion, reason.NoPlace:
		t.picture.Rules.Regions = []int{in.Index}
	case reason.LastInCell, reason.NoDigit:
		t.picture.Focus = []int{in.Cell}
	}
	t.endFrame()
}

// clueBetween names the clue or cage by which a true candidate rules another out, unless a region does.
func (t *chainTeller) clueBetween(cause, ruled technique.Inference) string {
	shared := func(of func(int) []int) int {
		return slices.IndexFunc(of(cause.Cell), func(group int) bool { return slices.Contains(of(ruled.Cell), group) })
	}
	if ruled.Reason == reason.ByClue {
		return t.clue(ruled.Index)
	}
	if cause.Cell == ruled.Cell || shared(t.rules.RegionsOf) >= 0 {
		return ""
	}
	if at := shared(t.rules.CagesOf); at >= 0 {
		return t.cage(t.rules.CagesOf(cause.Cell)[at])
	}
	if len(t.step.Sights) == 1 { // of several, the first frame has given an example each
		return t.clue(t.step.Sights[0].Clue)
	}
	return ""
}

func (t *chainTeller) sayStrike(s strike) {
	var causes []int
	for _, i := range s.ruled {
		in, cause := t.inferences[i], t.source(i)
		causes = withMember(causes, cause)
		t.picture.Rests, t.picture.Marks = withMember(t.picture.Rests, t.mark(cause)), append(t.picture.Marks, t.mark(i))
		if from := t.inferences[cause].Candidate; from.Cell != in.Cell {
			t.picture.Links = append(t.picture.Links, technique.Link{From: from, To: in.Candidate})
		}
		if in.Reason == reason.ByClue {
			t.picture.Rules.Clues = withMember(t.picture.Rules.Clues, in.Index)
		}
	}
	switch _, digits := spread(t.candidatesOf(s.ruled)); {
	case len(causes) > 1:
		t.say(phrase.HintSoTheyAreNot, t.claims(causes), t.digits(phrase.HintOr, digits))
	case t.inOwnCells(s):
		t.say(phrase.HintSoItIsNot, t.claims(causes), t.digits(phrase.HintOr, digits))
	case s.clue == "":
		t.say(phrase.HintThenSo, t.claims(causes), t.claims(s.ruled))
	default:
		t.say(phrase.HintThenSo, t.claims(causes), t.text(phrase.HintByClue, t.claims(s.ruled), s.clue))
	}
}

func (t *chainTeller) candidatesOf(inferences []int) (candidates []technique.Candidate) {
	for _, i := range inferences {
		candidates = append(candidates, t.inferences[i].Candidate)
	}
	return candidates
}

// claims says some inferences in one clause. Cells that lose the same digits are named together.
func (t *chainTeller) claims(inferences []int) string {
	var clauses []string
	var denied []technique.Candidate
	for _, i := range inferences {
		if in := t.inferences[i]; in.Holds {
			clauses = append(clauses, t.claim(in.Candidate, true))
		} else {
			denied = append(denied, in.Candidate)
		}
	}
	lost := byCell(denied)
	for cells := slices.Sorted(maps.Keys(lost)); len(cells) > 0; {
		digits, verb := lost[cells[0]], phrase.HintIsNot
		alike := slices.DeleteFunc(slices.Clone(cells), func(cell int) bool { return lost[cell] != digits })
		if len(alike) > 1 {
			verb = phrase.HintAreNot
		}
		clauses = append(clauses, t.text(verb, t.cells(phrase.HintAnd, alike), t.digits(phrase.HintOr, digits)))
		cells = slices.DeleteFunc(cells, func(cell int) bool { return lost[cell] == digits })
	}
	last := len(clauses) - 1
	if last == 0 {
		return clauses[0]
	}
	return t.text(phrase.HintBoth, strings.Join(clauses[:last], t.text(phrase.HintClauseComma)), clauses[last])
}

// state says what the link finds, and by which rule.
func (t *chainTeller) state(l *link) {
	in, p := t.inferences[l.inferences[0]], &t.picture
	if t.stateDeadEnd(in) {
		return
	}
	found := t.claims(l.inferences)
	switch in.Reason {
	case reason.Supposed:
		t.say(phrase.HintSuppose, found)
	case reason.LastInCell:
		t.say(phrase.HintSentence, t.text(phrase.HintLastInCell, found))
	case reason.LastInRegion:
		t.say(phrase.HintSentence, t.text(phrase.HintLastInRegion, found, t.region(in.Index)))
		p.Rules.Regions = append(p.Rules.Regions, in.Index)
		if len(l.premises) == 1 {
			p.Links = append(p.Links, technique.Link{From: t.inferences[l.premises[0]].Candidate, To: in.Candidate, Strong: true})
		}
	case reason.ByClue:
		t.say(phrase.HintSentence, t.byClue(found, in.Index))
		p.Rules.Clues = withMember(p.Rules.Clues, in.Index)
	}
	p.Focus = nil
	for _, i := range l.inferences {
		p.Marks, p.Focus = append(p.Marks, t.mark(i)), withMember(p.Focus, t.inferences[i].Cell)
	}
}

func (t *chainTeller) byClue(found string, index int) string {
	if t.rules.IsCage(index) {
		return t.text(phrase.HintBySum, found, t.cage(index))
	} else if c := t.rules.Clues[index]; c.Kind == clue.Inequality {
		return t.text(phrase.HintBySign, found, t.cell(c.Cells[0]), t.cell(c.Cells[1]))
	}
	return t.text(phrase.HintThen, t.text(phrase.HintByClue, found, t.clue(index)))
}

// stateDeadEnd reports whether the inference is one.
func (t *chainTeller) stateDeadEnd(in technique.Inference) bool {
	switch p := &t.picture; in.Reason {
	case reason.NoDigit:
		t.say(phrase.HintNoDigit, t.cell(in.Cell))
		p.Broken.Cells = []int{in.Cell}
	case reason.NoPlace:
		t.say(phrase.HintNoPlace, t.region(in.Index), t.symbol(in.Digit))
		p.Broken.Regions = []int{in.Index}
	case reason.BrokenClue:
		sentence := phrase.HintBrokenClue
		if t.rules.IsCage(in.Index) {
			sentence = phrase.HintNoSum
		}
		t.say(sentence, t.clue(in.Index))
		p.Broken.Clues = []int{in.Index}
	default:
		return false
	}
	return true
}
