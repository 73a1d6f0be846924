package store

import (
	"strings"
	"testing"
	"time"

	"github.com/satdoku/satdoku/app/internal/play/game"
)

func TestEarlierVersionsAreWrittenAsTheNewest(t *testing.T) {
	const small, blank = `"variant":"classic","puzzle":"1..4..1..1..4..1",`, `"variant":"classic","puzzle":"................`
	for text, whole := range map[string]func(game.Game) bool{
		`{"version":1,"data":{` + small + `"moves":"1:2 2::23:3:7"}}`: func(g game.Game) bool {
			return g.Board() == "0:1,1:2,2::23:3:7"
		},
		`{"version":2,"data":{` + small + `"moves":"2::::47","savepoint":"0:1"}}`: func(g game.Game) bool {
			return g.Cell(2).Paint.String() == "47" && g.HasSavepoint()
		},
		`{"version":1,"data":{` + blank + ` anti-king=on","draft":true,"own":true,"moves":"0:1,1:2","undone":"2:3"}}`: func(g game.Game) bool {
			return g.Redo().Posed().Line() == "123............. anti-king=on"
		},
		`{"version":1,"data":{"puzzle":"..34341221434321","variant":"classic","moves":"0:1,1:2","helps":1,"finished":true}}`: game.Game.BySolver,
		`{"version":1,"data":{"puzzle":"..34341221434321","variant":"classic","moves":"0:1 1:2","helps":1,"finished":true}}`: func(g game.Game) bool {
			return g.Finished() && !g.BySolver()
		},
	} {
		a := newDevice()
		a.shared.values[gamePrefix+"a"] = text
		old, _ := a.Resume()
		old.Elapsed += time.Second
		a.Save(old)
		again, ok := openTab(a.shared, newMemory()).Resume()
		if saved := a.shared.values[gamePrefix+"a"]; !ok || !whole(old) || !whole(again) || !strings.HasPrefix(saved, `{"version":3`) {
			t.Errorf("%s\nis saved as %s", text, saved)
		}
	}
}

func TestAnotherTabsClockKeepsTheSavepoint(t *testing.T) {
	shared, g := newMemory(), gameOf(t, first)
	a, b := openTab(shared, newMemory()), openTab(shared, newMemory())
	a.Begin(g)
	same, _ := b.Resume()
	a.Save(g.SetSavepoint())
	b.Save(same)
	if again, _ := openTab(shared, a.own).Resume(); !again.HasSavepoint() || len(a.Games()) != 1 {
		t.Errorf("the games are %v", shared.values)
	}
}

func TestASharedPositionStaysApart(t *testing.T) {
	a, start := openTab(newMemory(), newMemory()), gameOf(t, first)
	a.Begin(write(start, 1, 2))
	shared, err := start.WithSharedBoard(write(start, 1, 3).Board())
	if _, found := a.FindShared(shared); err != nil || found {
		t.Fatalf("the player's game passes for the shared one: %v", err)
	}
	a.Begin(shared)
	if _, found := a.FindShared(shared); !found {
		t.Error("the same link would begin a second game")
	}
	a.Save(write(shared, 2, 4))
	if _, found := a.FindShared(shared); found {
		t.Error("the link would show moves that it does not hold")
	}
	if own, _ := a.Find(start.Puzzle); own.Cell(1).Digit != 2 || len(a.Games()) != 2 {
		t.Errorf("the puzzle's link leads to %s", own.Board())
	}
}

func TestConfirmedRulesStayConfirmed(t *testing.T) {
	g := blankGame()
	unconfirmed := recordOf(g)
	g.Confirmed = true
	stored, _ := decodeRecord(recordOf(g.Again()).encode())
	if merged, err := unconfirmed.knowing(stored).game(); err != nil || !merged.Confirmed {
		t.Errorf("the confirmation is lost: %v", err)
	}
}
