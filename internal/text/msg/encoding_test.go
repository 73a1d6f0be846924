package msg

import (
	"testing"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
)

func TestClausesAreToldInCellsAndDigits(t *testing.T) {
	is := func(cell int, digit uint8) check.Fact { return check.Fact{Cell: cell, Digit: digit} }
	not := func(cell int, digit uint8) check.Fact { return check.Fact{Cell: cell, Digit: digit, Not: true} }
	for want, facts := range map[string][]check.Fact{
		"r1c1 and r1c4 must not both be 2":      {not(3, 2), not(0, 2)},
		"r1c1 must not be both 1 and 2":         {not(0, 2), not(0, 1)},
		"r2c1 must have a digit":                {is(4, 1), is(4, 2), is(4, 3), is(4, 4)},
		"r2c1 must be one of 1, 2, 3":           {is(4, 1), is(4, 2), is(4, 3)},
		"box 1 must have the digit 3":           {is(0, 3), is(1, 3), is(4, 3), is(5, 3)},
		"one of r1c1, r1c2, r2c1 must be 3":     {is(0, 3), is(1, 3), is(4, 3)},
		"r1c1 must not be 2, or r1c4 must be 2": {not(0, 2), is(3, 2)},
	} {
		if got := GridClause(English, sudoku.MustRules(sudoku.Classic, 4), facts); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
