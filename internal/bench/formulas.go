//go:build !wasm

package main

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
)

// instance is a formula, written as clean DIMACS that every peer reads.
type instance struct {
	name, path string
	formula    *cnf.Formula
	answer     cnf.Status // Unknown if none is established
}

func readCorpus(name string) ([]byte, error) {
	dir := os.Getenv("SATDOKU_CORPUS")
	if dir == "" {
		return nil, errors.New("set SATDOKU_CORPUS to the corpus folder")
	}
	return os.ReadFile(filepath.Join(dir, "cnf", name))
}

// eachInstance visits the corpus files that have known answers.
func (b *bench) eachInstance(visit func(instance) error) error {
	table, err := readCorpus("answers.tsv")
	if err != nil {
		return err
	}
	for _, line := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		fields := strings.Fields(line)
		in, err := b.prepare(fields[0], map[string]cnf.Status{"SAT": cnf.Sat, "UNSAT": cnf.Unsat}[fields[1]])
		if err != nil {
			return err
		}
		if err := visit(in); err != nil {
			return err
		}
	}
	return nil
}

func (b *bench) prepare(name string, answer cnf.Status) (instance, error) {
	data, err := readCorpus(name)
	if err != nil {
		return instance{}, err
	}
	file, err := dimacs.Read(bytes.NewReader(data), dimacs.Options{})
	if err != nil {
		return instance{}, fmt.Errorf("%s: %w", name, err)
	}
	if b.shuffle != 0 {
		file.Formula = shuffled(file.Formula, b.shuffle)
	}
	return b.write(strings.TrimSuffix(name, ".cnf.xz"), file.Formula, answer)
}

func (b *bench) write(name string, f *cnf.Formula, answer cnf.Status) (instance, error) {
	in := instance{name: name, path: filepath.Join(b.scratch, filepath.Base(name)+".cnf"), formula: f, answer: answer}
	out, err := os.Create(in.path)
	if err != nil {
		return in, err
	}
	return in, errors.Join(dimacs.Write(out, f), out.Close())
}

// shuffled renames and negates variables and reorders clauses, which keeps the answer and loses any luck of order.
func shuffled(f *cnf.Formula, seed uint64) *cnf.Formula {
	random := rand.New(rand.NewPCG(seed, 0))
	names := random.Perm(f.NumVars())
	for i := range names {
		names[i] = (names[i] + 1) * (2*random.IntN(2) - 1)
	}
	result := &cnf.Formula{}
	result.Declare(f.NumVars())
	for _, i := range random.Perm(f.NumClauses()) {
		var clause []cnf.Lit
		for _, l := range f.Clause(i) {
			clause = append(clause, cnf.Lit(names[l.Var()-1]*(int(l)/l.Var())))
		}
		result.Add(clause...)
	}
	return result
}

// solve runs each program in turn and checks its answer, and the model too of one that prints it.
func (in instance) solve(programs ...program) ([]outcome, error) {
	var outcomes []outcome
	for _, p := range programs {
		got, err := p.run(in.path)
		if err != nil {
			return nil, err
		}
		if got.status != cnf.Unknown && in.answer != cnf.Unknown && got.status != in.answer {
			return nil, fmt.Errorf("%s says that %s is %v", p[0], in.name, got.status)
		}
		if got.status == cnf.Sat && p[0] == product {
			claim, err := dimacs.ReadResult(bytes.NewReader(got.output))
			if err != nil || len(in.formula.Falsified(claim.Model)) > 0 {
				return nil, errors.Join(err, fmt.Errorf("the model of %s does not hold", in.name))
			}
		}
		outcomes = append(outcomes, got)
	}
	return outcomes, nil
}
