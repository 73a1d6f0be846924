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
type form struct {
	Kind, Text string
	Typed      bool     // the player has written or changed Text
	Earlier    []string `json:",omitempty"` // what the player had typed when a faulty puzzle took the box
}

// Load brings back the dialog's text, the last list and the warnings.
func (im *Importer) Load() {
	im.List, im.Warnings = newList(im.Env, im.open), newWarnings(im.Env)
	im.kept = shell.Keep[form](im.Host, "play-paste", 1)
	im.kept.Load(func(form form, _ []shell.File) { im.form = form })
}

func (im *Importer) setText(text string) {
	im.Text, im.Typed, im.problem, im.faulty = text, true, "", ""
	im.kept.Save(im.form)
}

// replaceText sets aside what the player has typed.
func (im *Importer) replaceText(text string, typed bool) {
	if im.Typed && strings.TrimSpace(im.Text) != "" && !strings.Contains(text, strings.TrimSpace(im.Text)) {
		im.Earlier = append(im.Earlier, im.Text)
	}
	im.Text, im.Typed, im.problem, im.faulty = text, typed, "", ""
	im.kept.Save(im.form)
}

func (im *Importer) bringBackText() {
	if len(im.Earlier) > 0 {
		text := im.Earlier[0]
		im.Earlier = im.Earlier[1:]
		im.replaceText(text, true)
	}
}

func (im *Importer) Show() {
	im.problem, im.faulty = "", ""
	im.Dialog.Show(dialogID, msg.PlayOwn, im.render)
}

// Listen takes pasted text, and a link that is dragged in from another page.
func (im *Importer) Listen() ui.Releases {
	return ui.Releases{
		ui.Listen(app.Window(), "paste", im.pasted),
		ui.Listen(app.Window(), "dragover", func(e app.Event) {
			if carriesLink(e) {
				e.PreventDefault()
			}
		}),
		ui.Listen(app.Window(), "drop", im.droppedLink),
	}
}

func (im *Importer) render() app.UI {
	var kinds []ui.Choice
	for _, kind := range generate.Kinds() {
		if kind.Layout == "" {
			kinds = append(kinds, ui.Choice{Value: kind.Name, Label: sample.Of(kind.Name).Name(im.Host.Lang())})
		}
	}
	onBoard := msg.PlayTypeIn
	if im.faulty != "" {
		onBoard = msg.PlayMendOnBoard
	}
	return app.Div().Class("stack").Body(
		&ui.SelectField{
			Label: im.Host.Tr(msg.PlayRules), Options: kinds, Value: im.kind(), TestID: "own-kind",
			OnChange: func(kind string) {
				im.Kind = kind
				im.kept.Save(im.form)
			},
		},
		&ui.TextField{
			Type: "area", Label: im.Host.Tr(msg.PlayPaste), Hint: im.Host.Tr(msg.PlayPasteHint),
			Value: im.Text, Problem: im.problem,
			TestID: "own-text", OnInput: im.setText,
		},
		app.Div().Class("dialog-actions").Body(
			ui.Action(ui.Button(im.Host.Tr(msg.PlayEarlierText)).Class("quiet"), "own-earlier", im.bringBackText).Hidden(len(im.Earlier) == 0),
			ui.Action(ui.Button(im.Host.Tr(onBoard)), "type-in", func() { im.TypeIn(nearestPuzzle(im.chosenRules(), im.faulty)) }),
			ui.Action(ui.Button(im.Host.Tr(msg.OpenFile)), "own-file", func() {
				im.Host.PickFiles(func(files []shell.File) { im.read(files, im.chosenRules().Variant) })
			}),
			ui.Action(ui.Button(im.Host.Tr(msg.PlayOpen)).Class("primary"), "own-open", func() {
				im.readText(im.Text, im.chosenRules().Variant)
			}),
		),
	)
}

func (im *Importer) kind() string { return cmp.Or(im.Kind, "classic") }

func (im *Importer) chosenRules() *sudoku.Rules { return sample.Of(im.kind()).Rules }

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

func (im *Importer) pasted(e app.Event) {
	if ui.TypingIn(e) || !e.Get("clipboardData").Truthy() {
		return
	}
	if text := e.Get("clipboardData").Call("getData", "text").String(); text != "" {
		e.PreventDefault()
		im.Host.Update(func() { im.readText(text, im.expectedVariant()) })
	}
}

func carriesLink(e app.Event) bool {
	data := e.Get("dataTransfer")
	has := func(kind string) bool { return data.Get("types").Call("includes", kind).Bool() }
	return data.Truthy() && has("text/uri-list") && !has("Files") && !ui.TypingIn(e)
}

func (im *Importer) droppedLink(e app.Event) {
	if !carriesLink(e) {
		return
	}
	e.PreventDefault()
	text := e.Get("dataTransfer").Call("getData", "text/uri-list").String()
	// A slip of the mouse drags one of the page's own links.
	if _, isPuzzle := link.InText(text); isPuzzle || !strings.HasPrefix(text, app.Window().Get("origin").String()) {
		im.Host.Update(func() { im.readText(text, im.expectedVariant()) })
	}
}

