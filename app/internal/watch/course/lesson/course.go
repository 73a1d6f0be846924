package lesson

import (
	"fmt"
	"strings"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/sudoku"
)

const (
	percentLine = ".......2...........2..6..456.4.....1..3...8..9.....2.687..3..6...........3......."
	// doomedGuess has no solution with x1 true, which shows only after guesses at the unrelated x2 to x5.
	doomedGuess = "p cnf 8 9\n -1 -6 7 0\n -1 -6 -7 0\n -1 6 8 0\n -1 6 -8 0\n 1 2 0\n" +
		" -2 3 -4 5 0\n 2 -3 4 0\n -3 4 -5 0\n 3 -4 -5 0\n"
)

// Watch shows one of these when it is given nothing: Welcome, until the user has met CDCL in the course.
var (
	Welcome = Lesson{
		ID: "welcome", Title: msg.WatchLessonPercent, Teaches: msg.WatchTeachesWelcome,
		engine: solver.DPLL, Tab: protocol.WatchGuideTab, variant: sudoku.Percent, line: percentLine,
	}
	Opening = Lesson{
		ID: "opening", Title: msg.WatchLessonPercent, Teaches: msg.WatchTeachesPercent,
		engine: solver.CDCL, Tab: protocol.WatchGuideTab, variant: sudoku.Percent, line: percentLine,
	}
)

