package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime/debug"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/answers"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/source"
)

func init() { commands = append(commands, solveCommand) }

var errNegativeTimeout = errors.New("--timeout cannot be negative")

// solvingGCPercent is low because the solver's memory holds few pointers, which makes a collection nearly free.
const solvingGCPercent = 15

type solveFlags struct {
	engine, heuristic string
	timeout           time.Duration
	seed              uint64
	threads           int
	names             bool
	res, proof        string
	reading           dimacs.Options
	listing           listingFlags
	assume            assumptions
}

func solveCommand() *cobra.Command {
	var flags solveFlags
	cmd := &cobra.Command{
		Use:   "solve FILE...",
		Short: "Solve formulas in DIMACS CNF or logic text",
		Long: `Solve a formula in DIMACS CNF or logic text, plain or compressed, and print the answer in the SAT Competition's format.
Exits 10 if it is satisfiable, 20 if it is not, 0 if the time ran out or Ctrl-C was pressed, and 1 on an error.
Several files, or those in a zip or tar archive, are solved in turn: it then exits 10 or 20 only if all agree.`,
		Args: cobra.MinimumNArgs(1),
		RunE: flags.runAll,
	}
	cmd.Flags().StringVar(&flags.engine, "engine", string(solver.Auto), "auto, cdcl or dpll")
	cmd.Flags().StringVar(&flags.heuristic, "heuristic", "",
		"how DPLL decides: first, first-literal, shortest, jw, dlis or moms; implies --engine dpll")
	addTimeoutFlag(cmd, &flags.timeout, 0, "give up after this long, reading included, such as 20s")
	cmd.Flags().Uint64Var(&flags.seed, "seed", 0, "seed of the random choices")
	cmd.Flags().IntVar(&flags.threads, "threads", 1, "run this many solvers at once, which share what they learn")
	cmd.Flags().BoolVar(&flags.names, "names", false, "print names in the v lines, where variables have them")
	cmd.Flags().StringVar(&flags.res, "res", "", "also write the answer to this .res `file`, or into this folder")
	cmd.Flags().StringVar(&flags.proof, "proof", "", "write a DRAT proof of UNSAT to this `file` (.gz, .xz: packed), or into this folder")
	addReadingFlags(cmd, &flags.reading)
	flags.listing.add(cmd)
	flags.assume.add(cmd)
	return cmd
}

func (f *solveFlags) options() (options solver.Options, err error) {
	if f.timeout < 0 {
		return options, errNegativeTimeout
	}
	if f.threads < 1 || f.threads > solver.MaxThreads {
		return options, fmt.Errorf("--threads must be from 1 to %d", solver.MaxThreads)
	}
	options.Seed, options.Threads = f.seed, f.threads
	if options.Engine, err = solver.ParseEngine(f.engine); err != nil || f.heuristic == "" {
		return options, err
	}
	if options.Engine == solver.CDCL {
		return options, errors.New("--heuristic is for DPLL, and cannot go with --engine cdcl")
	}
	options.Heuristic, err = solver.ParseHeuristic(f.heuristic)
	return options, err
}

func (f *solveFlags) run(cmd *cobra.Command, input formulaFile) error {
	options, err := f.options()
	if err := cmp.Or(err, f.listing.check(cmd)); err != nil {
		return err
	}
	if f.timeout > 0 {
		ctx, cancel := context.WithTimeout(cmd.Context(), f.timeout)
		defer cancel()
		cmd.SetContext(ctx)
	}
	defer debug.SetGCPercent(debug.SetGCPercent(solvingGCPercent))
	start := time.Now()
	file, err := input.read(cmd, f.reading)
	if err != nil && cmd.Context().Err() == nil {
		return err
	}
	if f.listing.all && file != nil {
		if err := unlessRelaxed(cmd, input.path, file, file.ProjectionProblem()); err != nil {
			return err
		}
	}
	if f.listing.all {
		return f.listing.list(cmd, file, f.assume, f.names)
	}
	report := solveReport{file: file, reading: time.Since(start), threadsWanted: f.threads}

	outputs, err := createSolveOutputs(input.path, f.res, f.proof)
	if err != nil {
		return err
	}
	if file != nil {
		status := newStatusLine(cmd)
		options.Proof = outputs.proofWriter()
		options.Progress = func(s solver.Stats) { status.show("%d decisions, %d conflicts", s.Decisions, s.Conflicts) }
		report.Result, report.blame, err = f.assume.solve(cmd.Context(), file, options, f.names)
		status.clear()
		report.Model = file.Own(report.Model)
	}
	if err := errors.Join(err, outputs.finish(report.Result, report.modelNames())); err != nil {
		return err
	}
	report.stopped, report.proofWanted, report.names = cmd.Context().Err(), f.proof != "", f.names
	exit := [...]error{cnf.Sat: exitCode(10), cnf.Unsat: exitCode(20), cnf.Unknown: nil}[report.Status]
	return cmp.Or(report.write(cmd.OutOrStdout()), exit)
}

