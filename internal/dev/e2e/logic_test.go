//go:build !wasm

package e2e

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/solver/source"
)

// logicSpeaker is a user, with what they type and what they should read.
type logicSpeaker struct {
	options                         []browser.Option
	rain, faulty, mistake, formula  string
	helper, line, forced, explained string
}

var logicSpeakers = map[string]logicSpeaker{
	"en": {
		rain: "rain", faulty: "p -q\nrain & & wet", mistake: "Line 2, column 8",
		formula: "rain -> wet & !sun\nrain\numbrella coat", helper: "[wet & !sun]", line: "Line 1", forced: "rain is true",
		explained: "helper variable",
	},
	"zh": {
		options: []browser.Option{browser.Chinese, browser.Phone, browser.Dark},
		rain:    "下雨", faulty: "p -q\n下雨＆＆＆地湿", mistake: "第 2 行第 5 列",
		formula: "下雨 -》（地湿＆！晴天）\n下雨\n带伞，穿雨衣", helper: "[地湿＆！晴天]", line: "第 1 行", forced: "下雨 为真",
		explained: "辅助变量",
	},
}

func TestLogicTextFromTypingToWatching(t *testing.T) {
	t.Parallel()
	for lang, s := range logicSpeakers {
		t.Run(lang, func(t *testing.T) {
			p := open(t, "/solve", s.options...)
			p.Screenshot("logic-folded-" + lang)
			p.Click(id("solve-typing") + " summary")
			p.Screenshot("logic-box-" + lang)
			p.Fill(id("solve-formula"), s.faulty)
			p.Click(id("solve-typed"))
			p.WaitText(".field-problem", s.mistake)
			if got := browser.Eval[string](p, `(b => b.value.slice(b.selectionStart, b.selectionEnd))(document.activeElement)`); got != "&" && got != "＆" {
				t.Errorf("%q is selected", got)
			}
			p.Screenshot("logic-mistake-" + lang)

			p.Fill(id("solve-formula"), s.formula)
			p.Click(id("solve-typed"))
			solveAwait(p, "typed.txt", "sat")
			p.Screenshot("logic-solved-" + lang)
			solveWantDownload(t, p, "download-res", "typed.res", `^s 1\nv 1 2 -3 -?4 -?5\nt`)
			solveTab(p, "lines")
			p.WaitText(id("solve-lines")+" > li", s.line)
			p.WaitText(id("solve-lines")+" > li", "¬"+s.rain+" ∨ "+s.helper)
			p.Run(`document.querySelector(".solve-details").scrollIntoView()`)
			p.Screenshot("logic-lines-" + lang)
			p.Axe()

			p.Click(id("watch"))
			w := watchTab{p, t}
			w.WaitText(".watch-story", s.explained)
			w.WaitText(".watch-clause", s.helper)
			w.press("step-forward")
			w.says(s.forced)
			w.press("step-forward")
			w.says(s.helper)
			w.Screenshot("logic-watch-" + lang)
			w.option("watch-find", "!"+s.rain)
			w.WaitText(`.watch-lit[aria-pressed="true"]`, s.rain)
		})
	}
}

// Go's calls run on the browser's stack, in the page that reads what is typed and in the worker.
func TestDeepAndLongLogicInTheBrowser(t *testing.T) {
	t.Parallel()
	nested := func(opening, closing string) string {
		return strings.Repeat(opening, source.MaxDepth) + "x2" + strings.Repeat(closing, source.MaxDepth) + "\n"
	}
	clauses := nested("(", ")") + nested("(x1 | ", ")") + nested("(x1 &\n", ")")
	text := clauses + nested("!(a & ", ")") + nested("(a <-> b -> c | d xor e & ", ")") + nested(`\overline{a | `, "}") +
		nested("if a then ", "") + nested("ite(a, b, ", ")") + nested("exactly 1 of (a, b, ", ")") + nested("(a nand ", ")")
	for _, link := range []string{"!", "a -> ", "a <-> ", "a xor ", "a & ", "a | "} {
		text += strings.Repeat(link, 5000) + "b\n"
	}
	text += "at most 2500 of (" + strings.Repeat("a, ", 5000) + "b)\nb & !b"

	p := open(t, "/solve")
	p.Drop(solveText("deep.logic", text))
	solveAwait(p, "deep.logic", "unsat")
	solveTab(p, "lines")
	p.WaitText(id("solve-lines"), "(x1 | (x1 | ")
	p.Click(id("solve-typing") + " summary")
	for typed, status := range map[string]string{clauses: "sat", text: "unsat"} {
		p.Run(fmt.Sprintf(`(box => { box.value = %q; box.dispatchEvent(new Event("input", {bubbles: true})) })(document.querySelector(%q))`,
			typed, id("solve-formula")))
		p.Click(id("solve-typed"))
		solveAwait(p, "typed.txt", status)
	}
}

