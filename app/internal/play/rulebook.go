package play

import (
	"cmp"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/play/diagnosis"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
)

// mostInView is how many clues' rules are spelled out beside the board. More are folded into a button, as any are
// on a phone.
const mostInView = 3

// rulebook states the rules: beside the board, in a dialog and in print.
type rulebook struct {
	session.Env
	rules func() *sudoku.Rules

	written writtenRules
}

// writtenRules are kept from one render to the next, since a puzzle may have a thousand clues.
type writtenRules struct {
	of      *sudoku.Rules
	lang    msg.Lang
	regions string
	entries []ruleEntry
}

type ruleEntry struct {
	name, sentence, sample string
	wholeGrid              bool
}

func (b *rulebook) current() writtenRules {
	rules, lang := b.rules(), b.Host.Lang()
	if b.written.of == rules && b.written.lang == lang {
		return b.written
	}
	b.written = writtenRules{of: rules, lang: lang, regions: msg.RegionRule(lang, rules, rules.Digits)}
	for _, stated := range phrase.ClueRules(lang, rules) {
		clue := stated.Clue
		if slices.Contains(rules.About.DrawnOnly, string(clue.Kind)) {
			continue
		}
		b.written.entries = append(b.written.entries, ruleEntry{
			name: phrase.ClueKindName(lang, clue.Kind), sentence: stated.Sentence,
			sample: drawing.SampleOf(clue, rules.Digits), wholeGrid: len(clue.Cells) == 0,
		})
	}
	return b.written
}

// about is the whole puzzle's, since fog hides none of its words.
func (b *rulebook) about() sudoku.About { return cmp.Or(b.Session.Sight().Fog.Over, b.rules()).About }

func (b *rulebook) show() {
	b.Dialog.Show("rules", msg.RulesTitle, b.renderAll)
}

// renderAll leads with the setter's own words, if there are any.
func (b *rulebook) renderAll() app.UI {
	rules := b.rules()
	if !hasWords(b.about()) {
		return b.renderList()
	}
	return app.Div().Class("play-about stack").Body(
		app.H3().Hidden(rules.About.Title+rules.About.Author == "").Body(
			app.Text(rules.About.Title+" "), app.Span().Class("muted small").Text(widget.Credited(b.Host, rules, "")),
		),
		b.renderWords(),
		app.H3().Class("field-label").Text(b.Host.Tr(msg.AboutChecked)),
		b.renderList(),
	)
}

func (b *rulebook) render() app.UI {
	rules := b.rules()
	if hasWords(b.about()) {
		return app.Div().Class("play-rule play-rulebook play-worded").DataSet("testid", "rule").DataSet("folded", true).
			Body(b.renderWords(), b.renderList(), b.renderButton())
	}
	if rules.Traditional() {
		return app.P().Class("play-rule").DataSet("testid", "rule").Text(msg.KindRule(b.Host.Lang(), rules, rules.Digits))
	}
	return app.Div().Class("play-rule play-rulebook").DataSet("testid", "rule").
		DataSet("folded", len(b.current().entries) > mostInView).Body(b.renderList(), b.renderButton())
}

func (b *rulebook) renderList() app.UI {
	written := b.current()
	items := make([]app.UI, len(written.entries))
	for i, entry := range written.entries {
		items[i] = app.Li().Body(app.Raw(entry.sample), app.Span().Text(entry.sentence))
	}
	return app.Div().Class("play-rule-list").Body(app.P().Text(written.regions), app.Ul().Body(items...))
}

// renderButton names the rules of the whole grid, which the board does not show, and pictures the others.
func (b *rulebook) renderButton() app.UI {
	entries := b.current().entries
	samples := make([]app.UI, len(entries))
	for i, entry := range entries {
		samples[i] = app.Span().Title("%s", entry.sentence).Body(
			app.If(!entry.wholeGrid, func() app.UI { return app.Raw(entry.sample) }),
			app.If(entry.wholeGrid || len(entries) == 1, func() app.UI { return app.Span().Text(entry.name) }),
		)
	}
	about, label := b.about(), b.Host.Tr(msg.RulesTitle)
	if hasWords(about) {
		label = b.Host.Tr(msg.AboutAllRules)
		samples = append(samples, app.Span().Class("play-first-words").Text(cmp.Or(about.Text, strings.Join(b.notes(), " "))))
	} else if len(entries) > 1 {
		label = b.Host.Tr(msg.RulesCount, len(entries))
	}
	button := app.Button().Type("button").Class("play-rule-button").Aria("haspopup", "dialog").
		Body(app.Span().Class("play-rule-samples").Body(samples...), app.Strong().Text(label))
	return ui.Action(button, "show-rules", b.show)
}

// hasWords reports whether there is more to say of a puzzle than its clues' rules.
func hasWords(about sudoku.About) bool { return about.Text != "" || about.Prose || about.Fog != nil }

// notes say what bears on play beside the setter's text.
func (b *rulebook) notes() (notes []string) {
	about := b.about()
	if about.Prose {
		notes = append(notes, b.Host.Tr(diagnosis.ProseRemark(about)))
	}
	if rules := b.Session.Game.Puzzle.Rules; about.Fog != nil && rules.HasFog() && !b.Session.Game.Draft {
		notes = append(notes, b.Host.Tr(msg.FogRule))
	} else if about.Fog != nil {
		notes = append(notes, b.Host.Tr(msg.AboutFog))
	}
	return notes
}

func (b *rulebook) renderWords() app.UI {
	text := b.about().Text
	words := []app.UI{app.P().Class("play-words-text").Attr("dir", "auto").Hidden(text == "").Text(text)}
	for _, note := range b.notes() {
		words = append(words, app.P().Class("play-words-note").Text(note))
	}
	return app.Div().Class("play-words").TabIndex(0).DataSet("testid", "setter-words").Body(words...)
}
