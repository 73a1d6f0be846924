package lab

import (
	"math"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/lab/chart"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// chartView paints a chart and lets pointer and keyboard visit its points.
type chartView struct {
	app.Compo
	Screen   ui.Screen
	Title    string
	TestID   string
	Revision int
	Focus    int // a point's ID, or 0
	Build    func() chart.Chart
	Describe func(id int) []string
	OnFocus  func(id int)
	OnOpen   func(id int)

	drawing chart.Drawing
	active  bool // the focus was set from this chart, so the values show here
	held    ui.Releases
}

func (c *chartView) OnMount(app.Context) {
	element := c.JSValue()
	leave := func(e app.Event) {
		if e.Get("pointerType").String() != "touch" {
			c.moveTo(0)
		}
	}
	c.held.Add(
		ui.Listen(element, "pointermove", func(e app.Event) {
			if e.Get("pointerType").String() != "touch" {
				c.moveTo(c.pointAt(e))
			}
		}),
		ui.Listen(element, "click", c.clicked),
		ui.Listen(element, "keydown", c.pressed),
		ui.Listen(element, "pointerleave", leave),
		ui.Listen(element, "blur", leave),
	)
}

func (c *chartView) OnDismount() { c.held.Run() }

func (c *chartView) pointAt(e app.Event) int {
	box := c.JSValue().Call("getBoundingClientRect")
	spot, _ := c.drawing.Nearest(e.Get("clientX").Float()-box.Get("left").Float(), e.Get("clientY").Float()-box.Get("top").Float())
	return spot.ID
}

func (c *chartView) moveTo(id int) {
	if id != c.Focus || c.active != (id != 0) {
		c.active = id != 0
		c.Screen.Update(func() { c.OnFocus(id) })
	}
}

// clicked opens a point. A finger cannot hover, so its first tap shows the values and its second opens.
func (c *chartView) clicked(e app.Event) {
	if id := c.pointAt(e); e.Get("pointerType").String() == "touch" && id != c.Focus {
		c.moveTo(id)
	} else if id != 0 {
		c.Screen.Update(func() { c.OnOpen(id) })
	}
}

func (c *chartView) focusIndex() int {
	return slices.IndexFunc(c.drawing.Spots, func(spot chart.Spot) bool { return spot.ID == c.Focus })
}

func (c *chartView) pressed(e app.Event) {
	spots, at := c.drawing.Spots, c.focusIndex()
	key := e.Get("key").String()
	to, moves := map[string]int{"ArrowRight": at + 1, "ArrowLeft": at - 1, "Home": 0, "End": len(spots) - 1}[key]
	switch {
	case moves && len(spots) > 0:
		id := spots[min(max(to, 0), len(spots)-1)].ID
		c.moveTo(id)
		ui.Announce(strings.Join(c.Describe(id), ". "))
	case key == "Enter" && at >= 0:
		c.Screen.Update(func() { c.OnOpen(spots[at].ID) })
	case key == "Escape":
		c.moveTo(0)
	default:
		return
	}
	e.PreventDefault()
}

func (c *chartView) paint(on ui.Canvas) {
	c.drawing = c.Build().Draw(on.Width, on.Height, c.Focus)
	colours := map[chart.Colour]string{}
	colour := func(token chart.Colour) string {
		if colours[token] == "" {
			colours[token] = on.Colour(string(token))
		}
		return colours[token]
	}
	on.Set("lineJoin", "round")
	for _, path := range c.drawing.Paths {
		shape := app.Window().Get("Path2D").New(path.Data)
		on.Set("globalAlpha", path.Opacity)
		if path.Fill != "" {
			on.Set("fillStyle", colour(path.Fill))
			on.Call("fill", shape)
		}
		if path.Stroke != "" {
			dashes := app.Window().Get("Array").New()
			for _, length := range path.Dashes {
				dashes.Call("push", length)
			}
			on.Call("setLineDash", dashes)
			on.Set("strokeStyle", colour(path.Stroke))
			on.Set("lineWidth", path.Width)
			on.Call("stroke", shape)
		}
	}
	on.Set("globalAlpha", 1)
	on.Set("font", on.Font(chart.FontSize))
	on.Set("textBaseline", "middle")
	for _, label := range c.drawing.Labels {
		on.Call("save")
		on.Call("translate", label.X, label.Y)
		if label.Upright {
			on.Call("rotate", -math.Pi/2)
		}
		on.Set("fillStyle", colour(label.Colour))
		on.Set("textAlign", strings.Replace(label.Anchor, "middle", "center", 1))
		on.Call("fillText", label.Text, 0, 0)
		on.Call("restore")
	}
}

func (c *chartView) Render() app.UI {
	at := c.focusIndex()
	return app.Div().Class("lab-chart").TabIndex(0).Role("application").Aria("label", c.Screen.Tr(msg.LabChartKeys, c.Title)).
		DataSet("testid", c.TestID).DataSet("repeats", true).Body(
		&ui.CanvasView{Label: c.Title, TestID: c.TestID + "-canvas", Revision: c.Revision, Draw: c.paint},
		app.If(c.active && at >= 0, func() app.UI { return c.renderValues(c.drawing.Spots[at]) }),
	)
}

// renderValues puts the point's values beside it, on the side that has more room.
func (c *chartView) renderValues(spot chart.Spot) app.UI {
	var lines []app.UI
	for _, line := range append(c.Describe(spot.ID), c.Screen.Tr(msg.LabPointOpen)) {
		lines = append(lines, app.P().Text(line))
	}
	side := "after"
	if spot.X > c.drawing.Width/2 {
		side = "before"
	}
	return app.Div().Class("lab-values", side).DataSet("testid", "lab-values").
		Attr("style", ui.StyleNumber("--x", spot.X, "px")).Body(lines...)
}
