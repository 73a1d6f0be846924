package play

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/link"
	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// share is the dialog that takes a puzzle elsewhere: as a link, a line, a file or a print.
type share struct {
	host  shell.Host
	modal *modal
	table *table
	files *shell.Worker

	chosen      encode.Encoding
	printDigits bool
	elsewhere   *elsewhere
}

func (s *share) show() {
	s.askElsewhere()
	s.modal.show(dialog{id: "share-dialog", title: msg.PlayShare, body: s.render})
}

func (s *share) render() app.UI {
	return app.Div().Class("play-share stack").Body(
		s.renderCopyable("link", msg.PlayLink, s.link),
		app.If(!s.table.game.Draft && !s.table.game.Untouched(), func() app.UI {
			return s.renderCopyable("position", msg.PositionLink, s.positionLink)
		}),
		s.renderCopyable("line", msg.PlayLine, func() string { return s.table.game.Posed().FullLine() }),
		ui.Fold(s.host.Tr(msg.ShareElsewhere), s.renderElsewhere()).DataSet("testid", "elsewhere"),
		app.Div().Class("row").Body(
			s.renderEncodings(),
			ui.Action(ui.LabelledButton(ui.IconDownload, s.host.Tr(msg.PlayDownload, ".cnf")), "export-cnf", s.exportFormula),
		),
		app.P().Class("field-hint").Text(s.host.Tr(msg.PlayEncodings[s.encoding()])),
		app.Hr(),
		&ui.Toggle{
			Label: s.host.Tr(msg.PlayPrintDigits), Checked: s.printDigits, TestID: "print-digits",
			OnChange: func(on bool) { s.printDigits = on },
		},
		app.Div().Class("dialog-actions").Body(
			ui.Action(ui.LabelledButton(ui.IconDownload, s.host.Tr(msg.PlayDownload, ".sdk")), "export-sdk", s.exportGrid),
			ui.Action(ui.LabelledButton(ui.IconPrint, s.host.Tr(msg.PlayPrint)), "print", s.print),
		),
	)
}

// renderCopyable shows a text beside a button that copies it. The text can be selected where copying is refused.
func (s *share) renderCopyable(id string, label msg.Text, text func() string) app.UI {
	return app.Div().Class("row").Body(
		app.Label().Class("field").Body(
			app.Span().Class("field-label").Text(s.host.Tr(label)),
			app.Input().Class("input mono").ReadOnly(true).Value(text()).DataSet("testid", "export-"+id),
		),
		ui.CopyButton(ui.LabelledButton(ui.IconCopy, s.host.Tr(msg.PlayCopy)), "copy-"+id, text).
			OnClick(func(app.Context, app.Event) { s.modal.close() }), // it would lie over the notice
	)
}

func (s *share) renderElsewhere() app.UI {
	if s.elsewhere.refusal != "" {
		return app.P().Class("field-hint").Text(s.elsewhere.refusal)
	}
	forms := app.Div().Class("stack")
	if s.elsewhere.link == "" {
		forms.Attr("inert", true)
	}
	return forms.Body(
		s.renderCopyable("sudokupad", msg.ShareSudokuPad, func() string { return s.elsewhere.link }),
		ui.Action(ui.LabelledButton(ui.IconDownload, s.host.Tr(msg.PlayDownload, "f-puzzles JSON")), "export-fpuzzles", s.exportJSON),
	)
}

func (s *share) exportJSON() {
	shell.DownloadBlob(fileName(s.table.game.Posed(), ".json"), protocol.NewBlob([]byte(s.elsewhere.json+"\n")))
}

func (s *share) encoding() encode.Encoding { return cmp.Or(s.chosen, sudoku.Extended) }

func (s *share) renderEncodings() app.UI {
	var encodings []ui.Choice
	for _, encoding := range encode.Encodings() {
		encodings = append(encodings, ui.Choice{Value: string(encoding), Label: string(encoding)})
	}
	return &ui.SelectField{
		Label: s.host.Tr(msg.PlayFormula), Options: encodings, Value: string(s.encoding()), TestID: "export-encoding",
		OnChange: func(encoding string) { s.chosen = encode.Encoding(encoding) },
	}
}

func (s *share) exportFormula() {
	puzzle, encoding := s.table.game.Posed(), s.encoding()
	request := protocol.PlayEncoding{Puzzle: protocol.PlayPuzzleOf(puzzle), Encoding: encoding}
	shell.Call(s.files, protocol.PlayEncode, request, nil, func(formula protocol.PlayFormula, err error) {
		if !s.host.Failed(err) {
			shell.DownloadBlob(fileName(puzzle, "-"+string(encoding)+".cnf"), formula.Blob)
		}
	})
}

func (s *share) link() string { return shell.Play.URL(link.Fragment(s.table.game.Posed())) }

func (s *share) positionLink() string {
	return shell.Play.URL(link.PositionFragment(s.table.game.Puzzle, s.table.game.Board()))
}

func (s *share) exportGrid() {
	puzzle := s.table.game.Posed()
	shell.DownloadBlob(fileName(puzzle, ".sdk"), protocol.NewBlob([]byte(puzzle.Text(sudoku.SDKFormat))))
}

func (s *share) print() {
	s.modal.close()
	// Printing blocks until its dialog closes, so the browser calls it rather than Go.
	window := app.Window().Get("window")
	s.host.AfterRender(func() { window.Call("setTimeout", window.Get("print").Call("bind", window)) })
}

func fileName(puzzle sudoku.Puzzle, ending string) string {
	return "sudoku-" + string(puzzle.Rules.Variant) + ending
}
