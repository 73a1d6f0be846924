package play

import (
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
)

const (
	mostCagesListed        = 9  // a whole region's; of more, only the total is given
	mostCombinationsListed = 12 // no cage of a 9x9 has more
)

// cages shows the total of the selected cells' cages, and the combinations that each has left.
type cages struct {
	session.Env
	input *session.Input
}

// render returns nil if there is nothing to show.
func (c cages) render() app.UI {
	if !c.Preferences.ShowCages || !c.Session.Solving() {
		return nil
	}
	selected := c.Session.Seen().CagesAt(c.input.Selection)
	var lines []app.UI
	if total, ok := game.Total(selected); ok && len(selected) > 1 {
		lines = append(lines, app.P().Class("play-cages-total").Text(c.Host.Tr(msg.CagesTotal, len(selected), total)))
	}
	if len(selected) <= mostCagesListed {
		for _, cage := range selected {
			lines = append(lines, c.renderCage(cage))
		}
	}
	if lines == nil {
		return nil
	}
	return app.Section().Class("play-cages").TabIndex(0).Aria("label", c.Host.Tr(msg.CagesTitle)).
		DataSet("testid", "cages").DataSet("title", c.Host.Tr(msg.CagesTitle)).Body(lines...)
}

func (c cages) renderCage(cage sudoku.Clue) app.UI {
	name := c.Host.Tr(msg.CagesSum, cage.Values[0], len(cage.Cells))
	if len(cage.Cells) == 1 {
		name = c.Host.Tr(msg.CagesCell, cage.Values[0])
	}
	switch c.Session.Rules().RunOf(cage) {
	case sudoku.Across:
		name = c.Host.Tr(msg.CagesAcross, cage.Values[0])
	case sudoku.Down:
		name = c.Host.Tr(msg.CagesDown, cage.Values[0])
	}
	open := c.Session.Seen().OpenCombinations(cage)
	var words []string
	for _, set := range open[:min(len(open), mostCombinationsListed)] {
		var terms []string
		for digit := range set.All() {
			terms = append(terms, strconv.Itoa(int(digit)))
		}
		words = append(words, strings.Join(terms, "+"))
	}
	if more := len(open) - len(words); more > 0 {
		words = append(words, c.Host.Tr(msg.CagesMore, more))
	} else if len(open) == 0 {
		words = append(words, c.Host.Tr(msg.CagesNone))
	}
	return app.P().DataSet("open", len(open)).Body(app.Strong().Text(name), app.Span().Text(" "+strings.Join(words, ", ")))
}
