//go:build !wasm

package main

import (
	"fmt"
	"os"
	"strings"

	"github.com/satdoku/satdoku/solver/cnf"
)

// contender is a program with a heading for its column.
type contender struct {
	name string
	program
}

// beside returns this build, the build that SATDOKU_BASELINE names if any, and the peers.
func beside(peers ...program) []contender {
	all := []contender{{"satdoku", ours}}
	if binary := os.Getenv("SATDOKU_BASELINE"); binary != "" {
		all = append(all, contender{"baseline", program{binary, "solve"}})
	}
	for _, peer := range peers {
		all = append(all, contender{peer[0], peer})
	}
	return all
}

func (b *bench) corpus() error { return b.contest(b.eachInstance, beside(minisat, cadical)) }

// families runs a folder that internal/dev/families has written. The search alone runs too, to show any detour of auto's.
func (b *bench) families() error {
	if b.folder == "" {
		fmt.Println("Skipped: it needs -formulas.")
		return nil
	}
	return b.contest(b.eachInFolder, append(beside(cadical), contender{"--engine cdcl", program{product, "solve", "--engine", "cdcl"}}))
}

// structured runs the miters, counting arguments and large satisfiable formulas whose answers are known.
func (b *bench) structured() error {
	return b.contest(func(visit func(instance) error) error { return b.eachListed("structured/", visit) }, beside(cadical))
}

func (b *bench) contest(each func(visit func(instance) error) error, contenders []contender) error {
	var programs []program
	for _, c := range contenders {
		programs = append(programs, c.program)
	}
	row := func(heading string, cell func(i int) string) {
		cells := []string{heading}
		for i := range contenders {
			cells = append(cells, cell(i))
		}
		b.row("%s", strings.Join(cells, "\t"))
	}
	par2, peak, solved := make([]float64, len(programs)), make([]float64, len(programs)), make([]int, len(programs))
	row("seconds (MB)", func(i int) string { return contenders[i].name })
	err := each(func(in instance) error {
		outcomes, err := in.solve(programs...)
		if err != nil {
			return err
		}
		for i, o := range outcomes {
			par2[i], peak[i] = par2[i]+o.par2(), max(peak[i], o.megabytes)
			if o.status != cnf.Unknown {
				solved[i]++
			}
		}
		row(in.name, func(i int) string { return fmt.Sprintf("%v (%.0f)", outcomes[i], outcomes[i].megabytes) })
		return nil
	})
	if err != nil {
		return err
	}
	row("solved", func(i int) string { return fmt.Sprint(solved[i]) })
	row("PAR-2", func(i int) string { return fmt.Sprintf("%.1f", par2[i]) })
	row("satdoku's PAR-2 over theirs", func(i int) string { return fmt.Sprintf("%.2fx", par2[0]/par2[i]) })
	row("peak memory, MB", func(i int) string { return fmt.Sprintf("%.0f", peak[i]) })
	return nil
}

// course times the course files that defeat CDCL.
func (b *bench) course() error {
	var together, yardstick float64
	b.row("seconds\tsatdoku\tcadical")
	for _, file := range []struct {
		name   string
		answer cnf.Status
	}{
		{"hard/8", cnf.Unsat}, {"course/9-unsatisfied", cnf.Unsat}, {"course/11-unsatisfied", cnf.Unsat},
		{"hard/10", cnf.Sat}, {"hard/12", cnf.Sat},
	} {
		in, err := b.prepare(file.name+".cnf.xz", file.answer)
		if err != nil {
			return err
		}
		outcomes, err := in.solve(ours, cadical)
		if err != nil {
			return err
		}
		if file.answer == cnf.Unsat {
			together, yardstick = together+outcomes[0].par2(), outcomes[1].par2()
		}
		b.row("%s\t%v\t%v", in.name, outcomes[0], outcomes[1])
	}
	b.row("8, 9 and 11 over cadical on 11\t%.3fx\t", together/yardstick)
	return nil
}
