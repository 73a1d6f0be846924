// Package picture draws the classic problems under any assignment: the answer in Lab, and each step in Watch.
package picture

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// assignment is an assignment to draw.
type assignment struct {
	screen   ui.Screen
	value    func(variable int) int8 // 1 for a true variable, -1 for a false one, and otherwise 0
	current  int                     // the variable to point out, or 0
	conflict []int                   // the variables of a false clause
}

// pictureSide is the width of every picture, in its own units.
const pictureSide = 400

// Names holds what each problem is called.
var Names = map[protocol.LabKind]msg.Text{
	protocol.LabQueens: msg.LabQueens, protocol.LabColouring: msg.LabColouring,
	protocol.LabLatin: msg.LabLatin, protocol.LabPigeonhole: msg.LabPigeonhole,
}

// Draw shows a problem, and for a colouring its graph. value gives 1 for a true variable, -1 for a false one, else 0.
// The variable current, unless 0, is pointed out, and so are those of a conflict.
func Draw(screen ui.Screen, problem protocol.WatchClassic, graph protocol.LabGraph, value func(variable int) int8, current int, conflict ...int) app.UI {
	draw := map[protocol.LabKind]func(int, protocol.LabGraph, assignment) (drawing app.UI, choices []string){
		protocol.LabQueens: drawQueens, protocol.LabColouring: drawGraph, protocol.LabLatin: drawLatin, protocol.LabPigeonhole: drawPigeons,
	}[problem.Kind]
	drawing, choices := draw(problem.N, graph, assignment{screen, value, current, conflict})
	placed := cmp.Or(strings.Join(choices, ", "), screen.Tr(msg.LabNoChoices))
	return app.Div().Class("lab-picture").DataSet("testid", "lab-picture").
		Role("img").Aria("label", screen.Tr(msg.LabPicture, screen.Tr(Names[problem.Kind]), placed)).Body(drawing)
}

func svgShape(tag, class string) app.HTMLElem {
	return app.Elem(tag).XMLNS(ui.SVGNamespace).Class(class)
}

func svgPath(class string, data *strings.Builder) app.UI {
	return svgShape("path", class).Attr("d", data.String())
}

func svg(height int, shapes ...app.UI) app.UI {
	return svgShape("svg", "lab-svg").Attr("viewBox", fmt.Sprintf("0 0 %d %d", pictureSide, height)).Body(shapes...)
}

// pick is what is known of a cell's symbol or a vertex's colour.
type pick struct {
	chosen            int    // from 1, or 0
	left              string // the few choices that have not been ruled out, while none is made
	current, conflict bool
}

// choice reads the count variables after first.
func (s assignment) choice(first, count int) pick {
	const mostListed = 4
	c := pick{current: s.current > first && s.current <= first+count}
	c.conflict = slices.ContainsFunc(s.conflict, func(v int) bool { return v > first && v <= first+count })
	var left []string
	for i := 1; i <= count; i++ {
		switch s.value(first + i) {
		case 1:
			c.chosen = i
			return c
		case 0:
			left = append(left, fmt.Sprint(i))
		}
	}
	if len(left) < count && len(left) <= mostListed {
		c.left = cmp.Or(strings.Join(left, " "), "✕")
	}
	return c
}

// token is a disc or a square that shows a choice by its number as well as by its colour.
func token(shape app.HTMLElem, x, y, size float64, c pick) app.UI {
	class, text := "lab-token", c.left
	if c.chosen > 0 {
		class, text = "lab-token chosen", fmt.Sprint(c.chosen)
	}
	if c.current {
		class += " current"
	}
	if c.conflict {
		class += " clashing"
	}
	const goldenAngle = 137.5 // keeps the first hues far apart, however many follow
	return svgShape("g", class).Attr("transform", fmt.Sprintf("translate(%.1f %.1f) scale(%.3f)", x, y, size/20)).
		Attr("style", ui.StyleNumber("--hue", 130+goldenAngle*float64(c.chosen), "")).
		Body(shape, svgShape("text", "lab-number").Text(text))
}

func caption(x, y, size float64, name string) app.UI {
	return svgShape("text", "lab-name").Attr("x", math.Round(x)).Attr("y", math.Round(y)).
		Attr("font-size", math.Round(size)).Text(name)
}

func drawQueens(n int, _ protocol.LabGraph, state assignment) (app.UI, []string) {
	const queen = "M%d %dm2.6 6.6l-.8-3.8 1.9 1.6 1.3-2.6 1.3 2.6 1.9-1.6-.8 3.8zm0 .6h4.8v1h-4.8z"
	var dark, current, conflict, queens, excluded strings.Builder
	var choices []string
	for cell := range n * n {
		row, column := cell/n, cell%n
		if (row+column)%2 == 1 {
			fmt.Fprintf(&dark, "M%d %dh10v10h-10z", 10*column, 10*row)
		}
		if cell+1 == state.current {
			fmt.Fprintf(&current, "M%d %dh10v10h-10z", 10*column, 10*row)
		}
		if slices.Contains(state.conflict, cell+1) {
			fmt.Fprintf(&conflict, "M%d %dm.5 .5h9v9h-9z", 10*column, 10*row)
		}
		switch state.value(cell + 1) {
		case 1:
			fmt.Fprintf(&queens, queen, 10*column, 10*row)
			choices = append(choices, fmt.Sprintf("r%dc%d", row+1, column+1))
		case -1:
			fmt.Fprintf(&excluded, "M%d %dm4.2 4.2l1.6 1.6m0-1.6l-1.6 1.6", 10*column, 10*row)
		}
	}
	if len(choices) == n && state.conflict == nil { // the crosses explain the search; a finished board is clearer without
		excluded.Reset()
	}
	board := svgShape("g", "lab-board").Attr("transform", fmt.Sprintf("scale(%f)", pictureSide/float64(10*n))).
		Body(svgPath("lab-dark", &dark), svgPath("lab-current", &current), svgPath("lab-conflict", &conflict),
			svgPath("lab-excluded", &excluded), svgPath("lab-piece", &queens))
	return svg(pictureSide, board, svgShape("rect", "lab-frame").Attr("width", pictureSide).Attr("height", pictureSide)), choices
}

