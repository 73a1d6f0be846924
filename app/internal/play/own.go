package play

import (
	"bytes"
	"cmp"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/link"
	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/sample"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/generate"
)

const ownDialog = "own-dialog"

// own brings in the player's own puzzles: through its dialog, or pasted or dropped on the page.
type own struct {
	host       shell.Host
	modal      *modal
	table      *table
	files      *shell.Worker
	list       *list
	unread     *unread
	openPuzzle func(sudoku.Puzzle)
	openLink   func(fragment string) error
	typeIn     func(sudoku.Puzzle)

	kept *shell.Kept[ownForm]
	ownForm
	problem string
	faulty  string // the cells that were made of a faulty grid, which can be mended on the board
}

// ownForm is what the player has put into the dialog.
type ownForm struct{ Kind, Text string }

// restore brings back the dialog's text and the last list.
func (o *own) restore() {
	o.list = newList(o.host, o.modal, o.open)
	o.kept = shell.Keep[ownForm](o.host, "play-paste", 1)
	o.kept.Load(func(form ownForm, _ []shell.File) { o.ownForm = form })
}

func (o *own) setText(text string) {
	o.Text, o.problem, o.faulty = text, "", ""
	o.kept.Save(o.ownForm)
}

func (o *own) show() {
	o.problem, o.faulty = "", ""
	o.modal.show(dialog{id: ownDialog, title: msg.PlayOwn, body: o.render})
}

// listen takes pasted text, and a link that is dragged in from another page.
func (o *own) listen() ui.Releases {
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

func (o *own) render() app.UI {
	var kinds []ui.Choice
	for _, kind := range generate.Kinds() {
		if kind.Layout == "" {
			kinds = append(kinds, ui.Choice{Value: kind.Name, Label: sample.Of(kind.Name).Name(o.host.Lang())})
		}
	}
	onBoard := msg.PlayTypeIn
	if o.faulty != "" {
		onBoard = msg.PlayMendOnBoard
	}
	return app.Div().Class("stack").Body(
		&ui.SelectField{
			Label: o.host.Tr(msg.PlayRules), Options: kinds, Value: o.kind(), TestID: "own-kind",
			OnChange: func(kind string) {
				o.Kind = kind
				o.kept.Save(o.ownForm)
			},
		},
		&ui.TextField{
			Type: "area", Label: o.host.Tr(msg.PlayPaste), Hint: o.host.Tr(msg.PlayPasteHint),
			Value: o.Text, Problem: o.problem,
			TestID: "own-text", OnInput: o.setText,
		},
		app.Div().Class("dialog-actions").Body(
			ui.Action(ui.Button(o.host.Tr(onBoard)), "type-in", func() { o.typeIn(nearestPuzzle(o.chosenRules(), o.faulty)) }),
			ui.Action(ui.Button(o.host.Tr(msg.OpenFile)), "own-file", func() {
				o.host.PickFiles(func(files []shell.File) { o.read(files, o.chosenRules().Variant) })
			}),
			ui.Action(ui.Button(o.host.Tr(msg.PlayOpen)).Class("primary"), "own-open", func() {
				o.readText(o.Text, o.chosenRules().Variant)
			}),
		),
	)
}

func (o *own) kind() string { return cmp.Or(o.Kind, "classic") }

func (o *own) chosenRules() *sudoku.Rules { return sample.Of(o.kind()).Rules }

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
	puzzle := blankPuzzle(rules)
	for cell, symbol := range symbols[:min(len(symbols), len(rules.Cells))] {
		if digit, _ := sudoku.ParseSymbol(symbol); int(digit) <= rules.Digits {
			puzzle.Givens[cell] = digit
		}
	}
	return puzzle
}

func (o *own) pasted(e app.Event) {
	if ui.TypingIn(e) || !e.Get("clipboardData").Truthy() {
		return
	}
	if text := e.Get("clipboardData").Call("getData", "text").String(); text != "" {
		e.PreventDefault()
		o.host.Update(func() { o.readText(text, o.expectedVariant()) })
	}
}

func carriesLink(e app.Event) bool {
	data := e.Get("dataTransfer")
	has := func(kind string) bool { return data.Get("types").Call("includes", kind).Bool() }
	return data.Truthy() && has("text/uri-list") && !has("Files") && !ui.TypingIn(e)
}

