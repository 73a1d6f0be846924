// Package share takes a puzzle out of Play.
package share

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/link"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// Dialog is the dialog that takes a puzzle elsewhere: as a link, a line, a file or a print.
type Dialog struct {
	session.Env
	Files *shell.Worker

	chosen      encode.Encoding
	PrintDigits bool
	elsewhere   *elsewhere
}

func (s *Dialog) Show() {
	s.askElsewhere()
	s.Dialog.Show("share-dialog", msg.PlayShare, s.render)
}

func (s *Dialog) render() app.UI {
	return app.Div().Class("play-share stack").Body(
		s.renderCopyable("link", msg.PlayLink, s.link),
		app.If(!s.Session.Game.Draft && !s.Session.Game.Untouched(), func() app.UI {
			return s.renderCopyable("position", msg.PositionLink, s.positionLink)
		}),
		app.If(!s.Session.Fogged(), func() app.UI {
			return s.renderCopyable("line", msg.PlayLine, func() string { return s.Session.Game.Posed().FullLine() })
		}),
		ui.Fold(s.Host.Tr(msg.ShareElsewhere), s.renderElsewhere()).DataSet("testid", "elsewhere"),
		s.renderFormula(),
		app.Hr(),
		&ui.Toggle{
			Label: s.Host.Tr(msg.PlayPrintDigits), Checked: s.PrintDigits, TestID: "print-digits",
			OnChange: func(on bool) { s.PrintDigits = on },
		},
		app.Div().Class("dialog-actions").Body(
			app.If(!s.Session.Fogged(), func() app.UI {
				return ui.Action(ui.LabelledButton(ui.IconDownload, s.Host.Tr(msg.PlayDownload, ".sdk")), "export-sdk", s.exportGrid)
			}),
			ui.Action(ui.LabelledButton(ui.IconPrint, s.Host.Tr(msg.PlayPrint)), "print", s.print),
		),
	)
}

func (s *Dialog) renderHint(hint msg.Text) app.UI {
	return app.P().Class("field-hint").Text(s.Host.Tr(hint))
}

// renderFormula offers no formula that would show what fog hides, or that might lack a rule.
func (s *Dialog) renderFormula() app.UI {
	switch about := s.Session.Game.Puzzle.Rules.About; {
	case s.Session.Fogged():
		return s.renderHint(msg.ShareFogged)
	case about.Prose, s.Session.Unconfirmed():
		return s.renderHint(msg.ShareNoFormula)
	}
	return app.Div().Class("stack").Body(
		app.Div().Class("row").Body(
			s.renderEncodings(),
			ui.Action(ui.LabelledButton(ui.IconDownload, s.Host.Tr(msg.PlayDownload, ".cnf")), "export-cnf", s.exportFormula),
		),
		s.renderHint(msg.PlayEncodings[s.encoding()]),
	)
}

// renderCopyable shows a text beside a button that copies it. The text can be selected where copying is refused.
func (s *Dialog) renderCopyable(id string, label msg.Text, text func() string) app.UI {
	return app.Div().Class("row").Body(
		app.Label().Class("field").Body(
			app.Span().Class("field-label").Text(s.Host.Tr(label)),
			app.Input().Class("input mono").ReadOnly(true).Value(text()).DataSet("testid", "export-"+id),
		),
		ui.CopyButton(ui.LabelledButton(ui.IconCopy, s.Host.Tr(msg.PlayCopy)), "copy-"+id, text).
			OnClick(func(app.Context, app.Event) { s.Dialog.Close() }), // it would lie over the notice
	)
}

func (s *Dialog) renderElsewhere() app.UI {
	if s.elsewhere.refusal != "" {
		return app.P().Class("field-hint").Text(s.elsewhere.refusal)
	}
	forms := app.Div().Class("stack")
	if s.elsewhere.link == "" {
		forms.Attr("inert", true)
	}
	return forms.Body(
		s.renderCopyable("sudokupad", msg.ShareSudokuPad, func() string { return s.elsewhere.link }),
		app.If(!s.Session.Fogged(), func() app.UI {
			if s.elsewhere.link != "" && s.elsewhere.json == "" {
				return s.renderHint(msg.ShareNoJSON)
			}
			return ui.Action(ui.LabelledButton(ui.IconDownload, s.Host.Tr(msg.PlayDownload, "f-puzzles JSON")), "export-fpuzzles", s.exportJSON)
		}),
	)
}

func (s *Dialog) exportJSON() {
	shell.DownloadBlob(fileName(s.Session.Game.Posed(), ".json"), protocol.NewBlob([]byte(s.elsewhere.json+"\n")))
}

func (s *Dialog) encoding() encode.Encoding { return cmp.Or(s.chosen, sudoku.Extended) }

func (s *Dialog) renderEncodings() app.UI {
	var encodings []ui.Choice
	for _, encoding := range encode.Encodings() {
		encodings = append(encodings, ui.Choice{Value: string(encoding), Label: string(encoding)})
	}
	return &ui.SelectField{
		Label: s.Host.Tr(msg.PlayFormula), Options: encodings, Value: string(s.encoding()), TestID: "export-encoding",
		OnChange: func(encoding string) { s.chosen = encode.Encoding(encoding) },
	}
}

func (s *Dialog) exportFormula() {
	puzzle, encoding := s.Session.Game.Posed(), s.encoding()
	request := protocol.PlayEncoding{Puzzle: puzzle, Encoding: encoding}
	shell.Call(s.Files, protocol.PlayEncode, request, nil, func(formula protocol.PlayFormula, err error) {
		if !s.Host.Failed(err) {
			shell.DownloadBlob(fileName(puzzle, "-"+string(encoding)+".cnf"), formula.Blob)
		}
	})
}

func (s *Dialog) link() string { return shell.Play.URL(link.Fragment(s.Session.Game.Posed())) }

func (s *Dialog) positionLink() string {
	return shell.Play.URL(link.PositionFragment(s.Session.Game.Puzzle, s.Session.Game.Board()))
}

func (s *Dialog) exportGrid() {
	puzzle := s.Session.Game.Posed()
	shell.DownloadBlob(fileName(puzzle, ".sdk"), protocol.NewBlob([]byte(puzzle.Text(sudoku.SDKFormat))))
}

func (s *Dialog) print() {
	s.Dialog.Close()
	// Printing blocks until its dialog closes, so the browser calls it rather than Go.
	window := app.Window().Get("window")
	s.Host.AfterRender(func() { window.Call("setTimeout", window.Get("print").Call("bind", window)) })
}

func fileName(puzzle sudoku.Puzzle, ending string) string {
	return "sudoku-" + string(puzzle.Rules.Variant) + ending
}

// elsewhere is a game's puzzle as other programs take it, or why they cannot. It is empty until the worker has answered.
type elsewhere struct {
	link, json string
	refusal    string
}

// askElsewhere has the worker write the game's puzzle.
func (s *Dialog) askElsewhere() {
	asked := &elsewhere{}
	s.elsewhere = asked
	request := protocol.PlayExporting{Puzzle: s.Session.Game.Posed(), Solution: s.Session.Game.Solution, Lang: s.Host.Lang()}
	shell.Call(s.Files, protocol.PlayExport, request, nil, func(exported protocol.PlayExported, err error) {
		if asked.link, asked.json = exported.Link, exported.JSON; err != nil {
			asked.refusal = s.Host.FailureText(err)
		}
	})
}
