package main

import (
	"context"
	"io"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/proof"
	"github.com/satdoku/satdoku/solver/source"
)

// solveMaxExamples is how many falsified clauses the page lists.
const solveMaxExamples = 1000

type solveChecker func(file *source.File, evidence io.Reader) (protocol.SolveCheck, error)

func init() {
	handleAbout(protocol.SolveCheckResult, solveChecker(solveCheckResult).run)
	handleAbout(protocol.SolveCheckProof, solveChecker(solveCheckProof).run)
}

// run checks the evidence, and turns what is wrong with it into a finding.
func (check solveChecker) run(file *source.File, evidence protocol.Blob, progress func(float64)) (protocol.SolveCheck, error) {
	found, err := check(file.Original(), newSolveReader(evidence, progress))
	if found.Refusal = text.Known(err); found.Refusal != nil {
		return found, nil
	}
	return found, err
}

func solveCheckResult(file *source.File, evidence io.Reader) (protocol.SolveCheck, error) {
	result, err := file.ReadResult(evidence)
	if err != nil {
		return protocol.SolveCheck{}, err
	}
	found := protocol.SolveCheck{Claim: result.Status, Values: len(result.Model)}
	if result.Status == cnf.Sat {
		falsified := file.Falsified(result)
		found.Falsified = len(falsified)
		for _, i := range falsified[:min(len(falsified), solveMaxExamples)] {
			found.Examples = append(found.Examples, solveClause(file, i))
		}
		found.Answer = answerOnGrid(file, result.Model, found.Examples)
	}
	return found, nil
}

func solveCheckProof(file *source.File, evidence io.Reader) (protocol.SolveCheck, error) {
	report, err := proof.Check(context.Background(), file.Formula, evidence, proof.Options{})
	return protocol.SolveCheck{Steps: report}, err
}
