package format

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/internal/fpuzzles"
	"github.com/satdoku/satdoku/sudoku/internal/loose"
	"github.com/satdoku/satdoku/sudoku/internal/scan"
	"github.com/satdoku/satdoku/sudoku/internal/sheet"
	"github.com/satdoku/satdoku/sudoku/internal/sudokupad"
)

// The JSON of f-puzzles and that of SudokuPad each have a package, which gives a sheet.

var (
	fPuzzlesGrid     = lazy.Regexp(`"grid"\s*:\s*\[\s*\[(\s*null\s*[,\]][\s,\[]*)*\s*\{`)
	sudokuPadCells   = lazy.Regexp(`"cells"\s*:\s*\[\s*\[\s*\{`)
	abbreviatedCells = lazy.Regexp(`[{,]ce:\[\[`)
)

func isFPuzzlesJSON(text string) bool {
	return strings.Contains(text, `"size"`) && fPuzzlesGrid.Get().MatchString(head(text))
}

func isSheetFile(text string) bool {
	return isJSON(text) && (isFPuzzlesJSON(text) || sudokuPadCells.Get().MatchString(head(text)))
}

func isSheet(text string) bool {
	return text[0] == '{' && (isSheetFile(text) || abbreviatedCells.Get().MatchString(head(text)))
}

// decodeSheetFile reads objects, and lists of them, one after another. What follows them is read as text.
func decodeSheetFile(d *decoder, plain string) error {
	text := d.original
	if !isJSON(text) || d.in.ended && !startsWithJSON(text) { // it may have been through a word processor
		text = plain
	}
	at := jsonStart.Get().FindStringIndex(head(text))[1] - 1
	line := 1 + strings.Count(text[:at], "\n")
	d.warnOfMarkers(text[:at], 1)
	text = d.standardJSON(d.withoutEnding(text[at:]), line)
	for depth := 0; ; {
		if len(text) < pieceSize/2 {
			text += d.withoutEnding(d.in.next())
		}
		end := 1
		switch {
		case text == "" && depth > 0:
			return d.fail(damaged("JSON", "it ends before its last bracket"), line, "")
		case text == "" || depth == 0 && !strings.Contains("[{, \t\r\n", text[:1]):
			return decodeText(d, strings.Repeat("\n", line-1)+scan.Plain(scan.WithPlainLines(text)))
		case text[0] == '[':
			depth++
		case text[0] == ']':
			depth--
		case !strings.Contains(", \t\r\n", text[:1]):
			var value json.RawMessage
			if err := json.NewDecoder(strings.NewReader(text)).Decode(&value); err != nil {
				return &Fault{Cause: Damaged, Line: line, Text: "JSON", Detail: err.Error()}
			}
			end, d.source = len(value), string(value)
			r, err := decodeSheet(d, d.source)
			if err := d.addOrFail(r, err, line); err != nil {
				return err
			}
		}
		line, text = line+strings.Count(text[:end], "\n"), text[end:]
	}
}

func startsWithJSON(text string) bool {
	start := jsonStart.Get().FindStringIndex(head(text))
	return start != nil && json.NewDecoder(strings.NewReader(text[start[1]-1:])).Decode(new(json.RawMessage)) == nil
}

// asObject reads JSON, plain or abbreviated.
func asObject(text string) (object loose.Object, err error) {
	if err = json.Unmarshal([]byte(text), &object); err != nil && abbreviatedCells.Get().MatchString(text) {
		err = json.Unmarshal([]byte(sudokupad.Expand(text)), &object)
	}
	return object, err
}

func decodeSheet(_ *decoder, text string) (Record, error) {
	object, err := asObject(text)
	if err != nil {
		return Record{}, damaged("JSON", "%v", err)
	}
	return sheetRecord(object)
}

func sheetRecord(object loose.Object) (Record, error) {
	name, read := "f-puzzles", fpuzzles.Read
	if object["grid"] == nil && object["cells"] != nil {
		name, read = "SudokuPad", sudokupad.Read
	} else if object["grid"] == nil {
		return Record{}, damaged(name, "it has no grid")
	}
	s, err := read(object)
	if size, ok := errors.AsType[sheet.SizeError](err); ok {
		return Record{}, &Fault{Cause: OtherSize, Count: int(size)}
	} else if errors.Is(err, sudokupad.ErrNotSquare) {
		return Record{}, &Fault{Cause: OtherFormat, Text: "SudokuPad (not square)"}
	} else if err != nil {
		return Record{}, damaged(name, "%v", err)
	}
	r := Record{IsSheet: true, MayHideRules: s.MayHideRules(), Solution: storedSolution(s), Marks: s.Marks, MarksDrawn: s.MarksDrawn}
	r.setDigits(s.Givens, s.Entries)
	r.setSheetRegions(s.Regions)
	r.setClues(s)
	r.setAbout(s.About)
	if !r.MayHideRules {
		r.Warnings = markersIn(s.About.Title)
	}
	for _, key := range s.Unread {
		r.warn(UnreadField, key)
	}
	return r, nil
}

func storedSolution(s *sheet.Sheet) string {
	var cells strings.Builder
	for _, word := range s.Stored {
		if digit, ok := s.Digit(word); ok {
			cells.WriteByte(symbols[digit])
		} else {
			cells.WriteByte('?')
		}
	}
	return cells.String()
}

func (r *Record) setSheetRegions(regions []int) {
	ids := make([]rune, len(regions))
	for cell, id := range regions {
		ids[cell] = rune(id)
	}
	if !slices.Contains(regions, sheet.NoRegion) {
		r.setRegions(ids)
		return
	}
	ids = renamed(ids)
	for cell, id := range regions {
		if id == sheet.NoRegion {
			ids[cell] = '.'
		}
	}
	r.set("regions", string(ids))
}

// setClues also names the variant, since a sheet states all its rules.
func (r *Record) setClues(s *sheet.Sheet) {
	byKind := map[string][]string{}
	for _, c := range s.Clues {
		byKind[string(c.Kind)] = append(byKind[string(c.Kind)], clueText(c, s.Size))
	}
	if byKind["diagonal"] != nil && byKind["anti-diagonal"] != nil {
		delete(byKind, "diagonal")
		delete(byKind, "anti-diagonal")
		r.setVariant("diagonal")
	} else {
		r.setVariant("classic")
	}
	for _, kind := range slices.Sorted(maps.Keys(byKind)) {
		r.set(kind, strings.Join(byKind[kind], ","))
	}
}

func clueText(c clue.Clue, side int) string {
	if len(c.Cells) == 0 {
		return "on"
	}
	var text strings.Builder
	for _, cell := range c.Cells {
		fmt.Fprintf(&text, "r%dc%d", cell/side+1, cell%side+1)
	}
	for _, value := range c.Values {
		fmt.Fprintf(&text, ":%d", value)
	}
	return text.String()
}

func (r *Record) setAbout(about sheet.About) {
	r.Title, r.Author, r.RulesText = about.Title, about.Author, about.Text
	r.Fields += " " + strings.Join(about.Fields(""), " ")
}
