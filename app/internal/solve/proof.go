package solve

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/shell/sniff"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/solver/cnf"
)

// proof is our own proof of UNSAT. It is made on demand, by solving again: logging one slows the first answer.
type proof struct {
	job *job

	making    shell.Task
	conflicts int64
	tooLarge  bool
	check     check // its file is the proof, once made
}

func newProof(j *job) *proof {
	blank := proof{job: j, check: check{job: j}}
	blank.check.file.Kind = sniff.Proof
	p := new(blank)
	if !j.proof.Blob.IsZero() {
		p.check.file = j.proof
	}
	j.onRestart(func() {
		p.stop()
		*p = blank
	})
	return p
}

func (p *proof) available() bool { return p.job.result.Status == cnf.Unsat && !p.job.missing() }

func (p *proof) busy() bool { return p.making.Busy() || p.check.task.Busy() }

// onceMade calls use when the proof has been made.
func (p *proof) onceMade(use func()) {
	if p.busy() {
		return
	}
	if !p.check.file.Blob.IsZero() {
		use()
		return
	}
	request := p.job.request
	request.File, request.Proof, request.TimeLimit = p.job.source(), true, 0
	progress := func(progress protocol.SolveProgress) { p.conflicts = progress.Stats.Conflicts }
	shell.Start(p.job.workers.general, &p.making, protocol.SolveFile, request, progress, func(result protocol.SolveResult) {
		p.tooLarge = result.ProofTooLarge
		if !result.Proof.IsZero() {
			p.check.file = shell.File{Name: p.job.downloadName(".drat"), Blob: result.Proof, Kind: sniff.Proof}
			p.job.proof = p.check.file
			p.job.changed()
			use()
		}
	})
}

func (p *proof) download() {
	save := func() { shell.DownloadBlob(p.check.file.Name, p.check.file.Blob) }
	if p.check.task.Busy() {
		save()
	} else {
		p.onceMade(save)
	}
}

func (p *proof) stop() {
	p.making.Cancel()
	p.check.task.Cancel()
}

func (p *proof) render() app.UI {
	j, host := p.job, p.job.host
	ending, checked := unchecked, !p.check.task.Idle()
	if p.busy() {
		ending = underway
	} else if checked {
		ending, _ = p.check.finding()
	}
	first := j.button(ui.IconCheck, msg.SolveCheckProof, "check-proof", func() { p.onceMade(p.check.start) })
	if p.busy() {
		first = j.stopButton("stop-proof", p.stop)
	}
	download := ui.LabelledButton(ui.IconDownload, host.Tr(msg.SolveDownloadProof)).Disabled(p.making.Busy())
	return app.Div().Class("card stack").DataSet("testid", "solve-proof").DataSet("status", string(ending)).Body(
		app.Div().Class("solve-file").Body(
			app.H2().Text(host.Tr(msg.SolveProof)),
			app.If(!p.check.file.Blob.IsZero(), func() app.UI {
				return app.Span().Class("muted small").Text(msg.Size(p.check.file.Blob.Size()))
			}),
			app.If(checked, p.check.badge),
		),
		p.renderState(),
		app.Div().Class("row").Body(first, j.action(download, "download-proof", p.download)),
	)
}

func (p *proof) renderState() app.UI {
	host := p.job.host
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
	case !p.check.task.Idle():
		return p.check.renderFinding()
	}
	text := host.Tr(msg.SolveProofText)
	if p.job.mostCores > 1 {
		text = host.Tr(msg.SolveProofOneCore, text)
	}
	return app.P().Class("muted small").Text(text)
}
