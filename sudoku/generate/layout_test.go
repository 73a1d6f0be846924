package generate

import (
	"slices"
	"testing"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// eachLayout calls check on puzzles of a kind that the SAT solver has shown to have one solution.
func eachLayout(t *testing.T, kind string, level technique.Level, check func(sudoku.Puzzle)) {
	t.Helper()
	seen := map[string]bool{}
	for seed := range uint64(4) {
		result, err := Generate(t.Context(), Options{Kind: kind, Level: level, Seed: seed})
		if err != nil {
			t.Fatal(err)
		}
		line := result.Puzzle.Line()
		if answer, err := sudoku.Solve(t.Context(), result.Puzzle); err != nil || answer.Count != sudoku.Unique {
			t.Fatalf("%s: %v, %v", line, answer.Count, err)
		}
		if again, _ := Generate(t.Context(), Options{Kind: kind, Level: level, Seed: seed}); again.Puzzle.Line() != line {
			t.Errorf("seed %d gave both %s and %s", seed, line, again.Puzzle.Line())
		}
		if seen[line] {
			t.Errorf("two seeds gave %s", line)
		}
		seen[line] = true
		check(result.Puzzle)
	}
}

func inOnePiece(r *sudoku.Rules, cells []int) bool {
	inside := func(cell int) bool { return slices.Contains(cells, cell) }
	return len(reachable(neighbourLists(r), cells[0], inside)) == len(cells)
}

func TestJigsawPiecesAreWholeAndSymmetric(t *testing.T) {
	for _, kind := range []string{"jigsaw", "jigsaw-diagonal", "jigsaw-percent"} {
		eachLayout(t, kind, technique.Easy, func(p sudoku.Puzzle) {
			for _, piece := range p.Rules.Regions {
				turned := func(other sudoku.Region) bool {
					return !slices.ContainsFunc(piece.Cells, func(cell int) bool { return !slices.Contains(other.Cells, 80-cell) })
				}
				if piece.Kind == sudoku.Box || !slices.ContainsFunc(p.Rules.Regions, turned) ||
					piece.Kind == sudoku.Jigsaw && !inOnePiece(p.Rules, piece.Cells) {
					t.Errorf("%s: %s is ill shaped", p.Line(), piece)
				}
			}
		})
	}
}

func TestKillerCagesCoverTheGridWithNoGivens(t *testing.T) {
	eachLayout(t, "killer", technique.Hard, func(p sudoku.Puzzle) {
		total := 0
		for _, cage := range p.Rules.Clues {
			total += cage.Values[0]
			if !inOnePiece(p.Rules, cage.Cells) {
				t.Errorf("%s: %s is in pieces", p.Line(), p.Rules.ClueName(cage))
			}
		}
		if total != 9*45 || p.Givens.Filled() > 0 {
			t.Errorf("%s: the sums make %d", p.Line(), total)
		}
	})
}

func TestHardInequalityPuzzlesHaveOnlySigns(t *testing.T) {
	eachLayout(t, "inequality", technique.Hard, func(p sudoku.Puzzle) {
		if len(p.Rules.Clues) != 9*12 || p.Givens.Filled() > 0 {
			t.Errorf("%s has %d signs", p.Line(), len(p.Rules.Clues))
		}
	})
}

func TestKakuroBoardsAreCustomary(t *testing.T) {
	eachLayout(t, "kakuro", technique.Medium, func(p sudoku.Puzzle) {
		r := p.Rules
		for cell, at := range r.Cells {
			_, symmetric := r.CellAt(sudoku.Pos{Row: r.Rows - at.Row, Col: r.Cols - at.Col})
			if !symmetric || len(r.CagesOf(cell)) != 2 || p.Givens[cell] != 0 {
				t.Errorf("%s is at fault in %s", p.Line(), at)
			}
		}
		if joined := reachable(neighbourLists(r), 0, func(int) bool { return true }); len(joined) != len(r.Cells) {
			t.Errorf("%s is in pieces", p.Line())
		}
	})
}
