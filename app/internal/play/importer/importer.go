// Package importer opens the puzzles that a player pastes, drops or picks.
package importer

import (
	"bytes"
	"cmp"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/link"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/sample"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/generate"
)

const dialogID = "own-dialog"

// Importer brings in the player's own puzzles: through its dialog, or pasted or dropped on the page.
type Importer struct {
	session.Env
	Files      *shell.Worker
	List       *List
	Warnings   *Warnings
	Supply     func(sudoku.Record)
	OpenPuzzle func(sudoku.Puzzle)
	OpenLink   func(fragment string) error
	TypeIn     func(sudoku.Puzzle)

	kept *shell.Kept[form]
	form
	problem string
	faulty  string // the cells that were made of a faulty grid, which can be mended on the board
}

// form is what the player has put into the dialog.
type form struct{ Kind, Text string }

// Load brings back the dialog's text, the last list and the warnings.
func (o *Importer) Load() {
	o.List, o.Warnings = newList(o.Env, o.open), newWarnings(o.Env)
	o.kept = shell.Keep[form](o.Host, "play-paste", 1)
	o.kept.Load(func(form form, _ []shell.File) { o.form = form })
}

func (o *Importer) setText(text string) {
	o.Text, o.problem, o.faulty = text, "", ""
	o.kept.Save(o.form)
}

func (o *Importer) Show() {
	o.problem, o.faulty = "", ""
	o.Dialog.Show(dialogID, msg.PlayOwn, o.render)
}

// Listen takes pasted text, and a link that is dragged in from another page.
func (o *Importer) Listen() ui.Releases {
	return ui.Releases{
		ui.Listen(app.Window(), "paste", o.pasted),
		ui.Listen(app.Window(), "dragover", func(e app.Event) {
			if carriesLink(e) {
				e.PreventDefault()
			}
		}),
		ui.Listen(app.Window(), "drop", o.droppedLink),
	}
}

func (o *Importer) render() app.UI {
	var kinds []ui.Choice
	for _, kind := range generate.Kinds() {
		if kind.Layout == "" {
			kinds = append(kinds, ui.Choice{Value: kind.Name, Label: sample.Of(kind.Name).Name(o.Host.Lang())})
		}
	}
	onBoard := msg.PlayTypeIn
	if o.faulty != "" {
		onBoard = msg.PlayMendOnBoard
	}
	return app.Div().Class("stack").Body(
		&ui.SelectField{
			Label: o.Host.Tr(msg.PlayRules), Options: kinds, Value: o.kind(), TestID: "own-kind",
			OnChange: func(kind string) {
				o.Kind = kind
				o.kept.Save(o.form)
			},
		},
		&ui.TextField{
			Type: "area", Label: o.Host.Tr(msg.PlayPaste), Hint: o.Host.Tr(msg.PlayPasteHint),
			Value: o.Text, Problem: o.problem,
			TestID: "own-text", OnInput: o.setText,
		},
		app.Div().Class("dialog-actions").Body(
			ui.Action(ui.Button(o.Host.Tr(onBoard)), "type-in", func() { o.TypeIn(nearestPuzzle(o.chosenRules(), o.faulty)) }),
			ui.Action(ui.Button(o.Host.Tr(msg.OpenFile)), "own-file", func() {
				o.Host.PickFiles(func(files []shell.File) { o.read(files, o.chosenRules().Variant) })
			}),
			ui.Action(ui.Button(o.Host.Tr(msg.PlayOpen)).Class("primary"), "own-open", func() {
				o.readText(o.Text, o.chosenRules().Variant)
			}),
		),
	)
}

func (o *Importer) kind() string { return cmp.Or(o.Kind, "classic") }

func (o *Importer) chosenRules() *sudoku.Rules { return sample.Of(o.kind()).Rules }

// nearestPuzzle lays the cells of a faulty grid on the board that they come nearest to filling.
// What is no digit of that board becomes a blank.
func nearestPuzzle(rules *sudoku.Rules, cells string) sudoku.Puzzle {
	symbols := []rune(cells)
	misfit := func(r *sudoku.Rules) int { return max(len(r.Cells)-len(symbols), len(symbols)-len(r.Cells)) }
	for _, digits := range []int{4, 6, 9, 16} {
		if other, err := sudoku.NewRules(rules.Variant, digits); err == nil && cells != "" && misfit(other) < misfit(rules) {
			rules = other
		}
	}
	puzzle := game.Blank(rules)
	for cell, symbol := range symbols[:min(len(symbols), len(rules.Cells))] {
		if digit, _ := sudoku.ParseSymbol(symbol); int(digit) <= rules.Digits {
			puzzle.Givens[cell] = digit
		}
	}
	return puzzle
}

func (o *Importer) pasted(e app.Event) {
	if ui.TypingIn(e) || !e.Get("clipboardData").Truthy() {
		return
	}
	if text := e.Get("clipboardData").Call("getData", "text").String(); text != "" {
		e.PreventDefault()
		o.Host.Update(func() { o.readText(text, o.expectedVariant()) })
	}
}

