package source

import (
	"strconv"
	"strings"
)

// ClauseName returns what to call a clause of a trace, counting from 1: its line's label, or else that number.
// The clauses of a line that gives several are told apart as in "F.1" and "F.2".
func (f *File) ClauseName(number int) string {
	if number <= f.Formula.NumClauses() {
		origin := f.Origin(number - 1)
		switch label := strings.Map(printable, origin.Label()); {
		case label == "":
		case origin.End == origin.First+1:
			return label
		default:
			return label + "." + strconv.Itoa(number-origin.First)
		}
	}
	return strconv.Itoa(number)
}
