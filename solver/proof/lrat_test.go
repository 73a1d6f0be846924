package proof

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/cnf"
)

const everyPair = "1 2 0 1 -2 0 -1 2 0 -1 -2 0"

// packed turns a step a line into binary. In LRAT the IDs of added clauses are multiplied by idScale; 0 means DRAT.
func packed(text string, idScale uint64) string {
	var out []byte
	for line := range strings.Lines(text) {
		words, kind := strings.Fields(line), byte('a')
		if _, rest, deletes := strings.Cut(line, "d"); deletes {
			words, kind = strings.Fields(rest), 'd'
		}
		out = append(out, kind)
		for i, word := range words {
			n, _ := strconv.ParseInt(word, 10, 64)
			code := uint64(max(2*n, 1-2*n) * min(n*n, 1))
			if i == 0 && kind == 'a' && idScale > 0 {
				code = uint64(n) * idScale
			}
			out = binary.AppendUvarint(out, code)
		}
	}
	return string(out)
}

func TestLRATAccepted(t *testing.T) {
	fifty := strings.Repeat("3 4 0 ", 49) + everyPair
	for _, test := range []struct {
		name, formula, steps string
		want                 Report
	}{
		{"plain", everyPair, "5 1 0 1 2 0\n6 0 5 3 4 0\n", Report{Added: 2}},
		{"deletions and gaps", everyPair, "4 d 0\n7 1 0 1 2 0\n7 d 1 2 0\n900 0 7 7 3 4 0\n", Report{Added: 2, Deleted: 2}},
		{"repeated literals", "1 2 2 0 1 -2 0 -1 2 0 -1 -2 0", "5 1 1 0 1 2 0\n6 0 5 3 4 0\n", Report{Added: 2}},
		{"RAT", everyPair, "5 3 -1 0 0\n6 -3 1 0 0\n7 3 0 -6 1 2 0\n8 0 7 6 3 4 0\n", Report{Added: 4, RAT: 3}},
		{"hints that start with the byte d", fifty, "54 1 0 50 51 0\n55 0 54 52 53 0\n", Report{Added: 2}},
	} {
		for form, steps := range []string{test.steps, packed(test.steps, 1), packed(test.steps, 2)} {
			if got, err := check(t, test.formula, steps); got != test.want || err != nil {
				t.Errorf("%s, form %d: got %+v, %v", test.name, form, got, err)
			}
		}
	}
}

func TestLRATRefused(t *testing.T) {
	const first = "5 1 0 1 2 0\n"
	for steps, want := range map[string]Error{
		first + "6 0 5 3 0\n":              {Cause: say.ProofUnproven, Step: 2, Line: 2, Text: "0"},
		first + "6 0 3 5 4 0\n":            {Cause: say.ProofNotUnit, Step: 2, Line: 2, Text: "3"},
		first + "5 d 3 0\n6 0 5 3 4 0\n":   {Cause: say.ProofNoSuchClause, Step: 3, Line: 3, Text: "3"},
		first + "9 0 8 3 4 0\n":            {Cause: say.ProofNoSuchClause, Step: 2, Line: 2, Text: "8"},
		first + "6 -2 0 0\n":               {Cause: say.ProofUnproven, Step: 2, Line: 2, Text: "-2 0"},
		first + "6 2 0 5 3 0\n":            {Cause: say.ProofIncomplete, Step: 2},
		first + "6 2 0 5 3 0\n7 0 5 6":     {Cause: say.ProofCutOff, Step: 3, Line: 3},
		first + "6 2 0 5 3 0\n7 0 5 x 0\n": {Cause: say.ProofNotLRAT, Step: 3, Line: 3, Text: "x"},
	} {
		_, err := check(t, everyPair, steps)
		if got, ok := errors.AsType[*Error](err); !ok || *got != want {
			t.Errorf("%q: got %v, want %v", steps, err, &want)
		}
	}
}

func TestFirstStepOfAnyLength(t *testing.T) {
	var long strings.Builder
	for v := range 40_000 {
		fmt.Fprint(&long, 300_000+v, " ")
	}
	lrat := "5 1 " + long.String() + "0 1 2 0\n6 1 0 1 2 0\n7 0 6 3 4 0\n"
	for form, steps := range []string{
		packed("1 "+long.String()+"0\n1 0\n", 0), packed("d "+long.String()+"0\n1 0\n", 0),
		"d " + long.String() + "0\n1 0\n", lrat, packed(lrat, 2),
	} {
		if _, err := check(t, everyPair, steps); err != nil {
			t.Errorf("form %d: %v", form, err)
		}
	}
}

// TestLRATKeepsFormulasSatisfiable offers random steps, and asks brute force whether those taken left a model.
func TestLRATKeepsFormulasSatisfiable(t *testing.T) {
	const vars = 4
	random := rand.New(rand.NewPCG(1, 2))
	clause := func() (lits []cnf.Lit) {
		for range 1 + random.IntN(3) {
			lits = append(lits, cnf.Lit((1+random.IntN(vars))*(1-2*random.IntN(2))))
		}
		return lits
	}
	satisfiable := func(c *hintChecker) bool {
		alive := new(cnf.Formula)
		for id := range int64(20) {
			if lits, ok := c.clause(id); ok {
				alive.Add(lits...)
			}
		}
		for bits := range 1 << vars {
			if len(alive.Falsified(cnf.Model{bits&1 > 0, bits&2 > 0, bits&4 > 0, bits&8 > 0})) == 0 {
				return true
			}
		}
		return false
	}
	taken := map[rule]int{}
	for range 2000 {
		f := new(cnf.Formula)
		for range 5 {
			f.Add(clause()...)
		}
		c := newHintChecker(f, unpolled())
		for step, sat := 0, satisfiable(c); step < 60 && sat; step++ {
			s := &stepReader{id: 1 + random.Int64N(9), clause: clause(), deletes: random.IntN(20) == 0}
			for range random.IntN(5) {
				s.hints = append(s.hints, (1+random.Int64N(9))*min(1, 2*random.Int64N(3)-1))
			}
			if rule, err := c.apply(s); err == nil {
				if taken[rule]++; !satisfiable(c) {
					t.Fatalf("took %v with hints %v", s.clause, s.hints)
				}
			}
		}
	}
	if taken[byRUP] < 1000 || taken[byRAT] < 1000 {
		t.Errorf("too few steps were taken: %v", taken)
	}
}
