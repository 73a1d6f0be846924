package protocol

import (
	"github.com/satdoku/satdoku/solver/textfile"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// The calls of the Play page.
var (
	PlayGenerate = Call[generate.Options, generate.Progress, PlayGenerated]{Name: "play.generate"}
	PlayRead     = Call[PlayText, None, PlayPuzzles]{Name: "play.read"}
	PlayDiagnose = Call[PlayPuzzle, None, sudoku.Diagnosis]{Name: "play.diagnose"}
	PlayRate     = Call[PlayPuzzle, None, technique.Grade]{Name: "play.rate"}
	PlayHint     = Call[PlayPosition, technique.Progress, technique.Step]{Name: "play.hint"}
	PlayPath     = Call[PlayPuzzle, []technique.Step, []technique.Step]{Name: "play.path"} // each step comes once, as progress or at the end
	PlayComplete = Call[PlayPosition, None, sudoku.Grid]{Name: "play.complete"}
	PlayEncode   = Call[PlayEncoding, None, PlayFormula]{Name: "play.encode"}
)

// PlayPuzzle is a puzzle on its way.
type PlayPuzzle struct {
	Variant sudoku.Variant
	Line    string
}

// PlayPuzzleOf packs a puzzle.
func PlayPuzzleOf(puzzle sudoku.Puzzle) PlayPuzzle {
	return PlayPuzzle{puzzle.Rules.Variant, puzzle.Line()}
}

// Parse unpacks the puzzle.
func (p PlayPuzzle) Parse() (sudoku.Puzzle, error) { return sudoku.ParseLine(p.Variant, p.Line) }

// PlayGenerated is a new puzzle, or why the holes asked for could not be dug.
type PlayGenerated struct {
	Puzzle   PlayPuzzle
	Solution sudoku.Grid
	Level    technique.Level
	Unmet    *generate.HolesError
}

// PlayText is a file or a pasted text, and the variant to read it as unless it names one.
type PlayText struct {
	Blob    Blob
	Variant sudoku.Variant
}

// PlayPuzzles is what a text holds, and why the rest of it cannot be read.
type PlayPuzzles struct {
	Lines   Bytes // a line each, from AppendPlayRecord. A long list of values would be slow to send
	Problem *sudoku.ParseError
	Fault   *textfile.Error
}

// PlayPosition is how far a player has come in a puzzle.
type PlayPosition struct {
	Puzzle   PlayPuzzle
	Position technique.Position
}

// PlayEncoding asks for a puzzle as a formula.
type PlayEncoding struct {
	Puzzle   PlayPuzzle
	Encoding encode.Encoding
}

// PlayFormula is a DIMACS file.
type PlayFormula struct{ Blob Blob }
