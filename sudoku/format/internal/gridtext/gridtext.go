// Package gridtext finds the puzzles in a text, however they are laid out: a line each, in grids with any borders,
// in spreadsheet cells, in XML or JSON, or as pencil marks. It knows the sizes of boards, and nothing of their rules.
package gridtext

import (
	"slices"
	"strings"
)

// Entry is something in the text that is meant as a puzzle.
type Entry struct {
	Line   int      // from 1: where it starts, or where its shape goes wrong
	Last   int      // the line where its cells end
	Cells  string   // a character a cell, with . or 0 for a blank
	Fields string   // the key=value words that go with it
	Want   int      // if not 0, the shape is wrong: Cells should be this long
	Marks  []string // if it has pencil marks, each cell as it was written
	Source string   // its line, if that holds more than cells or was claimed: the caller has to read it
	Text   string   // its lines as they were written
	Lost   bool     // it is a row of a list, but has no puzzle
	Spaced bool     // its blanks are spaces that do not line up with its cells
	Adrift bool     // it is among grids that have a row too many or too few, and nothing sets them apart
	InRows bool     // it was laid out as a grid
	IsPlay bool     // it is how far a player has come in the puzzle before it
}

// Remark is a line, or the end of one, that is no part of any entry.
type Remark struct {
	Line int
	Text string
	Kind RemarkKind
}

// RemarkKind says where a remark stood.
type RemarkKind uint8

// The kinds of remark.
const (
	Prose   RemarkKind = iota
	Comment            // after # or //
	Section            // the heading of a section that has lines, which were skipped
)

// Text is a [Plain] text that comes in pieces of whole lines, and what the caller knows of its words.
type Text struct {
	First     string
	Next      func() string          // "" at the end
	Claims    func(line string) bool // such a line is an entry whatever it holds
	NamesRule func(line string) bool // such a line is a heading, even within a list
}

// Entries hands over the puzzles of a text in order, those of a wrong shape too, and what stands between them.
// It does so in batches, until that fails.
func Entries(text Text, take func([]Entry, []Remark) error) error {
	const batch, lookAhead, mostRemarks = 1 << 10, 1 << 16, 1 << 16
	s := scanner{Text: text, rest: text.First}
	for number, more := 1, true; s.rest != ""; number++ {
		refill := more && (len(s.rest) < lookAhead || strings.IndexByte(s.rest, '\n') == len(s.rest)-1)
		if refill || len(s.entries) > batch {
			if err := s.handOver(len(s.entries)-1, take); err != nil { // fields may yet follow the last
				return err
			}
		}
		if len(s.remarks) > mostRemarks && len(s.rows) == 0 {
			if err := s.handOverAll(take); err != nil {
				return err
			}
		}
		if refill {
			piece := s.Next()
			s.rest, more = s.rest+piece, piece != ""
		}
		fromHere := s.rest
		s.line, s.rest, _ = strings.Cut(s.rest, "\n")
		if number > s.lastLine && !s.scanExactGrid(number, fromHere) && !s.scanSpaced(number, fromHere) {
			s.scanLine(number, s.line)
		}
		s.above = s.line
	}
	s.flush()
	if last := len(s.entries) - 1; last >= 0 && s.fields != "" && !s.fieldsInComment {
		s.entries[last].Fields += " " + s.fields
	}
	return s.handOverAll(take)
}

func (s *scanner) handOverAll(take func([]Entry, []Remark) error) error {
	if err := s.handOver(len(s.entries), take); err != nil {
		return err
	}
	remarks := s.remarks
	s.remarks = nil
	return take(nil, remarks)
}

// handOver passes on the first n entries, and the remarks up to their end.
func (s *scanner) handOver(n int, take func([]Entry, []Remark) error) error {
	if n <= 0 {
		return nil
	}
	entries := s.entries[:n]
	for i, e := range entries {
		entries[i].Cells = PlainCells(e.Cells, e.Fields)
	}
	remarks := TakeRemarks(&s.remarks, entries[n-1].Last)
	s.entries, s.remarks = slices.Clone(s.entries[n:]), slices.Clone(s.remarks)
	return take(entries, remarks)
}

// TakeRemarks removes from a list those up to a line, and returns them.
func TakeRemarks(remarks *[]Remark, line int) []Remark {
	all, n := *remarks, 0
	for n < len(all) && all[n].Line <= line {
		n++
	}
	*remarks = all[n:]
	return all[:n]
}
