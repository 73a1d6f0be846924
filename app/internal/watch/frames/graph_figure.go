package frames

import (
	"github.com/satdoku/satdoku/app/internal/layout"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/share/handout"
)

// The size of a node's label in pixels, as watch-views.css draws it.
const (
	characterWidth = 7.8
	wideWidth      = 13 // of a Chinese character
	labelPadding   = 18
	labelHeight    = 26
	arrowLength    = 8
)

const firstWideCharacter = '\u2e80'

// figure is a graph laid out in pixels, as plain data: it says where everything is, and nothing of how it is drawn.
type figure struct {
	protocol.WatchGraph          // all but its Paths
	styles              []string // of its lines, in the order of painting
	lines               []handout.Line
	cut                 float64 // the x of the upright line that has the conflict's side to its right, or 0
}

func arrow(style string, path layout.Path) handout.Line {
	return handout.Line{Style: style, Path: path, Head: path.Arrowhead(arrowLength)}
}

// drawn gathers the lines into one SVG path for each style, which keeps the page's DOM small.
func (f *figure) drawn() *protocol.WatchGraph {
	g := f.WatchGraph
	var side, cut []byte
	if f.cut > 0 {
		top, bottom := layout.Point{X: f.cut}, layout.Point{X: f.cut, Y: float64(f.Height)}
		width := float64(f.Width) - f.cut
		cut = layout.Path{top}.Straight(bottom).AppendSVG(nil)
		side = layout.Path{top}.Straight(bottom).Straight(shifted(bottom, width, 0)).Straight(shifted(top, width, 0)).AppendSVG(nil)
	}
	g.Paths = []protocol.WatchPath{{Class: "conflict-side", Data: string(side)}, {Class: "cut-line", Data: string(cut)}}
	for _, style := range f.styles {
		var edges, heads []byte
		for _, l := range f.lines {
			if l.Style == style {
				if edges = l.Path.AppendSVG(edges); l.Head != nil {
					heads = l.Head.AppendSVG(heads)
				}
			}
		}
		g.Paths = append(g.Paths,
			protocol.WatchPath{Class: "edge " + style, Data: string(edges)},
			protocol.WatchPath{Class: "head " + style, Data: string(heads)},
		)
	}
	return &g
}

func labelWidth(label string) float64 {
	width := float64(labelPadding)
	for _, r := range label {
		if r >= firstWideCharacter {
			width += wideWidth
		} else {
			width += characterWidth
		}
	}
	return max(labelHeight, width)
}

func shifted(p layout.Point, dx, dy float64) layout.Point {
	return layout.Point{X: p.X + dx, Y: p.Y + dy}
}

func scaled(points []layout.Point, x, y float64) []layout.Point {
	result := make([]layout.Point, len(points))
	for i, p := range points {
		result[i] = layout.Point{X: p.X * x, Y: p.Y * y}
	}
	return result
}

func widest(nodes []protocol.WatchNode) float64 {
	width := 0.0
	for _, node := range nodes {
		width = max(width, labelWidth(node.Label))
	}
	return width
}

func place(nodes []protocol.WatchNode, points []layout.Point) {
	for i, p := range points {
		nodes[i].X, nodes[i].Y = int(p.X), int(p.Y)
	}
}

// addClass adds a CSS class to the node if the condition holds.
func addClass(node *protocol.WatchNode, class string, condition bool) {
	if condition {
		node.Class += " " + class
	}
}
