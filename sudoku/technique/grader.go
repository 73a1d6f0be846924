package technique

import (
	"context"
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// Grader finds the levels of many puzzles under the same rules, far faster than [Tutor.Rate], which it agrees with.
type Grader struct {
	board  *board
	ladder *[]rung // a pointer, so that graders can be compared
}

// NewGrader returns a grader for puzzles under these rules.
func NewGrader(rules *sudoku.Rules) *Grader {
	b := newBoard(rules)
	b.hurried = true
	rungs := ladder()
	return &Grader{b, &rungs}
}

// Level returns the level of a puzzle that is known to have one solution, or false if that is above the ceiling.
// Combining clues is too slow to try at each hole of a puzzle being dug, so under a lower ceiling than Evil it counts as above.
func (g *Grader) Level(givens sudoku.Grid, ceiling Level) (Level, bool) {
	hardest, rungs := g.climb(givens, ceiling)
	switch b := g.board; {
	case b.blanks == 0:
		return hardest.Level(), true
	case len(b.parts) > 0 && ceiling == Evil && g.yieldsToReasons(givens, rungs):
		return Expert, true
	}
	return Evil, ceiling == Evil
}

// Undecided counts the candidates that are left when the quick techniques run out. It costs little beside [Grader.Level].
func (g *Grader) Undecided(givens sudoku.Grid) (candidates int) {
	g.climb(givens, Evil)
	for _, digits := range g.board.digits {
		candidates += digits.Len()
	}
	return candidates
}

// climb takes the steps of the rungs up to a level for as long as there is one, and returns those rungs too.
func (g *Grader) climb(givens sudoku.Grid, ceiling Level) (hardest Rating, rungs []rung) {
	// What the rungs below the chains cannot finish is evil, so no chain need be found.
	rungs = (*g.ladder)[:slices.IndexFunc(*g.ladder, func(r rung) bool {
		return r.rating == chainRating || rank(r.rating.Level()) > rank(ceiling)
	})]
	b := g.board
	b.load(Position{Grid: givens})
	for b.placeHiddenSingles(); b.blanks > 0; b.placeHiddenSingles() {
		step := b.easiestStep(rungs)
		if step == nil {
			break
		}
		hardest = max(hardest, step.Rating)
		b.apply(step)
	}
	return hardest, rungs
}

// yieldsToReasons reports whether the rungs finish a puzzle once those that combine rules have its solution to steer
// by. What those find in time depends on the way there, so this goes step for step as Rate does.
func (g *Grader) yieldsToReasons(givens sudoku.Grid, rungs []rung) bool {
	t, err := NewTutor(context.Background(), sudoku.Puzzle{Rules: g.board.rules, Givens: givens})
	if err != nil {
		return false
	}
	b := t.board
	for b.load(Position{Grid: givens}); b.blanks > 0; {
		step := b.easiestStep(rungs)
		if step == nil {
			return false
		}
		b.apply(step)
	}
	return true
}

func rank(level Level) int { return slices.Index(Levels(), level) }

// placeHiddenSingles takes the commonest steps in bulk, with no explanation. Their order does not matter.
func (b *board) placeHiddenSingles() {
	for before := -1; b.blanks != before; {
		before = b.blanks
		for region := range b.places {
			places := &b.places[region]
			for i := range b.rules.Digits {
				if at := places[i]; at != 0 && at&(at-1) == 0 {
					b.place(b.groups[region][at.first()], uint8(i+1))
				}
			}
		}
	}
}
