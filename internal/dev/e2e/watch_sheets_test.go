//go:build !wasm

package e2e

import (
	"bytes"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

// inSight fails unless there are such elements, all within the window above the controls and within their view.
func (w watchTab) inSight(selector string) {
	w.t.Helper()
	w.Settle()
	if !browser.Eval[bool](w.Page, `(all => all.length > 0 && all.every(e => {
		const box = e.getBoundingClientRect(), view = (e.closest(".watch-scroll") ?? document.body).getBoundingClientRect();
		return box.top >= Math.max(0, view.top) - 1 && box.left >= view.left - 1 && box.right <= view.right + 1 &&
			box.bottom <= Math.min(view.bottom, document.querySelector(".watch-controls").getBoundingClientRect().top) + 1;
	}))([...document.querySelectorAll(`+browser.Quote(selector)+`)])`) {
		w.t.Errorf("%s is not all in sight", selector)
	}
}

func TestWatchFollowsASheetToItsProof(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "")
	w.typeFormula("C1: ¬q ∨ r\nC2: ¬p ∨ q\nC3: ¬r ∨ ¬s\nC4: ¬p ∨ s\nC5: p ∨ q\nC6: p ∨ s")
	w.Click(id("watch-options"))
	w.Click(id("watch-rules") + " summary")
	for _, rule := range [][2]string{
		{"learn-decisions", "from decisions"}, {"chronological", "one level"}, {"pure-too", "Pure"}, {"refute", "empty"}, {"clause-order", "Lowest"},
	} {
		w.Click(id("watch-" + rule[0]))
		w.WaitText(id("watch-in-force"), rule[1])
	}
	w.Click(id("watch-remaining"))
	w.Fill(id("watch-order-listed"), "p=1")
	w.Press("Enter")
	w.WaitText(id("watch-in-force"), "p=1")
	w.Screenshot("sheet-options")
	w.Click(id("dialog-close"))
	w.keys("ArrowRight", "ArrowRight")
	w.says("Clause C2 has one literal left")
	w.count(".watch-clause", 3)
	w.Screenshot("sheet-remaining")
	w.view("proof")
	w.press("step-end")
	w.keys("ArrowLeft")
	w.says("leaves the empty clause")
	w.Screenshot("sheet-proof")
	link, want := w.link("step=19", "view=proof"), w.picture()
	w.Reload()
	w.waitStep(19)
	w.shows(want)
	w.Click(id("watch-share"))
	if file := w.Download(func() { w.Click(id("watch-proof.svg")) }); !bytes.Contains(file.Data, []byte(">⊥<")) {
		t.Errorf("the proof is %s", file.Data)
	}
	phone := openWatch(t, strings.Replace(link, "&with=", "&with=presenting.", 1), browser.Phone, browser.Dark, browser.Chinese)
	phone.waitStep(19)
	phone.count(id("watch-link-differs")+", .presenting", 0)
	phone.Run(`document.querySelector(".watch-side").scrollIntoView()`)
	phone.Screenshot("sheet-proof-phone")
}

func TestWatchLessonsStayInSightOnAPhone(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "", browser.Phone)
	w.Click(id("watch-start-course"))
	w.WaitText(id("watch-course"), "1")
	w.inSight(".watch-course > p")
	w.Screenshot("lesson-intro-phone")
	for _, lesson := range []struct {
		name string
		step int
	}{{"backtracking", 3}, {"learning", 11}} {
		w.Click(id("watch-examples"))
		w.Click(`[data-lesson="` + lesson.name + `"]`)
		w.WaitGone("dialog")
		w.waitStep(0)
		w.Wait(".watch-course:not(.begun)")
		w.inSight(".watch-course > p")
		for range lesson.step {
			w.keys("ArrowRight")
		}
		w.Wait(id("watch-quiz"))
		w.Screenshot("question-phone-" + lesson.name)
		w.inSight(".watch-clause, .watch-quiz")
	}
}

func TestWatchPresentsATreeWhole(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "", browser.Size(1280, 720))
	w.Click(id("watch-examples"))
	w.Click(`[data-lesson="thrashing"]`)
	w.Wait(id("watch-tree"))
	w.press("step-end")
	w.Click(id("watch-share"))
	w.Click(id("watch-present"))
	w.Wait(".presenting")
	w.Screenshot("presented-tree")
	w.inSight(".watch-node")
	w.choose("watch-beside", "tree")
	w.Wait(id("watch-left-tree"))
	w.inSight(".watch-node")
}

func TestWatchPicturesMarkTheirConflict(t *testing.T) {
	t.Parallel()
	for _, problem := range []string{"queens", "pigeonhole"} {
		w := watchTab{open(t, "/lab"), t}
		labShow(w.Page, "classics")
		w.Select(id("lab-problem"), problem)
		w.WaitText(".lab", "variables")
		w.Settle()
		w.Click(id("watch"))
		w.Wait(id("watch-picture") + " svg")
		w.view("implications")
		w.press("watch-next")
		w.Wait(`.lab-conflict[d^="M"]`)
		w.Screenshot("conflict-" + problem)
	}
}
