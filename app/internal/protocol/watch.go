package protocol

import (
	"time"

	"github.com/satdoku/satdoku/app/internal/watch/replay"
	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// The calls of the Watch page. WatchOpen starts a session in its worker, and WatchShow moves in it and draws it.
// The other two need no session, so they run in a second worker that can be stopped.
var (
	WatchOpen    = Call[WatchOpenRequest, None, WatchOpened]{Name: "watch.open"}
	WatchShow    = Call[WatchRequest, None, WatchFrame]{Name: "watch.show"}
	WatchCompare = Call[WatchSource, WatchRun, None]{Name: "watch.compare"}
	WatchExport  = Call[WatchExportRequest, int64, WatchExported]{Name: "watch.export"}
)

// The largest formula that can be watched. Rewinding needs a few copies of the engine, which must fit in a browser.
const (
	WatchMaxVars = 250_000
	WatchMaxLits = 3_000_000
)

// WatchSource is what to watch: a formula, or else a puzzle.
type WatchSource struct {
	Formula Blob
	Relaxed bool // read the file as it stands, though it may be cut off
	OnGrid  bool // show the formula on a grid if it is recognised as a puzzle
	Classic WatchClassic

	Puzzle   sudoku.Puzzle
	Entries  sudoku.Grid // the player's digits; may be nil
	Assume   *WatchClaim
	Encoding encode.Encoding

	Engine    solver.Engine
	Heuristic solver.Heuristic
	Rules     WatchRules
}

// WatchClassic says which of the Lab's classic problems a formula is, or is zero.
type WatchClassic struct {
	Kind LabKind
	N    int // queens, colours, order or holes
}

// WatchClaim says that a cell holds a digit, or that it does not.
type WatchClaim struct {
	Cell  int
	Digit uint8
	Holds bool
}

// WatchOpenRequest asks for a session and its first frame.
type WatchOpenRequest struct {
	Source WatchSource
	View   WatchView
	Record WatchRecord // of the run and the step to open on; may be zero
}

// WatchOpened describes a new session, or Refusal says why there is none.
type WatchOpened struct {
	Refusal  *say.Error
	BadOrder bool // the fault is in the decision order

	Warnings      []*dimacs.Problem
	Vars, Clauses int
	Names         []string      // of each variable from 1, or "" for one without; nil if none has one
	Puzzle        sudoku.Puzzle // also of a recognised formula; else zero
	ExtraClauses  int           // of a recognised formula, beyond the puzzle's
	Assumed       bool          // the encoding could express the source's assumption
	Graph         LabGraph      // of a colouring
	Frame         *WatchFrame
}

// Refused reports whether the source could not be opened.
func (o WatchOpened) Refused() bool { return o.Refusal != nil }

// WatchUnit is how far one step goes.
type WatchUnit string

// The units.
const (
	WatchByMove     WatchUnit = "move" // an event, or the move of a watch between two
	WatchByEvent    WatchUnit = "event"
	WatchByDigit    WatchUnit = "digit"
	WatchByDecision WatchUnit = "decision"
	WatchByConflict WatchUnit = "conflict"
)

// WatchAction is a kind of move.
type WatchAction uint8

// The actions. A move that takes long comes back Busy; any action but WatchContinue then abandons it.
const (
	WatchStay WatchAction = iota
	WatchContinue
	WatchForward // Count units
	WatchBack    // one unit
	WatchSeek    // to Step, and Count moves of watches past it
	WatchToEnd
	WatchChoose // Lit as the coming decision
)

// WatchMove is a change of place on the timeline.
type WatchMove struct {
	Action WatchAction
	Unit   WatchUnit
	Count  int
	Step   int64
	Lit    cnf.Lit
}

// WatchTab names a view.
type WatchTab string

// The views.
const (
	WatchGuideTab        WatchTab = "guide"
	WatchClausesTab      WatchTab = "clauses"
	WatchTrailTab        WatchTab = "trail"
	WatchTreeTab         WatchTab = "tree"
	WatchImplicationsTab WatchTab = "implications"
	WatchProofTab        WatchTab = "proof"
	WatchVariablesTab    WatchTab = "variables"
	WatchStatisticsTab   WatchTab = "statistics"
	WatchCompareTab      WatchTab = "compare"
)

// WatchTargetKind is a kind of thing that can be selected.
type WatchTargetKind string

// The things that can be selected. Variables and cells can also hold a breakpoint.
const (
	WatchVariable WatchTargetKind = "variable"
	WatchClause   WatchTargetKind = "clause"
	WatchCell     WatchTargetKind = "cell"
)

// WatchTarget is a variable, a clause or a cell. The zero value is nothing.
type WatchTarget struct {
	Kind  WatchTargetKind
	Index int
}

// WatchScroll is the place in a list that the user asks for.
type WatchScroll struct {
	First  int
	Rows   int  // how many fill the list's room, or 0 if that is not known yet
	Pinned bool // the user has scrolled; otherwise the list follows the step
}

// WatchSpareRows are sent beyond each edge of a list that the user scrolls, to cover the wait for the next frame.
const WatchSpareRows = 8

// WatchView is what the page has on show, so that a frame holds nothing else.
type WatchView struct {
	Lang        msg.Lang
	Tab         WatchTab
	Unit        WatchUnit
	Deciding    bool // stop before each decision, for the user to make it
	Presenting  bool
	Remaining   bool     // list no satisfied clause and no false literal
	Beside      WatchTab // a graph that stands where the stage would
	Selection   WatchTarget
	Breakpoints []WatchTarget
	Filter      string // a clause state, WatchSelectedFilter, or empty for all

	Original, Learned, Trail WatchScroll
}

// WatchSelectedFilter keeps the clauses that touch the selection.
const WatchSelectedFilter = "selected"

// WatchRequest asks for a move and then a frame.
type WatchRequest struct {
	Move WatchMove
	View WatchView
}

// WatchRun is a row of a comparison: one engine on one encoding.
type WatchRun struct {
	Engine        solver.Engine
	Encoding      encode.Encoding
	Vars, Clauses int
	Status        cnf.Status // Unknown when time ran out, and the counts are lower bounds

	Steps, Decisions, Propagations, Conflicts, Learned int64
	Time                                               time.Duration
}

// WatchExportRequest asks for a run's trace as JSON Lines.
type WatchExportRequest struct {
	Source WatchSource
	Plan   replay.Plan
}

// WatchExported is a trace.
type WatchExported struct {
	Trace Blob
	Steps int64
	Cut   bool // the run goes on past the size limit
}
