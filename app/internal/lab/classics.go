package lab

import (
	"math/rand/v2"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/lab/study"
	"github.com/satdoku/satdoku/app/internal/picture"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/problems"
)

// classicProblem is a problem that the page can draw.
type classicProblem struct {
	kind        protocol.LabKind
	size, about msg.Text
	first       string
}

var classicProblems = []classicProblem{
	{protocol.LabQueens, msg.LabQueenCount, msg.LabQueensText, "8"},
	{protocol.LabColouring, msg.LabColours, msg.LabColouringText, "3"},
	{protocol.LabLatin, msg.LabOrder, msg.LabLatinText, "5"},
	{protocol.LabPigeonhole, msg.LabHoles, msg.LabPigeonholeText, "4"},
}

var graphNames = map[string]msg.Text{
	"petersen": msg.LabPetersen, "groetzsch": msg.LabGroetzsch, "dodecahedron": msg.LabDodecahedron,
	"cube": msg.LabCube, "wheel": msg.LabWheel, "k5": msg.LabComplete,
}

// ownGraph stands for the user's file among the graphs.
const ownGraph = "file"

// keptClassic is stored beside the user's graph. The answer follows from them.
type keptClassic struct {
	Kind  protocol.LabKind
	Form  study.Form
	Graph string
	Seed  uint64
}

// classics solves a classic problem, anew at each edit.
type classics struct {
	formula
	kept   *shell.Kept[keptClassic]
	chosen classicProblem
	form   study.Form
	graph  string
	file   shell.File
	seed   uint64
	answer protocol.LabAnswer
}

func newClassics(host shell.Host) *classics {
	first := classicProblems[0]
	c := &classics{
		formula: newFormula(host), kept: shell.Keep[keptClassic](host, "lab-classics", 1), chosen: first, graph: "petersen",
		form: study.Form{Texts: map[study.Field]string{study.N: first.first}},
	}
	c.kept.Load(c.restore)
	return c
}

func (c *classics) restore(state keptClassic, files []shell.File) {
	c.choose(state.Kind)
	c.form.Restore(state.Form)
	if c.graph, c.seed = state.Graph, state.Seed; len(files) > 0 {
		c.file = files[0]
	}
	if c.begun {
		c.solve()
	}
}

func (c *classics) edited() {
	c.kept.Save(keptClassic{c.chosen.kind, c.form, c.graph, c.seed}, c.file)
	c.solve()
}

func (c *classics) choose(kind protocol.LabKind) {
	for _, classic := range classicProblems {
		if classic.kind == kind && kind != c.chosen.kind {
			c.chosen, c.form.Texts[study.N] = classic, classic.first
		}
	}
}

func (c *classics) open(file shell.File) {
	c.graph, c.file = ownGraph, file
	c.choose(protocol.LabColouring)
	c.edited()
}

func (c *classics) solve() {
	c.begin()
	c.form.Check()
	kind := c.chosen.kind
	problem := protocol.LabProblem{
		Kind: kind, N: c.form.Whole(study.N, 1, kind.Largest()), Seed: c.seed, Graph: c.graph, GraphFile: c.file.Blob,
	}
	if c.answer = (protocol.LabAnswer{}); !c.form.Valid() {
		c.made = nil
		return
	}
	if kind == protocol.LabColouring && c.graph == ownGraph && c.file.Blob.IsZero() {
		c.made, c.fault = nil, func() string { return c.host.Tr(msg.LabNotKept, c.file.Name) }
		return
	}
	shell.Call(c.worker, protocol.LabSolve, problem, func(made protocol.LabFormula) {
		c.problem, c.made, c.fault = problem, &made, c.refusal(made)
		if c.fault != nil {
			c.made = nil
		}
	}, func(answer protocol.LabAnswer, err error) {
		if !c.fail(err) && c.made != nil {
			c.answer = answer
			ui.Announce(c.host.Tr(verdicts[answer.Status]))
		}
	})
}

