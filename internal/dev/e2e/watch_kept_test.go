//go:build !wasm

package e2e

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

// valueOfField is an expression for what a field or a menu holds.
func valueOfField(name string) string { return "document.querySelector('" + id(name) + "')?.value" }

// waitFields waits until each field holds its text.
func waitFields(p *browser.Page, texts map[string]string) {
	for name, text := range texts {
		p.WaitFor(valueOfField(name) + " === " + browser.Quote(text))
	}
}

func (w watchTab) chosen(group, value string) {
	w.t.Helper()
	w.Wait(id(group) + ` [data-value="` + value + `"]:is([aria-checked="true"], [aria-selected="true"])`)
}

func (w watchTab) setOrder(order string) {
	w.t.Helper()
	w.Click(id("watch-options"))
	w.Click(id("watch-rules") + " summary")
	w.Fill(id("watch-order-listed"), order)
	w.Press("Enter")
	w.WaitText(id("watch-in-force"), "First "+order)
	w.Click(id("dialog-close"))
}

// watchSeesAddresses fails the test if the page ever writes a fragment into the history.
const watchSeesAddresses = `for (const name of ["pushState", "replaceState"]) {
	const write = history[name].bind(history);
	history[name] = (state, title, address) => {
		if (String(address).includes("#")) console.error("the history got " + address);
		write(state, title, address);
	};
}`

func TestWatchKeepsEverythingForACarelessUser(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "", browser.Script(watchSeesAddresses))
	formula := func(last string) string { // its runs are longer than the test ever steps
		return "secret b\n-secret -b\nc d\n-c -d\ne f\n-e -f\ng h\n-g -h\n" + last + " i\n-" + last + " -i"
	}
	last, engine, order, view, speed, step := "j", "cdcl", "-secret", "trail", "1", 0
	box := formula(last)
	w.typeFormula(box)
	w.setOrder(order)
	careless{
		edits: []func(*rand.Rand){
			func(r *rand.Rand) {
				last = fmt.Sprint("j", r.IntN(1000))
				box, step, speed = formula(last), 0, "1"
				w.typeFormula(box)
			},
			func(r *rand.Rand) {
				box = fmt.Sprint("雨 & (unfinished", r.IntN(1000))
				w.Click(id("watch-examples"))
				w.Fill(id("watch-formula"), box)
				w.Press("Escape")
			},
			func(*rand.Rand) {
				engine, step = map[string]string{"cdcl": "dpll", "dpll": "cdcl"}[engine], 0
				w.DoubleTap(id("watch-engine") + ` [data-value="` + engine + `"]`)
			},
			func(r *rand.Rand) {
				order, step = "-secret "+[]string{"c", "-c", "e", "-e"}[r.IntN(4)], 0
				w.setOrder(order)
			},
			func(*rand.Rand) {
				step += 2
				w.DoubleTap(id("step-forward"))
			},
			func(r *rand.Rand) {
				view, speed = []string{"tree", "implications", "statistics"}[r.IntN(3)], strconv.Itoa(2<<r.IntN(3))
				w.view(view)
				w.Select(id("watch-speed"), speed)
			},
		},
		finds: func(tab *browser.Page) {
			w := watchTab{tab, t}
			w.WaitText(id("watch-clauses"), last)
			w.WaitText(id("watch-in-force"), "First "+order)
			w.chosen("watch-engine", engine)
			w.chosen("watch-tabs", view)
			w.waitStep(step)
			w.Click(id("watch-examples"))
			waitFields(tab, map[string]string{"watch-formula": box, "watch-speed": speed})
			w.Click(id("dialog-close"))
			w.WaitFor(`!document.querySelector("dialog") && location.hash + location.search === ""`)
		},
	}.run(t, w.Page, 22)
}

func TestWatchGivesBackWhatACorrectionDrops(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "")
	w.typeFormula(watchExercise)
	w.choose("watch-engine", "dpll")
	w.setOrder("-d")
	w.typeFormula("a b\n-a c")
	w.WaitText(".notices", "“-d” no longer applies")
	w.chosen("watch-engine", "dpll")
	w.ClickText(id("notice")+" button", "Undo")
	w.WaitText(id("watch-in-force"), "First -d")
	w.count(".watch-clause", 6)

	w.choose("watch-engine", "cdcl")
	w.Click(id("watch-deciding"))
	w.moved(func() { w.Click(`[data-watch="choose:3"]`) })
	w.lesson("pure", "A pure literal")
	w.ClickText(id("notice")+" button", "Undo")
	w.says("You decide that b is true")
}

