//go:build !wasm

package e2e

import (
	"archive/zip"
	"bytes"
	"errors"
	"testing"
	"testing/fstest"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/internal/dev/corpus"
)

func TestSolveCutOffAndWeightedFiles(t *testing.T) {
	t.Parallel()
	solveInBothLanguages(t, func(t *testing.T, p *browser.Page, say func(en, zh string) string) {
		p.Drop(solveText("cut.cnf", "c p weight 1 0.3 0\np cnf 2 4\n1 2 0\n"))
		p.WaitText(solveIn("verdict", "error"), say("only 1 of the 4 clauses", "只有 1 个子句"))
		solveLook(p, say("solve-cut", "solve-cut-phone"))
		p.Click(id("solve-relaxed"))
		p.WaitText(solveIn("verdict", "sat"), say("Satisfiable as it stands", "现有内容可满足"))
		p.Click(id("how-many"))
		p.WaitText(solveIn("count", "error"), say("gives weights", "给出了权重"))
		solveLook(p, say("solve-relaxed", "solve-relaxed-phone"))
		p.Click(id("count-relaxed"))
		p.WaitText(solveIn("count", "done"), say("3 solutions", "共 3 个解"))

		p.Reload()
		p.WaitText(solveIn("verdict", "sat"), say("as it stands", "现有内容"))
		p.WaitText(solveIn("count", "done"), say("3 solutions", "共 3 个解"))
		solveTab(p, "clauses")
		p.WaitText(id("solve-clauses"), "1 2")
	})
}

func TestSolveAsksWhichFormulaAResultIsFor(t *testing.T) {
	t.Parallel()
	solveInBothLanguages(t, func(t *testing.T, p *browser.Page, say func(en, zh string) string) {
		p.Drop(solveText("5.cnf", solveOneModel), solveText("1.cnf", "p cnf 1 1\n-1 0\n"), solveText("5-1.res", "s 1\nv 1 -2 3\n"))
		solveWantRows(p, "1.cnf sat", "5.cnf sat")
		p.WaitText(id("solve-waiting"), "5-1.res")
		p.WaitGone(id("batch") + " .badge.conflict")
		p.ClickText(id("batch")+" button", "5.cnf")
		p.WaitText(id("waiting-check"), "5.cnf")
		solveLook(p, say("solve-which", "solve-which-phone"))
		p.Click(id("waiting-check"))
		p.WaitText(solveIn("solve-check", "holds"), "5-1.res")
		p.WaitGone(id("solve-waiting"))
	})
}

func TestSolveReadsArchivedFilesByTheirNames(t *testing.T) {
	t.Parallel()
	var zipped bytes.Buffer
	z := zip.NewWriter(&zipped)
	if err := errors.Join(z.AddFS(fstest.MapFS{
		"5.cnf": {Data: []byte(solveOneModel)}, "alice/5.res": {Data: []byte("s 1\nv 1 -2 3\n")}, "bob/5.res": {Data: []byte("s 1\nv 1 2 3\n")},
		"bare.cnf": {Data: []byte("1 2 0\n-1 0\n0\n")}, // a proof, but for its name
	}), z.Close()); err != nil {
		t.Fatal(err)
	}
	p := open(t, "/solve")
	p.Drop(browser.File{Name: "class.zip", Data: zipped.Bytes()})
	solveWantRows(p, "5.cnf sat", "bare.cnf unsat")
	p.Click(id("why-not"))
	p.WaitText(solveIn("core", "done"), "1 of 3")
	p.ClickText(id("batch")+" button", "5.cnf")
	p.WaitText(solveIn("solve-check", "holds"), "alice/5.res")
	p.WaitText(solveIn("solve-check", "refused"), "bob/5.res")
}

func TestSolveCorpusFaults(t *testing.T) {
	t.Parallel()
	file := func(name string) browser.File {
		return browser.File{Name: name, Data: corpus.Read(t, "faults/formulas/"+name)}
	}
	cutOff := file("cut-off.cnf")
	p := open(t, "/solve")
	alone := func(file browser.File) {
		p.Run(`document.querySelector('` + id("solve-clear") + `')?.click()`)
		p.WaitGone(id("verdict"))
		p.Drop(file)
	}
	alone(cutOff)
	p.WaitText(solveIn("verdict", "error"), "37 of the 81 clauses")
	for _, name := range []string{"header-float.cnf", "header-short.cnf"} {
		alone(file(name))
		p.Click(id("solve-relaxed"))
		p.WaitText(id("verdict"), "atisfiable as it stands")
	}
	alone(file("weighted.cnf"))
	p.Click(id("how-many"))
	p.WaitText(solveIn("count", "error"), "weights")
	solveTab(p, "clauses")
	solveWantDownload(t, p, "download-cnf", "weighted.clean.cnf", "c p weight")
	for name, want := range map[string]string{
		"z3-names.cnf": "maps", "numeric-names.cnf": "Satisfiable", "padded.tar.bz2": "2 satisfiable, 0 unsatisfiable, 0 unanswered",
		"piped.zip": "Satisfiable", "split.zip": "Satisfiable", "unicode-path.zip": "Übung.cnf", "gbk-names.zip": `\x`,
	} {
		t.Log(name)
		alone(file(name))
		p.WaitText("main", want)
	}
}
