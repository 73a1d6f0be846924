package drawing

import (
	"strconv"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/sudoku"
)

// look is how a kind of clue is drawn.
type look struct {
	hue  string
	draw func(*canvas, sudoku.Clue)
	// forks says that clues which start on the same cell are branches of one figure.
	forks bool
	// A rule of the whole grid has no mark of its own to show, so its sample is an example.
	example func(*canvas) window
}

// The hues are those that players know from f-puzzles and SudokuPad. The style sheet thins them.
const (
	grey   = "#7d8494"
	green  = "#22b843"
	orange = "#ff8c1a"
	purple = "#d044e0"
	blue   = "#1e9bf0"
	peach  = "#f2795a"
	teal   = "#12a89d"
	violet = "#8463f0"
	red    = "#e5484d"
	gold   = "#d6a03c"
)

var looks lazy.Value[map[sudoku.ClueKind]look]

func lookOf(kind sudoku.ClueKind) look { return looks.Get(allLooks)[kind] }

// allLooks has every kind. No two lines share a pattern of strokes, so that they differ without colour too.
func allLooks() map[sudoku.ClueKind]look {
	return map[sudoku.ClueKind]look{
		"thermometer":      {hue: grey, draw: thermometer, forks: true},
		"slow-thermometer": {hue: grey, draw: slowThermometer, forks: true},
		"arrow":            {hue: grey, draw: arrow, forks: true},
		"between":          {hue: grey, draw: betweenLine},
		"double-arrow":     {hue: grey, draw: doubleArrow},
		"whispers":         {hue: green, draw: whispers},
		"renban":           {hue: purple, draw: line(stroke{deep, 25, ""}, stroke{faint, 20, ""})},
		"palindrome":       {hue: grey, draw: line(stroke{pale, 19, ""}, stroke{paper, 5, ""})},
		"region-sum":       {hue: blue, draw: line(stroke{pale, 19, ""}, stroke{paper + round, 8, "0 20"})},
		"entropic":         {hue: peach, draw: line(stroke{pale, 19, ""}, stroke{paper, 5, "15 10"})},
		"modular":          {hue: teal, draw: line(stroke{pale, 6, ""}, stroke{pale + round, 19, "0 25"})},
		"nabner":           {hue: gold, draw: line(stroke{pale, 19, ""}, stroke{deep, 5, ""})},
		"zipper":           {hue: violet, draw: zipper},
		"ten-line":         {hue: grey, draw: tenLine},
		"parity-line":      {hue: red, draw: line(stroke{pale, 7, ""}, stroke{pale, 19, "25 25"})},
		"same-difference":  {hue: teal, draw: line(stroke{pale, 23, ""}, stroke{paper, 13, ""}, stroke{pale, 4, ""})},
		"lockout":          {hue: blue, draw: lockoutLine},

		"cage":             {draw: cage},
		"no-repeats":       {draw: drawnElsewhere, example: forbidden(5, 5, sudoku.Pos{Col: 2})},
		"extra-region":     {hue: gold, draw: extraRegion},
		"clone":            {hue: grey, draw: clone},
		"repeat-cage":      {draw: labelledCage(func(sum int) string { return strconv.Itoa(sum) + "+" })},
		"product":          {draw: labelledCage(func(product int) string { return strconv.Itoa(product) + "×" })},
		"equal-sum":        {draw: labelledCage(func(family int) string { return "=" + string(rune('A'+family-1)) })},
		"counting-circles": {hue: violet, draw: countingCircles},
		"magic-square":     {hue: teal, draw: magicSquare},

		"inequality": {draw: sign},
		"difference": {draw: dot("clue-white")},
		"ratio":      {draw: dot("clue-black")},
		"xv-x":       {draw: numeral("X")},
		"xv-v":       {draw: numeral("V")},
		"quadruple":  {draw: quadruple},

		"odd":            {hue: grey, draw: parity(37)},
		"even":           {hue: grey, draw: parity(3)},
		"minimum":        {hue: grey, draw: extreme(-1)},
		"maximum":        {hue: grey, draw: extreme(1)},
		"column-indexer": {hue: red, draw: indexer("m-13 0h26m-21-5l-5 5l5 5m16-10l5 5l-5 5")},
		"row-indexer":    {hue: blue, draw: indexer("m7-20v26m-5-21l5-5l5 5m-10 16l5 5l5-5")},
		"box-indexer":    {hue: green, draw: indexer("m-1-8h13v13h-13z")},
		"candidates":     {draw: drawnElsewhere, example: listedExample},

		"little-killer": {draw: littleKiller},
		"sandwich":      {draw: outsideNumber},
		"x-sum":         {draw: framedNumber(30)},
		"skyscraper":    {draw: framedNumber(2)},
		"numbered-room": {draw: numberedRoom},

		"diagonal":            {draw: drawnElsewhere, example: diagonalExample(1)},
		"anti-diagonal":       {draw: drawnElsewhere, example: diagonalExample(-1)},
		"anti-knight":         {example: forbidden(5, 5, sudoku.Pos{Row: 1, Col: 2})},
		"anti-king":           {example: forbidden(5, 5, sudoku.Pos{Row: 1, Col: 1})},
		"disjoint-groups":     {example: forbidden(5, 5, sudoku.Pos{Col: 3})},
		"non-consecutive":     {example: forbidden(4, 5, sudoku.Pos{Col: 1})},
		"negative-ratio":      {example: forbidden(3, 6, sudoku.Pos{Col: 1})},
		"negative-dot-ratios": {example: forbidden(2, 6, sudoku.Pos{Col: 1})},
		"negative-xv":         {example: forbidden(3, 7, sudoku.Pos{Col: 1})},
	}
}

// drawnElsewhere serves what is drawn as a region, and given candidates, which their cell shows.
func drawnElsewhere(*canvas, sudoku.Clue) {}
