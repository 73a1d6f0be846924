// Package generate makes puzzles with exactly one solution, at a chosen level or with a chosen number of holes.
//
// It fills a random grid and digs holes while the solution stays unique. Every limit is a count of work, never a
// time, so the same [Options] give the same puzzle on every machine.
package generate

import (
	"cmp"
	"context"
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"time"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// Options says what to generate.
type Options struct {
	Kind       string          // the name of one of Kinds; classic if empty
	Level      technique.Level // if empty: any level when Holes is set, else the nearest to medium
	Holes      int             // the exact number of blank cells, or 0 to leave it to the level
	Seed       uint64
	Asymmetric bool           // otherwise the clues look the same turned by 180°, unless Holes cannot be had that way
	Progress   func(Progress) // called often, on the calling goroutine
}

// Progress says how far the generator has come. It starts a new attempt whenever a grid does not give what was asked.
type Progress struct {
	Attempt     int // from 1
	Done, Total int // cells tried in this attempt
}

// Result is a generated puzzle.
type Result struct {
	Puzzle   sudoku.Puzzle
	Solution sudoku.Grid
	Level    technique.Level
}

// Generate makes a puzzle. Besides the context's, its errors include [*LevelError] and [*HolesError].
func Generate(ctx context.Context, o Options) (Result, error) {
	kind, err := KindNamed(cmp.Or(o.Kind, "classic"))
	if err != nil {
		return Result{}, err
	}
	if o.Level == "" && o.Holes == 0 {
		o.Level = kind.Nearest(technique.Medium)
	}
	if o.Level != "" && !kind.Offers(o.Level) {
		return Result{}, &LevelError{kind.Name, o.Level, kind.Levels}
	}
	d := &draft{
		ctx: ctx, kind: kind, level: o.Level, symmetric: !o.Asymmetric, progress: o.Progress,
		rng: rand.New(rand.NewPCG(o.Seed, hash(kind.Name+string(o.Level)))),
	}
	if kind.Layout != Kakuro {
		if d.base, err = sudoku.NewRules(sudoku.Variant(kind.Variant), kind.Digits); err != nil {
			return Result{}, err
		}
	}
	if o.Holes != 0 {
		return d.withHoles(o.Holes)
	}
	return d.atLevel()
}

// Daily returns the options of a kind's puzzle of the day.
func Daily(kind string, year int, month time.Month, day int) Options {
	return Options{Kind: kind, Seed: hash(fmt.Sprintf("daily %04d-%02d-%02d", year, month, day))}
}

func hash(text string) uint64 {
	h := fnv.New64a()
	_, _ = h.Write([]byte(text))
	return h.Sum64()
}
