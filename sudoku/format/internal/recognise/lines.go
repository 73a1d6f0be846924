package recognise

import (
	"fmt"
	"math"
	"slices"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// widestLine tells a line from a pill that is drawn as one.
const widestLine = 0.6

// trace returns the cells that a line visits, or nil if it leaves the board. Points on a border belong to no cell.
func (p *picture) trace(d drawing) []int {
	var places []rules.Pos
	for _, at := range d.Points {
		to := nearest(at)
		if max(math.Abs(at.Row-float64(to.Row)), math.Abs(at.Col-float64(to.Col))) > 0.47 {
			continue
		}
		if len(places) == 0 {
			places = append(places, to)
		}
		for from := places[len(places)-1]; from != to; places = append(places, from) {
			if down, across := to.Row-from.Row, to.Col-from.Col; down == 0 || across == 0 || down*down == across*across {
				from = rules.Pos{Row: from.Row + sign(down), Col: from.Col + sign(across)}
			} else {
				from = to
			}
		}
		if len(places) > 2*len(p.rules.Cells) { // a scribble
			return nil
		}
	}
	return p.cellsAt(places)
}

// strands returns the lines through two cells or more, each with the white casing that may lie under it.
func (p *picture) strands(figure clue.Figure, shapes ...rules.DrawingShape) (found []sighting) {
	casings := map[string][]int{}
	for i, d := range p.free(shapes...) {
		switch cells := p.trace(d); {
		case len(cells) < 2 || d.Width > widestLine:
		case isPaper(d.Stroke):
			casings[fmt.Sprint(cells)] = append(casings[fmt.Sprint(cells)], i)
		default:
			found = append(found, sighting{Mark: clue.Mark{Cells: cells}, figure: figure, colour: d.Stroke, parts: []int{i}})
		}
	}
	for i, s := range found {
		found[i].parts = append(s.parts, casings[fmt.Sprint(s.Cells)]...)
	}
	return found
}

func reversed(cells []int) []int {
	cells = slices.Clone(cells)
	slices.Reverse(cells)
	return cells
}

func last[T any](list []T) T { return list[len(list)-1] }

// joined makes one line of pieces of a colour that meet end to end, where no third piece comes.
func joined(pieces []sighting) (lines []sighting) {
	for _, group := range alike(pieces) {
		visits := map[int]int{}
		for _, s := range group {
			for _, cell := range s.Cells {
				visits[cell]++
			}
		}
		for len(group) > 0 {
			line := group[0]
			group = group[1:]
			for range 2 {
				for visits[last(line.Cells)] == 2 {
					end := last(line.Cells)
					i := slices.IndexFunc(group, func(s sighting) bool { return s.Cells[0] == end || last(s.Cells) == end })
					if i < 0 {
						break
					}
					next := group[i].Cells
					if next[0] != end {
						next = reversed(next)
					}
					line.Cells, line.parts = slices.Concat(line.Cells, next[1:]), slices.Concat(line.parts, group[i].parts)
					group = slices.Delete(group, i, i+1)
				}
				line.Cells = reversed(line.Cells)
			}
			lines = append(lines, line)
		}
	}
	return lines
}

// plainLines take with them the dot of their own colour that marks a middle.
func (p *picture) plainLines() []sighting {
	lines := joined(p.strands(clue.PlainLine, rules.DrawnLine))
	spots := p.knobs(func(d drawing) bool { return d.Shape == rules.DrawnCircle && d.Width < widestLine && !isPaper(d.Fill) })
	for i, s := range lines {
		if spot, ok := spots[s.Cells[len(s.Cells)/2]]; ok && familyOf(spot.colour) == familyOf(s.colour) {
			lines[i].parts = append(s.parts, spot.parts...)
		}
	}
	return lines
}

// knobs returns, by cell, the shapes of some sort that a line may start from. Several figures may share one.
func (p *picture) knobs(isOne func(drawing) bool) map[int]sighting {
	found := map[int]sighting{}
	for i, d := range p.drawings {
		if !isOne(d) {
			continue
		}
		cells := p.cellsUnder(d)
		if d.Shape == rules.DrawnLine {
			cells = slices.Sorted(slices.Values(p.trace(d)))
		}
		for _, cell := range cells {
			knob := found[cell]
			if len(cells) > len(knob.Cells) {
				knob.Cells, knob.colour = cells, colourOf(d)
			}
			knob.parts = append(knob.parts, i)
			found[cell] = knob
		}
	}
	return found
}

func isRound(d drawing) bool {
	return d.Shape == rules.DrawnCircle && min(d.Width, d.Height) >= 0.45 && min(d.Width, d.Height) <= 1
}

func isDisc(d drawing) bool { return isRound(d) && max(d.Width, d.Height) <= 1 }

// branches leads each line back to a knob: at once, or along the line that it forks from. It leaves out the others.
func branches(lines []sighting, root func(s sighting) (sighting, bool)) (found []sighting) {
	const deepestFork = 4
	for range deepestFork {
		lines = slices.DeleteFunc(lines, func(s sighting) bool {
			if rooted, ok := root(s); ok {
				found = append(found, rooted)
				return true
			}
			for _, trunk := range found {
				if s.figure == clue.BulbLine && trunk.style != s.style {
					continue
				} else if s.figure == clue.BulbLine && !slices.Contains(trunk.Cells, s.Cells[0]) && slices.Contains(trunk.Cells, last(s.Cells)) {
					s.Cells = reversed(s.Cells) // it was drawn from its tip
				}
				if at := slices.Index(trunk.Cells, s.Cells[0]); at >= trunk.Head && trunk.colour == s.colour {
					s.Cells, s.Head, s.parts = slices.Concat(trunk.Cells[:at], s.Cells), trunk.Head, slices.Concat(s.parts, trunk.parts)
					found = append(found, s)
					return true
				}
			}
			return false
		})
	}
	return found
}

// arrows may have a shaft that is a plain line, if it has a head or leads to a branch that has one.
func (p *picture) arrows() []sighting {
	circles := p.knobs(func(d drawing) bool { return isRound(d) || d.Shape == rules.DrawnLine && d.Width > widestLine })
	shafts := p.strands(clue.ArrowLine, rules.DrawnArrow, rules.DrawnLine)
	for i, s := range shafts {
		d := p.drawings[s.parts[0]]
		if head := p.strokesAt(last(d.Points), 0.45); d.Shape == rules.DrawnLine && head == nil {
			shafts[i].style = "headless"
		} else {
			shafts[i].parts = append(s.parts, head...)
		}
	}
	found := branches(shafts, func(s sighting) (sighting, bool) {
		circle, ok := circles[s.Cells[0]]
		shaft := slices.DeleteFunc(slices.Clone(s.Cells), func(cell int) bool { return slices.Contains(circle.Cells, cell) })
		s.Cells, s.Head, s.parts = slices.Concat(circle.Cells, shaft), len(circle.Cells), slices.Concat(s.parts, circle.parts)
		return s, ok && len(shaft) > 0
	})
	return slices.DeleteFunc(found, func(s sighting) bool { return s.style != "" })
}

func (p *picture) bulbLines() []sighting {
	bulbs := p.knobs(func(d drawing) bool { return isDisc(d) && !isPaper(colourOf(d)) })
	var lines []sighting
	isBulb := func(s sighting, cell int) bool {
		bulb, ok := bulbs[cell]
		return ok && mayBeCalled(bulb.colour, familyOf(s.colour))
	}
	for _, s := range p.strands(clue.BulbLine, rules.DrawnLine) {
		s.style = fmt.Sprint(p.drawings[s.parts[0]].Width)
		at := max(0, slices.IndexFunc(s.Cells, func(cell int) bool { return isBulb(s, cell) }))
		for _, cells := range [][]int{s.Cells[at:], reversed(s.Cells[:at+1])} {
			if s.Cells = cells; len(cells) > 1 {
				lines = append(lines, s)
			}
		}
	}
	return branches(lines, func(s sighting) (sighting, bool) {
		s.parts = slices.Concat(s.parts, bulbs[s.Cells[0]].parts)
		return s, isBulb(s, s.Cells[0])
	})
}

// linePieces are for lines that meet end to end and yet are clues of their own.
func (p *picture) linePieces() []sighting { return p.strands(clue.PlainLine, rules.DrawnLine) }

func (p *picture) ringedLines() []sighting { return p.linesBetween(clue.RingedLine, p.knobs(isDisc)) }

func (p *picture) diamondLines() []sighting {
	return p.linesBetween(clue.DiamondLine, p.knobs(func(d drawing) bool {
		return d.Shape == rules.DrawnRectangle && math.Abs(math.Mod(d.Angle, 90)) == 45
	}))
}

// linesBetween cuts the lines that end on two knobs at each knob that they pass.
func (p *picture) linesBetween(figure clue.Figure, knobs map[int]sighting) (found []sighting) {
	for _, s := range p.strands(figure, rules.DrawnLine) {
		if knobs[s.Cells[0]].parts == nil || knobs[last(s.Cells)].parts == nil {
			continue
		}
		from := 0
		for to, cell := range s.Cells {
			if knob, ok := knobs[cell]; ok && to > 0 {
				piece := s
				piece.Cells, piece.parts = s.Cells[from:to+1], slices.Concat(s.parts, knob.parts, knobs[s.Cells[from]].parts)
				found, from = append(found, piece), to
			}
		}
	}
	return found
}

func (p *picture) longDiagonals() (found []sighting) {
	far := float64(p.rules.Digits - 1)
	for i, d := range p.free(rules.DrawnLine) {
		from, to := d.Points[0], last(d.Points)
		if math.Abs(from.Row-to.Row) < far+0.5 {
			continue
		}
		s := sighting{figure: clue.LongDiagonal, parts: []int{i}}
		if !slices.ContainsFunc(d.Points, func(at point) bool { return math.Abs(at.Row-at.Col) > slack }) {
			s.Label = `\`
		} else if !slices.ContainsFunc(d.Points, func(at point) bool { return math.Abs(at.Row+at.Col-far) > slack }) {
			s.Label = "/"
		}
		if s.style = s.Label; s.Label != "" {
			found = append(found, s)
		}
	}
	return found
}
