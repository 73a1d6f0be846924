package checks

import (
	"slices"
	"strconv"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/solve/picture"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// maxClashViews is enough to show the slip behind them: misread givens clash by the dozen.
const maxClashViews = 5

const modelView = "model"

// gridView is one thing that the board can show.
type gridView struct {
	id    string
	tag   msg.Text // empty for none
	tone  string
	title string
	draw  func() (cells []drawing.Cell, caption string)
}

// views lists what there is to show, the most pressing first.
func (g *Grid) views() []gridView {
	return slices.Concat(g.resultViews(), g.findingViews(), g.solutionViews())
}

// resultViews are the user's own results, the latest first.
func (g *Grid) resultViews() (views []gridView) {
	host, puzzle := g.job.Host, g.encoding.puzzle()
	for i, c := range slices.Backward(g.results()) {
		if answer := c.Found.Answer.Grid; len(answer) == len(puzzle.Givens) {
			views = append(views, gridView{"result-" + strconv.Itoa(i), msg.EncodingResult, "", c.File.Name, func() ([]drawing.Cell, string) {
				cells, faults := picture.Answer(puzzle, answer)
				return cells, g.withFaults(host.Tr(msg.EncodingShowsResult, c.File.Name), faults)
			}})
		}
	}
	return views
}

func (g *Grid) findingViews() (views []gridView) {
	host, puzzle, report := g.job.Host, g.encoding.puzzle(), g.encoding.report
	lang, rules := host.Lang(), puzzle.Rules
	words := msg.FindingWords(lang, rules, report.Lines)
	for i, f := range report.Findings {
		tag, tone := msg.EncodingExtra, "warn"
		if f.Kind.Missing() {
			tag, tone = msg.EncodingMissing, "accent"
		}
		views = append(views, gridView{"finding-" + strconv.Itoa(i), tag, tone, words.Finding(f), func() ([]drawing.Cell, string) {
			return picture.Finding(f), msg.Witness(lang, rules, f)
		}})
	}
	if report.Meant.Differs() {
		views = append(views, gridView{"meant", msg.EncodingGivens, "conflict", words.Meant(report.Meant), func() ([]drawing.Cell, string) {
			return picture.Differences(puzzle, report.Meant.Differences), host.Tr(msg.EncodingShowsMeant)
		}})
	}
	for i, clash := range report.Clashes[:min(len(report.Clashes), maxClashViews)] {
		views = append(views, gridView{"clash-" + strconv.Itoa(i), msg.EncodingGivens, "conflict", words.Clash(clash), func() ([]drawing.Cell, string) {
			return picture.Clash(puzzle, clash), host.Tr(msg.EncodingShowsClash)
		}})
	}
	return views
}

// solutionViews are the model and a second solution, or else the givens.
func (g *Grid) solutionViews() []gridView {
	host, puzzle, solutions := g.job.Host, g.encoding.puzzle(), g.encoding.report.Solutions
	sure := !g.job.Formula.Doubtful && g.encoding.Choice == 0
	model := g.job.Result.Grid
	if len(model) != len(puzzle.Givens) && len(solutions) > 0 {
		model = solutions[0]
	} else if len(model) != len(puzzle.Givens) {
		caption := msg.EncodingShowsGivens
		if sure {
			caption = msg.SolveGridGivens
		}
		return []gridView{{id: modelView, title: host.Tr(msg.EncodingPuzzle), draw: func() ([]drawing.Cell, string) {
			return drawing.Plain(puzzle, nil), host.Tr(caption)
		}}}
	}
	views := []gridView{{id: modelView, title: host.Tr(msg.EncodingModel), draw: func() ([]drawing.Cell, string) {
		cells, faults := picture.Answer(puzzle, model)
		if sure && faults == (picture.Faults{}) {
			return cells, host.Tr(msg.SolveGridSolved)
		}
		return cells, g.withFaults(host.Tr(msg.EncodingShowsModel), faults)
	}}}
	for _, other := range solutions {
		if len(solutions) > 1 && !slices.Equal(other, model) {
			return append(views, gridView{id: "another", title: host.Tr(msg.EncodingAnother), draw: func() ([]drawing.Cell, string) {
				cells, faults := picture.Another(puzzle, other, model)
				return cells, g.withFaults(host.Tr(msg.EncodingShowsAnother), faults)
			}})
		}
	}
	return views
}

func (g *Grid) withFaults(sentence string, f picture.Faults) string {
	return sentence + " " + msg.GridFaults(g.job.Host.Lang(), f.Clashing, f.Empty, f.Crowded, f.Altered)
}