func (im *Importer) readText(text string, variant sudoku.Variant) {
	fragment, isLink := link.InText(text)
	if !isLink {
		im.read([]shell.File{{Blob: protocol.NewBlob([]byte(text))}}, variant)
	} else if err := im.OpenLink(fragment); err != nil {
		im.refuse("", link.Problem(err).In(im.Host.Lang()))
	}
}

func (im *Importer) Receive(files []shell.File) { im.read(files, im.expectedVariant()) }

// expectedVariant is what a dropped or pasted puzzle is read as: classic, unless the player is at work on another.
func (im *Importer) expectedVariant() sudoku.Variant {
	switch {
	case im.Dialog.Shows(dialogID):
		return im.chosenRules().Variant
	case im.Session.Game.Draft:
		return im.Session.Rules().Variant
	default:
		return sudoku.Classic
	}
}

// read opens the one puzzle that the files hold, or lists them if there are more.
func (im *Importer) read(files []shell.File, variant sudoku.Variant) {
	im.Host.DismissErrors()
	var found []byte
	for i, file := range files {
		text := protocol.PlayText{Blob: file.Blob, Variant: variant}
		shell.Call(im.Files, protocol.PlayRead, text, nil, func(read protocol.PlayPuzzles, err error) {
			switch {
			case err != nil:
				im.refuse(file.Name, im.Host.FailureText(err))
			case read.Problem != nil:
				im.refuse(file.Name, read.Problem.Sentence().In(im.Host.Lang()))
			case read.Fault != nil:
				im.refuse(file.Name, read.Fault.Sentence().In(im.Host.Lang()))
			}
			found = append(found, read.Lines...)
			if i == len(files)-1 {
				im.offer(file.Name, found)
				im.restFiles()
			}
		})
	}
}

// restFiles ends the file worker once it is idle, which gives back the memory that a long list took.
func (im *Importer) restFiles() {
	if !im.Files.Busy() {
		im.Files.Stop()
	}
}

// refuse says why a text is not a puzzle: in the open dialog if it came from there, else in a notice.
func (im *Importer) refuse(name, reason string) {
	if name != "" {
		reason = im.Host.Tr(msg.PlayInFile, name, reason)
	}
	if im.Dialog.Shows(dialogID) {
		im.problem = reason
	} else {
		im.Host.Notify(ui.Error, reason)
	}
}

func (im *Importer) offer(name string, lines []byte) {
	if first, rest, found := bytes.Cut(lines, []byte("\n")); len(rest) > 0 {
		im.forgetReadText()
		im.List.offer(lines)
	} else if record, err := protocol.ParsePlayRecord(string(first)); found && !im.Host.Failed(err) {
		switch {
		case record.Fault != nil && record.Cells == "": // such as a short link, in which there is nothing to mend
			im.refuse(name, record.Fault.Sentence().In(im.Host.Lang()))
		case record.Fault != nil && name != "":
			im.mend(record, im.Host.Tr(msg.PlayInFile, name, record.Fault.Sentence().In(im.Host.Lang())))
		default:
			im.open(record)
		}
	}
}

// forgetReadText empties the dialog's box once its text has become puzzles.
func (im *Importer) forgetReadText() {
	if im.Dialog.Shows(dialogID) && im.problem == "" {
		im.setText("")
	}
}

// open opens a puzzle with what its file says beside it. What a player had entered there is one move,
// which a game already played here takes only on request.
func (im *Importer) open(record sudoku.Record) {
	if record.Fault != nil {
		im.mend(record, record.Fault.Sentence().In(im.Host.Lang()))
		return
	}
	im.forgetReadText()
	im.Supply(record)
	im.OpenPuzzle(record.Puzzle)
	im.Warnings.say(record.Warnings)
	take := func(g game.Game) game.Game { return g.TakeWork(record.Entries, record.Marks) }
	switch g := im.Session.Game; {
	case take(g).Moves() == g.Moves():
	case g.Moves() == 0 && !g.CanRedo():
		im.Session.Play(take)
	default:
		im.Host.NotifyWith(ui.Info, im.Host.Tr(msg.PuzzleSavedGame), im.Host.Tr(msg.PuzzleTakeDigits), func() {
			im.Host.Navigate(shell.Play)
			im.OpenPuzzle(record.Puzzle) // the player may have gone on to another
			im.Session.Play(take)
		})
	}
}

// mend puts a faulty grid into the dialog, from where it can go on to the board.
func (im *Importer) mend(record sudoku.Record, problem string) {
	if !im.Dialog.Shows(dialogID) || im.Text == "" {
		im.replaceText(record.Source, false)
		im.Show()
	}
	im.problem, im.faulty = problem, record.Cells
}
