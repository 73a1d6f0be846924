// Package lesson holds Watch's course. Each lesson is as small as it can be while showing its one idea.
package lesson

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/sudoku"
)

// Lesson is an example, with the engine and the view that show it best.
type Lesson struct {
	ID             string
	Title, Teaches msg.Text
	Intro          msg.Text // empty outside the course
	Tab            protocol.WatchTab
	Unit           protocol.WatchUnit // unless the usual one
	Start          int64              // the step that it opens on
	Questions      []Question
	Rules          []Rule // of its puzzle, if they are what it teaches

	engine  solver.Engine
	formula string // DIMACS
	variant sudoku.Variant
	line    string // of a puzzle, if there is no formula
}

// Source returns what to open.
func (l Lesson) Source() protocol.WatchSource {
	source := protocol.WatchSource{Engine: l.engine, Heuristic: l.heuristic(), Encoding: sudoku.Extended}
	if l.formula == "" {
		source.Puzzle, _ = sudoku.ParseLine(l.variant, l.line) // the tests open every lesson
	} else {
		source.Formula = protocol.NewBlob([]byte(l.formula))
	}
	return source
}

// Question is asked before a step shows its answer.
type Question struct {
	After     int64 // the step
	Ask, Hint msg.Text
	Options   []string
	Answer    int
}

// Rule is one kind of clause in a puzzle's formula.
type Rule struct {
	Says    msg.Text
	Clauses int
	Example int // a clause's number
}

// Find returns the lesson or opening with that ID, or nil.
func Find(id string) *Lesson {
	for _, l := range []*Lesson{&Welcome, &Opening} {
		if l.ID == id {
			return l
		}
	}
	if at := Index(id); at >= 0 {
		return &All[at]
	}
	return nil
}

// Index returns a lesson's place in All, or -1.
func Index(id string) int { return slices.IndexFunc(All, func(l Lesson) bool { return l.ID == id }) }

// Runs reports whether the lesson's own run comes of opening it with these options.
func (l Lesson) Runs(with protocol.WatchSource) bool {
	return with.Engine == l.engine && with.Heuristic == l.heuristic() && with.Rules == protocol.WatchRules{}
}

// ShownBy reports whether a run with these options can show the lesson's idea: it has the same engine, with its rules on.
func (l Lesson) ShownBy(with protocol.WatchSource) bool {
	ruleOff := with.Rules.NoPropagation || with.Rules.NoPure && l.ID == "pure"
	if l.engine == solver.CDCL {
		needsUsualEngine := l.ID == "watched" || l.ID == "restarts"
		ruleOff = needsUsualEngine && with.Rules.For(l.engine).Textbook() ||
			with.Rules.Chronological && l.ID == "backjump" || with.Rules.LearnDecisions && l.ID == "learning"
	}
	return with.Engine == l.engine && !ruleOff
}

// Selection is what the lesson opens with: the example of its first rule, or nothing.
func (l Lesson) Selection() protocol.WatchTarget {
	if l.Rules == nil {
		return protocol.WatchTarget{}
	}
	return protocol.WatchTarget{Kind: protocol.WatchClause, Index: l.Rules[0].Example}
}

func (l Lesson) heuristic() solver.Heuristic {
	if l.formula == "" {
		return solver.MOMS
	}
	return solver.First
}
