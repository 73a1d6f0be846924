package narrate

import (
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/internal/text/msg"
)

// The most characters of a name and of a line that are shown.
const (
	maxNameLength = 40
	maxLineLength = 60
)

// variable returns the user's name for one, or else "x7".
func (n Narrator) variable(v int) string {
	if n.Source == nil || n.Source.Name(v) == "" {
		return "x" + strconv.Itoa(v)
	}
	return shortened(n.Source.Name(v), maxNameLength)
}

// ClauseName returns a clause's label, or else its number.
func (n Narrator) ClauseName(number int) string {
	if n.Source == nil {
		return strconv.Itoa(number)
	}
	return shortened(n.Source.ClauseName(number), maxNameLength)
}

// ClauseTag is ClauseName for where it stands alone, as "C1" or "#3".
func (n Narrator) ClauseTag(number int) string {
	if name := n.ClauseName(number); name != strconv.Itoa(number) {
		return name
	}
	return "#" + strconv.Itoa(number)
}

func (n Narrator) isHelper(v int) bool { return n.Source != nil && v > n.Source.NumVars() }

// sourceLine quotes the line that an original clause was converted from. It is empty if there is none, or if the
// line is plainly that clause.
func (n Narrator) sourceLine(number int) string {
	if n.Source == nil {
		return ""
	}
	origin := n.Source.Origin(number - 1)
	if origin.Text == "" {
		return ""
	}
	if origin.End == origin.First+1 && (origin.Text[0] == '{' || len(n.Source.Formula.Clause(origin.First)) == 1) {
		return ""
	}
	return msg.LogicFromLine.In(n.Lang, msg.Count(origin.Line), shortened(origin.Text, maxLineLength))
}

// shortened drops the middle, as long names tend to differ at their ends.
func shortened(text string, limit int) string {
	if ample := 4 * limit; len(text) > 2*ample {
		text = strings.ToValidUTF8(text[:ample]+text[len(text)-ample:], "")
	}
	runes := []rune(text)
	if len(runes) <= limit {
		return text
	}
	return string(runes[:limit/2]) + "…" + string(runes[len(runes)-limit/2:])
}