func (o *own) droppedLink(e app.Event) {
	if !carriesLink(e) {
		return
	}
	e.PreventDefault()
	text := e.Get("dataTransfer").Call("getData", "text/uri-list").String()
	// A slip of the mouse drags one of the page's own links.
	if _, isPuzzle := link.InText(text); isPuzzle || !strings.HasPrefix(text, app.Window().Get("origin").String()) {
		o.host.Update(func() { o.readText(text, o.expectedVariant()) })
	}
}

func (o *own) readText(text string, variant sudoku.Variant) {
	fragment, isLink := link.InText(text)
	if !isLink {
		o.read([]shell.File{{Blob: protocol.NewBlob([]byte(text))}}, variant)
	} else if err := o.openLink(fragment); err != nil {
		o.refuse("", msg.LinkProblem(o.host.Lang(), err))
	}
}

func (o *own) receive(files []shell.File) { o.read(files, o.expectedVariant()) }

// expectedVariant is what a dropped or pasted puzzle is read as: classic, unless the player is at work on another.
func (o *own) expectedVariant() sudoku.Variant {
	switch {
	case o.modal.shows(ownDialog):
		return o.chosenRules().Variant
	case o.table.game.Draft:
		return o.table.rules().Variant
	default:
		return sudoku.Classic
	}
}

// read opens the one puzzle that the files hold, or lists them if there are more.
func (o *own) read(files []shell.File, variant sudoku.Variant) {
	o.host.DismissErrors()
	var found []byte
	for i, file := range files {
		text := protocol.PlayText{Blob: file.Blob, Variant: variant}
		shell.Call(o.files, protocol.PlayRead, text, nil, func(read protocol.PlayPuzzles, err error) {
			switch {
			case err != nil:
				o.refuse(file.Name, o.host.FailureText(err))
			case read.Problem != nil:
				o.refuse(file.Name, msg.PuzzleProblem(o.host.Lang(), read.Problem))
			case read.Fault != nil:
				o.refuse(file.Name, msg.FileFault(o.host.Lang(), read.Fault))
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
func (o *own) restFiles() {
	if !o.files.Busy() {
		o.files.Stop()
	}
}

// refuse says why a text is not a puzzle: in the open dialog if it came from there, else in a notice.
func (o *own) refuse(name, reason string) {
	if name != "" {
		reason = o.host.Tr(msg.PlayInFile, name, reason)
	}
	if o.modal.shows(ownDialog) {
		o.problem = reason
	} else {
		o.host.Notify(ui.Error, reason)
	}
}

func (o *own) offer(name string, lines []byte) {
	if first, rest, found := bytes.Cut(lines, []byte("\n")); len(rest) > 0 {
		o.forgetReadText()
		o.list.offer(lines)
	} else if record, err := protocol.ParsePlayRecord(string(first)); found && !o.host.Failed(err) {
		if record.Fault != nil && name != "" {
			o.mend(record, o.host.Tr(msg.PlayInFile, name, msg.PuzzleProblem(o.host.Lang(), record.Fault)))
			return
		}
		o.open(record)
	}
}

// forgetReadText empties the dialog's box once its text has become puzzles.
func (o *own) forgetReadText() {
	if o.modal.shows(ownDialog) && o.problem == "" {
		o.setText("")
	}
}

// open opens a puzzle with what its file says beside it. What a player had entered there is one move,
// which a game already played here takes only on request.
func (o *own) open(record sudoku.Record) {
	if record.Fault != nil {
		o.mend(record, msg.PuzzleProblem(o.host.Lang(), record.Fault))
		return
	}
	o.forgetReadText()
	o.openPuzzle(record.Puzzle)
	o.unread.say(record.Warnings)
	take := func(g game.Game) game.Game { return g.TakeWork(record.Entries, record.Marks) }
	switch g := o.table.game; {
	case take(g).Moves() == g.Moves():
	case g.Moves() == 0 && !g.CanRedo():
		o.table.play(take)
	default:
		o.host.NotifyWith(ui.Info, o.host.Tr(msg.PuzzleSavedGame), o.host.Tr(msg.PuzzleTakeDigits), func() {
			o.host.Navigate(shell.Play)
			o.openPuzzle(record.Puzzle) // the player may have gone on to another
			o.table.play(take)
		})
	}
}

// mend puts a faulty grid into the dialog, from where it can go on to the board.
func (o *own) mend(record sudoku.Record, problem string) {
	if !o.modal.shows(ownDialog) || o.Text == "" {
		o.setText(record.Source)
		o.show()
	}
	o.problem, o.faulty = problem, record.Cells
}
