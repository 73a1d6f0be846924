// Package diagnosis finds out how many solutions a puzzle has and how hard it is, and says so.
package diagnosis

import (
	"slices"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/hinttext"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// Panel is the panel that says how many solutions the player's own puzzle has, and how hard it is.
type Panel struct {
	session.Env
	Solver *shell.Worker // answers every question about the game
	Rater  *shell.Worker // apart from the solver, so that no hint waits for a rating
	Note   *session.Note

	Edit    func(sudoku.Puzzle)
	PlayAs  func(sudoku.Variant)
	OnDraft func(sudoku.Diagnosis)
	Confirm func(then func()) // asks whether the rules that were read are all

	questioned time.Time     // when the solver got the question that it is at
	supplied   sudoku.Record // the last one opened, whose solution its reader may have found

	findings
}

// findings are what the solver has found out so far.
type findings struct {
	asked     bool
	quiet     bool // only a fault is worth a message
	dismissed bool
	waiting   func()            // what the player asked for before the solution was known
	result    *sudoku.Diagnosis // nil until it is known
	grade     *technique.Grade
}

// Stop drops any question about an earlier game.
func (v *Panel) Stop() {
	if v.Solver.Busy() {
		v.Solver.Stop()
	}
}

func (v *Panel) Clear() {
	v.Rater.Stop()
	v.findings = findings{}
}

// Examine finds out how many solutions the puzzle has, unless its one solution is known.
func (v *Panel) Examine() {
	if v.Session.Game.Prose() {
		v.Note.Say(session.Remark{Text: ProseRemark(v.Session.Game.Puzzle.Rules.About), Tone: widget.Accent})
		return
	}
	if v.Session.Game.Solution != nil {
		if v.assumed() {
			v.asked, v.result = true, &sudoku.Diagnosis{Answer: sudoku.Answer{Count: sudoku.Unique}}
		}
		v.rate()
		return
	}
	v.findings = findings{asked: true}
	if v.Rater.Busy() {
		v.Rater.Stop()
	}
	if v.supplied.Solution != nil && !v.Session.Game.Draft && v.poses(v.supplied.Puzzle) {
		v.diagnosed(sudoku.Diagnosis{Answer: sudoku.Answer{Count: sudoku.Unique, Solution: v.supplied.Solution}})
		return
	}
	if v.Solver.Busy() {
		v.outwait()
		return
	}
	v.questioned = time.Now()
	puzzle := v.Session.Game.Posed()
	shell.Call(v.Solver, protocol.PlayDiagnose, puzzle, nil, func(diagnosis sudoku.Diagnosis, err error) {
		switch {
		case v.Host.Failed(err):
			v.asked = false
		case !v.poses(puzzle):
			v.Examine()
		default:
			v.diagnosed(diagnosis)
		}
	})
}

func (v *Panel) poses(puzzle sudoku.Puzzle) bool {
	return puzzle.Rules == v.Session.Game.Puzzle.Rules && slices.Equal(puzzle.Givens, v.Session.Game.Posed().Givens)
}

// Supply comes before a record's puzzle is opened, and spares it a second solving.
func (v *Panel) Supply(record sudoku.Record) { v.supplied = record }

// Hush has the panel speak only of a fault.
func (v *Panel) Hush() { v.quiet = true }

// patience is how long a changed draft waits for the answer about its earlier form, which then asks again.
// Starting another worker costs less than that.
const patience = 300 * time.Millisecond

func (v *Panel) outwait() {
	questioned := v.questioned
	time.AfterFunc(patience-time.Since(questioned), func() {
		v.Host.Update(func() {
			if v.questioned.Equal(questioned) && v.result == nil && v.Solver.Busy() && v.Session.Game.Draft {
				v.Solver.Stop()
				v.Examine()
			}
		})
	})
}

func (v *Panel) diagnosed(diagnosis sudoku.Diagnosis) {
	v.result = &diagnosis
	if v.Shown() {
		ui.Announce(v.text())
	}
	if v.leavesRulesOut() {
		if diagnosis.Count == sudoku.None {
			v.OnDraft(diagnosis)
		}
	} else if v.Session.Game.Draft {
		v.OnDraft(diagnosis)
		if diagnosis.Count == sudoku.Unique {
			v.rate()
		}
	} else if diagnosis.Count == sudoku.Unique {
		v.Session.Amend(func(g *game.Game) { g.Solution = diagnosis.Solution })
		v.rate()
		if v.waiting != nil {
			v.waiting()
		}
	}
}

func (v *Panel) rate() {
	if v.Session.Game.Level != "" {
		return
	}
	shell.Call(v.Rater, protocol.PlayRate, v.Session.Game.Posed(), nil, func(grade technique.Grade, err error) {
		if v.Host.Failed(err) {
			return
		}
		if v.grade = &grade; !v.Session.Game.Draft {
			v.Session.Amend(func(g *game.Game) { g.Level = string(grade.Level) })
			v.Rater.Stop()
		}
	})
}

// assumed reports whether the puzzle's file may state a rule that was not read, so that one grid proves nothing.
func (v *Panel) assumed() bool { return v.Session.Rules().About.Assumed && !v.Session.Game.Confirmed }

// leavesRulesOut holds for the draft of a puzzle with rules in prose. Of that, only a conflict can be known.
func (v *Panel) leavesRulesOut() bool { return v.Session.Game.Draft && v.Session.Rules().About.Prose }

// Shown holds for a draft, for a faulty puzzle until it is dismissed, and for a sound one until play begins.
func (v *Panel) Shown() bool {
	faulty := v.result != nil && (v.result.Count != sudoku.Unique || v.assumed() && v.Session.Game.Moves() == 0)
	settled := v.quiet || (v.Session.Game.Solution != nil && v.Session.Game.Moves() > 0)
	return v.Session.Game.Draft || (v.asked && !v.dismissed && (faulty || !settled))
}

// DoubtfulCells returns the cell on which two solutions differ, if that is being said.
func (v *Panel) DoubtfulCells() []int {
	if d := v.result; v.Shown() && d != nil && d.Count == sudoku.Multiple && !v.DraftIsBlank() && !v.leavesRulesOut() && !v.Session.Fogged() {
		return []int{d.Differs}
	}
	return nil
}

func (v *Panel) DraftIsBlank() bool {
	return v.Session.Game.Draft && v.Session.Game.Grid().Filled() == 0 && len(v.Session.Rules().Clues) == 0
}

func (v *Panel) text() string {
	switch d, grade := v.result, v.grade; {
	case v.DraftIsBlank():
		return v.Host.Tr(msg.PlayDraftStart)
	case d == nil:
		return v.Host.Tr(msg.PlayChecking)
	case d.Count != sudoku.None && v.leavesRulesOut():
		return v.Host.Tr(msg.DraftUnread)
	case d.Count == sudoku.Multiple && v.Session.Fogged():
		return v.Host.Tr(msg.FogManySolutions)
	case d.Count == sudoku.Multiple:
		return v.Host.Tr(msg.PlayManySolutions,
			v.Session.Rules().CellName(d.Differs), v.Session.Rules().Symbol(d.Solution[d.Differs]), v.Session.Rules().Symbol(d.Other[d.Differs]))
	case len(d.Violations) > 0 && !v.Session.Fogged():
		return v.Host.Tr(msg.PlayClash, msg.Violation(v.Host.Lang(), v.Session.Rules(), d.Violations[0]))
	case d.Count == sudoku.None:
		return v.Host.Tr(msg.PlayNoSolution)
	case v.assumed():
		return v.Host.Tr(msg.ConfirmLead)
	case grade != nil && grade.Hardest != "":
		return v.Host.Tr(msg.PlayRated, grade.Rating.String(), hinttext.TechniqueName(v.Host.Lang(), grade.Hardest))
	default:
		return v.Host.Tr(msg.PlayOneSolution)
	}
}

var countTones = map[sudoku.Count]widget.Tone{sudoku.None: widget.Bad, sudoku.Unique: widget.Good, sudoku.Multiple: widget.Warn}

// Content returns the panel, and the number of solutions as a word.
func (v *Panel) Content() (shown widget.Panel, count string) {
	shown = widget.Panel{Id: "diagnosis", Body: []app.UI{app.P().Text(v.text())}}
	count = "checking"
	if d := v.result; d != nil && !v.DraftIsBlank() {
		count = d.Count.String()
		shown.Tone = countTones[d.Count]
		switch {
		case d.Count != sudoku.None && v.leavesRulesOut():
			shown.Tone = widget.Warn
			return shown, "unchecked"
		case d.Count == sudoku.Unique && v.assumed():
			if shown.Tone = widget.Warn; !v.Session.Game.Draft {
				compare := ui.Button(v.Host.Tr(msg.ConfirmCompare))
				shown.Actions = []app.UI{ui.Action(compare, "compare-rules", func() { v.Confirm(func() {}) })}
			}
			return shown, "assumed"
		case v.Session.Fogged():
			return shown, count
		}
		shown.Actions = v.variantOffers(d.UniqueUnder)
		if len(shown.Actions) > 0 {
			shown.Body = append(shown.Body, app.P().Text(v.Host.Tr(msg.PlayOtherVariant)))
		}
		if !v.Session.Game.Draft && d.Count != sudoku.Unique {
			shown.Actions = append(shown.Actions, ui.Action(ui.Button(v.Host.Tr(msg.PlayEdit)), "edit-puzzle", func() { v.Edit(v.Session.Game.Posed()) }))
		}
	}
	return shown, count
}

func (v *Panel) Render() app.UI {
	shown, count := v.Content()
	shown.Close = func() {
		v.dismissed = true
		widget.FocusBoard()
	}
	return shown.Render(v.Host).DataSet("count", count)
}

func (v *Panel) variantOffers(variants []sudoku.Variant) []app.UI {
	var offers []app.UI
	for _, variant := range variants {
		if other, err := v.Session.Game.Posed().WithVariant(variant); err == nil {
			label := v.Host.Tr(msg.PlayAs, widget.KindName(v.Host, other.Rules))
			offers = append(offers,
				ui.Action(ui.Button(label).Class("primary"), "play-as-"+string(variant), func() { v.PlayAs(variant) }))
		}
	}
	return offers
}

// AwaitsConfirming reports whether the player must first confirm the rules that were read. If so it asks, and runs
// retry once they have.
func (v *Panel) AwaitsConfirming(retry func()) bool {
	if v.Session.Unconfirmed() {
		v.Confirm(retry)
	}
	return v.Session.Unconfirmed()
}

// NeedSolution reports whether the puzzle's one solution is known. If not, it says why, and runs retry should the
// solution still be found.
func (v *Panel) NeedSolution(retry func()) bool {
	if retry != nil && v.AwaitsConfirming(retry) {
		return false
	}
	if v.Session.Game.Solution != nil {
		return true
	}
	if v.Session.Game.Prose() {
		v.Note.Say(session.Remark{Text: msg.AboutNoSolution})
		return false
	}
	if !v.asked {
		v.Examine()
	}
	v.dismissed, v.quiet, v.waiting = false, false, retry
	v.Note.Clear()
	ui.Announce(v.text())
	return false
}

// ProseRemark says what it means for play that a puzzle has rules in prose.
func ProseRemark(about sudoku.About) msg.Text {
	switch {
	case about.Unsettled:
		return msg.AboutUnsettled
	case about.Solution != nil:
		return msg.AboutStored
	default:
		return msg.AboutProse
	}
}
