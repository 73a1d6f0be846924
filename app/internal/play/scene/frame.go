package scene

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// drawFrame shows one link or case of a long argument.
func (l Lesson) drawFrame(cells []drawing.Cell) []drawing.Link {
	p := l.Picture
	shown := slices.Concat(p.Rules.Cells, p.Focus, p.Broken.AllCells(l.Rules), technique.Area{Clues: p.Rules.Clues}.AllCells(l.Rules))
	for _, mark := range slices.Concat(p.Known, p.Rests, p.Marks) {
		shown = append(shown, mark.Cell)
	}
	used := make([]bool, len(cells))
	if p.Verdict {
		used = l.used()
	}
	for _, cell := range shown {
		used[cell] = true
	}
	l.spreadCandidates(cells, used)
	tint(cells, p.Rules.AllCells(l.Rules), drawing.Area)
	tint(cells, p.Broken.AllCells(l.Rules), drawing.Conflict)
	ring(cells, p.Focus, drawing.Pattern)
	ring(cells, p.Broken.Cells, drawing.Conflict)
	for _, mark := range slices.Concat(p.Known, p.Rests, p.Marks) {
		if cells[mark.Cell].Marks.Candidates.Has(uint8(mark.Digit)) { // cells may share digits that not all of them have
			show(cells, markRoles[mark.Role], mark.Candidate)
		}
	}
	if len(l.Step.Cases) > 0 {
		strikeUnsupposed(cells, p.Known)
	}
	eraseKnown(cells, p.Known)
	l.writeKnown(cells)
	if p.Verdict {
		l.drawChanges(cells)
		for _, c := range l.Step.Eliminations {
			cells[c.Cell].Ring = drawing.Removed
		}
	}
	links := arrows(p.Links)
	for i, link := range links {
		if cells[link.From.Cell].Digit != 0 {
			links[i].From.Digit = 0
		}
	}
	return links
}

// strikeUnsupposed rules out the rest of each cell that a case supposes. Unlike a chain, it takes that for granted.
func strikeUnsupposed(cells []drawing.Cell, known []technique.Mark) {
	for _, mark := range known {
		marks := &cells[mark.Cell].Marks
		for digit := range marks.Candidates.All() {
			if mark.Role == technique.Assumed && marks.Roles[digit-1] == drawing.None {
				marks.Show(digit, drawing.Off)
			}
		}
	}
}

// eraseKnown drops what earlier frames ruled out, except where this one is at work: it may rest on that.
func eraseKnown(cells []drawing.Cell, known []technique.Mark) {
	for _, mark := range known {
		if cell := &cells[mark.Cell]; mark.Role == technique.Off && cell.Tint == drawing.None && cell.Ring == drawing.None {
			cell.Marks.Candidates &^= sudoku.Only(uint8(mark.Digit))
		}
	}
}

// writeKnown writes the digits found so far at full size, unless the frame is about their cells' other candidates.
func (l Lesson) writeKnown(cells []drawing.Cell) {
	p := l.Picture
	told := slices.Concat(p.Rests, p.Marks)
	for _, known := range p.Known {
		rival := func(m technique.Mark) bool { return m.Cell == known.Cell && m != known && m.Role != technique.Pattern }
		another := func(m technique.Mark) bool { return rival(m) && m.Role != technique.Off }
		if known.Role == technique.Off || slices.ContainsFunc(told, rival) || slices.ContainsFunc(p.Known, another) {
			continue
		}
		cell := &cells[known.Cell]
		cell.Digit, cell.Ink = uint8(known.Digit), markRoles[known.Role]
		if cell.Ring == drawing.None && (known.Role == technique.Assumed || slices.Contains(p.Rests, known)) {
			cell.Ring = cell.Ink
		}
	}
}
