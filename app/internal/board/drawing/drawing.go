package drawing

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku"
	puzzles "github.com/satdoku/satdoku/sudoku/rules"
)

// Drawing is the part of a board that its rules alone decide, as SVG images.
type Drawing struct {
	Ground string // under the cells: paper, blocks, windows and diagonals
	Clues  string // blended with them: lines, shapes and shading; "" if there are none
	Lines  string // over them: borders, cages, dots and numbers
	Margin Margin
	Inset  string // the margin's style

	// Shades are, by cell, the style classes for the colour that Ground puts under it. A tint hides that colour, since
	// the two would mix to grey, and takes over its job.
	Shades []string
}

// Draw draws a set of rules, each in its customary way.
func Draw(rules *sudoku.Rules) Drawing { return DrawIn(rules, Fog{}) }

// DrawIn is [Draw] for the rules that a player can see through a fog.
func DrawIn(rules *sudoku.Rules, fog Fog) Drawing {
	ground, lines := newPicture(rules, "board-ground"), newPicture(rules, "board-lines")
	ground.path("board-paper", squares(rules.Cells))
	lines.path("board-thin", squares(rules.Cells))
	if blocks := blocksOf(rules); len(blocks) > 0 {
		ground.path("board-block", squares(blocks))
		lines.path("board-block-line", squares(blocks))
		lines.path("board-thick", outline(slices.Concat(blocks, rules.Cells), 0))
	}
	whole, inSight := cmp.Or(fog.Over, rules), func(markup string) string { return markup }
	if fog.Hidden != nil {
		group := fog.draw(ground, lines)
		inSight = func(markup string) string { return group + fog.cut(markup) + "</g>" }
	}
	drawRegions(rules, ground, lines)
	c, overFog, blended := newCanvas(whole, whole.Clues), newCanvas(whole, nil), ""
	c.fog = fog
	c.drawClues()
	c.drawFree(func(d sudoku.Drawing) bool { return d.Layer != puzzles.OverFog })
	overFog.drawFree(func(d sudoku.Drawing) bool { return d.Layer == puzzles.OverFog })
	lines.WriteString(inSight(c.markup(outlines, layers)) + overFog.markup(outlines, layers))
	if markup := inSight(c.markup(shades, outlines)) + overFog.markup(shades, outlines); markup != "" {
		blended = newPicture(rules, "board-clues").String() + markup + "</svg>"
	}
	margin := MarginOf(whole)
	return Drawing{ground.finish(), blended, lines.finish(), margin, margin.Style(rules), shadesOf(rules)}
}

var shadeClasses = map[sudoku.RegionKind]string{
	sudoku.Window: " in-window", sudoku.Diagonal: " on-diagonal", sudoku.AntiDiagonal: " on-antidiagonal",
}

func shadesOf(rules *sudoku.Rules) []string {
	shades := make([]string, len(rules.Cells))
	for _, region := range rules.Regions {
		for _, cell := range region.Cells {
			shades[cell] += shadeClasses[region.Kind]
		}
	}
	return shades
}

// blocksOf returns the places that are not cells, on a board where they are drawn solid rather than left out.
func blocksOf(rules *sudoku.Rules) []sudoku.Pos {
	if !rules.HasRuns() {
		return nil
	}
	var blocks []sudoku.Pos
	for place := range rules.Rows * rules.Cols {
		p := sudoku.Pos{Row: place / rules.Cols, Col: place % rules.Cols}
		if _, isCell := rules.CellAt(p); !isCell {
			blocks = append(blocks, p)
		}
	}
	return blocks
}

func drawRegions(rules *sudoku.Rules, ground, lines *picture) {
	var thick, diagonals strings.Builder
	for _, region := range rules.Regions {
		places := placesOf(rules, region.Cells)
		first, last := places[0], places[len(places)-1]
		switch region.Kind {
		case sudoku.Box, sudoku.Jigsaw:
			thick.WriteString(outline(places, 0))
		case sudoku.Window:
			ground.path("board-window", squares(places))
			lines.path("board-window-line", outline(places, 0))
		case sudoku.Diagonal:
			fmt.Fprintf(&diagonals, "M%d %dL%d %d", first.Col*unit, first.Row*unit, (last.Col+1)*unit, (last.Row+1)*unit)
			ground.path("board-diagonal-cells", squares(places))
		case sudoku.AntiDiagonal:
			fmt.Fprintf(&diagonals, "M%d %dL%d %d", (first.Col+1)*unit, first.Row*unit, last.Col*unit, (last.Row+1)*unit)
			ground.path("board-diagonal-cells", squares(places))
		case sudoku.Row, sudoku.Column, sudoku.DisjointGroup, sudoku.ExtraRegion:
		}
	}
	for _, cells := range rules.Outlines {
		thick.WriteString(outline(placesOf(rules, cells), 0))
	}
	if !rules.HasRuns() && !rules.Has(sudoku.Box) {
		thick.WriteString(outline(rules.Cells, 0)) // some cells, or all, may be in no piece
	}
	class := "board-diagonal"
	if rules.About.Text != "" {
		class += " board-blue" // as setters draw it, and so call it
	}
	ground.path(class, diagonals.String())
	lines.path("board-thick", thick.String())
}
