package sweep

import (
	"strconv"
	"strings"
)

// Table returns a header and then a row for each one of which any formula was tried. The shares are of all those
// tried, so what they lack of 100% timed out.
func Table(rows []Row, tallies []Tally) [][]string {
	table := [][]string{{
		"clauses", "atoms", "m/n", "instances", "mean_seconds", "%sat", "%unsat", "timed_out", "mean_decisions",
	}}
	decimal := func(x float64, places int) string { return strconv.FormatFloat(x, 'f', places, 64) }
	for i, t := range tallies {
		if t.Done() > 0 {
			table = append(table, []string{
				strconv.Itoa(rows[i].Clauses), strconv.Itoa(rows[i].Vars), decimal(rows[i].Ratio(), 3), strconv.Itoa(t.Done()),
				decimal(t.Mean(t.Time.Seconds()), 6), decimal(t.Mean(100*float64(t.Sat)), 2),
				decimal(t.Mean(100*float64(t.Unsat)), 2), strconv.Itoa(t.TimedOut), decimal(t.Mean(float64(t.Decisions)), 1),
			})
		}
	}
	return table
}

// Dat returns the .dat file, which is the table's first seven columns.
func Dat(rows []Row, tallies []Tally) []byte {
	text := []byte("#")
	for _, row := range Table(rows, tallies) {
		text = append(text, strings.Join(row[:7], "\t")+"\n"...)
	}
	return text
}
