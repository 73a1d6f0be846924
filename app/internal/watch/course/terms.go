package course

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/course/glossary"
)

// WithTerms returns a text whose terms can be pressed for their definitions.
func WithTerms(marker *glossary.Marker, text string) (pieces []app.UI) {
	for _, piece := range marker.Split(text) {
		if piece.Term < 0 {
			pieces = append(pieces, app.Text(piece.Text))
			continue
		}
		// A real button would not break across lines with its sentence.
		pieces = append(pieces, app.Span().Role("button").TabIndex(0).DataSet("term", piece.Term).Text(piece.Text).
			Class("watch-term", ui.ClassIf("sign", piece.Text == "¬" || piece.Text == "∨")))
	}
	return pieces
}

// Definition is the card that opens beside a term. Any other press closes it.
type Definition struct {
	ui.Screen

	term  *glossary.Term
	place string
}

func (d *Definition) Listen() (releases []func()) {
	dismiss := func(app.Event) {
		if d.term != nil {
			d.Update(d.Close)
		}
	}
	return []func(){
		ui.Listen(ui.Document(), "click", d.press),
		ui.Listen(ui.Document(), "scroll", dismiss),
		ui.Listen(ui.Document(), "keydown", func(e app.Event) {
			if key := ui.KeyOf(e).Key; (key == "Enter" || key == " ") && ui.Closest(e.Get("target"), "[data-term]").Truthy() {
				e.PreventDefault()
				d.press(e)
			} else {
				dismiss(e)
			}
		}),
	}
}

func (d *Definition) Close() { d.term = nil }

func (d *Definition) press(e app.Event) {
	word := ui.Closest(e.Get("target"), "[data-term]")
	if !word.Truthy() {
		if d.term != nil && !ui.Closest(e.Get("target"), ".watch-definition").Truthy() {
			d.Update(d.Close)
		}
		return
	}
	index, _ := strconv.Atoi(word.Get("dataset").Get("term").String())
	term, place := &glossary.Terms[index], placeBeside(word.Call("getBoundingClientRect"))
	d.Update(func() {
		if d.term == term && d.place == place {
			d.Close()
			return
		}
		d.term, d.place = term, place
		ui.Announce(d.Tr(term.Means))
	})
}

// placeBeside puts the card under a word in the window's upper half, and otherwise over it.
func placeBeside(word app.Value) string {
	top, height := word.Get("top").Float(), app.Window().Get("innerHeight").Float()
	edge := ui.StyleNumber("top", word.Get("bottom").Float(), "px")
	if top > height/2 {
		edge = ui.StyleNumber("bottom", height-top, "px")
	}
	return edge + ";" + ui.StyleNumber("--left", word.Get("left").Float(), "px")
}

func (d *Definition) Render() app.UI {
	card := app.P().Class("watch-definition").DataSet("testid", "watch-definition")
	if d.term == nil {
		return card.Hidden(true)
	}
	return card.Attr("style", d.place).Text(d.Tr(d.term.Means))
}
