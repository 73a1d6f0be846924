package run

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/course/lesson"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/sudoku"
)

// Input is something to watch, and how to present it.
type Input struct {
	Source   protocol.WatchSource
	FileName string
	Lesson   *lesson.Lesson
	Unasked  bool                 // the page opened it by itself, so there is nothing new to keep
	View     protocol.WatchView   // to open on, unless it has no Tab
	Record   protocol.WatchRecord // to follow; may be zero
	Typed    bool
}

func (in Input) Name(screen ui.Screen) string {
	switch {
	case in.FileName != "":
		return in.FileName
	case in.Lesson != nil:
		return screen.Tr(in.Lesson.Title)
	case in.Source.Puzzle.Rules == nil:
		return screen.Tr(msg.WatchYourFormula)
	case in.Source.Assume != nil:
		return screen.Tr(msg.WatchYourHint)
	case in.Source.Entries.Filled() > 0:
		return screen.Tr(msg.WatchYourPosition)
	}
	return screen.Tr(msg.WatchYourPuzzle)
}

// Pictured reports whether it is one of the Lab's classic problems, which are drawn as themselves.
func (in Input) Pictured() bool { return in.Source.Classic.N > 0 }

// corrects reports whether it is a new version of a formula: typed as that was, or a file of the same name.
func (in Input) corrects(old Input) bool {
	return !old.Source.Formula.IsZero() && old.Lesson == nil && in.Typed == old.Typed && in.FileName == old.FileName
}

func (in Input) TraceName() string {
	name, _, _ := strings.Cut(path.Base(in.FileName), ".")
	return cmp.Or(name, "trace") + ".jsonl"
}

// NewSource starts from the defaults, which suit any input better than what the last example chose.
func NewSource() protocol.WatchSource {
	return protocol.WatchSource{Engine: solver.CDCL, Heuristic: solver.MOMS, Encoding: sudoku.Extended}
}

func LessonInput(l *lesson.Lesson) Input {
	in := Input{Source: l.Source(), Lesson: l}
	in.View.Tab, in.View.Unit, in.View.Selection, in.Record.Step = l.Tab, l.Unit, l.Selection(), l.Start
	return in
}

func formulaInput(handover shell.FormulaHandover) Input {
	in := Input{Source: NewSource(), FileName: handover.File.Name}
	in.Source.Formula, in.Source.OnGrid = handover.File.Blob, handover.Classic.N == 0
	in.Source.Classic, in.Source.Relaxed = handover.Classic, handover.Relaxed
	if handover.Engine == solver.DPLL {
		in.Source.Engine = solver.DPLL
	}
	return in
}

func PuzzleInput(handover shell.PuzzleHandover) Input {
	in := Input{Source: NewSource()}
	in.Source.Puzzle, in.Source.Entries, in.Source.Assume = handover.Puzzle, slices.Clone(handover.Entries), handover.Assume
	return in
}

// firstTab is the view that the input opens on.
func (in Input) firstTab() protocol.WatchTab {
	switch {
	case in.View.Tab != "":
		return in.View.Tab
	case !in.Source.Formula.IsZero() && !in.Pictured():
		return protocol.WatchTrailTab
	}
	return protocol.WatchGuideTab
}
