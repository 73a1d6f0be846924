package game

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/satdoku/satdoku/sudoku"
)

func TestADraftsWholeHistoryIsKept(t *testing.T) {
	start := NewDraft(smallGame(t).Puzzle)
	rapid.Check(t, func(t *rapid.T) {
		g, lines := start, []string{"1..4..1..1..4..1"}
		for range rapid.IntRange(0, 20).Draw(t, "moves") {
			before, rules, cell := g, g.Puzzle.Rules, rapid.IntRange(0, 15).Draw(t, "cell")
			var err error
			switch rapid.IntRange(0, 4).Draw(t, "move") {
			case 0:
				g = g.Undo()
			case 1:
				g = write(g, cell, 2)
			case 2:
				about := rules.About
				about.Text = rapid.StringOf(rapid.RuneFrom([]rune("a ,:@%+\n温湿"))).Draw(t, "text")
				rules, err = rules.WithAbout(about)
			case 3:
				rules, err = rules.WithClues(append(slices.Clone(rules.Clues), sudoku.Clue{Kind: "even", Cells: []int{cell}}))
			case 4:
				rules, err = rules.WithJigsaw([]int{0, 0, 0, 1, 0, 1, 1, 1, 2, 2, 3, 3, 2, 2, 3, 3})
			}
			if err != nil {
				t.Fatal(err)
			}
			if rules != before.Puzzle.Rules {
				g = g.WithRules(rules)
			}
			if g.Moves() > before.Moves() {
				lines = append(lines[:g.Moves()], g.Posed().Line())
			}
		}
		loaded, err := start.WithHistory(g.History())
		if err != nil || loaded.Posed().Line() != lines[g.Moves()] {
			t.Fatalf("the history gives another draft: %v", err)
		}
		for range lines {
			loaded = loaded.Redo()
		}
		for i, want := range slices.Backward(lines) {
			if got := loaded.Posed().Line(); got != want {
				t.Fatalf("after %d moves it is %s, want %s", i, got, want)
			}
			loaded = loaded.Undo()
		}
		if !slices.Equal(loaded.cells, start.cells) {
			t.Fatal("Undo takes out the givens that the draft began with")
		}
	})
}

func TestDamagedEditsAreRefused(t *testing.T) {
	draft := NewDraft(smallGame(t).Puzzle)
	for _, moves := range []string{"@", "@:1:0:x", "@:0:1:", "@:-1:0:", "@:0:0:%zz", "@:0:0:nonsense"} {
		if _, err := draft.WithHistory(moves, ""); err == nil {
			t.Errorf("%q was accepted", moves)
		}
	}
}

func TestOnlyTheSolversOwnMoveIsBySolver(t *testing.T) {
	g := smallGame(t)
	solved := g.Solve(g.Solution)
	if !solved.Undo().Redo().BySolver() || solved.Undo().BySolver() || solved.Undo().WriteDigits(g.Solution).BySolver() {
		t.Error("the solver's finish and the player's are mixed up")
	}
}

func TestWorkFromElsewhereIsOneUnrankedMove(t *testing.T) {
	g := smallGame(t)
	g.Level = "easy"
	taken := g.TakeWork(sudoku.Grid{3, 2}, []sudoku.Marks{{Colours: sudoku.Only(9)}, 2: {Centre: 0b10110}})
	if taken.Board() != "0:1:::9,1:2,2::23" || taken.Moves() != 1 || taken.Ranked() {
		t.Errorf("got %s in %d moves", taken.Board(), taken.Moves())
	}
}
