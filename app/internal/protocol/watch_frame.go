package protocol

import (
	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
)

// WatchFrame is all that the page shows of one step. A view that is not on show is nil.
type WatchFrame struct {
	Step     int64
	Known    int64      // the furthest step reached so far
	Complete bool       // the run ends there
	Status   cnf.Status // at the last step
	Busy     bool       // the move is still under way
	Halted   bool       // the move ended early, for the user to look or to decide
	Break    string     // the name of the breakpoint that this step hits
	Kind     trace.Kind
	Level    int
	Sentence string
	Idea     string
	Evidence WatchEvidence
	Move     int    // how many watches have moved since the step; unless 0, the frame is about the last of them
	Marks    string // the conflicts of the known run: SVG path data, WatchMarksWidth wide and 10 high

	Plan        replay.Plan
	Breakpoints []string // the names of the view's breakpoints
	Choice      *WatchChoice
	Details     *WatchDetails
	Grid        *WatchGrid
	Values      []byte // for a picture: each variable's value plus one
	Current     int    // for a picture: the variable that the step is about, or 0
	Conflict    []int  // for a picture: the variables of the false clause
	Clauses     *WatchClauses
	Trail       *WatchTrail
	Graph       *WatchGraph
	Beside      *WatchGraph
	Statistics  *WatchStatistic
	Tab         WatchTab // the tab that the frame was made for
}

// WatchMarksWidth is the width of the drawing in WatchFrame.Marks.
const WatchMarksWidth = 1000

// Finished reports whether the frame shows the last step.
func (f *WatchFrame) Finished() bool { return f.Kind == trace.Result }

// WatchLit is a literal as it is shown.
type WatchLit struct {
	Lit      cnf.Lit
	Name     string
	Value    int8
	Selected bool
	Current  bool // this step set it, or resolved on it
	Watched  bool // by the clause that it is shown in
}

// WatchEvidence is the literals that a sentence rests on: the rivals of a decision, the causes of a digit, or a clause.
type WatchEvidence struct {
	Label string
	Role  drawing.Role // that they have on the board; or None, and they are shown with their values
	Lits  []WatchLit
	Notes []string // by literal: its score or its level, or nothing
	More  int
}

// WatchChoice is the user's turn to decide.
type WatchChoice struct {
	Suggested WatchLit
	Options   []WatchLit // positive literals
	Negations []WatchLit // of the same variables
	Partial   bool       // there are unassigned variables that it does not offer
}

// WatchDetails describes the selection.
type WatchDetails struct {
	Title, Text string
	Lits        []WatchLit // of a clause or a cell
	More        int
	Occurrences []WatchOccurrences // of a variable, in each sign
}

// WatchOccurrences lists the first clauses that hold a literal.
type WatchOccurrences struct {
	Name    string
	Total   int
	Clauses []int
}

// WatchPage is the stretch of a list that a frame holds.
type WatchPage struct{ First, Size, Total int }

// WatchClauses is the clause view.
type WatchClauses struct {
	Counts            [replay.Satisfied + 1]int // by state, before the filter
	Original, Learned WatchClauseList
}

// WatchClauseList is one page of clauses.
type WatchClauseList struct {
	Page WatchPage
	Rows []WatchClauseRow
}

// WatchClauseRow is a clause as it is shown.
type WatchClauseRow struct {
	Number      int
	Tag         string // its label, or its number as in #3
	Lits        []WatchLit
	More        int // literals left out
	Rule        string
	State       replay.ClauseState
	True, False int
	Current     bool
	Selected    bool
}

// WatchTrail is one page of the trail.
type WatchTrail struct {
	Page WatchPage
	Rows []WatchTrailRow
}

// WatchTrailRow is an assignment as it is shown.
type WatchTrailRow struct {
	Lit      WatchLit
	Step     int64
	Level    int
	Guess    bool
	Clause   int
	Reason   string
	Selected bool // its reason is the selected clause
}

// WatchGraph is a drawing of nodes over lines, in pixels at full size.
type WatchGraph struct {
	Width, Height int
	Paths         []WatchPath
	Nodes         []WatchNode
	Partial       bool   // it shows only the neighbourhood of the step
	Omits         string // a sentence on what it leaves out, if anything
	Conflict      bool   // it explains a conflict
	Cut           bool   // it shows the cut of conflict analysis
	Shown, Total  int64
}

// WatchPath is all the lines of one style, as SVG path data.
type WatchPath struct{ Class, Data string }

// WatchNode is a node of a graph. Pressing it selects Target, or goes to Step if it has no target.
type WatchNode struct {
	X, Y   int
	Label  string
	Note   string // under it
	Tag    string // over it
	Title  string
	Class  string
	Target WatchTarget
	Step   int64
}

// WatchStatistic is the statistics view.
type WatchStatistic struct {
	Stats          replay.Stats
	Assigned, Vars int
	Depths         []int // the deepest level in each stretch of the run so far
}
