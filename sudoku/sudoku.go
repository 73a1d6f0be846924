// Package sudoku reads, solves and writes sudoku and its relatives. It is the front door to the packages beneath it,
// whose types it names again here, so that most programs need this one import.
package sudoku

import (
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/encode"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// A puzzle and its parts, from package [rules].
type (
	Puzzle     = rules.Puzzle
	Rules      = rules.Rules
	Variant    = rules.Variant
	Grid       = rules.Grid
	DigitSet   = rules.DigitSet
	Pos        = rules.Pos
	Region     = rules.Region
	RegionKind = rules.RegionKind
	Clue       = rules.Clue
	ClueKind   = clue.Name
	ClueShape  = clue.Shape
	ClueForm   = rules.ClueForm
	Run        = rules.Run
	About      = rules.About
	Drawing    = rules.Drawing
	Fog        = rules.Fog
	Violation  = rules.Violation
	Format     = rules.Format
	ParseError = rules.ParseError
	Cause      = rules.Cause
)

// The variants.
const (
	Classic   = rules.Classic
	Diagonals = rules.Diagonals
	Percent   = rules.Percent
	Windoku   = rules.Windoku
	Twodoku   = rules.Twodoku
	Samurai   = rules.Samurai
	Kakuro    = rules.Kakuro
	Shaped    = rules.Shaped
)

// The kinds of region, run, violation and drawing, and the formats of [Puzzle.Text].
const (
	Row           = rules.Row
	Column        = rules.Column
	Box           = rules.Box
	Jigsaw        = rules.Jigsaw
	Diagonal      = rules.Diagonal
	AntiDiagonal  = rules.AntiDiagonal
	Window        = rules.Window
	DisjointGroup = rules.DisjointGroup
	ExtraRegion   = rules.ExtraRegion

	NoRun  = rules.NoRun
	Across = rules.Across
	Down   = rules.Down

	RepeatInRegion = rules.RepeatInRegion
	RepeatInClue   = rules.RepeatInClue
	BrokenClue     = rules.BrokenClue

	DrawnShade     = rules.DrawnShade
	DrawnLine      = rules.DrawnLine
	DrawnArrow     = rules.DrawnArrow
	DrawnCircle    = rules.DrawnCircle
	DrawnRectangle = rules.DrawnRectangle
	DrawnText      = rules.DrawnText
	DrawnCage      = rules.DrawnCage
	DrawnPath      = rules.DrawnPath

	LineFormat = rules.LineFormat
	SDKFormat  = rules.SDKFormat
	GridFormat = rules.GridFormat
)

// The shapes of clues.
const (
	WholeGrid       = clue.WholeGrid
	OneCell         = clue.OneCell
	OnSide          = clue.Side
	OnCorner        = clue.Corner
	CellBlock       = clue.Block
	CellGroup       = clue.Group
	CellLine        = clue.Line
	CircleAndShaft  = clue.Arrow
	TwinGroups      = clue.Twins
	OutsideLine     = clue.Outside
	OutsideDiagonal = clue.OutsideDiagonal
)

// The encodings.
const (
	Minimal  = encode.Minimal
	Extended = encode.Extended
	Reduced  = encode.Reduced
	Binary   = encode.Binary
)

// NewRules returns the rules of a variant played with the digits 1 to digits.
func NewRules(v Variant, digits int) (*Rules, error) { return rules.NewRules(v, digits) }

// MustRules is [NewRules] for arguments known to be right. It panics on others.
func MustRules(v Variant, digits int) *Rules { return rules.MustRules(v, digits) }

// Variants lists every variant, the commonest first.
func Variants() []Variant { return rules.Variants() }

// ClueKinds lists every kind of clue, in alphabetical order.
func ClueKinds() []ClueKind { return clue.Names() }

// ParseVariant reads a variant's name, in any case. The empty name is [Classic].
func ParseVariant(name string) (Variant, error) { return rules.ParseVariant(name) }

// ParseLine reads a puzzle line, as [Puzzle.Line] writes it. Errors are of type [*ParseError].
func ParseLine(v Variant, line string) (Puzzle, error) { return rules.ParseLine(v, line) }

// Only returns the set of one digit, and the empty set for a blank.
func Only(digit uint8) DigitSet { return rules.Only(digit) }

// Symbol returns how a digit is written: "1" to "9", then "A" to "G", and "." for a blank.
func Symbol(digit uint8) string { return rules.Symbol(digit) }

// ParseSymbol reads what [Symbol] writes, in either case, and also 0 for a blank.
func ParseSymbol(c rune) (digit uint8, ok bool) { return rules.ParseSymbol(c) }

// Encode writes a puzzle as clauses, with the meaning of each variable and clause.
func Encode(p Puzzle, encoding encode.Encoding) *encode.Encoded { return encode.Encode(p, encoding) }
