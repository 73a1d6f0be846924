package fpuzzles

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// item is one member of a key's list: a clue or a drawing.
type item struct {
	Cell       place                `json:"cell,omitzero"`
	Cells      places               `json:"cells,omitempty"`
	CloneCells places               `json:"cloneCells,omitempty"`
	Lines      laxjson.List[places] `json:"lines,omitempty"`
	Direction  laxjson.Text         `json:"direction,omitempty"`
	Value      laxjson.Text         `json:"value,omitempty"`
	Values     laxjson.List[number] `json:"values,omitempty"`

	Fill   laxjson.Text `json:"baseC,omitempty"`
	Stroke laxjson.Text `json:"outlineC,omitempty"`
	Ink    laxjson.Text `json:"fontC,omitempty"`
	Width  number       `json:"width,omitzero"`
	Height number       `json:"height,omitzero"`
	Size   number       `json:"size,omitzero"`
	Angle  number       `json:"angle,omitzero"`

	FromConstraint  laxjson.Text `json:"fromConstraint,omitempty"`
	IsNewConstraint laxjson.Text `json:"isNewConstraint,omitempty"`
	FromSolver      laxjson.Text `json:"fromRangskSolver,omitempty"`
}

func (it item) isCopy() bool {
	return it.FromConstraint.On() || it.IsNewConstraint.On() || it.FromSolver.On()
}

// own returns the cells that an item names as one or as a list.
func (it item) own() []rules.Point {
	if len(it.Cells) == 0 && it.Cell.named {
		return []rules.Point{it.Cell.Point}
	}
	return points(it.Cells)
}

// number is read in any spelling, and written as a number.
type number struct{ laxjson.Text }

func numberOf(n float64) number { return number{laxjson.Text(strconv.FormatFloat(n, 'f', -1, 64))} }

func (n number) MarshalJSON() ([]byte, error) { return []byte(n.Text), nil }

// place is a cell such as R1C1, which may lie outside the grid.
type place struct {
	rules.Point
	named bool
}

type places = laxjson.List[place]

var cellName = lazy.Regexp(`^"\s*[Rr](-?\d{1,3})[Cc](-?\d{1,3})\s*"$`)

func (p *place) UnmarshalJSON(data []byte) error {
	match := cellName.Get().FindSubmatch(data)
	if match != nil {
		*p = place{rules.Point{Row: laxjson.Text(match[1]).Number(0) - 1, Col: laxjson.Text(match[2]).Number(0) - 1}, true}
	} else if !laxjson.Unused(data) {
		return detail.NotACell.Err(string(data))
	}
	return nil
}

func (p place) MarshalJSON() ([]byte, error) {
	return fmt.Appendf(nil, `"R%dC%d"`, int(math.Round(p.Row))+1, int(math.Round(p.Col))+1), nil
}

func points(list places) (all []rules.Point) {
	for _, p := range list {
		if p.named {
			all = append(all, p.Point)
		}
	}
	return all
}

func placesOf(all ...rules.Point) (list places) {
	for _, p := range all {
		list = append(list, place{p, true})
	}
	return list
}

func inReadingOrder(all []rules.Point) []rules.Point {
	return slices.Compact(slices.SortedFunc(slices.Values(all), func(a, b rules.Point) int {
		return cmp.Or(cmp.Compare(a.Row, b.Row), cmp.Compare(a.Col, b.Col))
	}))
}

// asRead returns a pill's cells as a player reads its number. The picture does not show the order of the list, so one
// that lies in a row or a column reads from the left or the top.
func asRead(pill []rules.Point) []rules.Point {
	if slices.ContainsFunc(pill, func(p rules.Point) bool { return p.Row != pill[0].Row }) &&
		slices.ContainsFunc(pill, func(p rules.Point) bool { return p.Col != pill[0].Col }) {
		return pill
	}
	return inReadingOrder(pill)
}

// slant is the direction of a little killer.
type slant struct {
	name  laxjson.Text
	step  rules.Point
	arrow string
}

var slants = []slant{
	{"DR", rules.Point{Row: 1, Col: 1}, "↘"}, {"DL", rules.Point{Row: 1, Col: -1}, "↙"},
	{"UR", rules.Point{Row: -1, Col: 1}, "↗"}, {"UL", rules.Point{Row: -1, Col: -1}, "↖"},
}

func (it item) slant() (slant, bool) {
	if i := slices.IndexFunc(slants, func(s slant) bool { return s.name == it.Direction }); i >= 0 {
		return slants[i], true
	}
	return slant{}, false
}

func moved(p, step rules.Point, times float64) rules.Point {
	return rules.Point{Row: p.Row + times*step.Row, Col: p.Col + times*step.Col}
}

// ray returns the cells that steps lead over from a place outside the grid.
func ray(s *published.Parts, from, step rules.Point) (cells []rules.Point) {
	for p := moved(from, step, 1); step != (rules.Point{}); p = moved(p, step, 1) {
		if _, inside := s.CellAt(p); !inside {
			break
		}
		cells = append(cells, p)
	}
	return cells
}

func (k key) shape() clue.Shape { return clue.Named(clue.Name(k.kind)).Shape }
