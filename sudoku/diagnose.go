package sudoku

import "context"

// Diagnosis tells a user what is right or wrong with a puzzle.
type Diagnosis struct {
	Answer
	Violations  []Violation // the rules that the givens break outright
	Differs     int         // a cell in which Solution and Other differ, or -1
	UniqueUnder []Variant   // if the puzzle is not Unique, the other variants in which it is
}

// Diagnose solves a puzzle and, unless it has exactly one solution, looks for the reason.
func Diagnose(ctx context.Context, p Puzzle) (Diagnosis, error) {
	var s Solver
	answer, err := s.Solve(ctx, p)
	if err != nil {
		return Diagnosis{}, err
	}
	d := Diagnosis{Answer: answer, Violations: p.Rules.Violations(p.Givens), Differs: -1}
	if d.Count == Unique {
		return d, nil
	}
	for cell, digit := range d.Other {
		if digit != d.Solution[cell] {
			d.Differs = cell
			break
		}
	}
	if !p.Rules.Traditional() {
		return d, nil // such a puzzle came with its rules, so none was guessed
	}
	for _, v := range Variants() {
		other, err := p.WithVariant(v)
		if err != nil || other.Rules.Variant == p.Rules.Variant {
			continue
		}
		if answer, err = s.Solve(ctx, other); err != nil {
			return Diagnosis{}, err
		} else if answer.Count == Unique {
			d.UniqueUnder = append(d.UniqueUnder, v)
		}
	}
	return d, nil
}
