package play

import (
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/hinttext"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// verdict is the panel that says how many solutions the player's own puzzle has, and how hard it is.
type verdict struct {
	host   shell.Host
	table  *table
	solver *shell.Worker
	rater  *shell.Worker // apart from the solver, so that no hint waits for a rating
	note   *note

	edit    func(sudoku.Puzzle)
	playAs  func(sudoku.Variant)
	onDraft func(sudoku.Diagnosis)

	questioned time.Time // when the solver got the question that it is at

	findings
}

// findings are what the solver has found out so far.
type findings struct {
	asked     bool
	quiet     bool // only a fault is worth a message
	dismissed bool
	waiting   func()            // what the player asked for before the solution was known
	diagnosis *sudoku.Diagnosis // nil until it is known
	grade     *technique.Grade
}

func (v *verdict) clear() {
	v.rater.Stop()
	v.findings = findings{}
}

// examine finds out how many solutions the puzzle has, unless its one solution is known.
func (v *verdict) examine() {
	if v.table.game.Prose() {
		v.note.say(remark{text: proseRemark(v.table.rules().About), tone: accent})
		return
	}
	if v.table.game.Solution != nil {
		if v.assumed() {
			v.note.say(remark{text: msg.PuzzleAssumed, tone: warn})
		}
		v.rate()
		return
	}
	v.findings = findings{asked: true}
	if v.rater.Busy() {
		v.rater.Stop()
	}
	if v.solver.Busy() {
		v.outwait()
		return
	}
	v.questioned = time.Now()
	puzzle := protocol.PlayPuzzleOf(v.table.game.Posed())
	shell.Call(v.solver, protocol.PlayDiagnose, puzzle, nil, func(diagnosis sudoku.Diagnosis, err error) {
		switch {
		case v.host.Failed(err):
			v.asked = false
		case puzzle != protocol.PlayPuzzleOf(v.table.game.Posed()):
			v.examine()
		default:
			v.diagnosed(diagnosis)
		}
	})
}

// patience is how long a changed draft waits for the answer about its earlier form, which then asks again.
// Starting another worker costs less than that.
const patience = 300 * time.Millisecond

func (v *verdict) outwait() {
	questioned := v.questioned
	time.AfterFunc(patience-time.Since(questioned), func() {
		v.host.Update(func() {
			if v.questioned.Equal(questioned) && v.diagnosis == nil && v.solver.Busy() && v.table.game.Draft {
				v.solver.Stop()
				v.examine()
			}
		})
	})
}

func (v *verdict) diagnosed(diagnosis sudoku.Diagnosis) {
	v.diagnosis = &diagnosis
	if v.shown() {
		ui.Announce(v.text())
	}
	if v.table.game.Draft {
		v.onDraft(diagnosis)
		if diagnosis.Count == sudoku.Unique {
			v.rate()
		}
	} else if diagnosis.Count == sudoku.Unique {
		v.table.game.Solution = diagnosis.Solution
		v.table.save()
		v.rate()
		if v.waiting != nil {
			v.waiting()
		}
	}
}

func (v *verdict) rate() {
	if v.table.game.Level != "" {
		return
	}
	shell.Call(v.rater, protocol.PlayRate, protocol.PlayPuzzleOf(v.table.game.Posed()), nil, func(grade technique.Grade, err error) {
		if v.host.Failed(err) {
			return
		}
		if v.grade = &grade; !v.table.game.Draft {
			v.table.game.Level = string(grade.Level)
			v.table.save()
			v.rater.Stop()
		}
	})
}

// assumed reports whether the puzzle's file may state a rule that was not read, so that one grid proves nothing.
func (v *verdict) assumed() bool { return v.table.rules().About.Assumed }

// shown holds for a draft, for a faulty puzzle until it is dismissed, and for a sound one until play begins.
func (v *verdict) shown() bool {
	faulty := v.diagnosis != nil && (v.diagnosis.Count != sudoku.Unique || v.assumed())
	settled := v.quiet || (v.table.game.Solution != nil && v.table.game.Moves() > 0)
	return v.table.game.Draft || (v.asked && !v.dismissed && (faulty || !settled))
}

// doubtfulCells returns the cell on which two solutions differ, if that is being said.
func (v *verdict) doubtfulCells() []int {
	if d := v.diagnosis; v.shown() && d != nil && d.Count == sudoku.Multiple && !v.draftIsBlank() {
		return []int{d.Differs}
	}
	return nil
}

func (v *verdict) draftIsBlank() bool {
	return v.table.game.Draft && v.table.game.Grid().Filled() == 0 && len(v.table.rules().Clues) == 0
}

func (v *verdict) text() string {
	switch d, grade := v.diagnosis, v.grade; {
	case v.draftIsBlank():
		return v.host.Tr(msg.PlayDraftStart)
	case d == nil:
		return v.host.Tr(msg.PlayChecking)
	case d.Count == sudoku.Multiple:
		return v.host.Tr(msg.PlayManySolutions,
			v.table.rules().CellName(d.Differs), sudoku.Symbol(d.Solution[d.Differs]), sudoku.Symbol(d.Other[d.Differs]))
	case len(d.Violations) > 0:
		return v.host.Tr(msg.PlayClash, msg.Violation(v.host.Lang(), v.table.rules(), d.Violations[0]))
	case d.Count == sudoku.None:
		return v.host.Tr(msg.PlayNoSolution)
	case v.assumed():
		return v.host.Tr(msg.PuzzleAssumed)
	case grade != nil && grade.Hardest != "":
		return v.host.Tr(msg.PlayRated, grade.Rating.String(), hinttext.TechniqueName(v.host.Lang(), grade.Hardest))
	default:
		return v.host.Tr(msg.PlayOneSolution)
	}
}

var countTones = map[sudoku.Count]tone{sudoku.None: bad, sudoku.Unique: good, sudoku.Multiple: warn}

// content returns the panel, and the number of solutions as a word.
func (v *verdict) content() (shown panel, count string) {
	shown = panel{id: "diagnosis", body: []app.UI{app.P().Text(v.text())}}
	count = "checking"
	if d := v.diagnosis; d != nil && !v.draftIsBlank() {
		count = d.Count.String()
		shown.tone = countTones[d.Count]
		if d.Count == sudoku.Unique && v.assumed() {
			shown.tone, count = warn, "assumed"
		}
		shown.actions = v.variantOffers(d.UniqueUnder)
		if len(shown.actions) > 0 {
			shown.body = append(shown.body, app.P().Text(v.host.Tr(msg.PlayOtherVariant)))
		}
		if !v.table.game.Draft && d.Count != sudoku.Unique {
			shown.actions = append(shown.actions, ui.Action(ui.Button(v.host.Tr(msg.PlayEdit)), "edit-puzzle", func() { v.edit(v.table.game.Posed()) }))
		}
	}
	return shown, count
}

func (v *verdict) render() app.UI {
	shown, count := v.content()
	shown.close = func() {
		v.dismissed = true
		focusBoard()
	}
	return shown.render(v.host).DataSet("count", count)
}

func (v *verdict) variantOffers(variants []sudoku.Variant) []app.UI {
	var offers []app.UI
	for _, variant := range variants {
		if other, err := v.table.game.Posed().WithVariant(variant); err == nil {
			label := v.host.Tr(msg.PlayAs, kindName(v.host, other.Rules))
			offers = append(offers,
				ui.Action(ui.Button(label).Class("primary"), "play-as-"+string(variant), func() { v.playAs(variant) }))
		}
	}
	return offers
}

// needSolution reports whether the puzzle's one solution is known. If not, it says why, and runs retry should the
// solution still be found.
func (v *verdict) needSolution(retry func()) bool {
	if v.table.game.Solution != nil {
		return true
	}
	if v.table.game.Prose() {
		v.note.say(remark{text: msg.AboutNoSolution})
		return false
	}
	if !v.asked {
		v.examine()
	}
	v.dismissed, v.quiet, v.waiting = false, false, retry
	v.note.clear()
	ui.Announce(v.text())
	return false
}
