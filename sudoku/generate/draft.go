package generate

import (
	"context"
	"math/rand/v2"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/search"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// layOut draws random rules and a full grid that obeys them; after false it is called again. A table of functions
// here would link the whole generator into the page, which only lists the kinds.
func (d *draft) layOut() (*sudoku.Rules, sudoku.Grid, bool) {
	switch d.kind.Layout {
	case "":
		return fixedLayout(d)
	case Jigsaw:
		return jigsawLayout(d)
	case Killer:
		return killerLayout(d)
	case Inequality:
		return inequalityLayout(d)
	case Kakuro:
		return kakuroLayout(d)
	}
	clues, solution := d.drawClues()
	rules, err := d.base.WithClues(clues)
	return rules, solution, solution != nil && err == nil
}

func fixedLayout(d *draft) (*sudoku.Rules, sudoku.Grid, bool) {
	solution, ok := d.fill(d.base)
	return d.base, solution, ok
}

// Search times are heavy-tailed, so a new try is cheaper than seeing a long search out.
const (
	fillNodes  = 2000
	rivalNodes = 2000
)

// draft is one call of Generate.
type draft struct {
	ctx       context.Context
	kind      Kind
	base      *sudoku.Rules   // the kind's variant and size; nil for kakuro
	level     technique.Level // empty when any will do
	symmetric bool
	rng       *rand.Rand
	progress  func(Progress)
	attempt   int
	work      int // cells times search nodes, which is roughly proportional to time

	searched *sudoku.Rules // the rules that search was made for
	search   *search.Search
	graded   *sudoku.Rules
	grader   *technique.Grader
}

func (d *draft) stopped() bool { return d.ctx.Err() != nil }

func (d *draft) report(done, total int) {
	if d.progress != nil {
		d.progress(Progress{d.attempt, done, total})
	}
}

func (d *draft) run(rules *sudoku.Rules, query func(*search.Search) (sudoku.Grid, search.Outcome)) (sudoku.Grid, bool) {
	if d.searched != rules {
		d.searched, d.search = rules, search.New(rules)
	}
	before := d.search.Nodes
	grid, outcome := query(d.search)
	d.spend(d.search.Nodes-before+queryNodes, rules)
	return grid, outcome != search.GaveUp
}

// clueNodeCost is how many plain nodes one among clues counts as: fewer than a sandwich's takes, more than a dot's.
const clueNodeCost = 8

func (d *draft) spend(nodes int, rules *sudoku.Rules) {
	if !rules.Traditional() {
		nodes *= clueNodeCost
	}
	d.work += nodes * len(rules.Cells)
}

// What setting up a search and grading a puzzle cost, in nodes.
const queryNodes, gradeNodes = 5, 40

// fill returns a random full grid, or false if none turned up soon.
func (d *draft) fill(rules *sudoku.Rules) (sudoku.Grid, bool) {
	grid, _ := d.run(rules, func(s *search.Search) (sudoku.Grid, search.Outcome) { return s.Fill(d.rng, fillNodes) })
	return grid, grid != nil
}

// rival returns a second solution, or nil if there is none or the search was not decided.
func (d *draft) rival(rules *sudoku.Rules, givens, solution sudoku.Grid) (other sudoku.Grid, decided bool) {
	return d.run(rules, func(s *search.Search) (sudoku.Grid, search.Outcome) {
		return s.Other(givens, solution, rivalNodes)
	})
}

// grade returns the level of a puzzle with one solution, or false if it is above the ceiling.
func (d *draft) grade(rules *sudoku.Rules, givens sudoku.Grid, ceiling technique.Level) (technique.Level, bool) {
	d.spend(gradeNodes, rules)
	return d.graderOf(rules).Level(givens, ceiling)
}

func (d *draft) graderOf(rules *sudoku.Rules) *technique.Grader {
	if d.graded != rules {
		d.graded, d.grader = rules, technique.NewGrader(rules)
	}
	return d.grader
}

// start begins an attempt with a new full grid. It returns nil once stopped.
func (d *draft) start() *site {
	d.attempt++
	for !d.stopped() {
		d.report(0, 1)
		if rules, solution, ok := d.layOut(); ok {
			return newSite(d, rules, solution)
		}
	}
	return nil
}
