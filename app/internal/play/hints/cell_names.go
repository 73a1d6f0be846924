package hints

import (
	"html"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board"
	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/hinttext"
)

// prose is a paragraph whose cell names can be pointed at. As one string, it costs a render little.
func prose(label string, sentences []string, focusable bool) app.UI {
	var text strings.Builder
	text.WriteString(`<p class="play-prose">`)
	if label != "" {
		text.WriteString("<strong>" + html.EscapeString(label) + "</strong> ")
	}
	name := `<span class="play-cell-name">`
	if focusable {
		name = `<span class="play-cell-name" role="button" tabindex="0">`
	}
	for _, sentence := range sentences {
		text.WriteString("<span>")
		for rest := sentence; rest != ""; {
			before, cell, after := hinttext.CutAtCell(rest)
			if text.WriteString(html.EscapeString(before)); cell != "" {
				text.WriteString(name + cell + "</span>")
			}
			rest = after
		}
		if text.WriteString("</span>"); !strings.HasSuffix(sentence, "。") {
			text.WriteString(" ")
		}
	}
	return app.Raw(text.String() + "</p>")
}

// CellPointer lights the cell whose name the player points at, taps or tabs to.
type CellPointer struct {
	screen ui.Screen
	name   string
}

func (p *CellPointer) listen() (held ui.Releases) {
	for _, event := range []string{"pointerover", "focusin", "click"} {
		held.Add(ui.Listen(app.Window(), event, func(e app.Event) {
			name := ""
			if element := ui.Closest(e.Get("target"), ".play-cell-name"); element.Truthy() {
				name = element.Get("textContent").String()
			}
			if name != p.name {
				p.name = name
				p.screen.Update(nil)
			}
		}))
	}
	return held
}

// forget is for when the words change, which no event of the pointer tells.
func (p *CellPointer) forget() { p.name = "" }

func (p *CellPointer) Light(grid *board.Grid) *board.Grid {
	for cell := 0; p.name != "" && cell < len(grid.Cells); cell++ {
		if grid.Rules.CellName(cell) == p.name {
			grid.Cells[cell].Tint = drawing.Linked
		}
	}
	return grid
}
