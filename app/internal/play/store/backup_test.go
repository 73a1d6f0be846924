package store

import (
	"errors"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/satdoku/satdoku/app/internal/play/game"
)

const emptyBoard = "................"

func newDevice() *tab { return openTab(newMemory(), newMemory()) }

func (t *tab) boards() []string {
	var boards []string
	for _, saved := range t.Games() {
		g, _ := openTab(t.shared, newMemory()).Open(saved.ID)
		boards = append(boards, strings.TrimRight(g.Puzzle.Rules.FormatGrid(g.Grid()), "."))
	}
	slices.Sort(boards)
	return boards
}

func TestABackupCarriesEverything(t *testing.T) {
	old := newDevice()
	g := write(write(gameOf(t, emptyBoard), 0, 1), 1, 2).Undo()
	g.Elapsed, g.Paused = time.Minute, true
	old.Begin(g)
	old.Begin(game.NewDraft(gameOf(t, "3...............").Puzzle))
	old.RecordTime("4x4", "easy", time.Minute)
	old.SaveSettings(Settings{Level: "evil", DigitFirst: true})

	fresh := newDevice()
	if count, err := fresh.Restore(old.Backup()); err != nil || count != (Restored{Added: 2}) {
		t.Fatalf("got %+v, error %v", count, err)
	}
	delete(old.shared.values, currentKey)
	if !maps.Equal(fresh.shared.values, old.shared.values) {
		t.Errorf("restored %v, want %v", fresh.shared.values, old.shared.values)
	}
}

func TestRestoringMergesAGame(t *testing.T) {
	same := func(g game.Game) game.Game { return g }
	put := func(digit uint8) func(game.Game) game.Game {
		return func(g game.Game) game.Game { return write(g, 1, digit) }
	}
	for name, test := range map[string]struct {
		here, there func(game.Game) game.Game
		count       Restored
		boards      []string
	}{
		"unchanged":               {same, same, Restored{Present: 1}, []string{"1"}},
		"further here":            {put(2), same, Restored{Present: 1}, []string{"12"}},
		"further there":           {same, put(2), Restored{Updated: 1}, []string{"12"}},
		"played apart":            {put(2), put(3), Restored{Added: 1}, []string{"12", "13"}},
		"undone here":             {game.Game.Undo, same, Restored{Present: 1}, []string{""}},
		"undone, to redo":         {func(g game.Game) game.Game { return put(2)(g).Undo() }, put(3), Restored{Updated: 1}, []string{"13"}},
		"undone, played on there": {game.Game.Undo, func(g game.Game) game.Game { return put(3)(g.Undo()) }, Restored{Updated: 1}, []string{".3"}},
	} {
		here, there := newDevice(), newDevice()
		g := write(gameOf(t, emptyBoard), 0, 1)
		here.Begin(g)
		_, _ = there.Restore(here.Backup())
		there.Resume()
		left := here.Save(test.here(g))
		there.Save(test.there(g))
		if count, err := here.Restore(there.Backup()); err != nil || count != test.count {
			t.Errorf("%s: got %+v, error %v, want %+v", name, count, err, test.count)
		}
		if changed := here.CatchUp(left).Board() != left.Board(); changed != (test.count.Updated > 0) {
			t.Errorf("%s: the open game changed: %t", name, changed)
		}
		if got := here.boards(); !slices.Equal(got, test.boards) {
			t.Errorf("%s: boards %q, want %q", name, got, test.boards)
		}
	}
}

