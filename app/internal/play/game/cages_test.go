package game

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/satdoku/satdoku/sudoku"
)

func gameOf(t rapid.TB, variant sudoku.Variant, line string) Game {
	puzzle, err := sudoku.ParseLine(variant, line)
	if err != nil {
		t.Fatal(err)
	}
	return New(puzzle)
}

// fillings tries every digit in every cell of a cage of a 6x6, whose boxes are 2 by 3.
func fillings(g Game, cage sudoku.Clue, digits []byte, sum int, found map[string]bool) {
	if len(digits) == len(cage.Cells) {
		if sum == cage.Values[0] {
			found[string(slices.Sorted(slices.Values(digits)))] = true
		}
		return
	}
	at := cage.Cells[len(digits)]
	for digit := uint8(1); digit <= 6; digit++ {
		cell := g.Cell(at)
		fits := cell.Digit == digit || cell.Digit == 0 && (cell.Centre == 0 || cell.Centre.Has(digit))
		for other, held := range g.Grid() {
			sees := other/6 == at/6 || other%6 == at%6 || other/12 == at/12 && other%6/3 == at%6/3
			fits = fits && (cell.Digit != 0 || !sees || held != digit)
		}
		if fits && !slices.Contains(digits, '0'+digit) {
			fillings(g, cage, append(digits, '0'+digit), sum+int(digit), found)
		}
	}
}

func TestOpenCombinationsAreThoseOfBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		sum := rapid.IntRange(9, 18).Draw(t, "sum")
		g := gameOf(t, sudoku.Classic, fmt.Sprintf("%s cage=r1c3r1c4r2c4r3c4:%d", strings.Repeat(".", 36), sum))
		cage := g.CagesAt([]int{2})[0]
		for range rapid.IntRange(0, 14).Draw(t, "entries") {
			entry := Entry{Cells: []int{rapid.SampledFrom(cage.Cells).Draw(t, "caged")}, Mode: CentreMark}
			if rapid.IntRange(0, 3).Draw(t, "kind") == 0 {
				entry = Entry{Cells: []int{rapid.IntRange(0, 35).Draw(t, "cell")}}
			}
			entry.Digit = rapid.Uint8Range(1, 6).Draw(t, "digit")
			g = g.Enter(entry)
		}
		want := map[string]bool{}
		fillings(g, cage, nil, 0, want)
		if got, want := fmt.Sprint(g.OpenCombinations(cage)), fmt.Sprint(slices.Sorted(maps.Keys(want))); got != want {
			t.Fatalf("got %s, want %s", got, want)
		}
	})
}

func TestOnlyCagesApartHaveATotal(t *testing.T) {
	killer := gameOf(t, sudoku.Classic, "................ cages=AABBCC.......... sums=3,7,7 cage=r4c1r4c2")
	if total, ok := Total(killer.CagesAt([]int{0, 1, 2, 9, 12})); total != 10 || !ok {
		t.Errorf("the cages of 3 and 7 add up to %d", total)
	}
	runs := gameOf(t, sudoku.Kakuro, "xxxx..x.. width=3 across=3,7 down=4,6").CagesAt([]int{0})
	if _, ok := Total(runs); ok || len(runs) != 2 {
		t.Errorf("the crossing runs %v have a total", runs)
	}
}
