package checks

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
)

// Proof is our own proof of UNSAT. It is made on demand, by solving again: logging one slows the first answer.
type Proof struct {
	job *jobs.Job

	making    shell.Task
	conflicts int64
	tooLarge  bool
	check     Check // its file is the proof, once made
}

func NewProof(j *jobs.Job) *Proof {
	blank := Proof{job: j, check: Check{job: j}}
	blank.check.File.Kind = identify.Proof
	p := new(blank)
	if !j.Proof.Blob.IsZero() {
		p.check.File = j.Proof
	}
	j.OnRestart(func() {
		p.Stop()
		*p = blank
	})
	return p
}

// Outcome is how the check of the proof ended.
func (p *Proof) Outcome() *jobs.Outcome[protocol.SolveCheck] {
	return jobs.OutcomeOf(&p.check.Task, p.check.Found)
}

// Restore puts back an outcome.
func (p *Proof) Restore(o *jobs.Outcome[protocol.SolveCheck]) {
	o.Restore(&p.check.Task, &p.check.Found)
}

// Available is false under added rules, since a proof would then be none of the file.
func (p *Proof) Available() bool {
	return p.job.Result.Status == cnf.Unsat && !p.job.Missing() && p.job.Rules == ""
}

func (p *Proof) busy() bool { return p.making.Busy() || p.check.Task.Busy() }

// onceMade calls use when the proof has been made.
func (p *Proof) onceMade(use func()) {
	if p.busy() {
		return
	}
	if !p.check.File.Blob.IsZero() {
		use()
		return
	}
	request := p.job.Request
	request.File, request.Proof, request.TimeLimit = p.job.Source(), true, 0
	progress := func(progress protocol.SolveProgress) { p.conflicts = progress.Stats.Conflicts }
	shell.Start(p.job.Workers.General, &p.making, protocol.SolveFile, request, progress, func(result protocol.SolveResult) {
		p.tooLarge = result.ProofTooLarge
		if !result.Proof.IsZero() {
			p.check.File = shell.File{Name: p.job.DownloadName(".drat"), Blob: result.Proof, Kind: identify.Proof}
			p.job.Proof = p.check.File
			p.job.Changed()
			use()
		}
	})
}

func (p *Proof) download() {
	save := func() { shell.DownloadBlob(p.check.File.Name, p.check.File.Blob) }
	if p.check.Task.Busy() {
		save()
	} else {
		p.onceMade(save)
	}
}

func (p *Proof) Stop() {
	p.making.Cancel()
	p.check.Task.Cancel()
}

func (p *Proof) Render() app.UI {
	j, host := p.job, p.job.Host
	ending, checked := unchecked, !p.check.Task.Idle()
	if p.busy() {
		ending = underway
	} else if checked {
		ending, _ = p.check.Finding()
	}
	first := j.Button(ui.IconCheck, msg.SolveCheckProof, "check-proof", func() { p.onceMade(p.check.Start) })
	if p.busy() {
		first = j.StopButton("stop-proof", p.Stop)
	}
	download := ui.LabelledButton(ui.IconDownload, host.Tr(msg.SolveDownloadProof)).Disabled(p.making.Busy())
	return app.Div().Class("card stack").DataSet("testid", "solve-proof").DataSet("status", string(ending)).Body(
		app.Div().Class("solve-file").Body(
			app.H2().Text(host.Tr(msg.SolveProof)),
			app.If(!p.check.File.Blob.IsZero(), func() app.UI {
				return app.Span().Class("muted small").Text(msg.Size(p.check.File.Blob.Size()))
			}),
			app.If(checked, p.check.Badge),
		),
		p.renderState(),
		app.Div().Class("row").Body(first, j.Action(download, "download-proof", p.download)),
	)
}

func (p *Proof) renderState() app.UI {
	host := p.job.Host
	switch {
	case p.making.Busy():
		text := host.Tr(msg.SolveMakingProof, msg.Count(p.conflicts))
		return app.Div().Class("stack solve-tight").Body(
			app.P().Class("small").Text(text),
			ui.ProgressBar(host.Tr(msg.SolveProof), -1),
		)
	case p.making.Failed():
		return ui.Callout(ui.Error, app.Text(host.FailureText(p.making.Err)))
	case p.tooLarge:
		return ui.Callout(ui.Warning, app.Text(host.Tr(msg.SolveProofTooLarge, msg.Size(protocol.SolveMaxProof))))
	case !p.check.Task.Idle():
		return p.check.renderFinding()
	}
	text := host.Tr(msg.SolveProofText)
	if p.job.MostCores > 1 {
		text = host.Tr(msg.SolveProofOneCore, text)
	}
	return app.P().Class("muted small").Text(text)
}
