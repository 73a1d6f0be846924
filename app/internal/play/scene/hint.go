package scene

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/internal/text/hinttext"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

var markRoles = map[technique.Role]drawing.Role{
	technique.Pattern: drawing.Pattern, technique.Extra: drawing.Extra, technique.On: drawing.On,
	technique.Off: drawing.Off, technique.Assumed: drawing.Assumed,
}

// Hinted returns the clues that the hint speaks of at its present stage, to be lit.
func (s Scene) Hinted() []drawing.Lit {
	switch {
	case s.Hint == nil:
		return nil
	case s.Reasoning:
		return s.lesson().Lit()
	default:
		return light(s.Hint.Look, drawing.Pattern)
	}
}

func (s Scene) lesson() Lesson {
	return Lesson{Rules: s.Game.Puzzle.Rules, Position: s.Game.Position(), Step: *s.Hint, Picture: s.Picture}
}

func (s Scene) drawReasoning(cells []drawing.Cell) []drawing.Link {
	for i := range cells {
		cells[i].Paint = 0
	}
	return s.lesson().Draw(cells)
}

// Lesson is a step's reasoning, in the position that it was made for.
type Lesson struct {
	Rules    *sudoku.Rules
	Position technique.Position
	Step     technique.Step
	Picture  *hinttext.Picture // of the frame on show, if that has its own
}

// Lit returns the clues at work.
func (l Lesson) Lit() []drawing.Lit {
	if p := l.Picture; p != nil {
		return append(light(p.Rules, drawing.Pattern), light(p.Broken, drawing.Conflict)...)
	}
	return light(technique.Area{Clues: l.Step.Clues}, drawing.Pattern)
}

func light(area technique.Area, role drawing.Role) (lit []drawing.Lit) {
	for _, clue := range area.Clues {
		lit = append(lit, drawing.Lit{Clue: clue, Role: role})
	}
	return lit
}

// mostBadges is as many candidates as can be picked out without hiding the clues under them.
const mostBadges = 16

// Draw puts the reasoning on cells that hold the position's digits, and returns the links over them.
func (l Lesson) Draw(cells []drawing.Cell) []drawing.Link {
	if l.Picture != nil {
		return l.drawFrame(cells)
	}
	step, rules := l.Step, l.Rules
	tint(cells, technique.Area{Regions: step.Covers}.AllCells(rules), drawing.Cover)
	tint(cells, technique.Area{Regions: step.Regions, Clues: step.Clues}.AllCells(rules), drawing.Area)
	ring(cells, step.Cells, drawing.Pattern)
	for _, cell := range step.Erase {
		cells[cell].Ink, cells[cell].Ring = drawing.Conflict, drawing.Conflict
	}
	l.spreadCandidates(cells, l.used())
	if step.Insight != nil {
		l.colour(cells)
	}
	for _, mark := range slices.Backward(step.Marks) { // a candidate keeps its first role
		if mark.Role != technique.Pattern || step.Equation == nil && step.Insight == nil && (len(step.Marks) <= mostBadges || step.Clues == nil) {
			show(cells, markRoles[mark.Role], mark.Candidate)
		}
	}
	l.drawChanges(cells)
	return arrows(step.Links)
}

// used says of each cell whether the step argues from its candidates or changes them.
func (l Lesson) used() []bool {
	step, used := l.Step, make([]bool, len(l.Rules.Cells))
	cells := slices.Clone(step.Cells)
	if step.Placement != nil {
		cells = []int{step.Placement.Cell}
	}
	for _, c := range slices.Concat(step.Eliminations, step.Restore) {
		cells = append(cells, c.Cell)
	}
	for _, mark := range step.Marks {
		cells = append(cells, mark.Cell)
	}
	for _, cell := range cells {
		used[cell] = true
	}
	return used
}

// Pencil shows the candidates of the cells that have lost some, as a player would have marked them.
func (l Lesson) Pencil(cells []drawing.Cell) {
	marked := make([]bool, len(cells))
	for _, c := range l.Position.Excluded {
		marked[c.Cell] = true
	}
	l.spreadCandidates(cells, marked)
}

// spreadCandidates shows some cells' candidates, whether or not the player has pencilled them in.
func (l Lesson) spreadCandidates(cells []drawing.Cell, wanted []bool) {
	for cell, digits := range technique.Candidates(l.Rules, l.Position) {
		if !wanted[cell] {
			continue
		}
		cells[cell].Marks = drawing.Marks{}
		for _, digit := range digits {
			cells[cell].Marks.Candidates |= sudoku.Only(uint8(digit))
		}
	}
}

func (l Lesson) drawChanges(cells []drawing.Cell) {
	show(cells, drawing.Removed, l.Step.Eliminations...)
	show(cells, drawing.On, l.Step.Restore...)
	if placed := l.Step.Placement; placed != nil {
		show(cells, drawing.On, *placed)
		cells[placed.Cell].Ring = drawing.On
	}
}

func show(cells []drawing.Cell, role drawing.Role, which ...technique.Candidate) {
	for _, c := range which {
		cells[c.Cell].Marks.Show(uint8(c.Digit), role)
	}
}

func ring(cells []drawing.Cell, which []int, role drawing.Role) {
	for _, cell := range which {
		cells[cell].Ring = role
	}
}

func arrows(links []technique.Link) []drawing.Link {
	drawn := make([]drawing.Link, len(links))
	for i, link := range links {
		drawn[i] = drawing.Link{From: spot(link.From), To: spot(link.To), Dashed: !link.Strong, Role: drawing.Pattern}
	}
	return drawn
}

func spot(c technique.Candidate) drawing.Spot {
	return drawing.Spot{Cell: c.Cell, Digit: uint8(c.Digit)}
}
