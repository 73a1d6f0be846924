package solve

import (
	"errors"
	"strings"
	"unicode/utf16"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/source"
)

// formulaBox is a box for a formula, folded until it is wanted.
type formulaBox struct {
	screen    ui.Screen
	onFormula func(shell.File)
	onMistake func()

	typed
	mistake *source.SyntaxError
}

type typed struct {
	Text string
	Open bool
}

// typedName is the file name that the box's formula goes by.
const typedName = "typed.txt"

var connectives = []struct {
	symbol string
	name   msg.Text
}{
	{"!", msg.LogicNot}, {"&", msg.LogicAnd}, {"^", msg.LogicXor}, {"|", msg.LogicOr}, {"->", msg.LogicImplies}, {"<->", msg.LogicIff},
}

func (t *formulaBox) render() app.UI {
	problem := ""
	if t.mistake != nil {
		problem = t.mistake.Sentence().In(t.screen.Lang())
	}
	var key []app.UI
	for _, c := range connectives {
		key = append(key, app.Li().Body(app.Code().Text(c.symbol), app.Text(t.screen.Tr(c.name))))
	}
	return ui.Fold(t.screen.Tr(msg.LogicFold), app.Div().Class("card stack logic-box").OnKeyDown(t.onKey).Body(
		&ui.TextField{
			Label: t.screen.Tr(msg.LogicLabel), Type: "area", Value: t.Text, Placeholder: t.screen.Tr(msg.LogicExample),
			Hint: t.screen.Tr(msg.LogicHint), Problem: problem, TestID: "solve-formula", OnInput: t.set,
		},
		app.Div().Class("row").Body(
			app.Ul().Class("logic-key").Aria("label", t.screen.Tr(msg.LogicOrder)).Title("%s", t.screen.Tr(msg.LogicOrder)).Body(key...),
			ui.Action(ui.Button(t.screen.Tr(msg.LogicUseExample)).Class("quiet").Hidden(t.Text != ""), "solve-example", t.useExample),
			ui.Action(ui.Button(t.screen.Tr(msg.LogicSolve)).Class("primary").Aria("keyshortcuts", "Control+Enter"), "solve-typed", t.submit),
		),
	)).DataSet("testid", "solve-typing").Open(t.Open).
		On("toggle", func(ctx app.Context, _ app.Event) { t.Open = ctx.JSSrc().Get("open").Bool() })
}

func (t *formulaBox) set(text string) { t.Text, t.mistake = text, nil }

func (t *formulaBox) useExample() {
	t.set(t.screen.Tr(msg.LogicExample))
	t.screen.AfterRender(func() { ui.FocusOn(`[data-testid="solve-typed"]`) })
}

func isSubmitKey(e app.Event) bool {
	return e.Get("key").String() == "Enter" && (e.Get("ctrlKey").Bool() || e.Get("metaKey").Bool())
}

func (t *formulaBox) onKey(_ app.Context, e app.Event) {
	if isSubmitKey(e) {
		t.submit()
	}
}

func (t *formulaBox) submit() {
	text, err := source.FromTyped(t.Text)
	if t.mistake, _ = errors.AsType[*source.SyntaxError](err); t.mistake != nil {
		t.onMistake()
		t.selectMistake()
		return
	}
	t.onFormula(shell.File{Name: typedName, Blob: protocol.NewBlob([]byte(text)), Kind: identify.Formula})
}

// selectMistake selects the offending text, since a box shows no line numbers. It counts in UTF-16, as the DOM does.
func (t *formulaBox) selectMistake() {
	units := func(text []rune) int { return len(utf16.Encode(text)) }
	lines := strings.SplitAfter(t.Text, "\n")
	before := []rune(strings.Join(lines[:t.mistake.Line-1], ""))
	start := units(before) + units([]rune(lines[t.mistake.Line-1])[:t.mistake.Column-1])
	box := app.Window().Get("document").Call("querySelector", ".logic-box textarea")
	box.Call("setSelectionRange", start, start+units([]rune(t.mistake.Text)))
	box.Call("focus")
}