// All is the course: DPLL up to its weakness, and then CDCL as the cure. Links and saved progress hold the IDs.
var All = []Lesson{
	{
		ID: "propagation", Title: msg.WatchLessonPropagation, Teaches: msg.WatchTeachesPropagation, Intro: msg.WatchIntroPropagation,
		engine: solver.DPLL, Tab: protocol.WatchTrailTab,
		formula: "p cnf 6 6\n 1 0\n -1 2 0\n -1 -2 -3 0\n 3 4 0\n -2 -4 5 0\n 3 -5 -6 0\n",
		Questions: []Question{
			{2, msg.WatchAskForced, msg.WatchHintForced, []string{"x3", "¬x3", "x4"}, 1},
			{4, msg.WatchAskForced, msg.WatchHintForced, []string{"x5", "¬x5", "¬x6"}, 0},
		},
	},
	{
		ID: "pure", Title: msg.WatchLessonPure, Teaches: msg.WatchTeachesPure, Intro: msg.WatchIntroPure,
		engine: solver.DPLL, Tab: protocol.WatchVariablesTab,
		formula:   "p cnf 5 7\n 1 -2 0\n 1 3 -4 0\n 2 -3 0\n 2 4 -5 0\n 3 -4 0\n 3 5 0\n 1 -2 -5 0\n",
		Questions: []Question{{1, msg.WatchAskPure, msg.WatchHintPure, []string{"x5", "x3", "x2"}, 2}},
	},
	{
		ID: "backtracking", Title: msg.WatchLessonBacktracking, Teaches: msg.WatchTeachesBacktracking, Intro: msg.WatchIntroBacktracking,
		engine: solver.DPLL, Tab: protocol.WatchTreeTab,
		formula: "p cnf 4 7\n -1 2 3 0\n -1 2 -3 0\n -1 -2 4 0\n -1 -2 -4 0\n 1 2 0\n 1 -2 3 0\n -3 -4 0\n",
		Questions: []Question{
			{3, msg.WatchAskFalse, msg.WatchHintFalse, []string{"#3", "#4", "#7"}, 1},
			{8, msg.WatchAskFlip, msg.WatchHintFlip, []string{"¬x1", "x2", "¬x3"}, 0},
		},
	},
	{
		ID: "encoding", Title: msg.WatchLessonEncoding, Teaches: msg.WatchTeachesEncoding, Intro: msg.WatchIntroEncoding,
		engine: solver.DPLL, Tab: protocol.WatchGuideTab, variant: sudoku.Classic, line: "...43....1....2.",
		Rules: []Rule{
			{msg.WatchSaysSomeDigit, 16, 47}, {msg.WatchSaysOneDigit, 96, 48}, {msg.WatchSaysSomewhere, 48, 117},
			{msg.WatchSaysNoRepeat, 288, 121}, {msg.WatchSaysGivens, 4, 1},
		},
	},
	{
		ID: "pigeonhole", Title: msg.WatchLessonPigeonhole, Teaches: msg.WatchTeachesPigeonhole, Intro: msg.WatchIntroPigeonhole,
		engine: solver.DPLL, Tab: protocol.WatchTreeTab, formula: pigeonhole(3),
	},
	{
		ID: "thrashing", Title: msg.WatchLessonThrashing, Teaches: msg.WatchTeachesThrashing, Intro: msg.WatchIntroThrashing,
		engine: solver.DPLL, Tab: protocol.WatchTreeTab, Unit: protocol.WatchByConflict, formula: doomedGuess,
	},
	{
		ID: "backjump", Title: msg.WatchLessonBackjump, Teaches: msg.WatchTeachesBackjump, Intro: msg.WatchIntroBackjump,
		engine: solver.CDCL, Tab: protocol.WatchTreeTab, formula: doomedGuess,
		Questions: []Question{{10, msg.WatchAskLevel, msg.WatchHintLevel, []string{"0", "1", "5"}, 1}},
	},
	{
		ID: "learning", Title: msg.WatchLessonLearning, Teaches: msg.WatchTeachesLearning, Intro: msg.WatchIntroLearning,
		engine: solver.CDCL, Tab: protocol.WatchImplicationsTab,
		formula: "p cnf 7 8\n -2 3 0\n -3 4 0\n -1 -3 5 0\n -4 6 0\n -5 7 0\n -6 -7 0\n 2 4 0\n 1 -7 0\n",
		Questions: []Question{
			{11, msg.WatchAskResolvent, msg.WatchHintResolvent, []string{"¬x4 ∨ ¬x1", "x3 ∨ ¬x1", "¬x3 ∨ ¬x1"}, 2},
			{13, msg.WatchAskLevel, msg.WatchHintLevel, []string{"0", "1", "2"}, 1},
		},
	},
	{
		ID: "watched", Title: msg.WatchLessonWatched, Teaches: msg.WatchTeachesWatched, Intro: msg.WatchIntroWatched,
		engine: solver.CDCL, Tab: protocol.WatchTrailTab, Unit: protocol.WatchByMove,
		formula:   "p cnf 5 3\n -1 -2 -3 4 0\n -1 -4 5 0\n 2 3 -5 0\n",
		Questions: []Question{{3, msg.WatchAskForced, msg.WatchHintForced, []string{"x4", "¬x4", "x5"}, 0}},
	},
	{
		ID: "restarts", Title: msg.WatchLessonRestarts, Teaches: msg.WatchTeachesRestarts, Intro: msg.WatchIntroRestarts,
		engine: solver.CDCL, Tab: protocol.WatchTrailTab, formula: pigeonhole(5), Start: 1703,
	},
	{
		ID: "percent", Title: msg.WatchLessonPercent, Teaches: msg.WatchTeachesPercent, Intro: msg.WatchIntroPercent,
		engine: solver.CDCL, Tab: protocol.WatchGuideTab, variant: sudoku.Percent, line: percentLine,
	},
}

// pigeonhole seats one pigeon more than there are holes. Variable p*holes+h puts pigeon p, from 0, in hole h, from 1.
func pigeonhole(holes int) string {
	var clauses strings.Builder
	pigeons := holes + 1
	for p := range pigeons {
		for h := 1; h <= holes; h++ {
			fmt.Fprint(&clauses, p*holes+h, " ")
		}
		clauses.WriteString("0\n")
	}
	for h := 1; h <= holes; h++ {
		for p := range pigeons {
			for other := p + 1; other < pigeons; other++ {
				fmt.Fprintln(&clauses, -(p*holes + h), -(other*holes + h), 0)
			}
		}
	}
	return fmt.Sprintf("p cnf %d %d\n%s", pigeons*holes, strings.Count(clauses.String(), "\n"), &clauses)
}
