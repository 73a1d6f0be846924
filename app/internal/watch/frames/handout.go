package frames

import (
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/app/internal/layout"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/app/internal/watch/share/handout"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
)

const (
	// tableSteps is where a table ends: some hundred pages.
	tableSteps = 5000
	// tableLits is where a clause in it is cut short, since a row cannot break across pages.
	tableLits = 60
)

// Handout writes a graph as it stands at the present step, or the run from its start.
func (s *Session) Handout(request protocol.WatchHandoutRequest) (protocol.WatchHandout, error) {
	sc := s.scene(protocol.WatchView{Lang: request.Lang}, false)
	if request.Tab == "" {
		table, err := sc.table()
		write := table.Markdown
		if request.Format == protocol.WatchLaTeX {
			write = table.LaTeX
		}
		return protocol.WatchHandout{Text: write(), Partial: table.Note != ""}, err
	}
	draw, title := sc.tree, msg.WatchHandoutTree
	switch request.Tab {
	case protocol.WatchImplicationsTab:
		draw, title = sc.implications, msg.WatchHandoutImplications
	case protocol.WatchProofTab:
		draw, title = sc.proof, msg.WatchHandoutProof
	}
	f := draw()
	if f.Shown == 0 {
		return protocol.WatchHandout{}, nil
	}
	drawing := f.drawing(title.In(request.Lang))
	if f.Partial && f.Omits == "" {
		f.Omits = msg.WatchPartDrawn.In(request.Lang)
	}
	if f.Omits != "" {
		drawing.AddCaption(f.Omits, labelWidth(f.Omits))
	}
	write := drawing.SVG
	if request.Format == protocol.WatchLaTeX {
		write = drawing.TikZ
	}
	return protocol.WatchHandout{Text: write(), Partial: f.Partial}, nil
}

func (f *figure) drawing(title string) handout.Drawing {
	d := handout.Drawing{Title: title, Width: float64(f.Width), Height: float64(f.Height), Cut: f.cut, Lines: f.lines}
	for _, n := range f.Nodes {
		d.Nodes = append(d.Nodes, handout.Node{
			Style: n.Class, At: layout.Point{X: float64(n.X), Y: float64(n.Y)}, Width: labelWidth(n.Label), Height: labelHeight,
			Label: n.Label, Tag: n.Tag, Note: n.Note,
		})
	}
	return d
}

func (sc scene) table() (handout.Table, error) {
	timeline, err := replay.NewTimeline(sc.Formula, sc.Options, sc.timeline.Plan())
	if err != nil {
		return handout.Table{}, err
	}
	lang := sc.view.Lang
	table := handout.Table{Rows: []handout.Row{{
		msg.WatchStepWord.In(lang), msg.WatchColumnLevel.In(lang), msg.WatchColumnKind.In(lang),
		msg.WatchColumnGives.In(lang), msg.WatchColumnClause.In(lang),
	}}}
	timeline.Forward(func(state *replay.State) bool {
		table.Rows = append(table.Rows, sc.row(state))
		return state.Step == tableSteps
	})
	if !timeline.State().Finished() {
		table.Note = msg.WatchTableCut.In(lang, msg.Count(tableSteps))
	}
	return table, nil
}

func (sc scene) row(state *replay.State) handout.Row {
	e, lang := state.Event, sc.view.Lang
	var gives, clause string
	if e.Clause != 0 {
		clause = sc.narrator.ClauseTag(e.Clause)
	}
	switch {
	case e.Lit != 0:
		gives = sc.narrator.Lit(e.Lit)
	case e.Kind == trace.Resolve || e.Kind == trace.Learn:
		gives = sc.disjunction(e.Lits, tableLits)
	case e.Kind == trace.Result:
		gives = msg.WatchStatuses[e.Status].In(lang)
	}
	if e.Kind == trace.Propagate || e.Kind == trace.Conflict || e.Kind == trace.Resolve {
		clause += " " + sc.disjunction(state.Clause(e.Clause), tableLits)
	}
	return handout.Row{strconv.FormatInt(state.Step, 10), strconv.Itoa(state.Level), msg.WatchKinds[e.Kind].In(lang), gives, clause}
}

func (sc scene) disjunction(lits []cnf.Lit, most int) string {
	if len(lits) == 0 {
		return "⊥"
	}
	var names []string
	for _, l := range lits[:min(len(lits), most)] {
		names = append(names, sc.narrator.Lit(l))
	}
	if len(lits) > most {
		names = append(names, msg.WatchMore.In(sc.view.Lang, len(lits)-most))
	}
	return "(" + strings.Join(names, " ∨ ") + ")"
}