func TestAmbiguousLogicIsExplained(t *testing.T) {
	t.Parallel()
	for lang, cure := range map[string]string{"en": "Write xor for the one", "zh": "“异或”请写作 xor"} {
		p := open(t, "/solve", logicSpeakers[lang].options...)
		p.Click(id("solve-typing") + " summary")
		p.Fill(id("solve-formula"), "(p v q) ^ -p ^ -q")
		p.Click(id("solve-typed"))
		p.WaitText(".field-problem", cure)
		p.Screenshot("logic-doubt-" + lang)
		p.Drop(solveText("phone.uvl", "features\n\tPhone\n\t\toptional\n\t\t\tGps\n"))
		solveAwait(p, "phone.uvl", "error")
		p.WaitText(id("verdict"), "UVL")
	}
}

func TestDroppedNamesAndXORLines(t *testing.T) {
	t.Parallel()
	p := open(t, "/")
	p.Drop(solveText("rules.txt", "x1 | x2 | x3 | x4\nx5 | (x6 | x7 | x8\n"))
	solveAwait(p, "rules.txt", "error")
	p.WaitText(id("verdict"), "Line 2, column 6")

	text := "c 1 <b>wifi</b>\nc 2 gps\np cnf 40 13\n1 0\n"
	for i := range 12 {
		text += fmt.Sprintf("x1 2 %d %d %d 0\n", 3*i+3, 3*i+4, 3*i+5)
	}
	p.Drop(solveText("xor.cnf", text))
	solveAwait(p, "xor.cnf", "sat")
	solveTab(p, "lines")
	p.WaitText(id("solve-lines"), "[<b>wifi</b> ⊕ gps ⊕ x3]")
	p.Click(id("lines-next"))
	p.WaitText(id("solve-lines"), "x1 2 36 37 38 0")
	p.Screenshot("logic-xor")
	p.Click(id("watch"))
	watchTab{p, t}.press("step-forward")
	watchTab{p, t}.says("<b>wifi</b> is true")
}

func TestArchivesFillTheTable(t *testing.T) {
	t.Parallel()
	folder := fstest.MapFS{}
	for name, text := range map[string]string{
		"set/a.cnf": solveOneModel, "set/more/b.txt": "p & !p", "results/a.res": "s 1\nv 1 -2 3", "README.md": "SAT\n",
		"__MACOSX/set/._a.cnf": "\x00",
	} {
		folder[name] = &fstest.MapFile{Data: []byte(text)}
	}
	_, pigeons := solvePigeons(t, 3)
	folder["set/"+pigeons.Name] = &fstest.MapFile{Data: pigeons.Data}
	var zipped, tarred bytes.Buffer
	z, packer := zip.NewWriter(&zipped), gzip.NewWriter(&tarred)
	tape := tar.NewWriter(packer)
	if err := errors.Join(z.AddFS(folder), z.Close(), tape.AddFS(folder), tape.Close(), packer.Close()); err != nil {
		t.Fatal(err)
	}
	for lang, archive := range map[string]browser.File{"en": {Name: "set.zip", Data: zipped.Bytes()}, "zh": {Name: "set", Data: tarred.Bytes()}} {
		p := open(t, "/", logicSpeakers[lang].options...)
		p.Drop(archive)
		p.WaitFor(`[...document.querySelectorAll(".solve-batch tbody tr")].map(row => row.dataset.status).join() == "sat,unsat,unsat"`)
		p.Wait(".solve-batch tbody tr:first-child .badge.good")
		if note := p.Text(id("archive-note")); !strings.Contains(note, "README.md") || strings.Contains(note, "MACOSX") {
			t.Errorf("the note is %q", note)
		}
		p.Screenshot("logic-archive-" + lang)
		p.Drop(browser.File{Name: "cut", Data: archive.Data[:len(archive.Data)-40]})
		p.WaitText(id("archive-note"), map[string]string{"en": "cut off", "zh": "不完整"}[lang])
		if rows := p.Count(".solve-batch tbody tr"); rows != 3 {
			t.Errorf("a faulty archive leaves %d rows", rows)
		}
	}
}