func TestWatchRefusesACutOffFormulaUntilAsked(t *testing.T) {
	t.Parallel()
	const cut = "p cnf 2 4\n1 2 0\n-1 2 0\n"
	w := openWatch(t, "")
	w.pick(browser.File{Name: "cut.cnf", Data: []byte(cut)})
	w.WaitText(id("watch-problem"), "may be cut off")
	w.Screenshot("watch-cut-off")
	w.Click(id("watch-relax"))
	w.WaitText(id("watch-title"), "cut.cnf")
	w.link("name=cut.cnf")
	w.Reload()
	w.WaitText(".watch-notes .warning", "may be cut off")
	w.press("step-end")
	w.WaitText(id("verdict"), "Satisfiable as it stands")

	w.pick(browser.File{Name: "cut.cnf", Data: []byte(cut + "1 -2 0\n")})
	w.WaitText(id("watch-problem"), "only 3 of the 4")
	w.Click(id("watch-examples"))
	w.Fill(id("watch-formula"), cut)
	w.Click(id("watch-typed"))
	w.WaitText(".field-problem", "may be cut off")
	w.Click(id("watch-typed-relax"))
	w.WaitText(id("watch-title"), "Your formula")
}

func TestWatchTicksOnlyLessonsThatWereSeen(t *testing.T) {
	t.Parallel()
	w := watchTab{open(t, "/watch"), t}
	w.lesson("learning", "")
	w.WaitText(id("watch-course"), "Lesson 8 of")
	w.choose("watch-engine", "dpll")
	w.press("step-end")
	w.Click(id("watch-next-lesson"))
	w.WaitText(id("watch-course"), "Lesson 9 of")
	w.press("step-forward")

	other := watchTab{w.NewTab("/watch"), t}
	other.Click(id("watch-examples"))
	other.Wait(id("watch-picker"))
	other.count("[data-lesson].done", 0)
	w.DoubleTap(id("watch-next-lesson"))
	w.WaitText(id("watch-course"), "Lesson 10 of")
	other.Wait(`[data-lesson="watched"].done`)
	w.Click(id("watch-next-lesson"))
	w.WaitText(id("watch-course"), "Lesson 11 of")
	if got := browser.Eval[string](w.Page, `localStorage.getItem("satdoku.course")`); got != `{"version":1,"done":["watched"]}` {
		t.Errorf("the progress is %s", got)
	}
}

func TestWatchSteppingKeysAlwaysStep(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "")
	w.Select(id("watch-unit"), "event")
	steps := func(forward, back string) {
		t.Helper()
		before := w.step()
		for _, key := range []string{forward, forward, back} {
			w.moved(func() { w.Press(key) })
		}
		w.waitStep(before + 1)
	}
	for _, control := range []string{
		id("watch-engine") + ` [data-value="dpll"]`, id("watch-tabs") + ` [data-value="clauses"]`,
		id("watch-filter") + ` [data-value="all"]`, `[data-cell="r2c2"]`, id("watch-deciding"),
	} {
		w.Click(control)
		steps("ArrowRight", "ArrowLeft")
	}
	w.Focus(id("watch-unit"))
	steps("ArrowRight", "ArrowLeft")
	w.Click(id("watch-tabs") + ` [data-value="trail"]`)
	w.Press("Space")
	w.WaitText(id("play"), "Pause")
	w.Press("Space")
	w.WaitText(id("play"), "Play")

	w.Click(id("watch-share"))
	w.Wait(id("watch-copy-link") + ":enabled")
	w.Axe()
	w.Screenshot("watch-share")
	w.Click(id("watch-present"))
	w.choose("watch-beside", "tree")
	steps("ArrowRight", "ArrowLeft")
	w.Focus(id("watch-unit"))
	steps("PageDown", "PageUp")
	w.chosen("watch-engine", "dpll")
	w.chosen("watch-beside", "tree")
	waitFields(w.Page, map[string]string{"watch-unit": "event"})
}
