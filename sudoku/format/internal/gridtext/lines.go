package gridtext

import (
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku/rules"
)

type scanner struct {
	Text
	above, line, rest string // the line before, the one being read, and what has come of the text after it

	entries []Entry
	remarks []Remark
	rows    []row  // the block being gathered
	gap     bool   // an empty line came after the last row
	fields  string // from a line of their own, for the puzzle that follows

	fieldsInComment bool
	fieldsLead      bool // the last puzzle had its fields before it
	lastLine        int  // of the last puzzle, its fields included
	lastWasLost     bool
	isColumn        bool // the text is a table of one column, by its header
	hasTitles       bool // there has been a line that is no row of a list

	hasSections bool   // a [Puzzle] heading was seen, so that other sections hold play rather than puzzles
	section     string // the heading of such another one
	inState     bool   // it holds the player's digits
}

func (s *scanner) scanLine(number int, line string) {
	trimmed := strings.TrimSpace(line)
	if isHeading(trimmed) {
		s.startSection(number, trimmed)
		return
	}
	if s.section != "" && !s.inState {
		if last := len(s.remarks) - 1; trimmed != "" && (last < 0 || s.remarks[last].Text != s.section) {
			s.remark(number-1, s.section, Section)
		}
		return
	}
	body := withoutComment(line)
	if claimed := s.claimedPart(trimmed, body); claimed != "" {
		s.addLine(Entry{Line: number, Source: claimed})
		s.remark(number, strings.TrimPrefix(trimmed, claimed), Comment)
		return
	}
	if body == line || strings.TrimSpace(body) != "" {
		s.scanBody(number, body)
	} else if fields := s.fieldsOf(trimmed); fields != "" {
		s.flush()
		s.fields, s.fieldsInComment = fields, true
		isField := func(word string) bool { return s.fieldsOf(word) != "" }
		body, line = "", strings.Join(slices.DeleteFunc(strings.Fields(line), isField), " ")
	}
	s.remark(number, line[len(body):], Comment)
}

func (s *scanner) startSection(number int, heading string) {
	s.flush()
	isPuzzle := strings.EqualFold(heading, "[puzzle]")
	s.hasSections, s.section = s.hasSections || isPuzzle, ""
	if !s.hasSections {
		s.remark(number, heading, Prose)
	} else if !isPuzzle {
		s.section = heading
	}
	s.inState = strings.EqualFold(s.section, "[state]")
}

// claimedPart offers the caller a line up to its comment. A # within a word may belong to a link.
func (s *scanner) claimedPart(line, body string) string {
	if strings.TrimSpace(body) == "" && strings.ContainsAny(line, " \t") {
		return ""
	}
	for _, start := range []string{" #", "\t#", " //", "\t//"} {
		line, _, _ = strings.Cut(line, start)
	}
	if line == "" || !s.Claims(line) {
		return ""
	}
	return line
}

func (s *scanner) remark(number int, text string, kind RemarkKind) {
	if text = strings.TrimSpace(text); text != "" {
		s.remarks = append(s.remarks, Remark{number, text, kind})
	}
}

func (s *scanner) scanBody(number int, body string) {
	if s.fieldsOf(body) != "" && !strings.HasPrefix(strings.TrimSpace(body), "<") {
		// Every word with an = is passed on, so that a misspelt key is an error and not a rule dropped.
		words := strings.Fields(strings.Trim(strings.TrimSpace(body), `"`))
		isField := func(word string) bool { return strings.Contains(word, "=") }
		fields := slices.DeleteFunc(slices.Clone(words), func(word string) bool { return !isField(word) })
		s.remark(number, strings.Join(slices.DeleteFunc(slices.Clone(words[1:]), isField), " "), Comment)
		if isField(words[0]) {
			s.addFields(number, strings.Join(fields, " "))
		} else {
			s.addLine(Entry{Line: number, Cells: words[0], Fields: strings.Join(fields, " ")})
		}
		return
	}
	if !hasBlocks(s.fields) && s.isLostRow(number, strings.TrimSpace(body)) {
		s.addLine(Entry{Line: number, Lost: true})
		return
	}
	if cells := s.lineCells(body); cells != "" {
		entry := Entry{Line: number, Cells: cells}
		if len(strings.TrimSpace(body)) > len(cells) {
			entry.Source = body
		}
		s.addLine(entry)
		return
	}
	r, kind := s.rowBeforeRemark(number, body)
	switch {
	case kind == prose && s.continuesList(number, strings.TrimSpace(body)):
		s.addLine(Entry{Line: number, Cells: strings.TrimSpace(body)})
	case kind == prose:
		s.flush()
		s.remark(number, body, Prose)
		s.hasTitles, s.isColumn = true, s.isColumn || number == 1 && columnName.Get().MatchString(strings.TrimSpace(body))
	case kind == emptyLine:
		s.gap = true
	case kind == border:
	case len(r.cells) > slices.Max(rules.UsualSizes()) && slices.Contains(rules.LineLengths(), len(r.cells)):
		s.addLine(Entry{Line: number, Cells: string(r.cells)})
	default:
		r.line, r.afterGap, s.gap, s.lastLine = number, s.gap, false, number
		r.text, s.hasTitles = s.line, s.hasTitles || len(r.cells) != smallLine
		s.rows = append(s.rows, r)
		s.flushLongBlock()
	}
}

// addFields gives a line of fields to the puzzle just above, from which it was wrapped, or else to the next.
func (s *scanner) addFields(number int, fields string) {
	s.flush()
	if last := len(s.entries) - 1; last >= 0 && s.lastLine == number-1 && !s.fieldsLead {
		s.entries[last].Fields += " " + fields
		s.lastLine = number
		return
	}
	s.fields, s.fieldsInComment = strings.TrimSpace(s.fields+" "+fields), false
}

func (s *scanner) addLine(e Entry) {
	s.flush()
	s.lastLine, e.Last, e.Text = e.Line, e.Line, s.line
	s.add(e)
}

func (s *scanner) add(e Entry) {
	if e.Fields == "" {
		e.Fields = s.fields
	}
	s.fields, s.fieldsLead, e.IsPlay = "", s.fields != "", s.inState
	s.entries, s.lastWasLost = append(s.entries, e), e.Lost
}

// hasBlocks reports whether the fields give a board of its own width, on which x is a block and not a blank.
func hasBlocks(fields string) bool { return strings.Contains(fields, "width=") }

// isHeading recognises a line such as [State].
func isHeading(line string) bool {
	return len(line) > 2 && line[0] == '[' && line[len(line)-1] == ']' && !strings.ContainsAny(line, "0123456789,.")
}

func withoutComment(line string) string {
	if i := strings.Index(line, "#"); i >= 0 && IsComment(line[i:]) && (i == 0 || !strings.Contains(",;", line[i-1:i])) {
		line = line[:i]
	}
	if i := strings.Index(line, "//"); i == 0 || i > 0 && line[i-1] != ':' {
		return line[:i]
	}
	return line
}

// fieldsOf returns the words of a line that are fields with a known key.
func (s *scanner) fieldsOf(line string) string {
	if !strings.Contains(line, "=") {
		return ""
	}
	return strings.Join(slices.DeleteFunc(strings.Fields(line), func(word string) bool {
		key, _, ok := strings.Cut(word, "=")
		return !ok || !slices.Contains(rules.FieldKeys(), key)
	}), " ")
}
