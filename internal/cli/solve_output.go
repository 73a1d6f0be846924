package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/satdoku/satdoku/internal/filename"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
)

// solveOutputs are the files of --res and --proof. They are made before solving, so that a bad path costs no time.
type solveOutputs struct {
	res, proof *packedFile
	proofPath  string // where the proof is moved once it proves something; empty if it is written in place
}

func createSolveOutputs(formula, res, proof string) (solveOutputs, error) {
	res, proof = outputPath(res, formula, ".res"), outputPath(proof, formula, ".drat")
	switch {
	case res == "-" || proof == "-":
		return solveOutputs{}, errors.New("--res and --proof take a file or a folder: standard output has the answer")
	case sameFile(res, formula) || sameFile(proof, formula):
		return solveOutputs{}, fmt.Errorf("%s: --res or --proof would overwrite the formula", formula)
	case res != "" && filepath.Clean(res) == filepath.Clean(proof):
		return solveOutputs{}, fmt.Errorf("%s: --res and --proof need a file each", res)
	}
	var outputs solveOutputs
	err := cmp.Or(checkPacking(res), checkPacking(proof), resultOutput.checkReplaceable(res), proofOutput.checkReplaceable(proof))
	if proof != "" && err == nil {
		err = outputs.createProof(proof)
	}
	if res != "" && err == nil {
		if outputs.res, err = createPacked(res, res); err != nil {
			err = errors.Join(err, outputs.finish(solver.Result{}, nil))
		}
	}
	return outputs, err
}

// createProof writes beside the path, so that a file already there outlives a run with no proof. A pipe or a device
// is written directly.
func (o *solveOutputs) createProof(name string) (err error) {
	path := name
	if info, err := os.Stat(path); err != nil || info.Mode().IsRegular() {
		if target, err := filepath.EvalSymlinks(path); err == nil {
			path = target
		}
		o.proofPath, path = path, path+".part"
	}
	if err := proofOutput.checkReplaceable(path); err != nil {
		return err
	}
	o.proof, err = createPacked(path, name)
	return err
}

// outputPath names a file after the formula when the path is a folder.
func outputPath(path, formula, extension string) string {
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		return path
	}
	if formula == "-" {
		formula = ".cnf"
	}
	return filepath.Join(path, filename.Stem(filepath.Base(formula))+extension)
}

func sameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}

func (o solveOutputs) proofWriter() io.Writer {
	if o.proof == nil {
		return nil
	}
	return o.proof
}

// finish writes the .res file, and keeps the proof only if it proves something.
func (o solveOutputs) finish(result solver.Result, names map[int]string) (err error) {
	if o.res != nil {
		err = dimacs.WriteRes(o.res, result.Status, result.Model, result.Preprocess+result.Search)
		err = errors.Join(err, dimacs.WriteResultNames(o.res, names), o.res.Close())
	}
	if o.proof == nil {
		return err
	}
	err = errors.Join(err, o.proof.Close())
	switch {
	case o.proofPath == "":
		return err
	case result.Status == cnf.Unsat:
		return errors.Join(err, os.Rename(o.proof.file.Name(), o.proofPath))
	}
	return errors.Join(err, os.Remove(o.proof.file.Name()))
}
