package scene

import (
	"slices"
	"testing"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/store"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

func smallScene(t *testing.T) Scene {
	t.Helper()
	puzzle, err := sudoku.ParseLine(sudoku.Diagonals, "1...............")
	if err != nil {
		t.Fatal(err)
	}
	return Scene{Game: game.New(puzzle), Settings: store.Settings{ShowRegions: true, ShowDigit: true}}
}

func TestSelection(t *testing.T) {
	var s Selection
	for _, test := range []struct {
		pick drawing.Pick
		want Selection
	}{
		{drawing.Pick{Cell: 1}, Selection{1}},
		{drawing.Pick{Cell: 2, Drag: true}, Selection{1, 2}},
		{drawing.Pick{Cell: 1, Extend: true}, Selection{2, 1}},
		{drawing.Pick{Cell: 3, Toggle: true}, Selection{2, 1, 3}},
		{drawing.Pick{Cell: 2, Toggle: true}, Selection{1, 3}},
		{drawing.Pick{Cell: 3}, Selection{3}},
	} {
		if s = s.With(test.pick); !slices.Equal(s, test.want) {
			t.Fatalf("after %+v: got %v, want %v", test.pick, s, test.want)
		}
	}
}

func TestHighlightsAndClashesFollowTheVariant(t *testing.T) {
	s := smallScene(t)
	s.Game, s.Selection = s.Game.Enter(game.Entry{Cells: []int{15}, Digit: 1}), Selection{0}
	cells, _ := s.Draw()
	if cells[10].Tint != drawing.Peer || cells[11].Tint != drawing.None || s.Digit() != 1 {
		t.Errorf("r3c3 is tinted %v and r3c4 %v, and %d is highlighted", cells[10].Tint, cells[11].Tint, s.Digit())
	}
	if cells[0].Ink != drawing.Conflict || cells[15].Ink != drawing.Conflict {
		t.Error("the clash on the diagonal is not marked")
	}
}

func TestAHintGivesNothingAwayBeforeItsLastStage(t *testing.T) {
	s := smallScene(t)
	from, to := technique.Candidate{Cell: 1, Digit: 2}, technique.Candidate{Cell: 2, Digit: 2}
	s.Hint = &technique.Step{
		Look: technique.Area{Regions: []int{0}}, Eliminations: []technique.Candidate{to},
		Marks: []technique.Mark{{Candidate: from, Role: technique.On}, {Candidate: to, Role: technique.Off}},
		Links: []technique.Link{{From: from, To: to}},
	}
	if cells, links := s.Draw(); links != nil || cells[2] != (drawing.Cell{Tint: drawing.Area}) {
		t.Errorf("the first stage shows %+v and %v", cells[2], links)
	}
	s.Reasoning = true
	cells, links := s.Draw()
	if cells[1].Marks.Roles[1] != drawing.On || cells[2].Marks.Struck().String() != "2" || !links[0].Dashed {
		t.Errorf("the last stage shows %+v and %v", cells[1:3], links)
	}
	if cells[2].Marks.Candidates.String() != "234" || cells[3].Marks.Candidates != 0 {
		t.Errorf("r1c3, which the hint changes, and r1c4, which it does not use, show %+v", cells[2:4])
	}
}
