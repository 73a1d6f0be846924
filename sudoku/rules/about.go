package rules

import (
	"slices"
	"unicode/utf8"

	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/clue"
)

// About is what a setter publishes with a puzzle, beside the rules that can be checked.
//
// If Prose is set, solving and all else answer for the rules that are held, which says nothing of how many solutions
// the puzzle has.
type About struct {
	Title, Author string
	Text          string // the rules in the setter's words
	Drawings      []Drawing
	Fog           *Fog // nil if there is none

	// Solution is the setter's, or nil. With Prose, it has 0 in each cell that the setter does not check.
	Solution Grid
	Blanks   bool // those cells may stay blank

	// Symbols has the character that stands for each digit from 1 up, if they are not the usual ones. The digits 0 to 8
	// are "123456780". See [Rules.Symbol].
	Symbols string

	Assumed   bool     // its clues give one solution, but its file may state a further rule, and stores no solution
	Prose     bool     // some of its rules are only in Text and Drawings
	Unsettled bool     // Prose is set only because the search for a second solution was cut short
	DrawnOnly []string // kinds of clue that mean something else here, and so bind nothing
}

// The limits are several times what real puzzles have.
const (
	maxName     = 1000
	maxText     = 20_000
	maxDrawings = 4000
	maxPoints   = 40_000

	pathBytesPerPoint = 10
)

// checkLimits says what is out of range.
func (a *About) checkLimits() error {
	points, text := 0, utf8.RuneCountInString(a.Text)
	for _, d := range a.Drawings {
		if err := d.Check(); err != nil {
			return err
		}
		points, text = points+len(d.Points)+len(d.Path)/pathBytesPerPoint, text+utf8.RuneCountInString(d.Text)
	}
	switch {
	case slices.ContainsFunc([]string{a.Title, a.Author}, func(name string) bool { return utf8.RuneCountInString(name) > maxName }):
		return detail.NameTooLong.Err(maxName)
	case text > maxText:
		return detail.TextTooLong.Err(maxText)
	case len(a.Drawings) > maxDrawings || points > maxPoints:
		return detail.TooManyDrawings.Err(maxDrawings, maxPoints)
	}
	return nil
}

// WithAbout returns the rules with this in place of their About.
func (r *Rules) WithAbout(about About) (*Rules, error) {
	if err := about.checkLimits(); err != nil {
		return nil, err
	}
	if solution := about.Solution; solution != nil && (!r.Fits(solution) || solution.Filled() == 0 || solution.Filled() < len(solution) && !about.Prose) {
		return nil, detail.SolutionUnfilled.Err()
	}
	if about.Symbols != "" && !areSymbols(about.Symbols, r.Digits) {
		return nil, detail.BadSymbols.Err(r.Digits)
	}
	var fits bool
	if about.Fog, fits = about.Fog.sorted(len(r.Cells)); !fits || about.Fog != nil && len(about.Fog.Triggers) > maxDrawings {
		return nil, detail.BadFog.Err(maxDrawings)
	}
	for _, kind := range about.DrawnOnly {
		if clue.Named(clue.Name(kind)) == nil || clue.Name(kind) == clue.Inequality || r.HasRuns() || !about.Prose {
			return nil, detail.NotDrawable.Err(Excerpt(kind))
		}
	}
	derived := *r
	if derived.About = about; slices.Equal(about.DrawnOnly, r.About.DrawnOnly) {
		return &derived, nil
	}
	return derived.WithClues(r.Clues)
}

// Finishes reports whether a grid, givens and all, ends the puzzle. Rules in prose are judged by the stored solution.
func (r *Rules) Finishes(g Grid) bool {
	if a := &r.About; a.Prose && a.Solution != nil {
		return g.Keeps(a.Solution) && (a.Blanks || g.Filled() == len(g))
	}
	return r.Solved(g)
}

func (r *Rules) onlyDraws(kind clue.Name) bool {
	return slices.Contains(r.About.DrawnOnly, string(kind))
}

// WithoutWords returns the puzzle with no more of its About than bears on its clauses.
func (p Puzzle) WithoutWords() Puzzle {
	bare := *p.Rules
	bare.About = About{Assumed: bare.About.Assumed, Prose: bare.About.Prose, Symbols: bare.About.Symbols, DrawnOnly: bare.About.DrawnOnly}
	return Puzzle{&bare, p.Givens}
}
