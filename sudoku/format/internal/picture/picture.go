// Package picture draws clues for other programs, in the shapes and colours that their players know. The sentences of
// phrase.PictureRules describe these drawings, so the two change together.
package picture

import (
	"math"
	"slices"
	"strconv"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

const grey = "#c4c4c4"

type look struct {
	colour string
	draw   func(*pen)
}

var looks lazy.Value[map[clue.Name]look]

func lookOf(kind clue.Name) look { return looks.Get(allLooks)[kind] }

// allLooks has every kind that is drawn. Cages and candidates are not, since both programs have their own.
func allLooks() map[clue.Name]look {
	return map[clue.Name]look{
		"thermometer":      {grey, (*pen).thermometer},
		"slow-thermometer": {"#9dbcf5", (*pen).thermometer},
		"arrow":            {"#a0a0a0", (*pen).arrow},
		"between":          {grey, ended(rules.DrawnCircle, 0.8, 0)},
		"double-arrow":     {"#c08080", ended(rules.DrawnCircle, 0.8, 0)},
		"lockout":          {"#7fa0e8", (*pen).lockout},
		"whispers":         {"#67f067", (*pen).whispers},
		"renban":           {"#f067f0", (*pen).line},
		"palindrome":       {grey, (*pen).line},
		"region-sum":       {"#2ecbff", (*pen).line},
		"entropic":         {"#ffccaa", (*pen).line},
		"modular":          {"#33bbaa", (*pen).line},
		"nabner":           {"#f0d030", (*pen).line},
		"zipper":           {"#cdb1ec", (*pen).line},
		"parity-line":      {"#ff7070", (*pen).line},
		"same-difference":  {"#c09468", (*pen).line},
		"ten-line":         {"#909090", func(p *pen) { p.line(); p.plate(10) }},

		"repeat-cage":      {published.Black, func(p *pen) { p.cage(p.value() + "+") }},
		"product":          {published.Black, func(p *pen) { p.cage(p.value() + "×") }},
		"equal-sum":        {published.Black, func(p *pen) { p.cage("=" + string(rune('A'+p.Values[0]-1))) }},
		"extra-region":     {"#d6a03c55", (*pen).area},
		"magic-square":     {"#33bbaa55", (*pen).area},
		"clone":            {"#a0a0a055", (*pen).clone},
		"counting-circles": {"#8463f0", (*pen).circles},

		"inequality": {published.Black, func(p *pen) { p.chevron(p.at[0], p.at[1], 0.5) }},
		"difference": {published.White, (*pen).dot},
		"ratio":      {published.Black, (*pen).dot},
		"xv-x":       {"", func(p *pen) { p.sideLabel("X") }},
		"xv-v":       {"", func(p *pen) { p.sideLabel("V") }},
		"quadruple":  {"", (*pen).quadruple},

		"odd":            {grey, filled(rules.DrawnCircle, 0.7)},
		"even":           {grey, filled(rules.DrawnRectangle, 0.7)},
		"minimum":        {"#a0a0a055", (*pen).extreme},
		"maximum":        {"#a0a0a055", (*pen).extreme},
		"column-indexer": {"#f0606055", filled(rules.DrawnRectangle, 1)},
		"row-indexer":    {"#40c04055", filled(rules.DrawnRectangle, 1)},
		"box-indexer":    {"#5070f055", filled(rules.DrawnRectangle, 1)},

		"little-killer": {published.Black, (*pen).littleKiller},
		"sandwich":      {"", outside(rules.DrawnText)},
		"x-sum":         {"#f0d890", outside(rules.DrawnCircle)},
		"skyscraper":    {"#a8d0f0", outside(rules.DrawnRectangle)},
		"numbered-room": {"#b0e0b0", outside(rules.DrawnRectangle)},

		"diagonal":      {"#34bbe6", diagonal(false)},
		"anti-diagonal": {"#34bbe6", diagonal(true)},
	}
}

// Colour returns the one in which a kind is usually drawn, or "".
func Colour(kind clue.Name) string { return lookOf(kind).colour }

// pen draws one clue.
type pen struct {
	clue.Clue
	rules  *rules.Rules
	at     []rules.Point // its cells
	colour string
	drawn  []rules.Drawing
}

// Of returns the drawings of a clue on a board.
func Of(r *rules.Rules, c clue.Clue) []rules.Drawing {
	look, drawn := looks.Get(allLooks)[c.Kind]
	if !drawn {
		return nil
	}
	p := pen{Clue: c, rules: r, at: Points(r, c.Cells), colour: look.colour}
	if c.Colour != "" { // with the usual opacity
		p.colour = c.Colour + look.colour[min(len(c.Colour), len(look.colour)):]
	}
	look.draw(&p)
	for i := range p.drawn {
		p.drawn[i] = p.drawn[i].Rounded()
	}
	return p.drawn
}

// Points returns the centres of cells.
func Points(r *rules.Rules, cells []int) (points []rules.Point) {
	for _, cell := range cells {
		points = append(points, rules.Point{Row: float64(r.Cells[cell].Row), Col: float64(r.Cells[cell].Col)})
	}
	return points
}

func (p *pen) add(drawings ...rules.Drawing) { p.drawn = append(p.drawn, drawings...) }

func (p *pen) value() string { return strconv.Itoa(p.Values[0]) }

// beyondUsual returns how far the clue's value is above the one that goes without saying.
func (p *pen) beyondUsual() int {
	return p.Values[0] - clue.Named(p.Kind).ValuesOn(p.rules.Digits).Usual[0]
}

// kin returns the clues of this kind.
func (p *pen) kin() []clue.Clue {
	return slices.DeleteFunc(slices.Clone(p.rules.Clues), func(c clue.Clue) bool { return c.Kind != p.Kind })
}

// place returns where the clue stands among some others.
func (p *pen) place(among []clue.Clue) int {
	return slices.IndexFunc(among, func(c clue.Clue) bool { return slices.Equal(c.Cells, p.Cells) && slices.Equal(c.Values, p.Values) })
}

func shape(form rules.DrawingShape, at rules.Point, size float64, fill, stroke string) rules.Drawing {
	return rules.Drawing{Shape: form, Points: []rules.Point{at}, Width: size, Height: size, Fill: fill, Stroke: stroke}
}

// Label returns a text of some height.
func Label(at rules.Point, height float64, text string) rules.Drawing {
	return rules.Drawing{Shape: rules.DrawnText, Points: []rules.Point{at}, Height: height, Text: text}
}

func middle(points ...rules.Point) rules.Point { return published.Middle(points)[0] }

// towards returns the point so far along the way from one point to another, and so far to the side of that way.
func towards(from, to rules.Point, far, aside float64) rules.Point {
	down, across := to.Row-from.Row, to.Col-from.Col
	length := max(math.Hypot(down, across), math.SmallestNonzeroFloat32)
	return rules.Point{Row: from.Row + (down*far+across*aside)/length, Col: from.Col + (across*far-down*aside)/length}
}
