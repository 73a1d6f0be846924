package format

import (
	"slices"
	"strings"
	"unicode"

	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// isText takes whatever no other format knows.
func isText(string) bool { return true }

// decodeText reads puzzles by their shape, and hands the words that are in an inline format to that.
func decodeText(d *decoder, text string) error {
	source := gridtext.Text{
		First: d.in.wholeLines(text), Next: d.in.nextLines, Claims: d.claims,
		NamesRule: func(line string) bool {
			return len(markersIn(line)) > 0 || namesClassic(line) || cageLine.Get().MatchString(line) || isBulky(line)
		},
	}
	if err := gridtext.Entries(source, d.addEntries); err != nil || d.lastLine > 0 {
		return err
	}
	return refuseLoneLink(text)
}

func (d *decoder) addEntries(entries []gridtext.Entry, remarks []gridtext.Remark) error {
	for _, entry := range entries {
		if err := d.addHeadings(gridtext.TakeRemarks(&remarks, entry.Line-1), entry.Line); err != nil {
			return err
		}
		if err := d.addEntry(entry); err != nil {
			return err
		}
		if err := d.addRemarks(gridtext.TakeRemarks(&remarks, entry.Last), d.warnLast); err != nil {
			return err
		}
		d.lastLine = entry.Last
	}
	return d.addRemarks(remarks, d.warnLast)
}

// addHeadings reads what stands above the entry at a line. A rule that is named there holds until another is, or none.
func (d *decoder) addHeadings(remarks []gridtext.Remark, line int) error {
	if slices.ContainsFunc(remarks, func(r gridtext.Remark) bool { return len(markersIn(r.Text)) > 0 || namesClassic(r.Text) }) {
		d.heading = nil
	}
	return d.addRemarks(remarks, func(warnings ...Warning) {
		d.warnNext(warnings...)
		if at := warnings[0].Line; at == d.lastLine+1 && at < line-1 { // it may as well be a caption
			d.warnLast(warnings...)
		}
	})
}

func (d *decoder) claims(line string) bool {
	if strings.Contains(line, " width=") { // a kakuro's board may be as long as any other format
		return false
	}
	if d.inlineFormat(line) != nil {
		return true
	}
	for word := range strings.FieldsSeq(line) {
		if inner := unwrapped(word); inner != line && d.inlineFormat(inner) != nil {
			return true
		}
	}
	return false
}

// unwrapped takes a word out of its quotes or brackets, and a link out of what leads up to it.
func unwrapped(word string) string {
	if i := strings.Index(word, "http"); i > 0 && strings.Contains(word[i:], "://") && gridtext.EndsWord(rune(word[i-1])) {
		word = word[i:]
	}
	return strings.Trim(word, `"'<>()[],;`)
}

func (d *decoder) addEntry(e gridtext.Entry) error {
	switch d.source = e.Text; {
	case e.Lost:
		return d.addMissing(e.Line, strings.TrimSpace(e.Text))
	case e.Source != "":
		// Fields on the next lines go with the last puzzle of this one.
		found, err := d.addFields(e.Line, d.lineFields(e.Source), standalone)
		if !found {
			err = d.add(Record{Line: e.Line, Cells: e.Cells, Fault: &rules.ParseError{Cause: rules.NotAPuzzle, Text: e.Source}})
		}
		if d.holding {
			d.held.fields += " " + e.Fields
		}
		return err
	}
	r := Record{Line: e.Line, Cells: e.Cells, pending: pending{fields: e.Fields, want: e.Want}}
	if e.Spaced {
		r.Fault = &rules.ParseError{Cause: rules.SpacesForBlanks}
	} else if e.Adrift {
		r.Fault = &rules.ParseError{Cause: rules.RowsAdrift}
	}
	if e.Fields != "" && !strings.Contains(e.Text, "=") {
		d.source += "\n" + e.Fields
	}
	if e.IsPlay {
		r.role = asPlay
	} else if e.InRows {
		r.role = inRows
	}
	if len(e.Marks) == len(e.Cells) {
		r.takeMarks(e.Marks)
	}
	return d.add(r)
}

// takeMarks sorts a grid's pencil marks from the digits that a player placed, which SudoCue writes as u5.
func (r *Record) takeMarks(marks []string) {
	entries := slices.Repeat([]byte{'.'}, len(marks))
	for i, mark := range marks {
		if digit, placed := strings.CutPrefix(mark, "u"); placed {
			if marks[i] = "."; len(digit) == 1 {
				entries[i] = digit[0]
			}
		}
	}
	if strings.Trim(string(entries), ".") != "" {
		r.entered = string(entries)
	}
	r.setCandidates(marks)
}

// lineFields splits a line into its grids, its key=value pairs, its words in other formats, and all the rest.
func (d *decoder) lineFields(line string) []field {
	if line = strings.TrimSpace(line); d.inlineFormat(line) != nil {
		return []field{{value: line}}
	}
	var fields []field
	var plain []string
	for word := range strings.FieldsSeq(line) {
		if inner := unwrapped(word); d.inlineFormat(inner) != nil {
			fields = append(fields, field{value: inner})
		} else {
			plain = append(plain, word)
		}
	}
	return append(fields, d.wordFields(strings.Join(plain, " "))...)
}

func (d *decoder) wordFields(text string) []field {
	var fields []field
	var rest []string
	for text != "" {
		start := strings.IndexFunc(text, func(c rune) bool { return !gridtext.EndsWord(c) })
		if start < 0 {
			break
		}
		length := strings.IndexFunc(text[start:], gridtext.EndsWord)
		if length < 0 {
			length = len(text) - start
		}
		gap, f := text[:start], d.textField("", text[start:start+length])
		text = text[start+length:]
		last := len(rest) - 1
		isKeyed := strings.Contains(gap, "=") || strings.Contains(gap, ":") && f.cells != ""
		if isKeyed && last >= 0 && unicode.IsLetter(rune(rest[last][0])) {
			f.key, rest = rest[last], rest[:last]
		}
		_, isVariant := variantNamed(f.value)
		if f.key != "" || f.cells != "" || isVariant && len(f.value) == 1 || len(f.value) >= 16 {
			fields = append(fields, f)
		} else {
			rest = append(rest, f.value)
		}
	}
	return append(fields, field{value: strings.Join(rest, " ")})
}
