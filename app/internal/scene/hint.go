package scene

import (
	"github.com/satdoku/satdoku/app/internal/board"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

var markRoles = map[technique.Role]board.Role{
	technique.Pattern: board.Pattern, technique.Extra: board.Extra, technique.On: board.On,
	technique.Off: board.Off, technique.Assumed: board.Assumed,
}

func (s Scene) drawReasoning(cells []board.Cell) []board.Link {
	step, rules := s.Hint, s.Game.Puzzle.Rules
	for i := range cells {
		cells[i].Selected, cells[i].Paint = false, 0
	}
	tint(cells, technique.Area{Regions: step.Covers}.AllCells(rules), board.Cover)
	tint(cells, technique.Area{Regions: step.Regions, Cages: step.Cages}.AllCells(rules), board.Area)
	for _, index := range step.Inequalities {
		tint(cells, []int{rules.Inequalities[index].Less, rules.Inequalities[index].Greater}, board.Area)
	}
	for _, cell := range step.Cells {
		cells[cell].Ring = board.Pattern
	}
	for _, cell := range step.Erase {
		cells[cell].Ink, cells[cell].Ring = board.Conflict, board.Conflict
	}
	s.drawCandidates(cells)

	links := make([]board.Link, len(step.Links))
	for i, link := range step.Links {
		links[i] = board.Link{From: spot(link.From), To: spot(link.To), Dashed: !link.Strong, Role: board.Pattern}
	}
	return links
}

// drawCandidates colours the candidates that the step is about. An argument that eliminates is about all of them,
// so they are shown whether or not the player has pencilled them in.
func (s Scene) drawCandidates(cells []board.Cell) {
	step := s.Hint
	candidates := technique.Candidates(s.Game.Puzzle.Rules, s.Game.Position())
	spread := func(cell int) *board.Marks {
		marks := &cells[cell].Marks
		marks.Corner, marks.Centre = 0, 0
		for _, digit := range candidates[cell] {
			marks.Candidates |= sudoku.Only(uint8(digit))
		}
		return marks
	}
	show := func(role board.Role, which ...technique.Candidate) {
		for _, c := range which {
			spread(c.Cell).Show(uint8(c.Digit), role)
		}
	}
	if len(step.Eliminations) > 0 || len(step.Links) > 0 {
		for cell := range cells {
			spread(cell)
		}
	}
	show(board.Removed, step.Eliminations...)
	for _, mark := range step.Marks {
		if cells[mark.Cell].Marks.Roles[mark.Digit-1] == board.None {
			show(markRoles[mark.Role], mark.Candidate)
		}
	}
	show(board.On, step.Restore...)
	if step.Placement != nil {
		show(board.On, *step.Placement)
		cells[step.Placement.Cell].Ring = board.On
	}
}

func spot(c technique.Candidate) board.Spot { return board.Spot{Cell: c.Cell, Digit: uint8(c.Digit)} }
