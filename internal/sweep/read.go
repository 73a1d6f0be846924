package sweep

import (
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/textfile"
)

// Fault returns what is wrong with the row, or nil.
func (r Row) Fault() *say.Error {
	switch {
	case r.Clauses < 0 || r.Clauses > MaxClauses:
		return say.SweepBadClauses.Err(say.Number(MaxClauses))
	case r.Vars < MinVars || r.Vars > MaxVars:
		return say.SweepBadVars.Err(MinVars, say.Number(MaxVars))
	case r.Instances < 1 || r.Instances > MaxInstances:
		return say.SweepBadInstances.Err(say.Number(MaxInstances))
	}
	return nil
}

var columnNames = []string{"clauses", "atoms", "instances"}

// spreadsheetError is a row whose first cell failed, which must not pass for a comment.
var spreadsheetError = lazy.Regexp(`^"?#(n/a|[a-z/0]+[!?])"?[ ,;]+"?\d`)

// Read reads a .bm file. A # starts a comment, and a header that names the columns in another order is followed.
func Read(r io.Reader) ([]Row, error) {
	var rows []Row
	columns := columnNames
	err := textfile.EachLine(r, func(line int, words []string) error {
		text := strings.ToLower(strings.Join(words, " "))
		if names := cells(strings.Replace(text, "#", "", 1)); isHeader(names) {
			columns = names
			return nil
		}
		if !spreadsheetError.Get().MatchString(text) {
			text, _, _ = strings.Cut(text, "#")
		}
		if len(cells(text)) == 0 {
			return nil
		}
		row, cause := parseRow(cells(text), columns)
		if len(rows) == MaxRows {
			cause = say.SweepTooMany.Err(say.Number(MaxRows))
		}
		if rows = append(rows, row); cause != nil {
			return cause.InLine(line, words...)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	if len(rows) == 0 {
		return nil, say.SweepNoRows.Err()
	}
	return rows, nil
}

// cells also splits at what a spreadsheet puts between and around them.
func cells(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(` ,;"`, r) })
}

func isHeader(names []string) bool {
	return len(names) == len(columnNames) &&
		!slices.ContainsFunc(columnNames, func(name string) bool { return !slices.Contains(names, name) })
}

func parseRow(values, columns []string) (Row, *say.Error) {
	var row Row
	if len(values) != len(columns) {
		return row, say.SweepNotARow.Err()
	}
	for i, field := range []*int{&row.Clauses, &row.Vars, &row.Instances} {
		// A spreadsheet may write 1000 as 1000.0 or 1E+03.
		x, err := strconv.ParseFloat(values[slices.Index(columns, columnNames[i])], 64)
		if err != nil || x != math.Trunc(x) {
			return row, say.SweepNotARow.Err()
		}
		*field = int(min(max(x, -1), math.MaxInt32))
	}
	return row, row.Fault()
}
