package handout

import "strings"

// Row is one step: its number, its level, its kind, what it gives, and the clause that it rests on.
type Row [5]string

// Table is a run. Its first row is the heading.
type Table struct {
	Rows []Row
	Note string // under the table; may be empty
}

// Markdown returns the table in the GitHub dialect.
func (t Table) Markdown() string {
	var out strings.Builder
	for i, row := range t.Rows {
		for _, cell := range row {
			out.WriteString("| " + markdownText(cell) + " ")
		}
		if out.WriteString("|\n"); i == 0 {
			out.WriteString("|--:|--:|---|---|---|\n")
		}
	}
	if t.Note != "" {
		out.WriteString("\n" + markdownText(t.Note) + "\n")
	}
	return out.String()
}

func markdownText(text string) string {
	var out strings.Builder
	for _, r := range markupText(text) {
		if strings.ContainsRune("\\`*_[]|~$", r) {
			out.WriteByte('\\')
		}
		out.WriteRune(r)
	}
	return out.String()
}

// LaTeX returns a document whose table breaks across pages.
func (t Table) LaTeX() string {
	var doc document
	// With every width fixed, one run of LaTeX is enough to line the columns up.
	doc.printf("\\newcolumntype{P}[1]{>{\\raggedright\\arraybackslash}p{#1\\linewidth}}\n")
	doc.printf("\\begin{longtable}{P{0.05}P{0.05}P{0.16}P{0.26}P{0.35}}\n")
	for i, row := range t.Rows {
		for column := range row {
			row[column] = doc.text(row[column])
		}
		if doc.printf("%s \\\\\n", strings.Join(row[:], " & ")); i == 0 {
			doc.printf("\\hline\n\\endhead\n")
		}
	}
	doc.printf("\\end{longtable}\n%s\n", doc.text(t.Note))
	return doc.finished("a4paper, margin=2cm", "array, longtable")
}
