package frames

import (
	"cmp"
	"slices"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/narrate"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
)

// position is the board after some of the trail.
type position struct {
	digits, rivals sudoku.Grid // a rival is a second digit in a cell
	candidates     []sudoku.DigitSet
}

// inBeats reports whether a digit's eliminations are shown with it, rather than each at its own event.
func (sc scene) inBeats() bool {
	return sc.view.Unit != protocol.WatchByEvent && sc.view.Unit != protocol.WatchByMove
}

func (sc scene) positionAfter(length int) position {
	p := position{rivals: sc.Posed.Rules.NewGrid(), digits: slices.Clone(sc.start.digits), candidates: slices.Clone(sc.start.candidates)}
	if sc.Encoded.Encoding == sudoku.Binary {
		p = sc.readPosition(func(l cnf.Lit) bool { return sc.value(l) > 0 && sc.state.Position(l.Var()) < length })
	}
	inBeats := sc.inBeats()
	for _, a := range sc.state.Trail[:length] {
		switch spot := sc.spots[a.Lit.Var()]; {
		case spot.Digit == 0:
		case a.Lit < 0:
			p.strike(spot)
		default:
			if p.place(spot); inBeats {
				for _, v := range sc.excludes[a.Lit.Var()] {
					p.strike(sc.spots[v])
				}
			}
		}
	}
	return p
}

// readPosition asks the encoding what the true literals put on the board.
func (s *Session) readPosition(holds func(cnf.Lit) bool) position {
	p := position{rivals: s.Posed.Rules.NewGrid()}
	p.digits, p.candidates = s.Encoded.Cells(holds)
	for cell, given := range s.Encoded.Puzzle.Givens {
		if p.digits[cell] = cmp.Or(given, p.digits[cell]); p.digits[cell] != 0 {
			p.candidates[cell] = 0
		}
	}
	return p
}

func (p *position) strike(spot drawing.Spot) { p.candidates[spot.Cell] &^= sudoku.Only(spot.Digit) }

func (p *position) place(spot drawing.Spot) {
	if p.digits[spot.Cell] == 0 {
		p.digits[spot.Cell], p.candidates[spot.Cell] = spot.Digit, 0
	} else if p.digits[spot.Cell] != spot.Digit {
		p.rivals[spot.Cell] = spot.Digit
	}
}

// lostSince returns the candidates of the blank cells that an earlier position still had.
func (p position) lostSince(earlier position) (lost []drawing.Spot) {
	for cell, had := range earlier.candidates {
		if p.digits[cell] == 0 {
			for digit := range (had &^ p.candidates[cell]).All() {
				lost = append(lost, drawing.Spot{Cell: cell, Digit: digit})
			}
		}
	}
	return lost
}

// troubles returns what a player would see at a glance to be wrong.
func (p position) troubles(rules *sudoku.Rules) (found []narrate.Trouble) {
	for cell, digit := range p.digits {
		if p.rivals[cell] != 0 || digit == 0 && p.candidates[cell] == 0 {
			found = append(found, narrate.Trouble{Cell: cell, Other: cell, Digit: digit, Rival: p.rivals[cell]})
		}
	}
	findRepeats := func(cells []int) {
		var seen sudoku.DigitSet
		for _, cell := range cells {
			digit := p.digits[cell]
			if digit != 0 && seen.Has(digit) {
				first := cells[slices.IndexFunc(cells, func(other int) bool { return p.digits[other] == digit })]
				repeat := narrate.Trouble{Cell: min(first, cell), Other: max(first, cell), Digit: digit}
				if !slices.Contains(found, repeat) {
					found = append(found, repeat)
				}
			}
			seen |= sudoku.Only(digit)
		}
	}
	for _, region := range rules.Regions {
		findRepeats(region.Cells)
	}
	for i, cage := range rules.Clues {
		if rules.IsCage(i) {
			findRepeats(cage.Cells)
		}
	}
	return found
}
