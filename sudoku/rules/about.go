package rules

import (
	"errors"
	"fmt"
	"slices"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/internal/sheet"
)

// About is what a setter publishes with a puzzle: its Title, its Author, the rules as Text, a stored Solution, free
// Drawings, and whether it was set in Fog.
//
// If Prose is set, some rules stand only in the text and the drawings. [Solve] and all else then answer for the rules
// that are held, which says nothing of how many solutions the puzzle has. Clues of the kinds in DrawnOnly bind nothing.
//
// If Assumed is set, the rules that are held give one solution, but the puzzle's file says something that may be a
// further rule, and stores no solution to confirm the reading.
type About = sheet.About

// Drawing is a mark that carries no rule of ours. It has a Shape, Points with a Row and a Col that are whole at the
// centres of cells, a Width and a Height in cells, an Angle in degrees, the colours Fill, Stroke and Ink, and Text.
type Drawing = sheet.Drawing

// The shapes of a [Drawing].
const (
	DrawnShade     = sheet.Shade     // over the cell at each point
	DrawnLine      = sheet.Line      // through the points, Width thick
	DrawnArrow     = sheet.Arrow     // a line with a head at its end
	DrawnCircle    = sheet.Circle    // round its point
	DrawnRectangle = sheet.Rectangle // likewise
	DrawnText      = sheet.Label     // at its point, Height high
	DrawnCage      = sheet.Outline   // round the cells at the points
)

// WithAbout returns the rules with this in place of their About.
func (r *Rules) WithAbout(about About) (*Rules, error) {
	if err := about.Check(); err != nil {
		return nil, err
	}
	if solution := Grid(about.Solution); solution != nil && (!r.Fits(solution) || solution.Filled() < len(r.Cells)) {
		return nil, errors.New("the stored solution does not fill the board")
	}
	for _, kind := range about.DrawnOnly {
		if clue.Named(clue.Name(kind)) == nil || clue.Name(kind) == clue.Inequality || len(r.Squares) == 0 || !about.Prose {
			return nil, fmt.Errorf("%q is not a kind of clue that can be only drawn here", Excerpt(kind))
		}
	}
	derived := *r
	if derived.About = about; slices.Equal(about.DrawnOnly, r.About.DrawnOnly) {
		return &derived, nil
	}
	return derived.WithClues(r.Clues)
}

func (r *Rules) onlyDraws(kind clue.Name) bool {
	return slices.Contains(r.About.DrawnOnly, string(kind))
}

func (r *Rules) aboutFields() []string {
	if r.About.Solution == nil {
		return r.About.Fields("")
	}
	return r.About.Fields(r.FormatGrid(r.About.Solution))
}

func (f fields) addAbout(r *Rules) (_ *Rules, err error) {
	var about About
	for _, key := range sheet.Keys {
		if !f.has(key) {
			continue
		}
		if key == sheet.SolutionKey {
			about.Solution, err = r.ParseGrid(f[key])
		} else {
			err = about.SetField(key, f[key])
		}
		if err == nil {
			r, err = r.WithAbout(about)
		}
		if err != nil {
			return nil, fieldError(key, err)
		}
	}
	return r, nil
}

// WithoutWords returns the puzzle with no more of its About than bears on its clauses.
func (p Puzzle) WithoutWords() Puzzle {
	bare := *p.Rules
	bare.About = About{Assumed: bare.About.Assumed, Prose: bare.About.Prose, DrawnOnly: bare.About.DrawnOnly}
	return Puzzle{&bare, p.Givens}
}
