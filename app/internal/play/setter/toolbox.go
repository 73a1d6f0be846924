package setter

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/cluetool"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/clue"
)

// toolbox is the dialog in which a setter chooses what to draw, and switches the rules of the whole grid.
type toolbox struct {
	session.Env
	setter  *Setter
	caption *caption
	typeIn  func(sudoku.Puzzle)
}

// shelves groups the kinds of clue by their shapes.
var shelves = []struct {
	title  msg.Text
	shapes []sudoku.ClueShape
}{
	{msg.SetterGrid, []sudoku.ClueShape{sudoku.CellGroup, sudoku.CellBlock, sudoku.TwinGroups}},
	{msg.SetterLines, []sudoku.ClueShape{sudoku.CellLine, sudoku.CircleAndShaft}},
	{msg.SetterCells, []sudoku.ClueShape{sudoku.OnSide, sudoku.OnCorner, sudoku.OneCell}},
	{msg.SetterOutside, []sudoku.ClueShape{sudoku.OutsideLine, sudoku.OutsideDiagonal}},
}

func (t toolbox) show() {
	t.Dialog.ShowWide("toolbox", msg.SetterTools, t.render)
}

func (t toolbox) kinds(shapes ...sudoku.ClueShape) (kinds []sudoku.ClueKind) {
	for _, shape := range shapes {
		for _, kind := range sudoku.ClueKinds() {
			if form, _ := t.Session.Rules().ClueForm(kind); form.Shape == shape && form.Fits && kind != clue.NoRepeats {
				kinds = append(kinds, kind)
			}
		}
	}
	return kinds
}

func (t toolbox) render() app.UI {
	tr, tools := t.Host.Tr, []app.UI{t.renderTool(cluetool.Givens)}
	if len(t.Session.Rules().Squares) == 1 {
		tools = append(tools, t.renderTool(cluetool.Regions))
	}
	var parts []app.UI
	for _, shelf := range shelves {
		for _, kind := range t.kinds(shelf.shapes...) {
			tools = append(tools, t.renderTool(cluetool.Tool(kind)))
		}
		if tools != nil {
			parts = append(parts, app.H3().Class("field-label").Text(tr(shelf.title)), app.Div().Class("setter-shelf").Body(tools...))
		}
		tools = nil
	}
	var switches []app.UI
	for _, kind := range t.kinds(sudoku.WholeGrid) {
		switches = append(switches, t.renderSwitch(kind))
	}
	foot := app.Div().Class("setter-foot").Body(
		t.renderSizes(), ui.Action(ui.LabelledButton(ui.IconPencil, tr(msg.SetterCaption)), "setter-caption", t.caption.show),
	)
	return app.Div().Class("setter-toolbox").Body(append(parts,
		app.H3().Class("field-label").Text(tr(msg.SetterWholeGrid)), app.Div().Class("setter-switches").Body(switches...),
		app.Hr(), foot, app.P().Class("muted small setter-keys").Text(tr(msg.SetterKeys)),
	)...)
}

func (t toolbox) renderTool(tool cluetool.Tool) app.UI {
	button := app.Button().Type("button").Class("btn").Aria("pressed", tool == t.setter.pen.Tool).
		Body(toolPicture(tool, t.Session.Rules().Digits), app.Span().Text(toolName(t.Host, tool)))
	return ui.Action(button, "tool-"+cmp.Or(string(tool), "givens"), func() {
		t.setter.Take(tool)
		t.Dialog.Close()
		t.Host.AfterRender(widget.FocusBoard)
	})
}

func (t toolbox) renderSwitch(kind sudoku.ClueKind) app.UI {
	on := slices.ContainsFunc(t.Session.Rules().Clues, func(c sudoku.Clue) bool { return c.Kind == kind })
	return &ui.Toggle{
		Label: phrase.ClueKindName(t.Host.Lang(), kind), Checked: on, TestID: "switch-" + string(kind),
		OnChange: func(on bool) { t.setter.apply(cluetool.Switched(t.Session.Rules(), kind, on)) },
	}
}

func (t toolbox) renderSizes() app.UI {
	var sizes []ui.Choice
	for digits := 4; digits <= 16; digits++ {
		sizes = append(sizes, ui.Choice{Value: strconv.Itoa(digits), Label: fmt.Sprintf("%d×%[1]d", digits)})
	}
	return &ui.SelectField{
		Label: t.Host.Tr(msg.SetterNewSize), Options: sizes, Value: strconv.Itoa(t.Session.Rules().Digits), TestID: "setter-size",
		OnChange: func(size string) {
			digits, _ := strconv.Atoi(size)
			t.typeIn(game.Blank(sudoku.MustRules(sudoku.Classic, digits)))
		},
	}
}
