package app

import (
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// canvas is a cleared 2D drawing context that measures in CSS pixels.
type canvas struct {
	app.Value
	Width, Height float64

	style app.Value
}

// colour returns the present value of a colour token, such as "--conflict".
func (c canvas) colour(token string) string {
	return strings.TrimSpace(c.style.Call("getPropertyValue", token).String())
}

// font returns the page's typeface at a size, for the context's font property.
func (c canvas) font(pixels int) string {
	return strconv.Itoa(pixels) + "px " + c.style.Get("fontFamily").String()
}

// canvasView calls Draw when Revision, its size or the theme changes. CSS gives it its height.
type canvasView struct {
	app.Compo
	Label    string
	Class    string
	TestID   string
	Revision int
	Draw     func(canvas)

	drawn int
	held  releases
}

// CompoID keeps one view's picture from standing in for another's with the same Revision.
func (v *canvasView) CompoID() string { return v.Class + " " + v.TestID }

func (v *canvasView) OnMount(ctx app.Context) {
	redraw := func() { ctx.Dispatch(func(app.Context) { v.paint() }) }
	theme := app.Window().Call("matchMedia", "(prefers-color-scheme: dark)")
	v.held.add(observeSize(v.JSValue(), redraw), listen(theme, "change", func(app.Event) { redraw() }))
}

func (v *canvasView) OnDismount() { v.held.run() }

func (v *canvasView) OnUpdate(ctx app.Context) {
	if v.Revision != v.drawn {
		ctx.Defer(func(app.Context) { v.paint() })
	}
}

func (v *canvasView) paint() {
	element := v.JSValue()
	width, height := element.Get("clientWidth").Float(), element.Get("clientHeight").Float()
	if width == 0 || height == 0 {
		return
	}
	density := app.Window().Get("devicePixelRatio").Float()
	element.Set("width", width*density) // which also clears the canvas and resets its context
	element.Set("height", height*density)
	context := element.Call("getContext", "2d")
	context.Call("scale", density, density)
	v.drawn = v.Revision
	v.Draw(canvas{Value: context, Width: width, Height: height, style: app.Window().Call("getComputedStyle", element)})
}

func (v *canvasView) Render() app.UI {
	return app.Canvas().Class("canvas", v.Class).Role("img").Aria("label", v.Label).DataSet("testid", v.TestID)
}
