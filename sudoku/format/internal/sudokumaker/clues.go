package sudokumaker

import (
	"slices"
	"strconv"

	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// constraint has the members of every type.
type constraint struct {
	Type     int
	Disabled bool

	Regions, Cells, Negative, Groups []int
	Thermometers                     [][]int
	Lines                            [][]waypoint
	Cages, Triggers, Effects         []group
	Clues                            []mark
	BulbsWithArrows                  []struct {
		BulbCells []int
		Arrows    [][]int
	}
	Slow          bool
	MinDifference laxjson.Text

	// A dot may or may not lift the negative rule of the other colour.
	OverrideNegativeRatios, OverrideNegativeDifferences *bool

	Style   style
	Params  []symbol
	Symbols [][]float64 // x, y and an index in Params
}

type group struct {
	Cells        []int
	Value, Label laxjson.Text
}

// mark is a clue on a side, on a corner or outside the grid.
type mark struct {
	Edge, Corner, OuterCell *int
	Value                   laxjson.Text
	Digits                  []laxjson.Text
	Diagonal                int // 1 if it rises to the right, and -1 if it falls
}

// kinds has the types whose clues need nothing but their cells and values.
var kinds = map[int]string{
	10: "diagonal", 11: "anti-diagonal", 12: "anti-king", 13: "anti-knight", 14: "disjoint-groups", 15: "non-consecutive",
	100: "even", 101: "odd", 102: "maximum", 103: "minimum", 600: "row-indexer", 601: "column-indexer",
	200: "difference", 201: "ratio", 303: "quadruple", 305: "extra-region", 401: "whispers", 402: "palindrome", 403: "between",
	500: "little-killer", 501: "sandwich", 502: "x-sum", 504: "numbered-room",
}

// The types that say more than that.
const (
	xvType          = 202
	thermometerType = 300
	cageType        = 301
	classLineType   = 406
	arrowType       = 408
)

// negatives has, for each type of dot, the rule that forbids these values between cells that no dot joins.
var negatives = map[int]struct {
	kind   string
	values []int
}{200: {"non-consecutive", []int{1}}, 201: {"negative-ratio", []int{2}}, xvType: {"negative-xv", []int{5, 10}}}

// classLines has the kinds of line that take turns among classes of the digits 1 to 9. Bit d stands for the digit d.
var classLines = map[string][]int{"entropic": {14, 112, 896}, "modular": {146, 292, 584}, "parity-line": {340, 682}}

func (r *reader) miss(c constraint) {
	name := "constraint of type " + strconv.Itoa(c.Type)
	if c.Type == javaScriptType {
		name = "JavaScript"
	}
	if !slices.Contains(r.Unread, name) {
		r.Miss(name)
	}
}

// add adds a clue. If its kind is not known or it does not fit the board, its constraint counts as not read.
func (r *reader) add(c constraint, kind string, points []rules.Point, values ...laxjson.Text) bool {
	values = slices.DeleteFunc(slices.Clone(values), func(value laxjson.Text) bool { return value.Trimmed() == "" })
	if kind != "" && r.Add(kind, points, values...) {
		return true
	}
	r.miss(c)
	return false
}

func (r *reader) readConstraint(c constraint) {
	kind := r.kindOf(c)
	switch {
	case slices.Contains([]int{givensType, rowsColumnsType, fogType, triggersType}, c.Type):
	case c.Type >= drawnLinesType && c.Type <= drawnSymbolsType:
		r.draw(c)
	case c.Type == cageType:
		for _, cage := range c.Cages {
			r.AddCage(r.points(cage.Cells...), cage.Value)
		}
	case c.Type == arrowType:
		r.readArrows(c)
	case kind == "extra-region":
		r.readCells(c, kind, [][]int{c.Cells})
	case c.Cells != nil:
		r.readCells(c, kind, slices.Collect(slices.Chunk(c.Cells, 1)))
	case c.Lines != nil || c.Thermometers != nil:
		r.readLines(c, kind)
	case c.Clues != nil:
		for _, m := range c.Clues {
			r.readMark(c, kind, m)
		}
		r.readNegative(c)
	default:
		r.add(c, kind, nil)
		r.drawCages(c)
	}
}

func (r *reader) kindOf(c constraint) string {
	switch {
	case c.Type == thermometerType && c.Slow:
		return "slow-thermometer"
	case c.Type == thermometerType:
		return "thermometer"
	case c.Type == classLineType && r.Parts.Size == 9:
		for kind, classes := range classLines {
			if slices.Equal(slices.Sorted(slices.Values(c.Groups)), classes) {
				return kind
			}
		}
	}
	return kinds[c.Type]
}

func (r *reader) readCells(c constraint, kind string, groups [][]int) {
	for _, cells := range groups {
		if len(cells) > 0 && !r.add(c, kind, r.points(cells...)) {
			r.Draw(rules.Drawing{Shape: rules.DrawnShade, Points: r.points(cells...), Fill: c.Style.colour()})
		}
	}
}

// readLines keeps the setter's colour, by which the rules may call a line.
func (r *reader) readLines(c constraint, kind string) {
	for _, line := range r.linesOf(c) {
		switch colour := c.Style.colour(); {
		case len(line) < 2:
		case !r.add(c, kind, line, c.MinDifference):
			r.drawLine(line, c.Style)
		case len(colour) >= len(published.Grey) && c.Lines != nil && c.Style.Color != "":
			r.Parts.Clues[len(r.Parts.Clues)-1].Colour = colour[:len(published.Grey)]
		}
	}
}

// readArrows leaves out the start of each shaft, which lies in the bulb.
func (r *reader) readArrows(c constraint) {
	for _, bulb := range c.BulbsWithArrows {
		for _, shaft := range bulb.Arrows {
			cells := slices.Concat(bulb.BulbCells, shaft[min(1, len(shaft)):])
			if !r.add(c, "arrow", r.points(cells...), laxjson.Text(strconv.Itoa(len(bulb.BulbCells)))) {
				r.Draw(rules.Drawing{Shape: rules.DrawnArrow, Points: r.points(shaft...), Width: 0.05, Stroke: published.Grey})
			}
		}
	}
}

func (r *reader) readMark(c constraint, kind string, m mark) {
	values, label := append(slices.Clone(m.Digits), m.Value), m.Value.Trimmed()
	var cells, at []rules.Point
	switch width := r.Width; {
	case m.Edge != nil: // each row has the left sides of its cells, and then their lower sides
		cell := *m.Edge/(2*width)*width + *m.Edge%width
		if cells = r.points(cell, cell+width); *m.Edge%(2*width) < width {
			cells = r.points(cell-1, cell)
		}
		if c.Type == xvType {
			kind, values = map[string]string{"5": "xv-v", "10": "xv-x"}[label], nil
		}
		at = published.Middle(cells)
	case m.Corner != nil:
		cell := *m.Corner/(width+1)*width + *m.Corner%(width+1)
		cells = r.points(cell-width-1, cell-width, cell-1, cell)
		for _, digit := range m.Digits {
			label += digit.Trimmed()
		}
		at = published.Middle(cells)
	case m.OuterCell != nil: // numbered over the board and a ring round it
		at = []rules.Point{r.point(float64(*m.OuterCell/(width+2)-1), float64(*m.OuterCell%(width+2)-1))}
		if cells = r.sight(at[0], m.Diagonal); label == "" {
			return
		}
	}
	if !r.add(c, kind, cells, values...) {
		r.Draw(rules.Drawing{Shape: rules.DrawnText, Points: at, Height: 0.35, Text: label})
	}
}

// sight returns the cells in a line from a place beside the board.
func (r *reader) sight(from rules.Point, slope int) (cells []rules.Point) {
	steps := []rules.Point{{Row: 1}, {Row: -1}, {Col: 1}, {Col: -1}}
	if slope != 0 {
		steps = []rules.Point{{Row: -float64(slope), Col: 1}, {Row: float64(slope), Col: -1}}
	}
	for _, step := range steps {
		for far := 1.0; ; far++ {
			at := rules.Point{Row: from.Row + far*step.Row, Col: from.Col + far*step.Col}
			if _, inside := r.CellAt(at); !inside {
				break
			}
			cells = append(cells, at)
		}
	}
	return cells
}

// readNegative reads a negative rule if it is ours: one of the usual values, which a dot of either colour lifts.
func (r *reader) readNegative(c constraint) {
	rule := negatives[c.Type]
	keeps := func(lifts *bool) bool { return lifts != nil && !*lifts }
	switch {
	case len(c.Negative) == 0:
	case !slices.Equal(slices.Sorted(slices.Values(c.Negative)), rule.values), slices.ContainsFunc(r.constraints, func(other constraint) bool {
		return keeps(other.OverrideNegativeRatios) || keeps(other.OverrideNegativeDifferences)
	}):
		r.miss(c)
	default:
		r.add(c, rule.kind, nil)
	}
}
