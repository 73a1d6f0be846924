package sudokupad

import (
	"cmp"
	"encoding/json"
	"slices"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

type cage struct {
	Cells                           pairs
	Value, Sum, Hidden, Style, Type laxjson.Text
	BorderColor, OutlineC           laxjson.Text
	Unique                          json.RawMessage // absent is not false
}

func (r *reader) readCages() error {
	cages, err := laxjson.Items[cage](r.root, "cages")
	for _, c := range cages {
		points, label := r.cellsOf(c.Cells), cmp.Or(c.Value, c.Sum)
		_, hasSum := label.Whole()
		isKiller := c.Unique == nil && hasSum && (c.Style == "" || c.Style == "killer")
		isDistinct := isKiller || !laxjson.Unused(c.Unique)
		switch isHidden := c.Hidden.On() || c.Style == "hidden"; {
		case r.TakeLabel(c.Value, points) || len(points) == 0:
		case c.Type == "disjoint" && slices.ContainsFunc(r.Clues, func(c rules.Clue) bool { return c.Kind == "disjoint-groups" }):
		case c.Style == "extraregion" && r.Add("extra-region", points): // its sum is not shown, and means nothing
		case isDistinct && label == "" && (isHidden || len(points) == r.Size) && r.addDistinct(points):
		case isDistinct:
			r.AddCage(points, label)
		case !isHidden && hasSum && c.Unique != nil && r.Add("repeat-cage", points, label):
		case !isHidden:
			stroke := published.Colour(string(cmp.Or(c.BorderColor, c.OutlineC)), published.Black)
			r.Draw(rules.Drawing{Shape: rules.DrawnCage, Points: points, Stroke: stroke, Text: string(label)})
		case label != "":
			r.Miss("cages")
		}
	}
	return err
}

// addDistinct adds the rule that some cells differ, unless a row, a column or a region says so.
func (r *reader) addDistinct(points []rules.Point) bool {
	cells, n := r.Inside(points), r.Size
	share := func(house func(cell int) int) bool {
		return !slices.ContainsFunc(cells, func(cell int) bool { return house(cell) != house(cells[0]) })
	}
	switch {
	case len(cells) != len(points):
		return false
	case !r.IsSquare():
		return r.Add(string(clue.NoRepeats), points)
	case share(func(cell int) int { return cell / n }), share(func(cell int) int { return cell % n }),
		share(func(cell int) int { return r.Regions[cell] }) && r.Regions[cells[0]] != published.NoRegion:
		return true
	case len(cells) == n && share(func(cell int) int { return cell/n - cell%n }):
		return r.Add("diagonal", nil)
	case len(cells) == n && share(func(cell int) int { return cell/n + cell%n }):
		return r.Add("anti-diagonal", nil)
	}
	return r.Add("extra-region", points)
}
