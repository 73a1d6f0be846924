package newgame

import (
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board"
	"github.com/satdoku/satdoku/app/internal/play/sample"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/store"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/hinttext"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// Picker is the dialog that chooses a new puzzle.
type Picker struct {
	session.Env
	Generator    *Generator
	ShowImporter func()

	kind    string
	level   technique.Level
	holes   string
	problem string
}

func (p *Picker) Show() {
	p.kind = p.Generator.nextOrder().kind
	p.setLevel(p.Preferences.ChosenLevel())
	p.Dialog.ShowWide("picker-dialog", msg.PlayChoose, p.render)
}

func (p *Picker) setLevel(level technique.Level) { p.level, p.holes, p.problem = level, "", "" }

func (p *Picker) start() {
	kind := sample.Of(p.kind).Kind
	wanted := order{kind: kind.Name, level: kind.Nearest(p.level), asymmetric: p.Preferences.Asymmetric}
	if text := strings.TrimSpace(strings.Map(halfWidth, p.holes)); text != "" {
		holes, err := strconv.Atoi(text)
		if err != nil || holes < 1 {
			p.problem = p.Host.Tr(msg.PlayHolesWhole)
			p.Host.AfterRender(func() {
				ui.Document().Call("querySelector", ".play-picker .fold").Set("open", true)
				ui.FocusOn(`[data-testid="holes"]`)
			})
			return
		}
		wanted.level, wanted.holes = "", holes
	}
	p.Preferences.Change(func(s *store.Settings) { s.Level = string(p.level) })
	p.Generator.await(wanted)
}

func (p *Picker) keyPressed(_ app.Context, e app.Event) {
	if e.Get("key").String() == "Enter" && ui.Closest(e.Get("target"), `[data-testid="holes"]`).Truthy() {
		p.start()
	}
}

// halfWidth turns the digits of a Chinese input method into plain ones.
func halfWidth(c rune) rune {
	if c >= '０' && c <= '９' {
		return c - '０' + '0'
	}
	return c
}

func (p *Picker) startDaily() { p.Generator.await(order{kind: p.kind, daily: session.Today()}) }

func (p *Picker) render() app.UI {
	var front []string
	for _, kind := range generate.Kinds() {
		if kind.Front {
			front = append(front, kind.Name)
		}
	}
	var groups []app.UI
	for _, group := range sample.Groups() {
		title := p.Host.Tr(group.Title)
		groups = append(groups, app.Section().Role("group").Aria("label", title).Body(
			app.H3().Class("field-label").Text(title), p.renderKinds("", group.Kinds),
		))
	}
	return app.Div().Class("play-picker stack").OnKeyDown(p.keyPressed).Body(
		p.renderKinds("front", front),
		app.Div().Class("play-groups").Body(groups...),
		ui.Fold(p.Host.Tr(msg.PlayOptions),
			&ui.TextField{
				Label: p.Host.Tr(msg.PlayHoles), Hint: p.Host.Tr(msg.PlayHolesHint), Value: p.holes, Problem: p.problem,
				TestID: "holes", OnInput: func(text string) { p.holes, p.problem = text, "" },
			},
			&ui.Toggle{
				Label: p.Host.Tr(msg.PlaySymmetric), Checked: !p.Preferences.Asymmetric, TestID: "symmetric",
				OnChange: func(on bool) { p.Preferences.Change(func(s *store.Settings) { s.Asymmetric = !on }) },
			},
		),
		p.renderFoot(),
	)
}

func (p *Picker) renderKinds(class string, kinds []string) app.UI {
	cards := make([]app.UI, len(kinds))
	for i, kind := range kinds {
		shown := sample.Of(kind)
		card := app.Button().Type("button").Class("play-card").Aria("pressed", kind == p.kind).Body(
			app.Span().Class("play-card-picture").Aria("hidden", true).DataSet("emblem", shown.Emblem).Body(board.Picture(shown.Drawing)),
			app.Span().Class("play-card-name").Text(shown.Name(p.Host.Lang())),
		)
		cards[i] = ui.Action(card, "kind-"+kind, func() { p.kind = kind })
	}
	return app.Div().Class("play-cards", class).Body(cards...)
}

// renderFoot stays in view, so the one rule that is stated, the chosen kind's, stands there.
func (p *Picker) renderFoot() app.UI {
	shown := sample.Of(p.kind)
	kind := shown.Kind
	levels := make([]ui.Choice, len(kind.Levels))
	for i, level := range kind.Levels {
		levels[i] = ui.Choice{Value: string(level), Label: hinttext.LevelName(p.Host.Lang(), level)}
	}
	chosen := string(kind.Nearest(p.level))
	if p.holes != "" {
		chosen = ""
	}
	return app.Div().Class("play-picker-foot").Body(
		app.P().Class("play-picker-rule").DataSet("testid", "picker-rule").Aria("live", "polite").Body(
			app.B().Text(shown.Name(p.Host.Lang())),
			app.Span().Text(msg.KindRule(p.Host.Lang(), shown.Rules, kind.Digits)),
		),
		&ui.Segmented{Label: p.Host.Tr(msg.PlayLevel), Options: levels, Value: chosen, TestID: "level", OnChange: func(level string) {
			p.setLevel(technique.Level(level))
		}},
		app.Div().Class("dialog-actions").Body(
			ui.Action(ui.Button(p.Host.Tr(msg.PlayOwnShort)).Class("quiet"), "picker-own", p.ShowImporter),
			ui.Action(ui.Button(p.Host.Tr(msg.PlayDaily)), "daily", p.startDaily),
			ui.Action(ui.Button(p.Host.Tr(msg.PlayStart)).Class("primary"), "start", p.start),
		),
	)
}
