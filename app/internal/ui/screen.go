// Package ui holds the widgets and DOM helpers that know no page.
package ui

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/internal/text/msg"
)

// Screen is what any part needs in order to show itself: the language, and the loop that renders.
type Screen interface {
	// Lang is the language that the page speaks now.
	Lang() msg.Lang
	// Tr returns a message in that language.
	Tr(text msg.Text, args ...any) string

	// Update runs change, which may be nil, on the UI loop and then renders again. It may be called from anywhere.
	Update(change func())
	// AfterRender runs do once the DOM shows the present state.
	AfterRender(do func())
	// Dispatch is Update for a change that may call off the render.
	Dispatch(change func(app.Context))
	// Defer runs do after the render that is already due, and asks for none.
	Defer(do func())
}
