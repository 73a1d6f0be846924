package format

import (
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// A sukaku lists each cell's candidates: in nine places, each with its own digit or a blank, or as a word of digits.

const sukakuPlaces = 9 * 81

// sukakuShape counts the places, and the most cells that list one digit. Both are 0 if a digit is out of place.
func sukakuShape(text string) (places, most int) {
	var counts [9]int
	for _, c := range text {
		switch {
		case c == rune('1'+places%9):
			counts[places%9]++
			most = max(most, counts[places%9])
			places++
		case gridtext.IsBlank(c):
			places++
		case c != '\n' && !gridtext.EndsWord(c):
			return 0, 0
		}
	}
	return places, most
}

func isSukakuFile(text string) bool {
	places, most := sukakuShape(text)
	return most > 0 && (places%sukakuPlaces == 0 || len(text) > pieceSize/2) // a piece may end within a puzzle
}

// isSukaku also takes one spaced row, which as a puzzle line would have a digit three times in a column.
func isSukaku(text string) bool {
	places, most := sukakuShape(text)
	return places == sukakuPlaces && most > 0 || places == 81 && most >= 3 && len(text) > places
}

func decodeSukakuFile(d *decoder, text string) error {
	places, start := "", 0
	for line, row := range linesOf(text, d.in.nextLines) {
		if places == "" {
			start = line
		}
		for places += placesIn(row); len(places) >= sukakuPlaces; places = places[sukakuPlaces:] {
			r, err := decodeSukaku(d, places[:sukakuPlaces])
			d.source = places[:sukakuPlaces]
			if err := d.addOrFail(r, err, start); err != nil {
				return err
			}
		}
	}
	if places != "" {
		_, err := decodeSukaku(d, places)
		return d.fail(err, start, "")
	}
	return nil
}

func placesIn(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(c rune) bool { return c == '\n' || gridtext.EndsWord(c) }), "")
}

func decodeSukaku(_ *decoder, text string) (Record, error) {
	places := placesIn(text)
	if len(places) != sukakuPlaces {
		return Record{}, damaged("sukaku", detail.PlaceCount.Err(len(places), sukakuPlaces))
	}
	if inPlace, _ := sukakuShape(places); inPlace == 0 {
		return Record{}, damaged("sukaku", detail.StrayCandidate.Err())
	}
	marks := make([]string, 81)
	for cell := range marks {
		if marks[cell] = strings.Join(strings.FieldsFunc(places[9*cell:][:9], gridtext.IsBlank), ""); marks[cell] == "" {
			return Record{}, damaged("sukaku", detail.NoCandidate.Err(cell/9+1, cell%9+1))
		}
	}
	return markedRecord(marks), nil
}

// setCandidates takes each cell's digits, of which one alone is no mark.
func (r *Record) setCandidates(words []string) {
	r.Marks, r.marksMayBeClues = make([]rules.Marks, len(words)), true
	for cell, word := range words {
		if len(word) > 1 {
			r.Marks[cell].Centre = digitsIn(word)
		}
	}
}

// digitsIn returns the set of the digits from 1 to 9 in a text.
func digitsIn(text string) (set rules.DigitSet) {
	for _, c := range text {
		if c >= '1' && c <= '9' {
			set |= rules.Only(uint8(c - '0'))
		}
	}
	return set
}

// markedRecord takes a lone candidate for a given.
func markedRecord(marks []string) Record {
	var r Record
	r.setCandidates(marks)
	for _, mark := range marks {
		if len(mark) > 1 {
			mark = "."
		}
		r.Cells += mark
	}
	return r
}

// candidateWords returns the words of a text that is nothing but 81 lists of rising digits, with any borders. Read
// row by row, nine lists of one length would pass for a puzzle line.
func candidateWords(text string) (words []string) {
	if len(text) > 8*sukakuPlaces {
		return nil
	}
	for line := range strings.SplitSeq(text, "\n") {
		if strings.Trim(line, " \t.:'*+-=|") != "" {
			words = append(words, strings.FieldsFunc(line, gridtext.EndsWord)...)
		}
	}
	isOther := func(word string) bool {
		digits := []byte(word)
		return strings.Trim(word, "123456789") != "" || !slices.IsSorted(digits) || len(slices.Compact(digits)) < len(word)
	}
	if len(words) != 81 || slices.ContainsFunc(words, isOther) || len(strings.Join(words, "")) == len(words) {
		return nil
	}
	return words
}

func isCandidateGrid(text string) bool { return candidateWords(text) != nil }

func decodeCandidateGrid(d *decoder, text string) error {
	r := markedRecord(candidateWords(text))
	r.Line = 1
	return d.add(r)
}
