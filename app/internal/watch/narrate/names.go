// Package narrate says a solver's steps in the user's terms: cells and digits for a puzzle, queens or colours
// for a classic problem, clauses and variables for any other formula.
package narrate

import (
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/source"
	"github.com/satdoku/satdoku/solver/trace"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// Narrator speaks of one run in one language.
type Narrator struct {
	Lang    msg.Lang
	Puzzle  *encode.Encoded // nil for a plain formula
	Entered sudoku.Grid     // the givens that are really the player's digits; may be nil
	Classic protocol.WatchClassic
	Rules   solver.StepRules
	Plan    replay.Plan
	Source  *source.File // for the user's names and lines; may be nil

	Heuristic solver.Heuristic  // of DPLL; empty under CDCL
	Leaders   []trace.Candidate // for the decision that is being told; may be nil
}

func (n Narrator) meaning(l cnf.Lit) encode.Meaning {
	if n.Puzzle == nil {
		return encode.Meaning{}
	}
	return n.Puzzle.Var(l.Var())
}

func (n Narrator) rules() *sudoku.Rules { return n.Puzzle.Puzzle.Rules }

func (n Narrator) cell(cell int) string { return n.rules().CellName(cell) }

func symbol(digit uint8) string { return sudoku.Symbol(digit) }

func combination(digits sudoku.DigitSet) string {
	return "{" + strings.Join(strings.Split(digits.String(), ""), ",") + "}"
}

// cageSigns tell a cage from its first cell, and kakuro's two runs from one cell apart.
var cageSigns = map[sudoku.Run]string{sudoku.NoRun: "Σ", sudoku.Across: "→", sudoku.Down: "↓"}

// Lit returns a literal's short name, such as "¬x7" or "r4c7≠5".
func (n Narrator) Lit(l cnf.Lit) string {
	not, equals, bit := "", "=", "=1"
	if l < 0 {
		not, equals, bit = "¬", "≠", "=0"
	}
	if n.Classic.N > 0 {
		return n.classicLit(l, equals)
	}
	switch m := n.meaning(l); m.Kind {
	case encode.DigitVar:
		return n.cell(m.Cell) + equals + symbol(m.Digit)
	case encode.BitVar:
		return n.cell(m.Cell) + ".b" + strconv.Itoa(m.Bit) + bit
	case encode.CombinationVar:
		cage := n.rules().Clues[m.Clue]
		return cageSigns[n.rules().RunOf(cage)] + n.cell(cage.Cells[0]) + equals + combination(m.Digits)
	case encode.ClueVar:
		return not + n.cell(m.Cell) + ".x" + strconv.Itoa(l.Var())
	default:
		return not + n.variable(l.Var())
	}
}

func bySign(l cnf.Lit, positive, negative msg.Text) msg.Text {
	if l > 0 {
		return positive
	}
	return negative
}

// fact says that the literal is true.
func (n Narrator) fact(l cnf.Lit) string {
	if n.Classic.N > 0 {
		return n.classicFact(l)
	}
	switch m := n.meaning(l); m.Kind {
	case encode.DigitVar:
		return bySign(l, msg.WatchIsDigit, msg.WatchIsNotDigit).In(n.Lang, n.cell(m.Cell), symbol(m.Digit))
	case encode.BitVar:
		return msg.WatchBitIs.In(n.Lang, n.cell(m.Cell), m.Bit, min(max(l, 0), 1))
	case encode.CombinationVar:
		return bySign(l, msg.WatchCageHolds, msg.WatchCageHoldsNot).In(n.Lang, n.cage(m.Clue), combination(m.Digits))
	case encode.ClueVar:
		return n.caseFact(l)
	default:
		return bySign(l, msg.WatchIsTrue, msg.WatchIsFalse).In(n.Lang, n.variable(l.Var()))
	}
}

// opening is fact at the start of a sentence, where a word takes a capital and a name such as r4c7 does not.
func (n Narrator) opening(l cnf.Lit) string {
	fact := n.fact(l)
	if kind := n.meaning(l).Kind; n.Lang != msg.Chinese && (kind == encode.BitVar || kind == encode.CombinationVar || kind == encode.ClueVar) {
		return strings.ToUpper(fact[:1]) + fact[1:]
	}
	return fact
}

// guess is fact for a literal that nothing forces.
func (n Narrator) guess(l cnf.Lit) string {
	if m := n.meaning(l); m.Kind == encode.DigitVar && l < 0 {
		return msg.WatchGuessNot.In(n.Lang, n.cell(m.Cell), symbol(m.Digit))
	}
	return n.fact(l)
}

// aDigit returns "a 5" or "an 8".
func (n Narrator) aDigit(digit uint8) string {
	if strings.Contains("8AEF", symbol(digit)) {
		return msg.WatchDigitAfterAn.In(n.Lang, symbol(digit))
	}
	return msg.WatchDigitAfterA.In(n.Lang, symbol(digit))
}

var regionNames = map[sudoku.RegionKind]msg.Text{
	sudoku.Row: msg.WatchRow, sudoku.Column: msg.WatchColumn, sudoku.Box: msg.WatchBox,
	sudoku.Jigsaw: msg.WatchJigsaw, sudoku.Window: msg.WatchWindow,
}

func (n Narrator) region(index int) string {
	region := n.rules().Regions[index]
	text, ownWord := regionNames[region.Kind]
	if !ownWord {
		return phrase.RegionName(n.Lang, region)
	}
	name := text.In(n.Lang, region.Index)
	if region.Square > 0 && region.Kind != sudoku.Box { // two grids share rows and columns, but number boxes apart
		return msg.WatchOfGrid.In(n.Lang, name, region.Square)
	}
	return name
}

var cageNames = map[sudoku.Run]msg.Text{
	sudoku.NoRun: msg.WatchCage, sudoku.Across: msg.WatchRunAcross, sudoku.Down: msg.WatchRunDown,
}

func (n Narrator) cage(index int) string {
	cage := n.rules().Clues[index]
	return cageNames[n.rules().RunOf(cage)].In(n.Lang, cage.Values[0], n.cell(cage.Cells[0]))
}
