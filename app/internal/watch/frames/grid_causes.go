package frames

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/watch/narrate"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// lightRule tints the region, cage or pair of cells that a clause comes from.
func (g gridScene) lightRule(number int, role drawing.Role) {
	if number == 0 || g.state.IsLearned(number) {
		return
	}
	switch origin, rules := g.Encoded.Clause(number-1), g.Posed.Rules; {
	case origin.Kind == encode.RegionHasDigit || origin.Kind == encode.RegionNoRepeat:
		g.tint(rules.Regions[origin.Index].Cells, role)
	case narrate.FromClue(origin):
		// A rule such as anti-knight does not list the cells that its clause is about.
		g.tint(rules.Clues[origin.Index].Cells, role)
		g.lightDrawing(origin.Index, role)
		if g.Tint[origin.Cell] = role; origin.Other >= 0 {
			g.Tint[origin.Other] = role
		}
	case isCage(origin) || origin.Kind == encode.InequalityClause:
		g.tint(rules.Clues[origin.Index].Cells, role)
	}
}

func (g gridScene) lightDrawing(index int, role drawing.Role) {
	if lit := (drawing.Lit{Clue: index, Role: role}); !slices.Contains(g.Lit, lit) {
		g.Lit = append(g.Lit, lit)
	}
}

func isCage(origin encode.Origin) bool {
	return slices.Contains([]encode.ClauseKind{
		encode.CageNoRepeat, encode.CageHasCombination, encode.CageHasDigit, encode.CageAllowsDigit, encode.CageHasOneCombination,
	}, origin.Kind)
}

// witness returns the digit, in another cell, that ruled out a candidate.
func (g gridScene) witness(gone cnf.Lit) (digit cnf.Lit, ok bool) {
	a, _ := g.state.Assignment(gone.Var())
	reason, own := g.state.Clause(int(a.Reason)), g.Encoded.Var(gone.Var())
	if gone > 0 || own.Kind != encode.DigitVar || len(reason) != 2 || g.state.IsLearned(int(a.Reason)) {
		return 0, false
	}
	digit = -reason[0]
	if reason[0] == gone {
		digit = -reason[1]
	}
	other := g.Encoded.Var(digit.Var())
	return digit, digit > 0 && other.Kind == encode.DigitVar && other.Cell != own.Cell
}

// showCauses points out why the other literals of a clause are false, and names the same facts as the frame's
// evidence. A missing candidate is put down to the digit that ruled it out, as a player would. With faint set, the
// lines leave the stage to what follows them.
func (g gridScene) showCauses(number int, forced cnf.Lit, faint bool) {
	role, learned := drawing.Area, g.state.IsLearned(number)
	if learned {
		role = drawing.Learned
	}
	target, _ := g.cellOf(forced.Var())
	var facts []cnf.Lit
	for _, l := range g.state.Clause(number) {
		fact, m, to := -l, g.Encoded.Var(l.Var()), forced.Var()
		missing := m.Kind == encode.DigitVar && fact < 0
		switch {
		case l == forced:
			continue
		case learned:
		case (m.Kind == encode.CombinationVar || m.Kind == encode.ClueVar) && fact < 0, missing && g.Digits[m.Cell] != 0 && m.Cell != target:
			continue // the sentence covers the one, and the other's cell is plainly taken
		case missing:
			if digit, ok := g.witness(fact); ok {
				fact, to = digit, l.Var()
			}
		}
		if missing {
			g.mark(l.Var(), drawing.Absent)
		}
		if fact > 0 || learned || m.Kind != encode.DigitVar {
			g.point(fact, role)
			g.link(fact.Var(), to, drawing.Link{Role: role, Sight: faint || to != forced.Var()})
		}
		if !slices.Contains(facts, fact) {
			facts = append(facts, fact)
		}
	}
	g.frame.Evidence = g.levels(msg.WatchBecauseOf.In(g.view.Lang), facts)
	g.frame.Evidence.Role = role
	clear(g.frame.Evidence.Notes)
}
