// Package shortcut says what a key does in a game.
package shortcut

import (
	"strings"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/ui/keys"
	"github.com/satdoku/satdoku/sudoku"
)

// Action is what a key asks for.
type Action uint8

// The actions.
const (
	Nothing Action = iota
	Enter          // Digit, in the chosen mode
	EnterAs        // Digit, in Mode
	SetMode        // Mode
	NextMode
	Erase
	Skip // erase, and in a puzzle being typed in move on
	Undo
	Redo
	SelectAll
	Dismiss
	Hint
	Check
	Candidates
	Pause
	NewGame
	Help
	SetSavepoint
	BackToSavepoint
	PenTool
	PenColour
	PenTap
)

// Command is an action with what it needs.
type Command struct {
	Action Action
	Digit  uint8
	Mode   game.Mode
}

var (
	plain = map[string]Command{
		"Backspace": {Action: Erase}, "Delete": {Action: Erase},
		"0": {Action: Skip}, ".": {Action: Skip},
		"Escape": {Action: Dismiss}, "Space": {Action: NextMode},
		"Z": {Action: SetMode, Mode: game.WriteDigit}, "X": {Action: SetMode, Mode: game.CornerMark},
		"C": {Action: SetMode, Mode: game.CentreMark}, "V": {Action: SetMode, Mode: game.PaintCell},
		"H": {Action: Hint}, "K": {Action: Check}, "M": {Action: Candidates}, "P": {Action: Pause},
		"N": {Action: NewGame}, "S": {Action: SetSavepoint}, "R": {Action: BackToSavepoint},
		"L": {Action: PenTool}, "O": {Action: PenColour}, "Enter": {Action: PenTap},
	}
	withControl = map[string]Command{"Z": {Action: Undo}, "Y": {Action: Redo}, "A": {Action: SelectAll}}
)

// Read returns what a key does in a puzzle with so many digits. A digit's letter wins over a shortcut's.
func Read(key keys.Key, digits int) Command {
	name := key.Name()
	if name == "?" {
		return Command{Action: Help}
	}
	if digit, ok := sudoku.ParseSymbol(rune(name[0])); ok && len(name) == 1 && digit != 0 {
		const numerals = 9 // colours go up to 9 on a small board too
		if digit <= numerals || (int(digit) <= digits && !key.Control) {
			return entry(key, digit)
		}
	}
	switch {
	case key.Alt:
		return Command{}
	case key.Control && key.Shift && name == "Z":
		return Command{Action: Redo}
	case key.Control && key.Shift:
		return Command{}
	case key.Control:
		return withControl[name]
	default:
		return plain[name]
	}
}

func entry(k keys.Key, digit uint8) Command {
	// Windows hides Shift from the numpad, and sends an arrow's name instead.
	shift := k.Shift || (k.NumLock && strings.HasPrefix(k.Code, "Numpad") && len(k.Key) > 1)
	switch centre := k.Control || k.Alt; {
	case centre && shift:
		return Command{EnterAs, digit, game.PaintCell}
	case centre:
		return Command{EnterAs, digit, game.CentreMark}
	case shift:
		return Command{EnterAs, digit, game.CornerMark}
	default:
		return Command{Action: Enter, Digit: digit}
	}
}

// diagonals lie as on a numpad.
var diagonals = map[string]sudoku.Pos{
	"Home": {Row: -1, Col: -1}, "PageUp": {Row: -1, Col: 1}, "End": {Row: 1, Col: -1}, "PageDown": {Row: 1, Col: 1},
}

// PenDirection returns where a key draws while the pen is in hand.
func PenDirection(key keys.Key) (direction sudoku.Pos, draws bool) {
	if direction, draws = drawing.Arrow(key.Name()); !draws && !key.Control {
		direction, draws = diagonals[key.Name()]
	}
	return direction, draws && !key.Alt && (key.Shift || key.Control)
}
