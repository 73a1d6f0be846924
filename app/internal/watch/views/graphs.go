package views

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// graph draws lines in one SVG and puts a real button on it for each node. The style sheet scales both to fit.
func (v *Views) graph(label msg.Text, g *protocol.WatchGraph) app.UI {
	parts := []app.UI{SVG("watch-lines", g.Width, g.Height, g.Paths...)}
	for _, node := range g.Nodes {
		pressable := actionButton(seekAction, node.Step)
		if node.Target.Kind != "" {
			pressable = actionButton(node.Target.Kind, node.Target.Index)
		}
		parts = append(parts, pressable.Class("watch-node", node.Class).Text(node.Label).Title("%s", node.Title).
			DataSet("note", node.Note).DataSet("tag", node.Tag).Attr("style", fmt.Sprintf("--x:%d;--y:%d", node.X, node.Y)))
	}
	size := fmt.Sprintf("--width:%d;--height:%d", g.Width, g.Height)
	return scroller(v, label, app.Div().Class("watch-graph").Attr("style", size).Body(parts...)).Class("watch-canvas")
}

func SVG(class string, width, height int, paths ...protocol.WatchPath) app.HTMLElem {
	elements := make([]app.UI, len(paths))
	for i, path := range paths {
		elements[i] = app.Elem("path").XMLNS(ui.SVGNamespace).Class(path.Class).Attr("d", path.Data)
	}
	return app.Elem("svg").XMLNS(ui.SVGNamespace).Class(class).Attr("viewBox", fmt.Sprintf("0 0 %d %d", width, height)).
		Attr("preserveAspectRatio", "none").Aria("hidden", true).Body(elements...)
}

// renderTree draws the decisions tried so far, and where each led.
func (v *Views) renderTree() app.UI {
	g := v.Run.Frame.Graph
	if g.Total == 0 {
		return panel("watch-tree", v.renderEmpty(msg.WatchTreeEmpty, protocol.WatchByDecision))
	}
	var caveat string
	if g.Partial {
		caveat = v.Tr(msg.WatchTreePartial, msg.Count(g.Shown), msg.Count(g.Total))
	}
	return panel("watch-tree", v.caption(msg.WatchTreeAbout, caveat, nil), v.graph(msg.WatchTabTree, g), v.legend(
		symbol{"key-guess", msg.WatchMeansGuess}, symbol{"key-flip", msg.WatchMeansFlip},
		symbol{"key-conflict", msg.WatchMeansConflict}, symbol{"key-path", msg.WatchMeansPath},
		symbol{"key-dead", msg.WatchMeansDead}, symbol{"key-jump", msg.WatchMeansJump},
	))
}

// renderImplications draws what forced each literal, and the cut of a conflict.
func (v *Views) renderImplications() app.UI {
	g := v.Run.Frame.Graph
	if len(g.Nodes) == 0 {
		return panel("watch-implications", v.renderEmpty(msg.WatchImplicationsEmpty, protocol.WatchByConflict))
	}
	about, unit := msg.WatchImplicationsAbout, protocol.WatchByConflict
	if g.Cut {
		about, unit = msg.WatchCutAbout, protocol.WatchByEvent
	} else if g.Conflict {
		about, unit = msg.WatchConflictAbout, protocol.WatchByEvent
	}
	return panel("watch-implications",
		v.caption(about, g.Omits, v.nextButton(unit)), v.graph(msg.WatchTabImplications, g), v.legend(implicationSymbols(g)...),
	)
}

func implicationSymbols(g *protocol.WatchGraph) []symbol {
	symbols := []symbol{
		{"key-guess", msg.WatchMeansGuess}, {"key-forced", msg.WatchMeansForced}, {"key-earlier", msg.WatchMeansEarlier},
		{"key-level", msg.WatchMeansLevel}, {"key-reason", msg.WatchMeansReason},
	}
	if g.Conflict {
		symbols = append(symbols, symbol{"key-conflict", msg.WatchMeansConflict})
	}
	if g.Cut {
		symbols = append(symbols, symbol{"key-cut", msg.WatchMeansCut}, symbol{"key-ringed", msg.WatchMeansRinged})
	}
	if g.Conflict && g.Partial {
		symbols = append(symbols, symbol{"key-elided", msg.WatchMeansElided})
	}
	return symbols
}

// renderProof draws the resolutions that lead to the clause in hand.
func (v *Views) renderProof() app.UI {
	g := v.Run.Frame.Graph
	if len(g.Nodes) == 0 {
		return panel("watch-proof", v.renderEmpty(msg.WatchProofEmpty, protocol.WatchByConflict))
	}
	return panel("watch-proof", v.caption(msg.WatchProofAbout, g.Omits, v.nextButton(protocol.WatchByEvent)), v.graph(msg.WatchTabProof, g), v.legend(
		symbol{"key-forced", msg.WatchMeansPremise}, symbol{"key-open", msg.WatchMeansResolved}, symbol{"key-learned", msg.WatchMeansLearned},
	))
}

// renderVariables joins the variables that share an open clause.
func (v *Views) renderVariables() app.UI {
	g := v.Run.Frame.Graph
	if len(g.Nodes) == 0 {
		return panel("watch-variables", v.renderEmpty(msg.WatchVariablesEmpty, protocol.WatchByEvent))
	}
	var caveat string
	if g.Partial {
		caveat = v.Tr(msg.WatchNeighbourhood)
	}
	return panel("watch-variables",
		v.caption(msg.WatchVariablesAbout, caveat, nil), v.graph(msg.WatchTabVariables, g), v.legend(
			symbol{"key-open", msg.WatchMeansUnassigned}, symbol{"key-guess", msg.WatchMeansGuess},
			symbol{"key-forced", msg.WatchMeansForced}, symbol{"key-shared", msg.WatchMeansShared},
			symbol{"key-settled", msg.WatchMeansSettled},
		),
	)
}
