//go:build !wasm

// Bench measures bin/satdoku beside its peers, one program at a time, and checks every answer.
// Name parts to run just those: go run ./internal/dev/bench [-formulas DIR] [-limit D] [-shuffle SEED] [PART...].
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"text/tabwriter"
)

const product = "bin/satdoku"

type part struct {
	name string
	run  func(*bench) error
}

var parts = []part{
	{"corpus", (*bench).corpus},
	{"structured", (*bench).structured},
	{"families", (*bench).families},
	{"course", (*bench).course},
	{"threads", (*bench).threads},
	{"page-threads", (*bench).pageThreads},
	{"cores", (*bench).cores},
	{"models", (*bench).models},
	{"worker", (*bench).worker},
	{"reading", (*bench).reading},
	{"tracing", (*bench).tracing},
	{"sweep", (*bench).sweep},
}

// bench holds what the parts share.
type bench struct {
	scratch string
	folder  string
	shuffle uint64
	table   *tabwriter.Writer
}

func (b *bench) row(format string, args ...any) { _, _ = fmt.Fprintf(b.table, format+"\t\n", args...) }

func main() {
	if err := runParts(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func runParts() (err error) {
	b := &bench{table: tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)}
	flag.Uint64Var(&b.shuffle, "shuffle", 0, "unless 0, the seed with which variables, signs and clauses are shuffled")
	flag.StringVar(&b.folder, "formulas", "", "a folder of formulas to use in place of the corpus")
	flag.DurationVar(&timeLimit, "limit", timeLimit, "the time that a program gets for a file")
	flag.Parse()
	chosen := flag.Args()
	if len(chosen) == 0 && b.folder != "" {
		chosen = []string{"corpus"}
	}
	var names []string
	for _, p := range parts {
		names = append(names, p.name)
	}
	for _, name := range chosen {
		if !slices.Contains(names, name) {
			return fmt.Errorf("unknown part %q: choose from %s", name, strings.Join(names, ", "))
		}
	}
	if b.scratch, err = os.MkdirTemp("", "satdoku-bench"); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(b.scratch)) }()
	for _, p := range parts {
		if len(chosen) == 0 || slices.Contains(chosen, p.name) {
			fmt.Printf("\n== %s\n", p.name)
			if err := errors.Join(p.run(b), b.table.Flush()); err != nil {
				return fmt.Errorf("%s: %w", p.name, err)
			}
		}
	}
	return nil
}