// Two devices play and trade backups at random. Each position on either must stay within reach of Undo and Redo.
func TestRestoringLosesNoPosition(t *testing.T) {
	start := gameOf(t, emptyBoard)
	reachable := func(device *tab) map[string]bool {
		positions := map[string]bool{}
		for _, saved := range device.Games() {
			g, _ := openTab(device.shared, newMemory()).Open(saved.ID)
			for g.CanRedo() {
				g = g.Redo()
			}
			for moves := g.Moves(); moves >= 0; moves, g = moves-1, g.Undo() {
				positions[strings.TrimRight(g.Puzzle.Rules.FormatGrid(g.Grid()), ".")] = true
			}
		}
		return positions
	}
	rapid.Check(t, func(t *rapid.T) {
		devices := [2]*tab{newDevice(), newDevice()}
		devices[0].Begin(start)
		_, _ = devices[1].Restore(devices[0].Backup())
		for range 12 {
			i := rapid.IntRange(0, 1).Draw(t, "device")
			here, there := devices[i], devices[1-i]
			g, _ := here.Resume()
			switch action := rapid.IntRange(0, 4).Draw(t, "action"); action {
			case 0:
				here.Save(g.Undo())
			case 1:
				wanted := append(here.boards(), there.boards()...)
				_, _ = here.Restore(there.Backup())
				if count, _ := here.Restore(there.Backup()); count.Added+count.Updated > 0 {
					t.Fatalf("a second restore gave %+v", count)
				}
				kept := reachable(here)
				if lost := slices.IndexFunc(wanted, func(board string) bool { return !kept[board] }); lost >= 0 {
					t.Fatalf("lost %q", wanted[lost])
				}
			default:
				here.Save(write(g, g.Moves(), uint8(action)))
			}
		}
	})
}

func TestRestoringMergesTimesAndSettings(t *testing.T) {
	here, there := newDevice(), newDevice()
	here.RecordTime("4x4", "easy", time.Second)
	there.RecordTime("4x4", "easy", time.Minute)
	there.RecordTime("4x4", "easy", time.Hour)
	there.RecordTime("6x6", "easy", 0) // as a time that an editor has blanked
	mine, theirs := defaultSettings, defaultSettings
	mine.Level, theirs.Level, theirs.ShowTimer = "hard", "evil", false
	here.SaveSettings(mine)
	there.SaveSettings(theirs)
	_, _ = here.Restore(there.Backup())
	if got := here.BestTimes()["4x4"]["easy"]; got != (Times{BestMillis: 1000, Finished: 2}) {
		t.Errorf("times %+v", got)
	}
	if got := here.BestTimes()["6x6"]; got != nil {
		t.Errorf("a time of nothing was taken: %v", got)
	}
	if got := here.Settings(); got.Level != "hard" || got.ShowTimer {
		t.Errorf("settings %+v", got)
	}
}

func TestBadBackupsChangeNothing(t *testing.T) {
	old := newDevice()
	old.Begin(write(gameOf(t, emptyBoard), 0, 1))
	good := string(old.Backup())
	here := newDevice()
	for text, want := range map[string]error{
		"": ErrNotBackup, "[1]": ErrNotBackup, `{"format": "other", "version": 1}`: ErrNotBackup,
		`{"format": "satdoku backup", "version": 2, "games": []}`: ErrLaterBackup,
		`{"format": "satdoku backup", "version": 1, "games": []}`: ErrNotBackup,
	} {
		if _, err := here.Restore([]byte(text)); !errors.Is(err, want) {
			t.Errorf("%q: got %v, want %v", text, err, want)
		}
	}
	_, err := here.Restore([]byte(good[:strings.Index(good, `"games"`)+3]))
	if damaged, ok := errors.AsType[*DamagedError](err); !ok || damaged.Line != 4 {
		t.Errorf("a backup cut short in line 4: %v", err)
	}
	if len(here.shared.values) > 0 {
		t.Errorf("stored %v", here.shared.values)
	}

	old.shared.values[gamePrefix+"damaged"], old.shared.values[gamePrefix+"later"] = "{", `{"version":99,"data":"kept"}`
	file := old.Backup()
	if count, err := here.Restore(file); err != nil || count != (Restored{Added: 1, Unreadable: 2}) {
		t.Errorf("got %+v, error %v", count, err)
	}
	if !strings.Contains(string(file), "kept") {
		t.Error("the backup lacks a game of a later version")
	}
}

func TestARunningClockKeepsTheListInOrder(t *testing.T) {
	first := newDevice()
	idle := write(gameOf(t, emptyBoard), 0, 1)
	first.Begin(idle)
	second := openTab(first.shared, newMemory())
	second.Begin(gameOf(t, emptyBoard))
	idle.Elapsed += time.Minute
	first.Save(idle)
	if games := second.Games(); !games[0].Current || games[1].Elapsed != time.Minute {
		t.Errorf("after the clock's save: %+v", games)
	}
	first.Save(write(idle, 1, 2))
	if games := second.Games(); games[0].Current {
		t.Errorf("after a move: %+v", games)
	}
}
