// Package sudokumaker reads the JSON in SudokuMaker's links. That has no specification, so only the types of constraint
// that stored solutions have confirmed become clues. Any other is drawn, and counts as a rule that was not read.
package sudokumaker

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"

	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

type puzzle struct {
	Name, Author, Comment, Type string
	Size, Width, Height         int
	MinDigit, MaxDigit          *int
	Cells                       []struct {
		Value *int
		Given bool
	}
	Constraints []json.RawMessage
	Export      struct {
		SudokuPad struct{ UseIncompleteGridAsSolution bool }
	}
}

// The types that are about the board, and the one that is a program.
const (
	givensType      = 0
	regionsType     = 1
	javaScriptType  = 1000
	rowsColumnsType = 2003
	fogType         = 4000
	triggersType    = 4001
)

type reader struct {
	*published.Parts
	puzzle
	constraints []constraint // those that are switched on
	garbled     []int        // the types of those that do not have the form that is known
}

// Read returns a puzzle.
func Read(root laxjson.Object) (*published.Parts, error) {
	var r reader
	if err := json.Unmarshal(root["puzzle"], &r.puzzle); err != nil {
		return nil, err
	}
	side := cmp.Or(r.puzzle.Size, 9)
	if r.Width, r.Height = cmp.Or(r.Width, side), cmp.Or(r.Height, side); r.Width < 1 || len(r.Cells) != r.Width*r.Height {
		return nil, fmt.Errorf("it has %d cells, not %d rows of %d", len(r.Cells), r.Height, r.Width)
	}
	for _, raw := range r.Constraints {
		c := constraint{Type: -1}
		if err := json.Unmarshal(raw, &c); err != nil && !c.Disabled {
			r.garbled = append(r.garbled, c.Type)
		} else if !c.Disabled {
			r.constraints = append(r.constraints, c)
		}
	}
	if err := r.findBoard(); err != nil {
		return nil, err
	}
	r.About.Title, r.About.Author, r.About.Text = r.Name, r.Author, r.Comment
	for index, cell := range r.Cells {
		if cell.Given && cell.Value != nil {
			r.Give(r.points(index)[0], laxjson.Text(strconv.Itoa(*cell.Value)))
		}
	}
	r.readFog()
	for _, c := range r.constraints {
		r.readConstraint(c)
	}
	for _, garbled := range r.garbled {
		r.miss(constraint{Type: garbled})
	}
	if low, high := r.digits(); r.About.Symbols != "" && len(r.Clues) > 0 || low > 1 || r.MaxDigit != nil && high-low+1 != r.Parts.Size {
		r.Miss("digits") // the clues count with other numbers than ours
	}
	return r.Parts, nil
}

func (r *reader) digits() (low, high int) {
	return *cmp.Or(r.MinDigit, new(1)), *cmp.Or(r.MaxDigit, new(9))
}

// points returns the centres of cells, which are numbered over the whole board.
func (r *reader) points(indexes ...int) (points []rules.Point) {
	for _, index := range indexes {
		points = append(points, r.point(float64(index/r.Width), float64(index%r.Width)))
	}
	return points
}

func (r *reader) point(row, col float64) rules.Point {
	return rules.Point{Row: row - float64(r.Corner.Row), Col: col - float64(r.Corner.Col)}
}

// findBoard reads the fog on the whole board first, since it bears on what the board is.
func (r *reader) findBoard() error {
	board, err := rules.NewShaped(r.Height, r.Width, published.MaxSize, func(rules.Pos) bool { return true }, nil)
	if err != nil {
		return err
	}
	r.Parts = published.On(board)
	r.readFog()
	plan, regions := published.NewPlan(r.Height, r.Width, r.Parts), r.regions()
	plan.Stored, plan.Text = r.stored(regions), r.Comment
	plan.NoRowRule = r.Type == "custom" && !slices.ContainsFunc(r.constraints, func(c constraint) bool { return c.Type == rowsColumnsType })
	if r.MinDigit != nil || r.MaxDigit != nil {
		low, high := r.digits()
		plan.Text = fmt.Sprintf("Digits %d to %d. %s", low, high, r.Comment)
	}
	byID := map[int]int{}
	for index, at := range board.Cells {
		plan.Given[at] = r.Cells[index].Given
		if id := regions[index]; id >= 0 {
			if _, seen := byID[id]; !seen {
				byID[id], plan.Regions = len(plan.Regions), append(plan.Regions, nil)
			}
			plan.Regions[byID[id]] = append(plan.Regions[byID[id]], at)
		}
	}
	if r.Parts, err = plan.Parts(); err != nil || !r.IsSquare() {
		return err
	}
	for index, id := range regions {
		if cell, inside := r.CellAt(r.points(index)[0]); inside {
			r.Regions[cell] = max(id, published.NoRegion)
		}
	}
	r.SettleRegions()
	return nil
}

// regions returns an id for each cell, which is negative for none. Only the first list counts.
func (r *reader) regions() []int {
	i := slices.IndexFunc(r.constraints, func(c constraint) bool { return c.Type == regionsType && len(c.Regions) == len(r.Cells) })
	if i < 0 {
		return slices.Repeat([]int{published.NoRegion}, len(r.Cells))
	}
	ids := r.constraints[i].Regions
	r.constraints = slices.Delete(r.constraints, i, i+1)
	return ids
}

// stored returns the setter's entries if they are a solution, and not the notes of a draft.
func (r *reader) stored(regions []int) (words []laxjson.Text) {
	hasRegions := slices.Max(regions) >= 0
	for index, cell := range r.Cells {
		switch {
		case cell.Value != nil:
			words = append(words, laxjson.Text(strconv.Itoa(*cell.Value)))
		case r.Export.SudokuPad.UseIncompleteGridAsSolution || hasRegions && regions[index] < 0:
			words = append(words, ".")
		default:
			return nil
		}
	}
	return words
}

func (r *reader) readFog() {
	for _, c := range r.constraints {
		if c.Type == fogType {
			r.Light(r.points(c.Cells...)...)
		}
		for _, trigger := range c.Triggers {
			for _, effect := range c.Effects {
				if c.Type == triggersType && effect.Label == trigger.Label {
					r.AddTrigger(r.points(trigger.Cells...), r.points(effect.Cells...))
				}
			}
		}
	}
}