func carriesLink(e app.Event) bool {
	data := e.Get("dataTransfer")
	has := func(kind string) bool { return data.Get("types").Call("includes", kind).Bool() }
	return data.Truthy() && has("text/uri-list") && !has("Files") && !ui.TypingIn(e)
}

func (o *Importer) droppedLink(e app.Event) {
	if !carriesLink(e) {
		return
	}
	e.PreventDefault()
	text := e.Get("dataTransfer").Call("getData", "text/uri-list").String()
	// A slip of the mouse drags one of the page's own links.
	if _, isPuzzle := link.InText(text); isPuzzle || !strings.HasPrefix(text, app.Window().Get("origin").String()) {
		o.Host.Update(func() { o.readText(text, o.expectedVariant()) })
	}
}

func (o *Importer) readText(text string, variant sudoku.Variant) {
	fragment, isLink := link.InText(text)
	if !isLink {
		o.read([]shell.File{{Blob: protocol.NewBlob([]byte(text))}}, variant)
	} else if err := o.OpenLink(fragment); err != nil {
		o.refuse("", link.Problem(err).In(o.Host.Lang()))
	}
}

func (o *Importer) Receive(files []shell.File) { o.read(files, o.expectedVariant()) }

// expectedVariant is what a dropped or pasted puzzle is read as: classic, unless the player is at work on another.
func (o *Importer) expectedVariant() sudoku.Variant {
	switch {
	case o.Dialog.Shows(dialogID):
		return o.chosenRules().Variant
	case o.Session.Game.Draft:
		return o.Session.Rules().Variant
	default:
		return sudoku.Classic
	}
}

// read opens the one puzzle that the files hold, or lists them if there are more.
func (o *Importer) read(files []shell.File, variant sudoku.Variant) {
	o.Host.DismissErrors()
	var found []byte
	for i, file := range files {
		text := protocol.PlayText{Blob: file.Blob, Variant: variant}
		shell.Call(o.Files, protocol.PlayRead, text, nil, func(read protocol.PlayPuzzles, err error) {
			switch {
			case err != nil:
				o.refuse(file.Name, o.Host.FailureText(err))
			case read.Problem != nil:
				o.refuse(file.Name, read.Problem.Sentence().In(o.Host.Lang()))
			case read.Fault != nil:
				o.refuse(file.Name, read.Fault.Sentence().In(o.Host.Lang()))
			}
			found = append(found, read.Lines...)
			if i == len(files)-1 {
				o.offer(file.Name, found)
				o.restFiles()
			}
		})
	}
}

// restFiles ends the file worker once it is idle, which gives back the memory that a long list took.
func (o *Importer) restFiles() {
	if !o.Files.Busy() {
		o.Files.Stop()
	}
}

// refuse says why a text is not a puzzle: in the open dialog if it came from there, else in a notice.
func (o *Importer) refuse(name, reason string) {
	if name != "" {
		reason = o.Host.Tr(msg.PlayInFile, name, reason)
	}
	if o.Dialog.Shows(dialogID) {
		o.problem = reason
	} else {
		o.Host.Notify(ui.Error, reason)
	}
}

func (o *Importer) offer(name string, lines []byte) {
	if first, rest, found := bytes.Cut(lines, []byte("\n")); len(rest) > 0 {
		o.forgetReadText()
		o.List.offer(lines)
	} else if record, err := protocol.ParsePlayRecord(string(first)); found && !o.Host.Failed(err) {
		if record.Fault != nil && name != "" {
			o.mend(record, o.Host.Tr(msg.PlayInFile, name, record.Fault.Sentence().In(o.Host.Lang())))
			return
		}
		o.open(record)
	}
}

// forgetReadText empties the dialog's box once its text has become puzzles.
func (o *Importer) forgetReadText() {
	if o.Dialog.Shows(dialogID) && o.problem == "" {
		o.setText("")
	}
}

// open opens a puzzle with what its file says beside it. What a player had entered there is one move,
// which a game already played here takes only on request.
func (o *Importer) open(record sudoku.Record) {
	if record.Fault != nil {
		o.mend(record, record.Fault.Sentence().In(o.Host.Lang()))
		return
	}
	o.forgetReadText()
	o.Supply(record)
	o.OpenPuzzle(record.Puzzle)
	o.Warnings.say(record.Warnings)
	take := func(g game.Game) game.Game { return g.TakeWork(record.Entries, record.Marks) }
	switch g := o.Session.Game; {
	case take(g).Moves() == g.Moves():
	case g.Moves() == 0 && !g.CanRedo():
		o.Session.Play(take)
	default:
		o.Host.NotifyWith(ui.Info, o.Host.Tr(msg.PuzzleSavedGame), o.Host.Tr(msg.PuzzleTakeDigits), func() {
			o.Host.Navigate(shell.Play)
			o.OpenPuzzle(record.Puzzle) // the player may have gone on to another
			o.Session.Play(take)
		})
	}
}

// mend puts a faulty grid into the dialog, from where it can go on to the board.
func (o *Importer) mend(record sudoku.Record, problem string) {
	if !o.Dialog.Shows(dialogID) || o.Text == "" {
		o.setText(record.Source)
		o.Show()
	}
	o.problem, o.faulty = problem, record.Cells
}
