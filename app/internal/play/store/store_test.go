package store

import (
	"errors"
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/sudoku"
)

type memory struct {
	values            map[string]string
	readErr, writeErr error
}

func newMemory() *memory { return &memory{values: map[string]string{}} }

func (m *memory) Get(key string) (string, error) { return m.values[key], m.readErr }

func (m *memory) Keys() ([]string, error) { return slices.Collect(maps.Keys(m.values)), m.readErr }

func (m *memory) Delete(key string) error {
	delete(m.values, key)
	return nil
}

func (m *memory) Set(key, value string) error {
	if m.writeErr == nil {
		m.values[key] = value
	}
	return m.writeErr
}

type tab struct {
	*Store
	shared, own *memory
	troubles    []Trouble
}

var clock = time.Unix(1_700_000_000, 0)

func openTab(shared, own *memory) *tab {
	t := &tab{shared: shared, own: own}
	now := func() time.Time {
		clock = clock.Add(time.Second)
		return clock
	}
	t.Store = New(shared, own, now, func(trouble Trouble) { t.troubles = append(t.troubles, trouble) })
	return t
}

// reloaded returns the board that the tab shows after a reload.
func (t *tab) reloaded() string {
	g, ok := openTab(t.shared, t.own).Resume()
	if !ok {
		return "no game"
	}
	return g.Puzzle.Rules.FormatGrid(g.Grid())
}

func gameOf(t *testing.T, line string) game.Game {
	t.Helper()
	puzzle, err := sudoku.ParseLine(sudoku.Classic, line)
	if err != nil {
		t.Fatal(err)
	}
	return game.New(puzzle)
}

func write(g game.Game, cell int, digit uint8) game.Game {
	return g.Enter(game.Entry{Cells: []int{cell}, Digit: digit})
}

const first, second = "1...............", "2..............."

func TestVersionOneStaysReadable(t *testing.T) {
	shared := newMemory()
	shared.values["satdoku.game.a"] = `{"version":1,"data":{"variant":"classic","puzzle":"1..4..1..1..4..1",` +
		`"solution":"1234341221434321","level":"easy","moves":"1:2 2::23:3:7","undone":"4:3","ms":61000,"helps":2}}`
	g, ok := openTab(shared, newMemory()).Resume()
	if !ok {
		t.Fatal("it cannot be read")
	}
	marked := game.Cell{Centre: 0b110, Corner: 0b100, Paint: sudoku.Only(7)}
	if g.Cell(1).Digit != 2 || g.Cell(2) != marked || g.Redo().Cell(4).Digit != 3 || g.Elapsed != 61*time.Second {
		t.Errorf("read %+v", g)
	}
	if again, _ := recordOf(g).game(); recordOf(again) != recordOf(g) || again.Helps != 2 || again.Solution == nil {
		t.Errorf("saved again, it is %+v", again)
	}
}

func TestANewGameKeepsTheOld(t *testing.T) {
	a, g := openTab(newMemory(), newMemory()), gameOf(t, first)
	a.Begin(g)
	a.Save(write(g, 1, 2))
	for range 2 * keptUntouched {
		a.Begin(gameOf(t, second))
	}
	games := a.Games()
	if len(games) != keptUntouched+2 || !games[0].Current || games[len(games)-1].Filled != 1 {
		t.Fatalf("the list is %+v", games)
	}
	if found, ok := a.Find(g.Puzzle); !ok || found.Cell(1).Digit != 2 || a.reloaded() != "12.............." {
		t.Error("the puzzle's link does not lead back to its game")
	}
}

func TestFullStorageCatchesUpLater(t *testing.T) {
	a, g := openTab(newMemory(), newMemory()), gameOf(t, first)
	a.Begin(g)
	a.shared.writeErr = ErrFull
	a.Save(write(g, 1, 2))
	a.Begin(gameOf(t, second))
	if !slices.Equal(a.troubles, []Trouble{Full}) || len(a.Games()) != 2 || !a.Unsaved() {
		t.Fatalf("told %v, with games %+v", a.troubles, a.Games())
	}
	a.shared.writeErr = nil
	a.Save(gameOf(t, second))
	if found, _ := openTab(a.shared, newMemory()).Find(g.Puzzle); found.Moves() != 1 || a.reloaded() != second {
		t.Error("what was held in memory was not written once there was room")
	}
}

func TestBlockedStorageWorksFromMemory(t *testing.T) {
	blocked := &memory{readErr: errors.New("denied"), writeErr: errors.New("denied")}
	a, g := openTab(blocked, blocked), gameOf(t, first)
	a.Begin(g)
	a.Save(write(g, 1, 2))
	a.Begin(gameOf(t, second))
	if found, _ := a.Find(g.Puzzle); found.Moves() != 1 || !slices.Equal(a.troubles, []Trouble{Blocked}) {
		t.Errorf("told %v", a.troubles)
	}
}

func TestUnreadableValuesAreKept(t *testing.T) {
	for _, damaged := range []string{`{"version":1,"da`, `{"version":4,"data":{"puzzle":"1...............","moves":""}}`, `[]`, `null`} {
		shared := newMemory()
		shared.values = map[string]string{gamePrefix + "a": damaged, currentKey: "a", settingsKey: damaged, timesKey: damaged}
		a := openTab(shared, newMemory())
		if _, ok := a.Resume(); ok || !a.Settings().AutoClean {
			t.Fatalf("%s was read", damaged)
		}
		a.Begin(gameOf(t, first))
		a.SaveSettings(Settings{Level: "evil"})
		a.RecordTime("classic", "easy", time.Minute)
		maps.DeleteFunc(shared.values, func(key, value string) bool { return value != damaged && key != settingsKey })
		kept := len(shared.values) - 1
		if kept != 3 || a.Settings().Level != "evil" || !slices.Equal(a.troubles, []Trouble{Unreadable}) {
			t.Errorf("%s: %d of 3 kept, told %v", damaged, kept, a.troubles)
		}
	}
}

func TestBestTimesGatherFromAllTabs(t *testing.T) {
	shared := newMemory()
	a, b := openTab(shared, newMemory()), openTab(shared, newMemory())
	a.RecordTime("classic", "easy", 3*time.Minute)
	before := b.RecordTime("classic", "easy", time.Minute)
	a.RecordTime("classic", "easy", 2*time.Minute)
	if got := b.BestTimes()["classic"]["easy"]; got != (Times{60_000, 3}) || before.Best() != 3*time.Minute {
		t.Errorf("got %+v, and %+v before the record", got, before)
	}
}
