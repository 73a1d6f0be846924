package questions

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
)

const (
	listedLits = 60 // more than a row can show
	// fewLits is how many true variables a row shows in full. With more, the rows would all look alike.
	fewLits = 12
)

// SolutionList answers "How many?" with the count, the first solutions, and a download of them all.
type SolutionList struct {
	job       *jobs.Job
	solutions *solutions
	count     *count
	onChoose  func()

	asked   bool
	anyway  bool // the user wants the plain count, though the file asks for another
	writing shell.Task
	written int
}

func newSolutionList(j *jobs.Job, s *solutions, onChoose func()) *SolutionList {
	l := &SolutionList{job: j, solutions: s, count: &count{job: j, solutions: s}, onChoose: onChoose}
	j.OnRestart(func() {
		l.asked = false
		l.update()
	})
	s.onNarrow(l.update)
	return l
}

func (l *SolutionList) Available() bool { return l.asked }

func (l *SolutionList) ask() {
	if !l.asked {
		l.asked = true
		l.update()
	}
}

func (l *SolutionList) refused() bool { return l.job.Formula.CountProblem != nil && !l.anyway }

func (l *SolutionList) renderRefusal() app.UI {
	j := l.job
	return app.Div().Class("stack").DataSet("testid", "count").DataSet("status", jobs.StatusError).Body(
		ui.Callout(ui.Error, app.Text(j.Formula.CountProblem.Sentence().In(j.Host.Lang()))).Class("solve-wrap"),
		app.Div().Class("row").Body(j.Action(ui.Button(j.Host.Tr(msg.SolveCountRelaxed)), "count-relaxed", func() {
			l.anyway = true
			l.update()
		})),
	)
}

func (l *SolutionList) update() {
	l.writing.Cancel()
	l.count.forget()
	if l.asked && !l.refused() && l.solutions.exist() {
		l.count.start()
		if len(l.solutions.found) <= 1 {
			l.solutions.more()
		}
	}
}

func (l *SolutionList) download() {
	j := l.job
	l.written = 0
	progress := func(all protocol.SolveListing) { l.written = all.Listed }
	shell.Start(l.job.Workers.General, &l.writing, protocol.SolveWriteAll, jobs.About(j, l.solutions.pins), progress, func(all protocol.SolveListing) {
		if j.Host.Failed(l.writing.Err) {
			return
		}
		shell.DownloadBlob(j.DownloadName(".all.out"), all.File)
		if !all.Complete {
			j.Host.Notify(ui.Warning, j.Host.Tr(msg.SolveListedCut, msg.Count(all.Listed)))
		}
	})
}

func (l *SolutionList) Render() app.UI {
	j, s := l.job, l.solutions
	if l.refused() {
		return l.renderRefusal()
	}
	if !s.exist() {
		return app.Div().Class("stack solve-tight").Body(
			app.If(len(s.conflict) > 0, func() app.UI { return app.H2().Class("solve-headline").Text(j.Host.Tr(msg.SolveNoSolution)) }),
			renderPinned(s),
		)
	}
	var notes []app.UI
	if problem := j.Formula.CountProblem; problem != nil {
		notes = append(notes, ui.Callout(ui.Warning, app.Text(problem.Sentence().In(j.Host.Lang()))))
	}
	if over := j.Formula.Projection; over != nil {
		notes = append(notes, app.P().Text(j.Host.Tr(msg.SolveProjected, msg.Count(len(over)), msg.Count(j.Formula.Vars))))
	}
	if len(s.pins) > 0 {
		notes = append(notes, app.P().Text(j.Host.Tr(msg.SolveWithPins, j.Labels(s.pins))))
	}
	found, base := s.found, l.base()
	return app.Div().Class("stack").Attr("style", ui.StyleNumber("--rows", float64(len(found)), "")).Body(
		l.count.render(),
		app.Div().Class("small solve-wrap solve-slot").Body(notes...),
		&ui.WindowedList{
			Label: j.Host.Tr(msg.SolveSolutions), Count: len(found), RowHeight: jobs.RowHeight, Class: "solve-list", TestID: "solutions",
			Row: func(i int) app.UI { return l.renderRow(i, found[i].Model, base) }, Reveal: s.shown + 1,
		},
		l.renderActions(),
	)
}

// words labels the first counted variables in which a model differs from the base, or with no base those that are true.
func (l *SolutionList) words(model, base []byte) (words []string) {
	over := l.job.Formula.Projection
	for v := 1; v <= len(model) && len(words) < listedLits; v++ {
		if base == nil && model[v-1] == 0 || base != nil && model[v-1] == base[v-1] {
			continue
		}
		if _, counted := slices.BinarySearch(over, v); counted || over == nil {
			words = append(words, l.job.Label(cnf.Lit(v*(2*int(model[v-1])-1))))
		}
	}
	return words
}

// base returns the solution that the rows are told from, or nil if they are short enough to be told in full.
func (l *SolutionList) base() []byte {
	if found := l.solutions.found; len(found) > 1 && len(l.words(found[0].Model, nil)) > fewLits {
		return found[0].Model
	}
	return nil
}

func (l *SolutionList) renderRow(i int, model, base []byte) app.UI {
	j := l.job
	if i == 0 {
		base = nil
	}
	var text app.UI
	switch words := strings.Join(l.words(model, base), " "); {
	case base != nil:
		text = app.Span().Body(app.Em().Text(j.Host.Tr(msg.SolveAsFirst)), app.Text(" "+words))
	case words == "":
		text = app.Em().Text(j.Host.Tr(msg.SolveAllFalse))
	default:
		text = app.Span().Text(words)
	}
	choose := func(app.Context, app.Event) {
		if i < len(l.solutions.found) {
			l.solutions.show(i)
			l.onChoose()
		}
	}
	return app.Button().Type("button").Class("solve-clause solve-solution").Aria("current", i == l.solutions.shown).
		OnClick(choose, app.EventScope(j.ID, i)).Body(jobs.ClauseNumber(i), text)
}

func (l *SolutionList) renderActions() app.UI {
	j, s := l.job, l.solutions
	note := msg.SolveListText
	switch {
	case l.writing.Busy():
		return jobs.RenderWork(j, &l.writing, j.Host.Tr(msg.SolveWriting, msg.Count(l.written)), -1, "stop-all")
	case s.full() && !s.complete:
		note = msg.SolveListFull
	}
	return app.Div().Class("row").Body(
		app.P().Class("muted small solve-grow").Text(j.Host.Tr(note)),
		j.Button(ui.IconDownload, msg.SolveGetAll, "download-all", l.download).Class("small"),
		app.If(s.task.Busy(), func() app.UI { return j.StopButton("stop-more", s.task.Cancel).Class("small") }).
			ElseIf(!s.complete && !s.full(), func() app.UI {
				return j.Button(ui.IconPlus, msg.SolveListMore, "list-more", s.more).Class("small").
					DataSet("repeats", true)
			}),
	)
}
