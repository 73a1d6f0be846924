package format

import (
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
)

// An Andoku line is "cells|regions|extra". Without regions it has boxes, and a letter names any extra regions.

var (
	andokuLine     = lazy.Regexp(`^([.0-9]{16,81})\|(\w{16,81})?(?:\|([A-Za-z]?)(\|.*)?)?$`)
	andokuVariants = map[string]string{"X": "diagonal", "H": "windoku", "P": "percent"}
	andokuOthers   = map[string]string{"C": "colour sudoku", "D": "centre dot"}
)

// isAndoku leaves a puzzle that is followed by its solution or an id to be read as any other line.
func isAndoku(text string) bool {
	if !strings.Contains(text, "|") {
		return false
	}
	match := andokuLine.Get().FindStringSubmatch(text)
	if match == nil || sideOf(len(match[1])) == 0 {
		return false
	}
	return match[2] == "" && match[3] != "" || isPatchwork([]rune(match[2])) || match[2] != "" && match[3] != ""
}

func decodeAndoku(d *decoder, text string) (Record, error) {
	match := andokuLine.Get().FindStringSubmatch(text)
	r := Record{Cells: match[1]}
	if err := checkSide(sideOf(len(r.Cells))); err != nil {
		return r, err
	}
	if regions := []rune(match[2]); isPatchwork(regions) {
		r.setRegions(regions)
	} else {
		d.account(&r, d.textField("", match[2]))
	}
	switch extra := strings.ToUpper(match[3]); {
	case andokuVariants[extra] != "":
		r.setVariant(andokuVariants[extra])
	case andokuOthers[extra] != "":
		r.warn(UnreadRule, andokuOthers[extra])
	case extra != "":
		r.warn(UnreadRule, match[3])
	}
	for _, f := range d.wordFields(match[4]) {
		d.account(&r, f)
	}
	return r, nil
}
