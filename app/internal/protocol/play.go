package protocol

import (
	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/textfile"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// The calls of the Play page.
var (
	PlayGenerate = Call[generate.Options, generate.Progress, PlayGenerated]{Name: "play.generate"}
	PlayDiagnose = Call[sudoku.Puzzle, None, sudoku.Diagnosis]{Name: "play.diagnose"}
	PlayRate     = Call[sudoku.Puzzle, None, technique.Grade]{Name: "play.rate"}
	PlayHint     = Call[PlayPosition, technique.Progress, technique.Step]{Name: "play.hint"}
	PlayPath     = Call[sudoku.Puzzle, []technique.Step, []technique.Step]{Name: "play.path"} // each step comes once, as progress or at the end
	PlayComplete = Call[PlayPosition, None, sudoku.Grid]{Name: "play.complete"}
)

// The calls that read and write puzzles, which need every format.
var (
	PlayRead   = Call[PlayText, None, PlayPuzzles]{Name: "puzzle-file.read"}
	PlayEncode = Call[PlayEncoding, None, PlayFormula]{Name: "puzzle-file.encode"}
	PlayExport = Call[PlayExporting, None, PlayExported]{Name: "puzzle-file.export"}
)

// The questions of a setter.
var (
	SetterCandidates = Call[sudoku.Puzzle, None, []sudoku.DigitSet]{Name: "play.setter.candidates"}
	SetterSameCells  = Call[sudoku.Puzzle, None, [][]int]{Name: "play.setter.same-cells"}
	SetterConflict   = Call[sudoku.Puzzle, None, sudoku.Parts]{Name: "play.setter.conflict"}
	SetterUnneeded   = Call[sudoku.Puzzle, None, sudoku.Parts]{Name: "play.setter.unneeded"}
	SetterMakeUnique = Call[sudoku.Puzzle, None, sudoku.Grid]{Name: "play.setter.make-unique"}
)

// PlayGenerated is a new puzzle, or why the holes asked for could not be dug.
type PlayGenerated struct {
	Puzzle   sudoku.Puzzle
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
	Puzzle   sudoku.Puzzle
	Position technique.Position
	Solution sudoku.Grid // only if fog hides a part of the puzzle, which Puzzle then lacks
}

// PlayEncoding asks for a puzzle as a formula.
type PlayEncoding struct {
	Puzzle   sudoku.Puzzle
	Encoding encode.Encoding
}

// PlayFormula is a DIMACS file.
type PlayFormula struct{ Blob Blob }

// PlayExporting is a puzzle for another program, with its one solution if that is known.
type PlayExporting struct {
	Puzzle   sudoku.Puzzle
	Solution sudoku.Grid
	Lang     text.Lang // of the rules in words
}

// PlayExported is a SudokuPad link, and f-puzzles JSON if that can hold the puzzle.
type PlayExported struct{ Link, JSON string }
