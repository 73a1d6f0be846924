// Package published holds the parts of a puzzle as setters publish it: a board, clues, free drawings and words.
// The readers of f-puzzles and SudokuPad gather them and make a puzzle of them, and the writer takes one apart.
package published

import (
	"cmp"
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
	Size            int        // the number of digits, and the side of a square grid
	Corner          rules.Pos  // where its first cell lies on the file's board, which may have a border
	Givens, Entries rules.Grid // 0 for a blank
	Regions         []int      // an id for each cell, or NoRegion
	Clues           []clue.Clue
	About           rules.About

	Marks      []rules.Marks   // for each cell
	MarksDrawn []rules.Drawing // the marks as a picture, if the file does not say whether they are a player's or clues

	Stored []laxjson.Text // the setter's solution as it was written, a word a cell
	Unread []string       // the keys that were not understood

	noRowRule bool
	board     *clue.Board
	base      *rules.Rules // the board, unless it is one square grid, whose regions are Regions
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
	s := On(rules.MustRules(rules.Classic, size))
	s.Regions, s.base = Boxes(size), nil
	return s, nil
}

// On returns an empty puzzle on a board that has its regions.
func On(r *rules.Rules) *Parts {
	return &Parts{
		Size: r.Digits, Givens: r.NewGrid(), Entries: r.NewGrid(), Marks: make([]rules.Marks, len(r.Cells)),
		Regions: slices.Repeat([]int{NoRegion}, len(r.Cells)), base: r,
		board: &clue.Board{Digits: r.Digits, Square: len(r.Squares) == 1, Places: r.Cells, At: r.CellAt},
	}
}

// IsSquare reports whether the board is one square grid.
func (s *Parts) IsSquare() bool { return s.base == nil }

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
	cell, inside := s.board.At(clue.Pos{Row: int(p.Row), Col: int(p.Col)})
	return cell, inside && p.Row == math.Trunc(p.Row) && p.Col == math.Trunc(p.Col)
}

// Inside returns the cells whose centres are among some points.
func (s *Parts) Inside(points []rules.Point) (cells []int) {
	for _, p := range points {
		if cell, ok := s.CellAt(p); ok {
			cells = append(cells, cell)
		}
	}
	return cells
}

// Centre returns the point of a cell.
func (s *Parts) Centre(cell int) rules.Point {
	return PointsOf(s.board.Places[cell : cell+1])[0]
}

// Digit reads a number or a letter, if it is one of the puzzle's symbols.
func (s *Parts) Digit(value laxjson.Text) (int, bool) {
	digit := 1 + strings.IndexByte(cmp.Or(s.About.Symbols, usualSymbols[:s.Size]), symbolOf(value))
	return digit, digit > 0
}

// Solution returns the digits of Stored, with 0 where it has none, or nil if it does not fit the board.
func (s *Parts) Solution() rules.Grid {
	if len(s.Stored) != len(s.Givens) {
		return nil
	}
	grid := make(rules.Grid, len(s.Stored))
	for cell, word := range s.Stored {
		digit, _ := s.Digit(word)
		grid[cell] = uint8(digit)
	}
	return grid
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
	isUnusual := s.About.Symbols != "" || s.base != nil && s.base.Variant == rules.Shaped || slices.Contains(s.Solution(), 0)
	return isUnusual || len(s.Unread) > 0 || len(s.MarksDrawn) > 0 || len(s.About.Drawings) > 0 || !onlyUsualRules.Get().MatchString(s.About.Text)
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
