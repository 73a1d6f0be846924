package store

import (
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/satdoku/satdoku/app/internal/play/game"
)

// twoTabs show the same game.
func twoTabs(g game.Game) (a, b *tab) {
	a = newDevice()
	a.Begin(g)
	b = openTab(a.shared, newMemory())
	b.Resume()
	return a, b
}

func TestAnIdleTabFollows(t *testing.T) {
	g := write(gameOf(t, first), 1, 2)
	a, b := twoTabs(g)
	moved := write(g.Undo(), 2, 3)
	moved.Helps, moved.Timed = 1, true
	a.Save(moved)
	g.Elapsed = time.Minute
	followed := b.Save(g)
	if followed.Board() != moved.Board() || followed.Helps != 1 || !followed.Timed || a.CatchUp(moved).Elapsed != time.Minute {
		t.Errorf("the idle tab has %+v", followed)
	}
	if got := a.boards(); !slices.Equal(got, []string{"1.3"}) || b.troubles != nil {
		t.Errorf("the games are %q, told %v", got, b.troubles)
	}
	stored := a.shared.values[gamePrefix+a.ID()]
	followed.Elapsed += time.Second
	if b.CatchUp(followed); a.shared.values[gamePrefix+a.ID()] != stored {
		t.Error("catching up wrote the clock, which the other tab would answer")
	}
	a.Delete(a.ID())
	if b.Save(followed); len(b.Games()) > 0 {
		t.Error("the clock brought a deleted game back")
	}
}

func TestOnlyMovesThatClashMakeACopy(t *testing.T) {
	g := gameOf(t, first)
	a, b := twoTabs(g)
	mine := a.Save(write(g, 1, 2))
	both := b.Save(write(g, 2, 3))
	if mine = a.CatchUp(mine); mine.Board() != both.Board() || !slices.Equal(a.boards(), []string{"123"}) {
		t.Fatalf("moves in different cells give %q", a.boards())
	}
	mine = write(mine, 3, 4)
	a.Save(mine)
	b.Save(write(both, 3, 1))
	if a.reloaded() != "1234............" || b.reloaded() != "1231............" || !slices.Equal(b.troubles, []Trouble{Forked}) {
		t.Errorf("the tabs have %s and %s, told %v", a.reloaded(), b.reloaded(), b.troubles)
	}
	if found, _ := openTab(a.shared, b.own).Find(g.Puzzle); found.Cell(3).Digit != 1 {
		t.Error("a reload with the link opens the other tab's game")
	}
	mine.Helps++
	if a.Save(write(mine, 4, 3)); !b.Spoiled(g.Puzzle) || a.Spoiled(g.Puzzle) {
		t.Error("a hint in one copy does not count against the other")
	}
	if next, _ := openTab(a.shared, newMemory()).Resume(); next.Cell(4).Digit != 3 {
		t.Error("the next visit does not open the game that was played last")
	}
}

// Tabs write in cells of their own, hear of each other late, and at times find the storage full.
func TestTabsLoseNoMoveAndNoHint(t *testing.T) {
	start := gameOf(t, emptyBoard)
	rapid.Check(t, func(t *rapid.T) {
		a, b := twoTabs(start)
		tabs, games, want, helped := []*tab{a, b}, []game.Game{start, start}, start, false
		for cell := range 16 {
			i := rapid.IntRange(0, 1).Draw(t, "tab")
			a.shared.writeErr = rapid.SampledFrom([]error{nil, nil, ErrFull}).Draw(t, "room")
			switch rapid.IntRange(0, 4).Draw(t, "action") {
			case 0:
				games[i] = tabs[i].CatchUp(games[i])
				continue
			case 1:
				games[i].Elapsed += time.Second
			case 2:
				games[i].Helps, helped = games[i].Helps+1, true
			default:
				games[i], want = write(games[i], cell, 1), write(want, cell, 1)
			}
			games[i] = tabs[i].Save(games[i])
		}
		a.shared.writeErr = nil
		for i := range 6 {
			games[i%2] = tabs[i%2].Save(games[i%2])
		}
		for _, g := range games {
			if g.Board() != want.Board() || g.Helps > 0 != helped || len(a.Games()) != 1 {
				t.Fatalf("got %s with %d helps, want %s; the games are %q", g.Board(), g.Helps, want.Board(), a.boards())
			}
		}
	})
}

func TestClearedTimesComeBackBesideLaterOnes(t *testing.T) {
	a := newDevice()
	a.RecordTime("4x4", "easy", time.Second)
	restore := a.ClearTimes("4x4", "easy")
	if before := a.RecordTime("4x4", "easy", time.Minute); before != (Times{}) {
		t.Errorf("%+v was not cleared", before)
	}
	if restore(); a.BestTimes()["4x4"]["easy"] != (Times{1000, 2}) {
		t.Errorf("got %+v", a.BestTimes())
	}
}
