package setter

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board"
	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/scene"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
)

// mostNamed is how many marked givens and clues a sentence lists.
const mostNamed = 4

// Analysis asks the solver about a draft, once its number of solutions is known, and marks the answers on the board.
type Analysis struct {
	session.Env
	Worker *shell.Worker

	wantsCandidates bool
	answers
}

type answers struct {
	count      sudoku.Count
	candidates []sudoku.DigitSet
	same       [][]int // the sets of cells that hold one digit
	conflict   *sudoku.Parts
	spare      *sudoku.Parts
}

// Clear drops the answers, and the work on them, when the draft changes.
func (n *Analysis) Clear() {
	n.stop()
	n.answers = answers{}
}

func (n *Analysis) stop() {
	if n.Worker.Busy() {
		n.Worker.Stop()
	}
}

func ask[Result any](n *Analysis, question protocol.Call[sudoku.Puzzle, protocol.None, Result], done func(Result)) {
	shell.Call(n.Worker, question, n.Session.Game.Posed(), nil, func(result Result, err error) {
		if !n.Host.Failed(err) {
			done(result)
		}
	})
}

func (n *Analysis) Diagnosed(d sudoku.Diagnosis) {
	n.count = d.Count
	if d.Count == sudoku.None && len(d.Violations) == 0 { // a clash is marked already
		ask(n, protocol.SetterConflict, func(parts sudoku.Parts) {
			n.conflict = &parts
			ui.Announce(n.sentence())
		})
	}
	n.findCandidates()
}

func (n *Analysis) toggleCandidates() {
	n.wantsCandidates = !n.wantsCandidates
	n.findCandidates()
}

func (n *Analysis) findCandidates() {
	if n.wantsCandidates && n.candidates == nil && n.count != sudoku.None {
		ask(n, protocol.SetterCandidates, func(candidates []sudoku.DigitSet) {
			n.candidates = candidates
			ask(n, protocol.SetterSameCells, func(same [][]int) { n.same = same })
		})
	}
}

func (n *Analysis) findSpare() {
	ask(n, protocol.SetterUnneeded, func(parts sudoku.Parts) {
		n.spare = &parts
		ui.Announce(n.sentence())
	})
}

func (n *Analysis) makeUnique() {
	ask(n, protocol.SetterMakeUnique, func(givens sudoku.Grid) {
		n.Session.Play(func(g game.Game) game.Game { return g.WriteDigits(givens) })
	})
}

// marked returns the givens and clues to point at, and in which role.
func (n *Analysis) marked() (*sudoku.Parts, drawing.Role) {
	if n.conflict != nil {
		return n.conflict, drawing.Conflict
	}
	return n.spare, drawing.Extra
}

func (n *Analysis) Mark(grid *board.Grid) {
	for cell := 0; cell < len(n.candidates) && n.wantsCandidates; cell++ {
		grid.Cells[cell].Marks = drawing.Marks{Candidates: n.candidates[cell]}
	}
	if n.wantsCandidates {
		scene.ColourSame(grid.Cells, n.openSame())
	}
	parts, role := n.marked()
	if parts == nil {
		return
	}
	for _, cell := range parts.Givens {
		grid.Cells[cell].Ring = role
	}
	for _, clue := range parts.Clues {
		grid.Lit = append(grid.Lit, drawing.Lit{Clue: clue, Role: role})
	}
}

// openSame leaves out the sets whose digit is known, since their candidates show it.
func (n *Analysis) openSame() [][]int {
	return slices.DeleteFunc(slices.Clone(n.same), func(cells []int) bool { return !n.candidates[cells[0]].IsOpen() })
}

// sentence says what is marked, or is empty.
func (n *Analysis) sentence() string {
	parts, _ := n.marked()
	if parts == nil && n.wantsCandidates && len(n.openSame()) > 0 {
		return n.Host.Tr(msg.SetterSameCells)
	} else if parts == nil {
		return ""
	}
	some, none := msg.SetterSpare, msg.SetterAllNeeded
	if n.conflict != nil {
		some, none = msg.SetterConflict, msg.SetterNoFilling
	}
	var names []string
	rules, givens, tr := n.Session.Rules(), n.Session.Game.Grid(), n.Host.Tr
	for _, clue := range parts.Clues {
		names = append(names, phrase.ClueName(n.Host.Lang(), rules, rules.Clues[clue]))
	}
	for _, cell := range parts.Givens {
		names = append(names, tr(msg.SetterGivenAt, rules.Symbol(givens[cell]), rules.CellName(cell)))
	}
	if names == nil {
		return tr(none)
	}
	list := strings.Join(names[:min(len(names), mostNamed)], tr(msg.BoardComma))
	if len(names) > mostNamed {
		list = tr(msg.SetterAndMore, list, len(names)-mostNamed)
	}
	return tr(some, list)
}

// actions are the questions that suit the number of solutions.
func (n *Analysis) actions() []app.UI {
	tr := n.Host.Tr
	if n.Worker.Busy() {
		stop := app.Button().Type("button").Class("btn").Body(app.Span().Class("spinner"), app.Span().Text(tr(msg.Stop)))
		return []app.UI{ui.Action(stop.Title("%s", tr(msg.SetterWorking)), "setter-stop", n.stop)}
	}
	candidates := ui.Action(ui.Button(tr(msg.SetterCandidates)), "setter-candidates", n.toggleCandidates).
		Aria("pressed", n.wantsCandidates).Title("%s", tr(msg.SetterCandidatesTip))
	switch n.count {
	case sudoku.Multiple:
		return []app.UI{candidates, ui.Action(ui.Button(tr(msg.SetterMakeUnique)), "setter-make-unique", n.makeUnique)}
	case sudoku.Unique:
		return []app.UI{candidates, ui.Action(ui.Button(tr(msg.SetterUnneeded)), "setter-spare", n.findSpare)}
	default:
		return nil
	}
}
