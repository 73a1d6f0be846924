package hinttext

import "github.com/satdoku/satdoku/internal/text/phrase"

func (w *writer) wrongDigit() {
	sentence := phrase.HintWrongDigits
	if len(w.step.Erase) == 1 {
		sentence = phrase.HintWrongDigit
	}
	w.say(sentence, w.cells(phrase.HintAnd, w.step.Erase))
}

func (w *writer) missingCandidate() {
	for _, c := range w.step.Restore {
		w.say(phrase.HintMissing, w.cell(c.Cell), w.symbol(c.Digit))
	}
}

func (w *writer) lastCell() {
	w.say(phrase.HintLastCell, w.region(w.step.Regions[0]), w.cell(w.step.Placement.Cell), w.symbol(w.step.Placement.Digit))
}

func (w *writer) hiddenSingle() {
	cell, digit := w.cell(w.step.Placement.Cell), w.symbol(w.step.Placement.Digit)
	w.say(phrase.HintNeedsDigit, w.region(w.step.Regions[0]), digit)
	w.limits()
	switch {
	case len(w.step.Cells) == 0:
		w.say(phrase.HintOnlyCandidate, cell)
	case w.step.Earlier:
		w.say(phrase.HintBlockedPartly, cell, digit, w.cells(phrase.HintOr, w.step.Cells))
	default:
		w.say(phrase.HintBlockedBy, cell, digit, w.cells(phrase.HintOr, w.step.Cells))
	}
}

func (w *writer) nakedSingle() {
	cell := w.cell(w.step.Placement.Cell)
	if w.step.Digits != 0 {
		w.say(phrase.HintCellSees, cell, w.digits(phrase.HintAnd, w.step.Digits))
	}
	w.limits()
	if len(w.step.Clues) > 0 {
		w.say(phrase.HintOneLeft, cell)
	} else if w.step.Earlier {
		w.say(phrase.HintRestRemoved, cell)
	}
}
