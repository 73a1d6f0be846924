package watch

import (
	"path"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/lesson"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/sudoku"
)

// input is something to watch, and how to present it.
type input struct {
	source   protocol.WatchSource
	title    msg.Text
	fileName string // replaces the title
	lesson   *lesson.Lesson
	unasked  bool                 // the page opened it by itself, so there is nothing new to keep
	view     protocol.WatchView   // to open on, unless it has no Tab
	record   protocol.WatchRecord // to follow; may be zero
	typed    bool
}

func (in input) name(screen ui.Screen) string {
	if in.fileName != "" {
		return in.fileName
	}
	return screen.Tr(in.title)
}

// pictured reports whether it is one of the Lab's classic problems, which are drawn as themselves.
func (in input) pictured() bool { return in.source.Classic.N > 0 }

// corrects reports whether it is a new version of a formula: typed as that was, or a file of the same name.
func (in input) corrects(old input) bool {
	return !old.source.Formula.IsZero() && old.lesson == nil && in.typed == old.typed && in.fileName == old.fileName
}

func (in input) traceName() string {
	name, _, _ := strings.Cut(path.Base(in.fileName), ".")
	if name == "" {
		return "trace.jsonl"
	}
	return name + ".jsonl"
}

// newSource starts from the defaults, which suit any input better than what the last example chose.
func newSource() protocol.WatchSource {
	return protocol.WatchSource{Engine: solver.CDCL, Heuristic: solver.MOMS, Encoding: sudoku.Extended}
}

func puzzleSource(puzzle sudoku.Puzzle) protocol.WatchSource {
	source := newSource()
	source.Variant, source.Line = puzzle.Rules.Variant, puzzle.Line()
	return source
}

func lessonInput(l *lesson.Lesson) input {
	in := input{source: l.Source(), title: l.Title, lesson: l}
	in.view.Tab, in.view.Unit, in.view.Selection, in.record.Step = l.Tab, l.Unit, l.Selection(), l.Start
	return in
}

func formulaInput(handover shell.FormulaHandover) input {
	in := input{source: newSource(), title: msg.WatchYourFormula, fileName: handover.File.Name}
	in.source.Formula, in.source.OnGrid = handover.File.Blob, handover.Classic.N == 0
	in.source.Classic, in.source.Relaxed = handover.Classic, handover.Relaxed
	if handover.Engine == solver.DPLL {
		in.source.Engine = solver.DPLL
	}
	return in
}

func puzzleInput(handover shell.PuzzleHandover) (input, error) {
	puzzle, err := sudoku.ParseLine(sudoku.Variant(handover.Variant), handover.Line)
	if err != nil {
		return input{}, err
	}
	in := input{source: puzzleSource(puzzle), title: msg.WatchYourPuzzle}
	in.source.Entries = slices.Clone(handover.Entries)
	for cell, digit := range handover.Entries {
		if digit != 0 && puzzle.Givens[cell] == 0 {
			in.title = msg.WatchYourPosition
		}
	}
	if claim := handover.Assume; claim != nil {
		in.title, in.source.Assume = msg.WatchYourHint, (*protocol.WatchClaim)(claim)
	}
	return in, nil
}

// firstTab is the view that the input opens on.
func (in input) firstTab() protocol.WatchTab {
	switch {
	case in.view.Tab != "":
		return in.view.Tab
	case !in.source.Formula.IsZero() && !in.pictured():
		return protocol.WatchTrailTab
	}
	return protocol.WatchGuideTab
}