type solveReport struct {
	solver.Result
	file        *source.File // nil if reading was stopped
	reading     time.Duration
	names       bool
	stopped     error
	proofWanted bool
	blame       string // which assumptions conflict

	threadsWanted int
}

var methodNames = map[solver.Method]string{
	solver.ByCDCL:          "cdcl (conflict-driven clause learning)",
	solver.ByDPLL:          "dpll (backtracking search)",
	solver.ByGauss:         "gauss (Gaussian elimination of XOR constraints)",
	solver.ByGaussThenCDCL: "gauss+cdcl (clause learning after Gaussian elimination)",
	solver.ByCounting:      "counting (a sum of cardinality constraints)",
	solver.ByTable:         "table (every value of the circuit's inputs)",
	solver.ByWalk:          "walk (local search)",
}

func (r *solveReport) write(w io.Writer) error {
	var out strings.Builder
	comment := func(format string, args ...any) { fmt.Fprintf(&out, "c "+format+"\n", args...) }
	ms := func(d time.Duration) float64 { return float64(d) / float64(time.Millisecond) }
	if r.file != nil {
		f, s := r.file.Formula, r.Stats
		comment("variables %d, clauses %d, literals %d", r.file.NumVars(), f.NumClauses(), f.NumLits())
		if r.file != r.file.Original() {
			comment("clauses of added rules: %d", f.NumClauses()-r.file.Original().Formula.NumClauses())
		}
		if r.file.Original().Converted() {
			comment("converted to CNF with helper variables: %d; satdoku print gives the clauses, which a proof is about",
				f.NumVars()-r.file.NumVars())
		}
		if r.file.Logic && r.file.HasNames() && !r.names && r.Status == cnf.Sat {
			comment("variables are numbered in order of first appearance; --names prints their names")
		}
		comment("decisions %d, propagations %d, conflicts %d, restarts %d, learned %d",
			s.Decisions, s.Propagations, s.Conflicts, s.Restarts, s.Learned)
		switch {
		case r.Threads > 1:
			comment("threads %d, whose work is counted together", r.Threads)
		case r.threadsWanted > 1 && r.proofWanted:
			comment("threads 1, not %d: a proof is written by one", r.threadsWanted)
		case r.threadsWanted > 1:
			comment("threads 1, not %d: the dpll engine uses one", r.threadsWanted)
		}
	}
	comment("reading %.1f ms, preprocessing %.1f ms, search %.1f ms", ms(r.reading), ms(r.Preprocess), ms(r.Search))
	switch {
	case r.Status != cnf.Unknown:
		comment("answered by %s", cmp.Or(methodNames[r.Method], string(r.Method)))
	case errors.Is(r.stopped, context.Canceled):
		comment("interrupted")
	default:
		comment("time limit reached")
	}
	if r.blame != "" {
		comment("%s", r.blame)
		comment("for the clauses that say so, run satdoku core with the same assumptions")
	}
	if r.proofWanted && r.Status != cnf.Unsat {
		comment("no proof written: only UNSAT has one")
	}
	if _, err := io.WriteString(w, out.String()); err != nil {
		return err
	}
	if r.names && r.Status == cnf.Sat {
		_, err := io.WriteString(w, "s SATISFIABLE\n")
		return cmp.Or(err, answers.WriteNamed(w, r.file, r.Model))
	}
	return cmp.Or(dimacs.WriteResultNames(w, r.modelNames()), dimacs.WriteCompetition(w, r.Status, r.Model))
}

// modelNames go with the numbers of a model of logic text, which has no numbers of its own.
func (r *solveReport) modelNames() map[int]string {
	if r.Status != cnf.Sat || !r.file.Logic {
		return nil
	}
	return r.file.Labels()
}