func drawLatin(n int, _ protocol.LabGraph, state assignment) (app.UI, []string) {
	var cells []app.UI
	var choices []string
	size := pictureSide / float64(n)
	for cell := range n * n {
		row, column, symbol := cell/n, cell%n, state.choice(cell*n, n)
		square := svgShape("rect", "lab-face").Attr("x", -9.3).Attr("y", -9.3).Attr("width", 18.6).Attr("height", 18.6).Attr("rx", 2)
		cells = append(cells, token(square, (float64(column)+0.5)*size, (float64(row)+0.5)*size, size, symbol))
		if symbol.chosen > 0 {
			choices = append(choices, fmt.Sprintf("r%dc%d=%d", row+1, column+1, symbol.chosen))
		}
	}
	return svg(pictureSide, cells...), choices
}

func drawGraph(colours int, graph protocol.LabGraph, state assignment) (app.UI, []string) {
	if len(graph.Points) < graph.Vertices {
		text := state.screen.Tr(msg.LabNotDrawn, msg.Count(graph.Vertices))
		return app.P().Class("muted empty").Text(text), []string{text}
	}
	size := min(34, 190/math.Sqrt(float64(graph.Vertices)))
	place := func(v int) (x, y float64) {
		inner := pictureSide - size - 4
		return size/2 + 2 + inner*graph.Points[v-1][0], size/2 + 2 + inner*graph.Points[v-1][1]
	}
	var edges strings.Builder
	for _, edge := range graph.Edges {
		x1, y1 := place(edge[0])
		x2, y2 := place(edge[1])
		fmt.Fprintf(&edges, "M%.0f %.0fL%.0f %.0f", x1, y1, x2, y2)
	}
	class := "lab-edges"
	if len(graph.Edges) > 150 {
		class = "lab-edges faint"
	}
	shapes := []app.UI{svgPath(class, &edges)}
	var choices []string
	for v := 1; v <= graph.Vertices; v++ {
		x, y := place(v)
		colour := state.choice((v-1)*colours, colours)
		shapes = append(shapes, token(svgShape("circle", "lab-face").Attr("r", 10), x, y, size, colour))
		if graph.Vertices <= 40 {
			shapes = append(shapes, caption(x+0.85*size, y-0.5*size, 11, fmt.Sprint("v", v)))
		}
		if colour.chosen > 0 {
			choices = append(choices, fmt.Sprintf("v%d=%d", v, colour.chosen))
		}
	}
	return svg(pictureSide, shapes...), choices
}

// drawPigeons joins each pigeon to its hole by a bold line, and by faint ones to the holes still open to it.
func drawPigeons(holes int, _ protocol.LabGraph, state assignment) (app.UI, []string) {
	const (
		height = 250
		pigeon = "M-10-1L-3 0Q0-1 1-5A3.2 3.2 0 0 1 7-6L10-5L7-3.5Q8 5 1 6V8H-1V6Q-7 5-10-1Z"
		hole   = "M-8 8V0A8 8 0 0 1 8 0V8Z"
	)
	size := min(56, pictureSide/float64(holes+1))
	at := func(i, count int) float64 {
		return pictureSide/2 + (float64(i)-float64(count-1)/2)*pictureSide/float64(holes+1)
	}
	var open, taken, current, conflict strings.Builder
	var figures []app.UI
	var choices []string
	figure := func(class, data string, x, y float64) {
		figures = append(figures, svgShape("path", class).Attr("d", data).
			Attr("transform", fmt.Sprintf("translate(%.1f %.1f) scale(%.3f)", x, y, size/22)))
	}
	for p := range holes + 1 {
		figure("lab-piece", pigeon, at(p, holes+1), size/2)
		figures = append(figures, caption(at(p, holes+1), -6, min(12, size/2.2), fmt.Sprint("p", p+1)))
		for h := range holes {
			link := fmt.Sprintf("M%.0f %.0fL%.0f %.0f", at(p, holes+1), size, at(h, holes), height-size)
			if p*holes+h+1 == state.current {
				current.WriteString(link)
			}
			if slices.Contains(state.conflict, p*holes+h+1) {
				conflict.WriteString(link)
			}
			switch state.value(p*holes + h + 1) {
			case 1:
				taken.WriteString(link)
				choices = append(choices, fmt.Sprintf("%d→%d", p+1, h+1))
			case 0:
				open.WriteString(link)
			}
		}
	}
	for h := range holes {
		figure("lab-hole", hole, at(h, holes), height-size/2)
		figures = append(figures, caption(at(h, holes), height-0.4*size, min(14, size/2.2), fmt.Sprint(h+1)))
	}
	figures = append(figures, svgPath("lab-current", &current), svgPath("lab-edges faint", &open), svgPath("lab-taken", &taken),
		svgPath("lab-conflict", &conflict))
	return svg(height, figures...), choices
}
