package lab

import (
	"math/rand/v2"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/lab/study"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/sweep"
	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// random makes one random formula, anew at each edit.
type random struct {
	formula
	form study.Form
	kept *shell.Kept[study.Form]
}

func newRandom(host shell.Host) *random {
	r := &random{formula: newFormula(host), kept: shell.Keep[study.Form](host, "lab-random", 1), form: study.Form{Texts: map[study.Field]string{
		study.Vars: "20", study.Clauses: "86", study.K: "3", study.Seed: "1",
	}}}
	r.kept.Load(func(form study.Form, _ []shell.File) {
		if r.form.Restore(form); r.begun {
			r.generate()
		}
	})
	return r
}

func (r *random) edited() {
	r.kept.Save(r.form)
	r.generate()
}

func (r *random) generate() {
	r.begin()
	r.form.Check()
	problem := protocol.LabProblem{
		Kind: protocol.LabKSAT, N: r.form.Whole(study.Vars, 1, 1_000_000), K: r.form.Whole(study.K, 1, 1_000_000),
		Clauses: r.form.Whole(study.Clauses, 0, 5*sweep.MaxClauses), Seed: r.form.Seed(),
	}
	if !r.form.Valid() {
		r.made = nil
		return
	}
	shell.Call(r.worker, protocol.LabGenerate, problem, nil, func(made protocol.LabFormula, err error) {
		if r.fail(err) {
			return
		}
		r.problem, r.made = problem, &made
		if limit := made.OutOfRange; limit != nil {
			text := say.SweepBadClauses
			if limit.Name == "k" {
				text = msg.LabTooFewVars
			}
			r.made, r.fault = nil, func() string { return r.host.Tr(text, msg.Count(limit.Max)) }
		}
	})
}

func (r *random) render() app.UI {
	field := func(name study.Field, label msg.Text) app.UI {
		return formField(r.host, &r.form, name, label, r.edited)
	}
	return app.Div().Class("lab-layout").Body(
		app.Section().Class("card stack lab-form").Body(
			app.P().Class("muted small").Text(r.host.Tr(msg.LabRandomText)),
			app.Div().Class("lab-fields").Body(field(study.Vars, msg.LabSizes), field(study.Clauses, msg.LabUnitCount)),
			app.Div().Class("lab-fields").Body(field(study.K, msg.LabK), field(study.Seed, msg.LabSeed)),
			ui.Action(ui.LabelledButton(ui.IconRestart, r.host.Tr(msg.LabNewSeed)), "lab-reseed", func() {
				r.form.Texts[study.Seed] = strconv.Itoa(rand.IntN(1_000_000))
				r.edited()
			}).DataSet("repeats", true),
		),
		app.Section().Class("card").Body(r.renderFormula()),
	)
}

func (r *random) renderFormula() app.UI {
	if r.made == nil {
		return r.placeholder()
	}
	return app.Div().Class("stack").Aria("busy", r.worker.Busy()).Body(
		app.H2().Text(r.size()),
		app.Pre().Class("mono lab-dimacs").DataSet("testid", "lab-dimacs").Text(strings.Join(r.made.Head, "\n")),
		r.actions("lab-random"),
	)
}
