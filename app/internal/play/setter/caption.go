package setter

import (
	"maps"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
)

// caption is the dialog in which a setter names a draft, and writes its rules out. The text goes into the draft as it
// is typed, so no way of leaving the dialog loses it.
type caption struct {
	session.Env

	written *sudoku.Rules // by the move that this typing has made, which more typing replaces

	// tooLong holds the texts that a puzzle has no room for until they are shortened, by draft and field.
	tooLong map[string]string
	kept    *shell.Kept[map[string]string]
}

func newCaption(e session.Env) *caption {
	c := &caption{Env: e, tooLong: map[string]string{}}
	c.kept = shell.Keep[map[string]string](e.Host, "caption", 1)
	c.kept.Load(func(texts map[string]string, _ []shell.File) { maps.Copy(c.tooLong, texts) })
	return c
}

func (c *caption) show() {
	c.written = nil
	c.Dialog.Show("caption", msg.SetterCaption, c.render)
}

// captionField picks one of the texts.
type captionField func(*sudoku.About) *string

func (c *caption) typed(key string, field captionField, text string) {
	about := c.Session.Rules().About
	*field(&about) = text
	rules, err := c.Session.Rules().WithAbout(about)
	if err != nil {
		c.tooLong[key] = text
		c.kept.Save(c.tooLong)
		return
	}
	if _, held := c.tooLong[key]; held {
		delete(c.tooLong, key)
		c.kept.Save(c.tooLong)
	}
	c.Session.Play(func(g game.Game) game.Game {
		if g.Puzzle.Rules == c.written && !g.CanRedo() {
			g = g.Undo()
		}
		return g.WithRules(rules)
	})
	c.written = rules
}

func (c *caption) renderField(label msg.Text, id string, field captionField) *ui.TextField {
	key, about := c.Session.Store.ID()+" "+id, c.Session.Rules().About
	shown := &ui.TextField{
		Label: c.Host.Tr(label), Value: *field(&about), TestID: id, OnInput: func(text string) { c.typed(key, field, text) },
	}
	if text, held := c.tooLong[key]; held {
		shown.Value, shown.Problem = text, c.Host.Tr(msg.SetterCaptionTooLong)
	}
	return shown
}

func (c *caption) render() app.UI {
	text := c.renderField(msg.SetterText, "caption-text", func(a *sudoku.About) *string { return &a.Text })
	text.Type = "area"
	return app.Div().Class("stack").Body(
		c.renderField(msg.SetterTitle, "caption-title", func(a *sudoku.About) *string { return &a.Title }),
		c.renderField(msg.SetterAuthor, "caption-author", func(a *sudoku.About) *string { return &a.Author }),
		text,
		app.Div().Class("dialog-actions").Body(
			ui.Action(ui.Button(c.Host.Tr(msg.SetterFinish)).Class("primary"), "caption-save", c.Dialog.Close),
		),
	)
}
