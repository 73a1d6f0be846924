package main

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/solver/source"
)

// How much of one line is shown. The list of clauses has the rest.
const (
	lineMaxText    = 600 // bytes
	lineMaxClauses = 16
	lineMaxLits    = 24
)

func init() { handleAbout(protocol.SolveLines, solveLines) }

func solveLines(file *source.File, number int, _ func(protocol.None)) (page protocol.SolveLinePage, err error) {
	for i := 0; i < file.Formula.NumClauses(); {
		origin := file.Origin(i)
		if i = origin.End; origin.Text == "" {
			continue
		}
		if page.Total/protocol.SolveLinesPerPage == number {
			page.Lines = append(page.Lines, solveLine(file, origin))
		}
		page.Total++
	}
	return page, nil
}

func solveLine(file *source.File, origin source.Origin) protocol.SolveLine {
	line := protocol.SolveLine{Number: origin.Line, Added: origin.Added, Text: origin.Text, First: origin.First, End: origin.End}
	if len(line.Text) > lineMaxText {
		line.Text = strings.ToValidUTF8(line.Text[:lineMaxText], "") + "…"
	}
	for i := origin.First; i < min(origin.End, origin.First+lineMaxClauses); i++ {
		clause := file.Formula.Clause(i)
		lits := make([]protocol.SolveLineLit, min(len(clause), lineMaxLits+1))
		for j, l := range clause[:min(len(clause), lineMaxLits)] {
			name := cmp.Or(file.Name(l.Var()), "x"+strconv.Itoa(l.Var()))
			lits[j] = protocol.SolveLineLit{Name: name, Negated: l < 0, Helper: l.Var() > file.NumVars()}
		}
		line.Clauses = append(line.Clauses, lits)
	}
	return line
}
