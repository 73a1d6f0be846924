package widget

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/hinttext"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

func KindName(screen ui.Screen, rules *sudoku.Rules) string {
	return msg.KindName(screen.Lang(), rules, rules.Digits)
}

// Subtitle says what sort of game it is, beyond its kind.
func Subtitle(screen ui.Screen, level, daily string, own, draft, shared bool) string {
	known, err := technique.ParseLevel(level)
	switch {
	case draft:
		return screen.Tr(msg.PlayDraft)
	case shared:
		return screen.Tr(msg.PositionLabel)
	case err != nil && own:
		return screen.Tr(msg.PlayOwnLabel)
	case err != nil:
		return ""
	case daily != "":
		return screen.Tr(msg.PlayDailyLabel, hinttext.LevelName(screen.Lang(), known))
	default:
		return hinttext.LevelName(screen.Lang(), known)
	}
}

// PuzzleName is a puzzle's title, or else its kind.
func PuzzleName(screen ui.Screen, rules *sudoku.Rules) string {
	if rules.About.Title != "" {
		return rules.About.Title
	}
	return KindName(screen, rules)
}

// Credited puts the setter before a label.
func Credited(screen ui.Screen, rules *sudoku.Rules, label string) string {
	switch by := screen.Tr(msg.AboutBy, rules.About.Author); {
	case rules.About.Author == "":
		return label
	case label == "" || label == screen.Tr(msg.PlayOwnLabel):
		return by
	default:
		return by + " · " + label
	}
}

// RowHeight is that of a listRow, in pixels.
const RowHeight = 60

func ListRow(picture app.UI, name, label, detail string) app.HTMLButton {
	return app.Button().Type("button").Class("play-row").Body(
		picture,
		app.Span().Class("play-row-name").Body(app.Strong().Text(name), app.Span().Class("muted").Text(label)),
		app.Span().Class("play-row-detail").Text(detail),
	)
}
