package hinttext

import (
	"slices"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku/technique"
)

func (w *writer) intersection() {
	s, digit := w.step, w.digits(phrase.HintAnd, w.step.Digits)
	w.say(phrase.HintPlaces, w.region(s.Regions[0]), digit, w.cells(phrase.HintAnd, s.Cells))
	switch {
	case s.Placement != nil:
		w.say(phrase.HintLocked, w.region(s.Covers[0]), digit)
		w.leavesOnePlace(s.Covers[1])
	case len(s.Covers)+len(s.Clues) > 0:
		w.say(phrase.HintLocked, w.groups(s.Covers, s.Clues), digit)
	default:
		w.say(phrase.HintSeesAll, digit)
	}
}

// leavesOnePlace ends a direct technique.
func (w *writer) leavesOnePlace(region int) {
	blocked, digit := spread(w.marked(technique.Off))
	w.say(phrase.HintLeavesOne, w.digits(phrase.HintAnd, digit), w.cells(phrase.HintAnd, blocked), w.region(region))
}

func (w *writer) nakedSubset() {
	s := w.step
	if len(s.Regions)+len(s.Clues) == 0 {
		w.say(phrase.HintPeerPair, w.cells(phrase.HintAnd, s.Cells), w.digits(phrase.HintAnd, s.Digits))
		return
	}
	w.say(phrase.HintNaked, w.groups(s.Regions, s.Clues), w.cells(phrase.HintAnd, s.Cells), w.digits(phrase.HintAnd, s.Digits))
	w.say(phrase.HintNakedUses, len(s.Cells))
}

func (w *writer) hiddenSubset() {
	s := w.step
	w.say(phrase.HintPlaces, w.region(s.Regions[0]), w.digits(phrase.HintAnd, s.Digits), w.cells(phrase.HintAnd, s.Cells))
	w.say(phrase.HintHiddenFills, len(s.Cells))
	if s.Placement != nil {
		w.leavesOnePlace(s.Regions[0])
	}
}

func (w *writer) fish() {
	s := w.step
	w.say(phrase.HintFish, w.groups(s.Regions, nil), w.digits(phrase.HintAnd, s.Digits), w.groups(s.Covers, nil))
	w.say(phrase.HintFishUses, len(s.Regions), w.digits(phrase.HintAnd, s.Digits))
}

func (w *writer) turbotFish() {
	s, digit := w.step, w.digits(phrase.HintAnd, w.step.Digits)
	for _, region := range s.Regions {
		places := slices.DeleteFunc(slices.Clone(s.Cells), func(cell int) bool {
			return !slices.Contains(w.rules.Regions[region].Cells, cell)
		})
		w.say(phrase.HintPlaces, w.region(region), digit, w.cells(phrase.HintAnd, places))
	}
	feet, _ := spread(w.marked(technique.Pattern))
	w.say(phrase.HintBridge, w.cells(phrase.HintAnd, feet), w.region(s.Covers[0]), digit)
	w.oneOfTheExtras()
}

func (w *writer) oneOfTheExtras() {
	cells, digit := spread(w.marked(technique.Extra))
	w.say(phrase.HintOneOf, w.cells(phrase.HintOr, cells), w.digits(phrase.HintAnd, digit))
}

// firstCellIs gives the candidates of the step's first cell.
func (w *writer) firstCellIs() {
	cell := w.step.Cells[0]
	w.say(phrase.HintCellIs, w.cell(cell), w.digits(phrase.HintOr, byCell(w.marked(technique.Pattern, technique.Extra))[cell]))
}

func (w *writer) wing() {
	w.firstCellIs()
	for _, link := range w.step.Links {
		if link.Strong {
			w.say(phrase.HintIfThen, w.symbol(link.From.Digit), w.claim(link.To, true))
		}
	}
	w.oneOfTheExtras()
}

func (w *writer) largeWing() {
	s := w.step
	w.say(phrase.HintBody, w.cells(phrase.HintAnd, s.Cells[1:]), w.digits(phrase.HintAnd, s.Digits))
	w.firstCellIs()
	w.say(phrase.HintBodyHit, w.symbol(s.Links[0].To.Digit), w.symbol(s.Links[0].From.Digit))
	w.oneOfTheExtras()
}

func (w *writer) uniqueLoop() {
	w.say(phrase.HintDeadlyLoop, w.cells(phrase.HintAnd, w.step.Cells), w.digits(phrase.HintAnd, w.step.Digits))
	w.escape()
}

func (w *writer) bug() {
	w.say(phrase.HintDeadlyGrave, w.candidates(phrase.HintIn, w.marked(technique.Extra)))
	if w.step.Placement == nil {
		w.escape()
	}
}

// escape says how a deadly pattern is avoided, by the step's type.
func (w *writer) escape() {
	s := w.step
	exits, extras := spread(w.marked(technique.Extra))
	w.say(phrase.HintExit, w.cells(phrase.HintOr, exits), w.digits(phrase.HintOr, extras))
	switch s.Type {
	case 2:
		w.say(phrase.HintSeesAll, w.digits(phrase.HintAnd, extras))
	case 3:
		partners, digits := spread(w.marked(technique.On))
		w.say(phrase.HintExitSubset,
			w.cells(phrase.HintAnd, partners), w.digits(phrase.HintAnd, digits|extras), w.groups(s.Covers, s.Clues))
	case 4:
		w.say(phrase.HintExitLocked, w.region(s.Covers[0]), w.symbol(s.Links[0].From.Digit))
	}
}
