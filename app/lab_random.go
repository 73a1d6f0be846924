package app

import (
	"math/rand/v2"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/lab"
	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/sweep"
)

// labRandom makes one random formula, anew at each edit.
type labRandom struct {
	labFormula
	form lab.Form
}

func newLabRandom() *labRandom {
	return &labRandom{form: lab.Form{Texts: map[lab.Field]string{lab.Vars: "20", lab.Clauses: "86", lab.K: "3", lab.Seed: "1"}}}
}

func (r *labRandom) generate() {
	r.begin()
	r.form.Check()
	problem := protocol.LabProblem{
		Kind: protocol.LabKSAT, N: r.form.Whole(lab.Vars, 1, 1_000_000), K: r.form.Whole(lab.K, 1, 1_000_000),
		Clauses: r.form.Whole(lab.Clauses, 0, 5*sweep.MaxClauses), Seed: r.form.Seed(),
	}
	if !r.form.Valid() {
		r.made = nil
		return
	}
	call(&r.worker, protocol.LabGenerate, problem, nil, func(made protocol.LabFormula, err error) {
		if r.fail(err) {
			return
		}
		r.problem, r.made = problem, &made
		if limit := made.OutOfRange; limit != nil {
			text := msg.LabBadClauses
			if limit.Name == "k" {
				text = msg.LabTooFewVars
			}
			r.made, r.fault = nil, func() string { return tr(text, msg.Count(limit.Max)) }
		}
	})
}

func (r *labRandom) render() app.UI {
	field := func(name lab.Field, label msg.Text) app.UI { return labField(&r.form, name, label, r.generate) }
	return app.Div().Class("lab-layout").Body(
		app.Section().Class("card stack lab-form").Body(
			app.P().Class("muted small").Text(tr(msg.LabRandomText)),
			app.Div().Class("lab-fields").Body(field(lab.Vars, msg.LabSizes), field(lab.Clauses, msg.LabUnitCount)),
			app.Div().Class("lab-fields").Body(field(lab.K, msg.LabK), field(lab.Seed, msg.LabSeed)),
			labAction(labelledButton(iconRestart, tr(msg.LabNewSeed)), "lab-reseed", func() {
				r.form.Texts[lab.Seed] = strconv.Itoa(rand.IntN(1_000_000))
				r.generate()
			}),
		),
		app.Section().Class("card").Body(r.renderFormula()),
	)
}

func (r *labRandom) renderFormula() app.UI {
	if r.made == nil {
		return r.placeholder()
	}
	return app.Div().Class("stack").Aria("busy", r.worker.busy()).Body(
		app.H2().Text(r.size()),
		app.Pre().Class("mono lab-dimacs").DataSet("testid", "lab-dimacs").Text(strings.Join(r.made.Head, "\n")),
		r.actions("lab-random", func() picture { return nil }),
	)
}
