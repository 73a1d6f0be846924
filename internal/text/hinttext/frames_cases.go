package hinttext

import (
	"slices"
	"strconv"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku/technique"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

// tellCases goes through the step's cases. It says what each supposes and where it splits, and gives each finding a
// frame, in which sayFinding says at least a sentence.
func (w *writer) tellCases(sayFinding func(reason.Finding)) {
	for _, c := range w.step.Cases { // each stands alone, so they are not numbered
		caseTeller{writer: w, sayFinding: sayFinding}.tell(c, "")
		denial := w.text(phrase.HintIsNot, w.cell(c.Suppose.Cell), w.digits(phrase.HintOr, c.Suppose.Digits))
		if len(c.Cases) > 0 {
			w.say(phrase.HintAllCasesFail, denial)
			w.frame("", 0, &Picture{Marks: marksOf(c.Suppose, technique.Off), Focus: []int{c.Suppose.Cell}})
		} else if len(w.step.Cases) > 1 {
			w.say(phrase.HintSo, denial)
			w.extendFrame()
		}
	}
}

// caseTeller is the state inside one case. It is passed by value, so that leaving a case takes back its findings.
type caseTeller struct {
	*writer
	sayFinding func(reason.Finding)
	number     string // such as "2.1"
	depth      int
	known      []technique.Mark
}

func (t caseTeller) tellAll(cases []reason.Case) {
	for i, c := range cases {
		inner, label := t, ""
		if len(cases) > 1 {
			if inner.depth++; t.number != "" {
				inner.number += "."
			}
			inner.number += strconv.Itoa(i + 1)
			label = t.text(phrase.HintCase, inner.number)
		}
		inner.tell(c, label)
	}
}

func (t caseTeller) tell(c reason.Case, label string) {
	t.say(phrase.HintSuppose, t.text(phrase.HintIs, t.cell(c.Suppose.Cell), t.digits(phrase.HintOr, c.Suppose.Digits)))
	supposed := marksOf(c.Suppose, technique.Assumed)
	t.known = slices.Concat(slices.DeleteFunc(slices.Clone(t.known), func(m technique.Mark) bool {
		return m.Cell == c.Suppose.Cell && m.Role != technique.Off
	}), supposed)
	for _, finding := range c.Findings {
		t.sayFinding(finding)
		picture := t.pictureOf(finding)
		t.frame(label, t.depth, picture)
		label, t.known = "", slices.Concat(slices.DeleteFunc(slices.Clone(t.known), func(m technique.Mark) bool {
			return slices.Contains(technique.CandidatesOf(finding.Removed...), m.Candidate)
		}), picture.Marks)
	}
	if len(c.Cases) == 0 {
		return
	}
	split := reason.Choice{Cell: c.Cases[0].Suppose.Cell}
	for _, inner := range c.Cases {
		split.Digits |= inner.Suppose.Digits
	}
	t.say(phrase.HintSplit, t.cell(split.Cell), t.digits(phrase.HintOr, split.Digits))
	t.frame(label, t.depth, &Picture{Known: t.known, Marks: marksOf(split, technique.Pattern), Focus: []int{split.Cell}})
	t.tellAll(c.Cases)
}

func (t caseTeller) pictureOf(finding reason.Finding) *Picture {
	p, rules := &Picture{Known: t.known}, technique.AreaOf(t.rules, finding.Rules)
	switch finding.Reason {
	case reason.NoPlace:
		p.Broken = rules
	case reason.BrokenClue:
		p.Rules, p.Broken = technique.Area{Regions: rules.Regions, Clues: rules.Clues[1:]}, technique.Area{Clues: rules.Clues[:1]}
	case reason.NoDigit, reason.TooFewDigits:
		p.Rules, p.Broken = rules, technique.Area{Cells: finding.Cells}
	case reason.Seen, reason.UsedUp, reason.Confined:
		p.Rules, p.Rests = rules, t.argued(finding)
	case reason.LastInRegion:
		p.Rules, p.Focus = rules, slices.Clone(finding.Cells)
		p.Marks = marksOf(reason.Choice{Cell: finding.Cells[0], Digits: finding.Digits}, technique.On)
	default:
		p.Rules = rules
	}
	for _, known := range t.known {
		if known.Role != technique.Off && slices.Contains(finding.Cells, known.Cell) {
			p.Rests = withMember(p.Rests, known)
		}
	}
	for _, c := range technique.CandidatesOf(finding.Removed...) {
		p.Marks = append(p.Marks, technique.Mark{Candidate: c, Role: technique.Off})
		if finding.Reason == reason.Seen && len(finding.Cells) == 1 {
			p.Links = append(p.Links, technique.Link{From: technique.Candidate{Cell: finding.Cells[0], Digit: c.Digit}, To: c})
		}
	}
	for _, left := range finding.Left {
		if p.Focus = withMember(p.Focus, left.Cell); left.Digits.Len() == 1 && finding.Reason != reason.LastInRegion {
			p.Marks = append(p.Marks, marksOf(left, technique.On)...)
		}
	}
	return p
}

// argued marks the digits from which a finding argues, in those of its cells that are not settled already.
func (t caseTeller) argued(finding reason.Finding) (marks []technique.Mark) {
	for _, cell := range finding.Cells {
		for _, mark := range marksOf(reason.Choice{Cell: cell, Digits: finding.Digits}, technique.Pattern) {
			if !slices.ContainsFunc(t.known, func(known technique.Mark) bool { return known.Candidate == mark.Candidate }) {
				marks = append(marks, mark)
			}
		}
	}
	return marks
}

func marksOf(choice reason.Choice, role technique.Role) (marks []technique.Mark) {
	for digit := range choice.Digits.All() {
		marks = append(marks, technique.Mark{Candidate: technique.Candidate{Cell: choice.Cell, Digit: int(digit)}, Role: role})
	}
	return marks
}
