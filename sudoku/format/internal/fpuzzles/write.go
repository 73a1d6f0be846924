package fpuzzles

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/format/internal/picture"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// document starts with the size, by which other programs know a link.
type document struct {
	Size     int          `json:"size"`
	Title    string       `json:"title,omitempty"`
	Author   string       `json:"author,omitempty"`
	Ruleset  string       `json:"ruleset,omitempty"`
	Grid     [][]gridCell `json:"grid"`
	Solution []int        `json:"solution,omitempty"`
	Lit      places       `json:"foglight,omitempty"`
}

type gridCell struct {
	Value      int             `json:"value,omitempty"`
	Given      bool            `json:"given,omitempty"`
	Region     json.RawMessage `json:"region,omitempty"`
	Candidates []int           `json:"givenPencilMarks,omitempty"`
	Shown      []int           `json:"centerPencilMarks,omitempty"` // SudokuPad shows only these
	Colour     string          `json:"c,omitempty"`
	Colours    []string        `json:"cArray,omitempty"`
}

type writer struct {
	*published.Parts
	rules    *rules.Rules
	cells    []gridCell
	switches map[string]bool
	words    map[string][]string
	items    map[string][]item
}

// Write returns a puzzle as one line of JSON.
func Write(p rules.Puzzle) (string, error) {
	about := p.Rules.About
	if about.Symbols != "" || slices.Contains(about.Solution, 0) || about.Fog != nil && len(about.Fog.Triggers) > 0 {
		return "", errors.New("it has other digits, cells that are not checked, or fog with triggers")
	}
	s, err := published.PartsOf(p)
	if err != nil {
		return "", err
	}
	w := writer{s, p.Rules, gridOf(s), map[string]bool{}, map[string][]string{}, map[string][]item{}}
	for _, d := range s.About.Drawings {
		if err := w.draw(d, ""); err != nil {
			return "", err
		}
	}
	for _, c := range s.Clues {
		if err := w.addClue(c); err != nil {
			return "", err
		}
	}
	doc := document{Size: s.Size, Title: s.About.Title, Author: s.About.Author, Ruleset: s.About.Text}
	doc.Grid = slices.Collect(slices.Chunk(w.cells, s.Size))
	for _, digit := range s.About.Solution {
		doc.Solution = append(doc.Solution, int(digit))
	}
	if fog := about.Fog; fog != nil {
		if doc.Lit = placesOf(picture.Points(p.Rules, fog.Lit)...); doc.Lit == nil {
			w.words["negative"] = append(w.words["negative"], "foglight")
		}
	}
	parts := slices.DeleteFunc([][]byte{members(doc), members(w.switches), members(w.words), members(w.items)},
		func(part []byte) bool { return len(part) == 0 })
	return "{" + string(bytes.Join(parts, []byte(","))) + "}", nil
}

// NearestKind returns a kind that f-puzzles has, with the same rule as a clue's own. SudokuPad gives every extra region
// the sum of all digits, so a smaller one must be a cage.
func NearestKind(c clue.Clue, digits int) clue.Name {
	switch {
	case c.Kind == clue.Inequality:
		return "thermometer"
	case c.Kind == clue.NoRepeats, c.Kind == "extra-region" && len(c.Cells) < digits:
		return clue.Cage
	}
	return c.Kind
}

// ShowsAsMeant reports whether SudokuPad, given a puzzle in this form, would show its drawings in their places, tell
// all its clues apart, and check its digits.
func ShowsAsMeant(r *rules.Rules) bool {
	const mostChecked = 9
	lost := func(c clue.Clue) bool {
		unusual := !slices.Equal(c.Values, clue.Named(c.Kind).ValuesOn(r.Digits).Usual)
		return NearestKind(c, r.Digits) != c.Kind || c.Colour != "" || c.Kind == "skyscraper" || c.Kind == "clone" || c.Kind == "whispers" && unusual
	}
	return r.Digits <= mostChecked && len(r.About.Drawings) == 0 && len(r.About.DrawnOnly) == 0 && !slices.ContainsFunc(r.Clues, lost)
}

// members returns an object without its braces.
func members[T document | map[string]bool | map[string][]string | map[string][]item](object T) []byte {
	text, err := json.Marshal(object)
	if err != nil {
		panic(err) // these types always marshal
	}
	return text[1 : len(text)-1]
}