func (c *classics) refusal(made protocol.LabFormula) func() string {
	name := c.file.Name
	switch bad, limit := made.BadGraph, made.OutOfRange; {
	case bad != nil:
		return func() string { return c.host.Tr(msg.LabInFile, name, bad.In(c.host.Lang())) }
	case limit != nil:
		return func() string { return c.host.Tr(msg.LabWholeNumber, msg.Count(limit.Min), msg.Count(limit.Max)) }
	}
	return nil
}

func (c *classics) render() app.UI {
	var kinds []ui.Choice
	for _, classic := range classicProblems {
		kinds = append(kinds, ui.Choice{Value: string(classic.kind), Label: c.host.Tr(picture.Names[classic.kind])})
	}
	return app.Div().Class("lab-layout").Body(
		app.Aside().Class("card stack lab-form").Aria("label", c.host.Tr(msg.LabProblem)).Body(
			&ui.SelectField{
				Label: c.host.Tr(msg.LabProblem), TestID: "lab-problem", Options: kinds, Value: string(c.chosen.kind),
				OnChange: func(kind string) {
					c.choose(protocol.LabKind(kind))
					c.edited()
				},
			},
			app.P().Class("muted small").Text(c.host.Tr(c.chosen.about)),
			formField(c.host, &c.form, study.N, c.chosen.size, c.edited),
			app.If(c.chosen.kind == protocol.LabColouring, c.renderGraphs),
		),
		app.Section().Class("card").Body(c.renderAnswer()),
	)
}

func (c *classics) renderGraphs() app.UI {
	var graphs []ui.Choice
	for _, name := range problems.GraphNames() {
		graphs = append(graphs, ui.Choice{Value: name, Label: c.host.Tr(graphNames[name])})
	}
	if c.file.Name != "" {
		graphs = append(graphs, ui.Choice{Value: ownGraph, Label: c.file.Name})
	}
	return app.Div().Class("stack").Body(
		&ui.SelectField{Label: c.host.Tr(msg.LabGraph), TestID: "lab-graph", Options: graphs, Value: c.graph, OnChange: func(name string) {
			c.graph = name
			c.edited()
		}},
		ui.Action(ui.LabelledButton(ui.IconUpload, c.host.Tr(msg.LabOpenGraph)).Class("quiet"), "lab-open-graph", func() {
			c.host.PickFiles(func(files []shell.File) { c.open(files[0]) })
		}),
	)
}

var verdicts = [...]msg.Text{cnf.Unknown: msg.LabGaveUp, cnf.Sat: msg.LabSolved, cnf.Unsat: msg.LabImpossible}

func (c *classics) renderAnswer() app.UI {
	if c.made == nil {
		return c.placeholder()
	}
	status, verdict, facts := c.answer.Status.String(), verdicts[c.answer.Status], c.size()
	action := ui.Action(ui.LabelledButton(ui.IconRestart, c.host.Tr(msg.LabAgain)), "lab-again", func() {
		c.seed = rand.Uint64()
		c.edited()
	}).DataSet("repeats", true)
	if c.worker.Busy() {
		status, verdict = "running", msg.LabSolving
		action = ui.Action(ui.LabelledButton(ui.IconStop, c.host.Tr(msg.Stop)), "stop", c.worker.Stop)
	} else if c.answer.Status != cnf.Unknown {
		facts += " · " + msg.Millis(c.answer.Time)
	}
	model := c.answer.Model
	return app.Div().Class("stack").Body(
		app.Div().Class("card-head").Body(
			app.Div().Body(
				app.H2().Class("lab-verdict").DataSet("testid", "verdict").DataSet("status", status).Text(c.host.Tr(verdict)),
				app.P().Class("muted small").Text(facts),
			),
			action,
		),
		picture.Draw(c.host, c.classic(), c.made.Graph, func(variable int) int8 {
			if variable > len(model) {
				return 0
			} else if model[variable-1] {
				return 1
			}
			return -1
		}, 0),
		c.actions("lab-classic"),
	)
}
