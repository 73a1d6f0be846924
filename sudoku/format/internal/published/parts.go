// Package published holds the parts of a puzzle as setters publish it: one square grid, clues, free drawings and words.
// The readers of f-puzzles and SudokuPad gather them and make a puzzle of them, and the writer takes one apart.
package published

import (
	"math"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// Parts are those of one puzzle. Its cells count from 0 in reading order.
type Parts struct {
	Size            int
	Givens, Entries rules.Grid // 0 for a blank
	Regions         []int      // an id for each cell, or NoRegion
	Clues           []clue.Clue
	About           rules.About

	Marks      []rules.Marks   // for each cell
	MarksDrawn []rules.Drawing // the marks as a picture, if the file does not say whether they are a player's or clues

	Stored []laxjson.Text // the setter's solution as it was written, a word a cell
	Unread []string       // the keys that were not understood

	board *clue.Board
}

// NoRegion is the region of a cell that is in none.
const NoRegion = -1

// The sizes that a grid may have.
const (
	MinSize = 4
	MaxSize = 16
)

// New returns an empty grid with the usual boxes.
func New(size int) (*Parts, error) {
	if size < MinSize || size > MaxSize {
		return nil, &rules.ParseError{Cause: rules.OtherSize, Count: size}
	}
	s := &Parts{Size: size, Givens: make(rules.Grid, size*size), Entries: make(rules.Grid, size*size), Regions: Boxes(size)}
	s.Marks = make([]rules.Marks, size*size)
	s.board = &clue.Board{Digits: size, Square: true, At: func(p clue.Pos) (int, bool) {
		return s.CellAt(rules.Point{Row: float64(p.Row), Col: float64(p.Col)})
	}}
	for cell := range size * size {
		s.board.Places = append(s.board.Places, clue.Pos{Row: cell / size, Col: cell % size})
	}
	return s, nil
}

// Boxes returns each cell's usual box, which is the squarest that is no higher than it is wide.
func Boxes(size int) []int {
	high := max(1, int(math.Sqrt(float64(size))))
	for size%high != 0 {
		high--
	}
	ids := make([]int, size*size)
	for cell := range ids {
		ids[cell] = cell/size/high*high + cell%size/(size/high)
	}
	return ids
}

// CellAt returns the cell whose centre a point is.
func (s *Parts) CellAt(p rules.Point) (int, bool) {
	inside := func(n float64) bool { return n >= 0 && n < float64(s.Size) && n == math.Trunc(n) }
	return int(p.Row)*s.Size + int(p.Col), inside(p.Row) && inside(p.Col)
}

// Centre returns the point of a cell.
func (s *Parts) Centre(cell int) rules.Point {
	return rules.Point{Row: float64(cell / s.Size), Col: float64(cell % s.Size)}
}

// Digit reads a number or a letter from A, if it is a digit of the grid.
func (s *Parts) Digit(value laxjson.Text) (int, bool) {
	digit, ok := value.Whole()
	if letter := strings.ToUpper(value.Trimmed()); !ok && len(letter) == 1 && letter[0] >= 'A' {
		digit = int(letter[0]-'A') + 10
	}
	return digit, digit >= 1 && digit <= s.Size
}

// DigitSet returns those words that are digits of the grid.
func (s *Parts) DigitSet(words []laxjson.Text) (set rules.DigitSet) {
	for _, word := range words {
		if digit, ok := s.Digit(word); ok {
			set |= rules.Only(uint8(digit))
		}
	}
	return set
}

// Give puts a given in a cell, or draws it if it is no digit or lies outside the grid.
func (s *Parts) Give(p rules.Point, value laxjson.Text) {
	cell, inside := s.CellAt(p)
	if digit, ok := s.Digit(value); ok && inside {
		s.Givens[cell] = uint8(digit)
	} else {
		s.Draw(rules.Drawing{Shape: rules.DrawnText, Points: []rules.Point{p}, Height: 0.6, Text: value.Trimmed()})
	}
}

// Add adds a clue, unless the kind cannot have these cells and values.
func (s *Parts) Add(kind string, points []rules.Point, values ...laxjson.Text) bool {
	c := clue.Clue{Kind: clue.Name(kind), Cells: make([]int, len(points)), Values: make([]int, len(values))}
	var ok bool
	for i, p := range points {
		if c.Cells[i], ok = s.CellAt(p); !ok {
			return false
		}
	}
	for i, value := range values {
		if c.Values[i], ok = value.Whole(); !ok {
			return false
		}
	}
	c, err := clue.Named(clue.Name(kind)).Checked(s.board, c)
	if err == nil {
		s.Clues = append(s.Clues, c)
	}
	return err == nil
}

// AddCage adds a cage of different digits. A label that is no sum is drawn, and so is a cage that is too large.
func (s *Parts) AddCage(points []rules.Point, label laxjson.Text) {
	if s.Add("cage", points, label) || s.Add("cage", points) && label.Trimmed() == "" {
		return
	}
	s.Draw(rules.Drawing{Shape: rules.DrawnCage, Points: points, Stroke: Black, Text: label.Trimmed()})
}

// Draw adds the drawings that have a place and, if they are text, something to say.
func (s *Parts) Draw(drawings ...rules.Drawing) {
	for _, d := range drawings {
		if d = d.Rounded(); len(d.Points) == 0 || d.Shape == rules.DrawnText && strings.TrimSpace(d.Text) == "" {
			continue
		}
		if d.Check() != nil {
			s.Miss(string(d.Shape))
		} else {
			s.About.Drawings = append(s.About.Drawings, d)
		}
	}
}

// Shade colours a cell.
func (s *Parts) Shade(p rules.Point, colour string) {
	drawings := s.About.Drawings
	if i := slices.IndexFunc(drawings, func(d rules.Drawing) bool { return d.Shape == rules.DrawnShade && d.Fill == colour }); i >= 0 {
		drawings[i].Points = append(drawings[i].Points, p)
	} else if colour != "" {
		s.Draw(rules.Drawing{Shape: rules.DrawnShade, Points: []rules.Point{p}, Fill: colour})
	}
}

// Fog notes that there is fog.
func (s *Parts) Fog() {
	s.About.Fog = new(rules.Fog)
	for cell := range s.Givens {
		s.About.Fog.Lit = append(s.About.Fog.Lit, cell)
	}
}

// Miss notes a key that was not understood.
func (s *Parts) Miss(key string) { s.Unread = append(s.Unread, key) }

// SettleRegions draws a region that has too many or too few cells to hold each digit once, and takes them out of it.
func (s *Parts) SettleRegions() {
	members := map[int][]rules.Point{}
	for cell, id := range s.Regions {
		members[id] = append(members[id], s.Centre(cell))
	}
	for cell, id := range s.Regions {
		if points := members[id]; id != NoRegion && len(points) != s.Size {
			if s.Regions[cell] = NoRegion; points[0] == s.Centre(cell) {
				s.Draw(rules.Drawing{Shape: rules.DrawnCage, Points: points, Stroke: Black})
			}
		}
	}
}

var onlyUsualRules = lazy.Regexp(`(?i)^[\s*+-]*((normal|standard|classic|regular) (sudoku )?rules( apply)?[.!\s]*)?$`)

// MayHideRules reports whether any part could stand for a rule that its clues lack.
func (s *Parts) MayHideRules() bool {
	return len(s.Unread) > 0 || len(s.MarksDrawn) > 0 || len(s.About.Drawings) > 0 || !onlyUsualRules.Get().MatchString(s.About.Text)
}

// Middle returns the mean of some points, as a list of one or none.
func Middle(points []rules.Point) []rules.Point {
	if len(points) == 0 {
		return nil
	}
	var sum rules.Point
	for _, p := range points {
		sum = rules.Point{Row: sum.Row + p.Row, Col: sum.Col + p.Col}
	}
	return []rules.Point{{Row: sum.Row / float64(len(points)), Col: sum.Col / float64(len(points))}}
}

// Notes returns some digits as small text.
func Notes(at rules.Point, digits []laxjson.Text) rules.Drawing {
	d := rules.Drawing{Shape: rules.DrawnText, Points: []rules.Point{at}, Height: 0.22}
	for _, digit := range digits {
		d.Text += digit.Trimmed()
	}
	return d
}
