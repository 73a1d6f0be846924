package solve

import (
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/internal/csvsafe"
)

// downloadBatch saves the table with the same headings and statuses in every language, for scripts to read.
func downloadBatch(jobs []*entry) {
	table := [][]string{{
		"file", "status", "method", "variables", "clauses", "reading_ms", "preprocessing_ms", "search_ms",
		"decisions", "conflicts", "checks", "notes",
	}}
	for _, j := range jobs {
		table = append(table, csvRow(j))
	}
	const byteOrderMark = "\ufeff" // without it Excel garbles names that are not ASCII
	shell.Download("satdoku-results.csv", "text/csv", append([]byte(byteOrderMark), csvsafe.Table(table)...))
}

func csvRow(j *entry) []string {
	figures := make([]string, 7)
	if f := j.formula; f != nil {
		figures = []string{
			strconv.Itoa(f.Vars), strconv.Itoa(f.Clauses),
			plainMillis(f.Reading), plainMillis(j.result.Preprocess), plainMillis(j.solving() - j.result.Preprocess),
			strconv.FormatInt(j.progress.Stats.Decisions, 10), strconv.FormatInt(j.progress.Stats.Conflicts, 10),
		}
	}
	var checks []string
	for _, c := range j.checks {
		found, _ := c.finding()
		checks = append(checks, c.file.Name+": "+string(found))
	}
	remarks := append(j.warnings(), j.failure())
	if j.asItStands() {
		remarks = slices.Insert(remarks, 0, j.host.Tr(msg.SolveRelaxedText))
	}
	notes := strings.TrimSpace(j.withCores(strings.Join(remarks, " ")))
	row := append([]string{j.file.Name, j.status(), string(j.result.Method)}, figures...)
	return append(row, strings.Join(checks, "; "), notes)
}
