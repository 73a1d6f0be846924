package protocol

import (
	"github.com/satdoku/satdoku/internal/order"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
)

// The calls that take something away from the session on show, and leave it where it is.
var (
	WatchTakeRecord  = Call[None, None, WatchRecord]{Name: "watch.record"}
	WatchTakeHandout = Call[WatchHandoutRequest, None, WatchHandout]{Name: "watch.handout"}
)

// WatchRules are an exercise's own rules. A switch is ignored by the engine that has no such rule.
type WatchRules struct {
	Order                             string // literals, as the user typed them
	Alphabetical                      order.Sign
	NoPure, NoPropagation, NoMinimise bool

	LearnDecisions, ClauseOrder, Chronological, Pure, Refute bool
}

// For returns the switches that an engine has.
func (r WatchRules) For(engine solver.Engine) solver.StepRules {
	if engine == solver.DPLL {
		return solver.StepRules{NoPure: r.NoPure, NoPropagation: r.NoPropagation, ClauseOrder: r.ClauseOrder}
	}
	return solver.StepRules{
		NoMinimise: r.NoMinimise, LearnDecisions: r.LearnDecisions, ClauseOrder: r.ClauseOrder,
		Chronological: r.Chronological, Pure: r.Pure, Refute: r.Refute,
	}
}

// WatchRecord is what it takes to reach a frame again, whatever has become of the heuristics.
type WatchRecord struct {
	Step      int64
	Move      int               // as in WatchFrame
	Choices   map[int64]cnf.Lit // the user's
	Decisions []cnf.Lit         // everyone's, from the first
	Check     uint32            // a digest of the state at the step, or 0
}

// WatchFormat is a kind of handout, named by its file's extension.
type WatchFormat string

// Graphs come as SVG or LaTeX with TikZ, and the table of steps as Markdown or LaTeX.
const (
	WatchSVG      WatchFormat = "svg"
	WatchLaTeX    WatchFormat = "tex"
	WatchMarkdown WatchFormat = "md"
)

// WatchHandoutRequest asks for the graph of a tab as it stands or, without a tab, for the table of steps.
type WatchHandoutRequest struct {
	Lang   msg.Lang
	Tab    WatchTab
	Format WatchFormat
}

// WatchHandout is a file's text, which is empty if there is nothing to draw yet.
type WatchHandout struct {
	Text    string
	Partial bool
}
