//go:build !wasm

package e2e

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/solver/dimacs"
)

const (
	// watchPastTheCourse has the page open on CDCL, as it does for someone who has met it.
	watchPastTheCourse = `localStorage.getItem("satdoku.course") ?? localStorage.setItem("satdoku.course", '{"version":1,"done":["backjump"]}')`
	watchExercise      = "c a\na b -c\n-b d\na -b -d\n-a -c\nc d"
)

// picture is all that the run shows, less what pointing and scrolling leave behind.
func (w watchTab) picture() string {
	w.t.Helper()
	w.Settle()
	return browser.Eval[string](w.Page, `[...document.querySelectorAll(".watch-title, .watch-body, .watch-body [aria-pressed=true], .watch-body [aria-selected=true]")]
		.map(e => e.innerText).concat([...document.querySelectorAll(".watch-body path")].map(e => e.getAttribute("d")),
		[...document.querySelectorAll(".watch-pace :checked")].map(e => e.value)).join("\n")`)
}

// link asks for a link that holds all these fields, and returns its fragment.
func (w watchTab) link(fields ...string) string {
	w.t.Helper()
	value := "document.querySelector('" + id("watch-link") + "')?.value"
	w.Click(id("watch-share"))
	for _, field := range fields {
		w.WaitFor(value + ".includes(" + browser.Quote("&"+field+"&") + ")")
	}
	link := browser.Eval[string](w.Page, value)
	if copied := w.Attr(id("watch-copy-link"), "data-copy"); copied != link {
		w.t.Errorf("the dialog shows %s and copies %s", link, copied)
	}
	w.Click(id("dialog-close"))
	w.WaitGone("dialog")
	return link[strings.Index(link, "#"):]
}

func (w watchTab) shows(want string) {
	w.t.Helper()
	if got := w.picture(); got != want {
		w.t.Errorf("the page shows\n%s\nwant\n%s", got, want)
	}
}

func (w watchTab) typeFormula(text string) {
	w.t.Helper()
	w.Click(id("watch-examples"))
	w.Fill(id("watch-formula"), text)
	w.Click(id("watch-typed"))
	w.WaitGone("dialog")
	w.WaitText(id("watch-title"), "Your formula")
}

func TestWatchLinkRestoresALecturersFrame(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "")
	w.typeFormula(watchExercise)
	w.Click(id("watch-options"))
	w.Click(id("watch-rules") + " summary")
	w.Select(id("watch-order"), "negative")
	w.Click(id("watch-pure"))
	w.WaitText(id("watch-in-force"), "No pure literals")
	w.Fill(id("watch-order-listed"), "-a z")
	w.Press("Enter")
	w.WaitText(id("watch-rules"), "“z” is no variable")
	w.Click(id("dialog-close"))
	w.press("step-forward")
	w.says("a is false")
	w.WaitText(id("watch-idea"), "decision order")

	w.press("step-back")
	w.Click(id("watch-deciding"))
	w.moved(func() { w.Click(`[data-watch="choose:3"]`) })
	w.keys("ArrowRight", "ArrowRight")
	w.view("tree")
	w.Click(`.watch-stage [data-watch="clause:4"]`)
	link, want := w.link("step=3", "view=tree", "selected=clause-4"), w.picture()
	w.Reload()
	w.waitStep(3)
	w.shows(want)
	other := openWatch(t, link+").")
	other.shows(want)
	other.count(id("watch-link-differs"), 0)
	other.WaitFor(`location.hash === ""`)
	other.keys("ArrowLeft")
	other.Reload()
	other.waitStep(2)
	other.Click(id("watch-examples"))
	other.WaitFor(valueOfField("watch-formula") + `.includes("a b -c")`)
	other.Click(id("dialog-close"))

	other.Go("/watch" + strings.Replace(link, "step=3", "step=2", 1))
	other.Wait(id("watch-link-differs"))
	other.Go("/watch" + link[:len(link)-20])
	other.WaitText("body", "The end of this link is missing")

	w.Click(id("watch-share"))
	for name, holds := range map[string]string{"tree.svg": ">b</text>", "implications.tex": `\begin{tikzpicture}`, "steps.md": "| 1 | 1 | Decision | b |"} {
		if file := w.Download(func() { w.Click(id("watch-" + name)) }); file.Name != name || !bytes.Contains(file.Data, []byte(holds)) {
			t.Errorf("%s is %s:\n%s", name, file.Name, file.Data)
		}
	}
	w.Click(id("watch-present"))
	w.choose("watch-beside", "implications")
	w.Wait(id("watch-left-implications") + " .watch-node")
	w.Wait(id("watch-tree") + " .watch-node")
	w.keys("PageUp")
	w.Click(id("watch-present-end"))
	w.WaitGone(".presenting")
}

