package compare

import (
	"fmt"
	"math"
	"strconv"
	"time"
)

// Rate returns the optimisation rate (t_first - t) / t_first as a percentage. If one of the two timed out
// it is a bound, such as "> 99.2%", and if both did nothing is known: "?".
func (r Row) Rate(baseline Row) string {
	tenths := 1000 * float64(baseline.Time-r.Time) / float64(baseline.Time)
	switch {
	case r.Contender == baseline.Contender:
		return "0.0%"
	case r.TimedOut() && baseline.TimedOut():
		return "?"
	case baseline.TimedOut():
		return "> " + percent(math.Floor(tenths))
	case r.TimedOut():
		return "< " + percent(math.Ceil(tenths))
	}
	const almostAll = 999 // nothing takes no time, so 100% is never shown
	return percent(min(math.Round(tenths), almostAll))
}

func percent(tenths float64) string { return fmt.Sprintf("%.1f%%", float64(int64(tenths))/10) }

// Bounded marks a figure of the row as a lower bound if the row timed out.
func (r Row) Bounded(figure string) string {
	if r.TimedOut() {
		return "> " + figure
	}
	return figure
}

// Table returns a heading and a line for each row, the first of which is the baseline.
func Table(rows []Row) [][]string {
	table := [][]string{{"solver", "answer", "median ms", "decisions", "conflicts", "propagations", "optimisation rate"}}
	for _, row := range rows {
		answer := row.Status.String()
		if row.TimedOut() {
			answer = "timeout"
		}
		line := []string{row.Name(), answer, row.Bounded(fmt.Sprintf("%.3f", float64(row.Time)/float64(time.Millisecond)))}
		for _, count := range []int64{row.Stats.Decisions, row.Stats.Conflicts, row.Stats.Propagations} {
			line = append(line, row.Bounded(strconv.FormatInt(count, 10)))
		}
		table = append(table, append(line, row.Rate(rows[0])))
	}
	return table
}
