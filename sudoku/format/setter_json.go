package format

import (
	"encoding/json"
	"errors"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/format/internal/fpuzzles"
	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/format/internal/sudokumaker"
	"github.com/satdoku/satdoku/sudoku/format/internal/sudokupad"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// The JSON of f-puzzles and that of SudokuPad each have a package, which gathers a puzzle's parts.

var (
	fPuzzlesGrid     = lazy.Regexp(`"grid"\s*:\s*\[\s*\[(\s*null\s*[,\]][\s,\[]*)*\s*\{`)
	sudokuPadCells   = lazy.Regexp(`"cells"\s*:\s*\[\s*\[\s*\{`)
	abbreviatedCells = lazy.Regexp(`[{,]ce:\[\[`)
)

func isFPuzzlesJSON(text string) bool {
	return strings.Contains(text, `"size"`) && fPuzzlesGrid.Get().MatchString(head(text))
}

func isSetterJSONFile(text string) bool {
	return isJSON(text) && (isFPuzzlesJSON(text) || sudokuPadCells.Get().MatchString(head(text)))
}

func isSetterJSON(text string) bool {
	return text[0] == '{' && (isSetterJSONFile(text) || abbreviatedCells.Get().MatchString(head(text)))
}

// decodeSetterJSONFile reads objects, and lists of them, one after another. What follows them is read as text.
func decodeSetterJSONFile(d *decoder, plain string) error {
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
			return d.fail(damaged("JSON", detail.Unclosed.Err()), line, "")
		case text == "" || depth == 0 && !strings.Contains("[{, \t\r\n", text[:1]):
			return decodeText(d, strings.Repeat("\n", line-1)+gridtext.Plain(gridtext.WithPlainLines(text)))
		case text[0] == '[':
			depth++
		case text[0] == ']':
			depth--
		case !strings.Contains(", \t\r\n", text[:1]):
			var value json.RawMessage
			if err := json.NewDecoder(strings.NewReader(text)).Decode(&value); err != nil {
				return damagedAt(line, "JSON", err)
			}
			end, d.source = len(value), string(value)
			r, err := decodeSetterJSON(d, d.source)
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
func asObject(text string) (object laxjson.Object, err error) {
	if err = json.Unmarshal([]byte(text), &object); err != nil && abbreviatedCells.Get().MatchString(text) {
		err = json.Unmarshal([]byte(sudokupad.Expand(text)), &object)
	}
	return object, err
}

func decodeSetterJSON(_ *decoder, text string) (Record, error) {
	object, err := asObject(text)
	if err != nil {
		return Record{}, damaged("JSON", err)
	}
	if r, isOurs := takeOwnLine(object); isOurs {
		return r, nil
	}
	name, read := "f-puzzles", fpuzzles.Read
	if object["grid"] == nil && object["cells"] != nil {
		name, read = "SudokuPad", sudokupad.Read
	} else if object["formatVersion"] != nil && object["puzzle"] != nil {
		name, read = "SudokuMaker", sudokumaker.Read
	} else if object["grid"] == nil {
		return Record{}, damaged(name, detail.NoGrid.Err())
	}
	s, err := read(object)
	if _, isNamed := errors.AsType[*rules.ParseError](err); isNamed {
		return Record{}, err
	} else if err != nil {
		return Record{}, damaged(name, err)
	}
	p, err := s.Puzzle()
	if err != nil {
		return Record{}, badField(name, err)
	}
	r := Record{Puzzle: p, Cells: p.Rules.FormatGrid(p.Givens), Marks: s.Marks, Title: s.About.Title, Author: s.About.Author, RulesText: s.About.Text}
	r.pending = pending{
		variant: p.Rules.Variant, entered: p.Rules.FormatGrid(s.Entries), stored: storedSolution(s, p.Rules),
		marksDrawn: s.MarksDrawn, fromSetter: true, mayHideRules: s.MayHideRules(),
	}
	if !r.mayHideRules {
		r.Warnings = markersIn(s.About.Title)
	}
	for _, key := range s.Unread {
		r.warn(UnreadField, key)
	}
	return r, nil
}

func isAbbreviatedFile(text string) bool {
	return strings.HasPrefix(strings.TrimSpace(head(text)), "{") && abbreviatedCells.Get().MatchString(head(text))
}

// decodeAbbreviatedFile reads one object, or one a line, as they were written: a # in a title starts no comment there,
// and a curly quote ends no string.
func decodeAbbreviatedFile(d *decoder, plain string) error {
	objects := []string{d.verbatim}
	if _, err := asObject(d.verbatim); err != nil {
		objects = strings.Split(d.verbatim, "\n")
	}
	if !d.in.ended || slices.ContainsFunc(objects, func(text string) bool { return strings.TrimSpace(text) != "" && !isAbbreviatedFile(text) }) {
		return decodeText(d, plain)
	}
	for i, text := range objects {
		if d.source = strings.TrimSpace(text); d.source == "" {
			continue
		}
		r, err := decodeSetterJSON(d, d.source)
		if err := d.addOrFail(r, err, i+1); err != nil {
			return err
		}
	}
	return nil
}

// storedSolution returns the cells of a puzzle line, and too few of them if the solution does not fit the board.
func storedSolution(s *published.Parts, r *rules.Rules) string {
	if grid := s.Solution(); grid != nil {
		return r.FormatGrid(grid)
	}
	return strings.Repeat("?", min(1, len(s.Stored)))
}