func gridOf(s *published.Parts) []gridCell {
	cells := make([]gridCell, len(s.Givens))
	for cell, box := range published.Boxes(s.Size) {
		cells[cell] = gridCell{Value: int(s.Givens[cell]), Given: s.Givens[cell] != 0}
		if id := s.Regions[cell]; id == published.NoRegion {
			cells[cell].Region = json.RawMessage("null")
		} else if id != box {
			cells[cell].Region = json.RawMessage(strconv.Itoa(id))
		}
	}
	return cells
}

func (w *writer) addClue(c clue.Clue) error {
	k, known := keyWhere(func(k key) bool { return k.kind == string(c.Kind) })
	switch {
	case c.Kind == candidatesKind:
		return w.addCandidates(&w.cells[c.Cells[0]], c.Values)
	case !known, c.Kind == "negative-ratio" && !onlyDoubles(w.Clues):
		return fmt.Errorf("it has no key for the %s", clue.Named(c.Kind).Noun)
	case k.shape() == clue.WholeGrid && k.word == "":
		w.switches[k.name] = true
	case k.shape() == clue.WholeGrid:
		w.words[k.name] = append(w.words[k.name], k.word)
	default:
		return w.addItem(k, c)
	}
	return nil
}

// addCandidates keeps the digits that all of a cell's lists have.
func (w *writer) addCandidates(cell *gridCell, digits []int) error {
	earlier := cell.Candidates
	cell.Candidates = slices.DeleteFunc(slices.Clone(digits), func(digit int) bool { return earlier != nil && !slices.Contains(earlier, digit) })
	if cell.Shown = cell.Candidates; len(cell.Candidates) == 0 {
		return errors.New("a cell has no candidate")
	}
	return nil
}

func (w *writer) addItem(k key, c clue.Clue) error {
	it, err := w.itemOf(k, c)
	w.items[k.name] = append(w.items[k.name], it)
	if k.script == "" || err != nil {
		return err
	}
	for _, d := range picture.Of(w.rules, c) {
		err = cmp.Or(err, w.draw(d, k.script))
	}
	return err
}

func (w *writer) itemOf(k key, c clue.Clue) (item, error) {
	cells := make([]rules.Point, len(c.Cells))
	for i, cell := range c.Cells {
		cells[i] = w.Centre(cell)
	}
	it := item{Value: laxjson.Text(k.word)}
	if len(c.Values) == 1 && !slices.Equal(c.Values, clue.Named(c.Kind).ValuesOn(w.Size).Usual) {
		it.Value = laxjson.Text(strconv.Itoa(c.Values[0]))
	}
	switch shape := k.shape(); {
	case shape == clue.OneCell && k.script == "":
		it.Cell = place{cells[0], true}
	case shape == clue.Line:
		it.Lines = []places{placesOf(cells...)}
	case shape == clue.Arrow:
		return arrowOf(cells[:c.Values[0]], cells[c.Values[0]:])
	case shape == clue.Corner:
		it = item{Cells: placesOf(cells...)}
		for _, value := range c.Values {
			it.Values = append(it.Values, numberOf(float64(value)))
		}
	case shape == clue.Twins:
		it.Cells, it.CloneCells = placesOf(cells[:len(cells)/2]...), placesOf(cells[len(cells)/2:]...)
	case shape == clue.Outside:
		it.Cell = place{moved(cells[0], moved(cells[1], cells[0], -1), -1), true}
	case shape == clue.OutsideDiagonal:
		for _, slant := range slants {
			from := moved(cells[0], slant.step, -1)
			if _, inside := w.CellAt(from); !inside && slices.Equal(ray(w.Parts, from, slant.step), cells) {
				it.Cell, it.Cells, it.Direction = place{from, true}, placesOf(cells...), slant.name
			}
		}
	default:
		it.Cells = placesOf(cells...)
	}
	return it, nil
}

// arrowOf starts the line on the cell of the circle that is nearest to the shaft.
func arrowOf(circle, shaft []rules.Point) (item, error) {
	if !slices.Equal(asRead(circle), circle) || slices.Contains(circle, shaft[0]) {
		return item{}, errors.New("an arrow's pill reads backwards, or its shaft starts in it")
	}
	gap := func(p rules.Point) float64 { return math.Hypot(p.Row-shaft[0].Row, p.Col-shaft[0].Col) }
	start := slices.MinFunc(circle, func(a, b rules.Point) int { return cmp.Compare(gap(a), gap(b)) })
	return item{Cells: placesOf(circle...), Lines: []places{append(placesOf(start), placesOf(shaft...)...)}}, nil
}
