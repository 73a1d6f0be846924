// Package handout writes Watch's graphs and steps as files for slides and exercise sheets.
package handout

import (
	"math"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/app/internal/layout"
)

// Drawing is a graph laid out in pixels.
type Drawing struct {
	Title         string
	Width, Height float64
	Cut           float64 // the x of an upright line with the conflict's side to its right, or 0
	Lines         []Line
	Nodes         []Node

	caption string
}

// captionRoom is the height of the line under a drawing.
const captionRoom = 24

// AddCaption makes room under the drawing for a line of text, which is so wide.
func (d *Drawing) AddCaption(text string, width float64) {
	d.caption, d.Width, d.Height = text, max(d.Width, math.Ceil(width)), d.Height+captionRoom
}

// Line is an edge. Its Style, like a node's, holds the classes that the page gives it.
type Line struct {
	Style      string
	Path, Head layout.Path // Head is the outline of an arrowhead, or nil
}

// Node is a label in a box, with a tag above and a note below.
type Node struct {
	Style            string
	At               layout.Point
	Width, Height    float64
	Label, Tag, Note string
}

const (
	// margin leaves room for tags and rings at the edge.
	margin = 12
	// asideGap is from a node's edge to the middle of its tag or note, and ringGap to its ring.
	asideGap, ringGap = 11, 3
)

// colour is a tone of the page's light theme, in hexadecimal: strong for lines and text, soft for filling.
type colour struct{ name, strong, soft string }

var (
	plain    = colour{"plain", "585E75", "FFFFFF"}
	learning = colour{"learned", "8B30AD", "F4E4FB"}
	decision = colour{"decision", "925200", "FDEECD"}
	conflict = colour{"conflict", "BB2438", "FDE4E6"}
	colours  = []colour{plain, learning, decision, conflict, {"propagation", "076D70", "D6F2F0"}, {"good", "196F38", "DCF3E3"}}
)

// pen is how something is drawn, in either format.
type pen struct {
	colour
	dashed, thick          bool
	square, hollow, ringed bool // of a node
}

func hasAny(style string, classes ...string) bool {
	return slices.ContainsFunc(strings.Fields(style), func(class string) bool { return slices.Contains(classes, class) })
}

func (l Line) pen() pen {
	p := pen{colour: plain, dashed: hasAny(l.Style, "jump", "elided"), thick: hasAny(l.Style, "path", "cut")}
	switch {
	case hasAny(l.Style, "path"):
		p.colour = decision
	case hasAny(l.Style, "cut"):
		p.colour = learning
	case hasAny(l.Style, "jump"):
		p.colour = conflict
	}
	return p
}

func (n Node) pen() pen {
	p := pen{
		colour: plain, dashed: hasAny(n.Style, "flip"), square: hasAny(n.Style, "decision"),
		hollow: hasAny(n.Style, "earlier", "dead"), ringed: hasAny(n.Style, "cut"),
	}
	if at := slices.IndexFunc(colours, func(c colour) bool { return hasAny(n.Style, c.name) }); at >= 0 {
		p.colour = colours[at]
	}
	return p
}

// box is a rectangle with round corners.
type box struct{ x, y, width, height, radius float64 }

// box returns the node's outline, grown on every side.
func (n Node) box(grown float64) box {
	b := box{n.At.X - n.Width/2 - grown, n.At.Y - n.Height/2 - grown, n.Width + 2*grown, n.Height + 2*grown, n.Height/2 + grown}
	if n.pen().square {
		b.radius = 4 + grown
	}
	return b
}
