package main

import (
	"cmp"
	"strings"
	"time"

	"github.com/satdoku/satdoku/app/internal/calls"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/source"
)

// How much of a formula the page shows in one place. The clean DIMACS download has every literal.
const (
	solveMaxShownLits     = 200
	solveMaxShownText     = 2000 // bytes of a line
	solveMaxShownComments = 50
)

func init() {
	handleAbout(protocol.SolveClauses, solveClauses)
	calls.Handle(protocol.SolveExport, solveExport)
}

func solveSummary(file *source.File, reading time.Duration) *protocol.SolveFormula {
	f := file.Formula
	summary := &protocol.SolveFormula{
		Vars: file.NumVars(), Clauses: f.NumClauses(), Literals: f.NumLits(), Shortest: f.NumLits(), Reading: reading,
		Names: file.Labels(), Projection: file.Projection(),
		CountProblem: file.CountProblem(), BadProjection: file.ProjectionProblem() != nil,
		Warnings: file.Warnings, Comments: file.Comments[:min(len(file.Comments), solveMaxShownComments)],
		Converted: file.Converted(), Logic: file.Logic, Helpers: f.NumVars() - file.NumVars(),
	}
	for i := range min(f.NumClauses(), protocol.SolvePageSize) {
		summary.FirstPage = append(summary.FirstPage, solveClause(file, i))
	}
	for _, clause := range f.Clauses() {
		summary.Shortest, summary.Longest = min(summary.Shortest, len(clause)), max(summary.Longest, len(clause))
	}
	return summary
}

func solveClause(file *source.File, i int) protocol.SolveClause {
	lits, origin := file.Formula.Clause(i), file.Origin(i)
	shown := min(len(lits), solveMaxShownLits)
	clause := protocol.SolveClause{Index: i, Lits: lits[:shown], More: len(lits) - shown, Line: origin.Line, Added: origin.Added}
	if origin.Text == "" && file.HasNames() && clause.More == 0 {
		clause.Implication = file.Implication(lits)
	}
	if i == origin.First {
		clause.Text = origin.Text
	}
	if len(clause.Text) > solveMaxShownText {
		clause.Text = strings.ToValidUTF8(clause.Text[:solveMaxShownText], "") + "…"
	}
	if file.HasNames() || file.Converted() {
		for _, l := range clause.Lits {
			// A helper's name is in brackets, and needs no quotes.
			if l.Var() <= file.NumVars() {
				clause.Labels = append(clause.Labels, file.Label(l))
			} else if l < 0 {
				clause.Labels = append(clause.Labels, "-"+file.Name(l.Var()))
			} else {
				clause.Labels = append(clause.Labels, file.Name(l.Var()))
			}
		}
	}
	return clause
}

func solveClauses(file *source.File, wanted []int, _ func(protocol.None)) ([]protocol.SolveClause, error) {
	clauses := make([]protocol.SolveClause, len(wanted))
	for k, i := range wanted {
		clauses[k] = solveClause(file, i)
	}
	return clauses, nil
}

func solveExport(request protocol.SolveExportRequest, _ func(protocol.None)) (protocol.Blob, error) {
	model := make(cnf.Model, len(request.Model))
	for i, value := range request.Model {
		model[i] = value == 1
	}
	var out protocol.BlobWriter
	var err error
	switch request.Format {
	case protocol.SolveAsRes:
		err = dimacs.WriteRes(&out, request.Status, model, request.Solving)
	case protocol.SolveAsCompetition:
		err = dimacs.WriteCompetition(&out, request.Status, model)
	case protocol.SolveAsDIMACS:
		var file *source.File
		if file, err = readSource(request.File); err == nil {
			err = dimacs.Write(&out, file.Formula, file.Legend()...)
		}
	}
	err = cmp.Or(err, dimacs.WriteResultNames(&out, request.Names))
	return out.Blob(), err
}
