package solve

import (
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/internal/csvsafe"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// downloadBatch saves the table with the same headings and statuses in every language, for scripts to read.
func downloadBatch(jobs []*entry) {
	table := [][]string{{
		"file", "status", "method", "variables", "clauses", "reading_ms", "preprocessing_ms", "search_ms",
		"decisions", "conflicts", "checks", "notes", "answer",
	}}
	for _, j := range jobs {
		table = append(table, csvRow(j))
	}
	const byteOrderMark = "\ufeff" // without it Excel garbles names that are not ASCII
	shell.Download("satdoku-results.csv", "text/csv", append([]byte(byteOrderMark), csvsafe.Table(table)...))
}

func csvRow(j *entry) []string {
	figures := make([]string, 7)
	if f := j.Formula; f != nil {
		figures = []string{
			strconv.Itoa(f.Vars), strconv.Itoa(f.Clauses),
			plainMillis(f.Reading), plainMillis(j.Result.Preprocess), plainMillis(j.Solving() - j.Result.Preprocess),
			strconv.FormatInt(j.Progress.Stats.Decisions, 10), strconv.FormatInt(j.Progress.Stats.Conflicts, 10),
		}
	}
	var checks []string
	for _, c := range j.checks {
		found, _ := c.Finding()
		checks = append(checks, c.File.Name+": "+string(found))
	}
	remarks := append(j.Warnings(), j.Failure())
	if j.AsItStands() {
		remarks = slices.Insert(remarks, 0, j.Host.Tr(msg.SolveRelaxedText))
	}
	if j.Rules != "" {
		remarks = slices.Insert(remarks, 0, rulesNote(j.Job))
	}
	answer := j.VerdictText().En
	for _, caveat := range j.caveats() {
		answer += "; " + caveat.En
	}
	notes := strings.TrimSpace(j.WithCores(strings.Join(remarks, " ")))
	row := append([]string{j.File.Name, j.Status(), string(j.Result.Method)}, figures...)
	return append(row, strings.Join(checks, "; "), notes, answer)
}