func TestWatchReloadKeepsAPuzzleAndAFileTooLargeForALink(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "")
	w.keys("c", "c", "ArrowRight")
	step := w.Text(id("step-index"))
	w.link("step=" + step)
	want := w.picture()
	w.Reload()
	w.WaitText(id("step-index"), step)
	w.shows(want)

	var text bytes.Buffer
	if err := dimacs.Write(&text, watchHardFormula(t)); err != nil {
		t.Fatal(err)
	}
	large := browser.File{Name: "large.cnf", Data: text.Bytes()}
	w.pick(large)
	w.WaitText(id("watch-title"), large.Name)
	w.keys("ArrowRight", "ArrowRight")
	link := w.link("name=large.cnf", "step=2")
	w.Reload()
	w.WaitText(id("watch-title"), large.Name)
	w.waitStep(2)
	w.Go("/watch" + link)
	w.WaitText(id("watch-problem"), "large.cnf is too large for a link")
	w.Run(`document.querySelector('[data-testid="file-input"]').click = () => {}`)
	w.Click(id("watch-pick"))
	w.Pick(large)
	w.Wait(id("step-index"))
	w.waitStep(2)
}

func TestWatchCourse(t *testing.T) {
	t.Parallel()
	w := watchTab{open(t, "/watch"), t}
	w.Wait(id("watch-engine") + ` [data-value="dpll"]:is([aria-checked="true"], [aria-pressed="true"])`)
	w.Click(id("watch-start-course"))
	w.WaitText(id("watch-course"), "Lesson 1 of")
	w.Focus(id("watch-course") + " .watch-term")
	w.Press("Enter")
	w.WaitText(id("watch-definition"), "SAT: the question")
	w.ClickText(id("watch-course")+" .watch-term", "CNF")
	w.WaitText(id("watch-definition"), "conjunctive normal form")
	w.Press("Escape")
	w.Wait(id("watch-definition") + "[hidden]")

	w.Select(id("watch-speed"), "30")
	w.Click(id("play"))
	w.WaitText(id("watch-quiz"), "Which literal is forced now?")
	w.WaitText(id("play"), "Play")
	w.ClickText(id("watch-quiz")+" button", "x4")
	w.WaitText(id("watch-quiz"), "Not x4.")
	w.Axe()
	w.ClickText(id("watch-quiz")+" button", "¬x3")
	w.WaitText(id("watch-quiz"), "Right")
	w.says("x3 is false")
	w.Click(id("watch-next-lesson"))
	w.WaitText(id("watch-course"), "Lesson 2 of")

	again := watchTab{w.NewTab("/watch"), t}
	again.WaitText(id("watch-course"), "Lesson 2 of")
	again.Go("/watch#v=classic&p=" + smallPuzzle)
	again.WaitText(id("watch-start-course"), "Go on with the course: A pure literal")
	again.lesson("encoding", "A sudoku as clauses")
	again.ClickText(".watch-clause-kind", "288 clauses")
	again.WaitText(".watch-details", "r1c2≠1")
	again.lesson("restarts", "Restarts")
	again.press("step-forward")
	again.says("Restart")
}

func TestWatchLeavesALessonsGraphItsRoom(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "", browser.Size(1280, 800))
	w.lesson("backjump", "A long backjump")
	w.keys(slices.Repeat([]string{"ArrowRight"}, 10)...)
	w.ClickText(id("watch-quiz")+" button", "1")
	w.says("Jump back")
	if hidden := browser.Eval[int](w.Page, `(e => e.scrollHeight - e.clientHeight)(document.querySelector(".watch-canvas"))`); hidden > 0 {
		t.Errorf("%d pixels of the tree are out of sight", hidden)
	}
}
