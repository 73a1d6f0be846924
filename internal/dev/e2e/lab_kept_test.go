//go:build !wasm

package e2e

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

func labShow(p *browser.Page, tab string) { p.Click(id("lab-tabs") + ` [data-value="` + tab + `"]`) }

func TestLabKeepsEverythingForACarelessUser(t *testing.T) {
	t.Parallel()
	p := open(t, "/lab", browser.Cores(1))
	experiment := map[string]string{"lab-sizes": "10", "lab-from": "10", "lab-to": "50", "lab-step": "20", "lab-instances": "2"}
	for name, text := range experiment {
		p.Fill(id(name), text)
	}
	tab, results, clauses, graph, vertices := "experiment", "", "86", "", 0
	show := func(name string) {
		tab = name
		labShow(p, name)
	}
	careless{
		edits: []func(*rand.Rand){
			func(r *rand.Rand) {
				instances := 3 + r.IntN(20)
				experiment["lab-instances"], results = strconv.Itoa(instances), fmt.Sprint(3*instances, " formulas in")
				show("experiment")
				p.Fill(id("lab-instances"), experiment["lab-instances"])
				p.DoubleTap(id("lab-run"))
			},
			func(r *rand.Rand) {
				instances := 100 + r.IntN(100)
				tab, results = "experiment", fmt.Sprint(instances, " formulas in")
				p.Drop(browser.File{Name: "rows.bm", Data: fmt.Appendf(nil, "#clauses atoms instances\n20 5 %d\n", instances)})
			},
			func(r *rand.Rand) {
				clauses = strconv.Itoa(1 + r.IntN(80))
				show("random")
				p.Fill(id("lab-clauses"), clauses)
			},
			func(r *rand.Rand) {
				tab, vertices = "classics", 2+r.IntN(8)
				graph = fmt.Sprint("graph", vertices, ".col")
				p.Drop(browser.File{Name: graph, Data: fmt.Appendf(nil, "p edge %d 1\ne 1 2\n", vertices)})
			},
		},
		finds: func(p *browser.Page) {
			watchTab{p, t}.chosen("lab-tabs", tab)
			labShow(p, "experiment")
			if waitFields(p, experiment); results != "" {
				p.WaitText(labState("done"), results)
			}
			labShow(p, "random")
			p.WaitText(id("lab-dimacs"), "p cnf 20 "+clauses+"\n")
			if graph != "" {
				labShow(p, "classics")
				p.WaitText(id("lab-graph")+" :checked", graph)
				watchTab{p, t}.count(".lab-token.chosen", vertices)
			}
			labShow(p, tab)
		},
	}.run(t, p, 22)
}

func TestLabNeverLosesResults(t *testing.T) {
	t.Parallel()
	p := open(t, "/lab", browser.Cores(1))
	p.Drop(browser.File{Name: "rows.bm", Data: []byte("#clauses atoms instances\n30 10 20\n4500 900 5\n")})
	p.WaitText(labState("running"), "20 of 25")
	p.DoubleTap(id("stop"))
	p.WaitText(labState("stopped"), "20 of 25")
	p.Reload()
	p.WaitText(labState("stopped"), "20 of 25")
	p.Click(id("lab-go-on"))
	p.WaitText(labState("running"), "20 of 25")

	p.Drop(browser.File{Name: "other.bm", Data: []byte("#clauses atoms instances\n30 10 7\n")})
	p.WaitText(labState("done"), "7 formulas")
	p.ClickText(id("notice")+" button", "Undo")
	p.WaitText(labState("stopped"), "20 of 25")
	p.Resize(360, 640)
	p.Run(`document.querySelector(".lab-status").scrollIntoView({block: "center"})`)
	p.Screenshot("lab-stopped")
	p.Reload()
	if dat := labExport(p, "lab-dat"); dat.Name != "rows.dat" {
		t.Errorf("the results are called %s", dat.Name)
	}
}

func TestLabPicturesSurviveAReloadAndTravelInLinks(t *testing.T) {
	t.Parallel()
	w, other := watchTab{open(t, "/lab"), t}, openWatch(t, "")
	drawing := func(w watchTab) string {
		w.Wait(id("watch-picture") + " svg")
		return browser.Eval[string](w.Page, `[...document.querySelectorAll(".watch-picture svg *")]
			.map(e => ["d", "transform"].map(name => e.getAttribute(name)) + e.textContent).join()`)
	}
	labShow(w.Page, "classics")
	for _, problem := range [][2]string{{"queens", "64 variables"}, {"colouring", "30 variables"}} {
		w.Select(id("lab-problem"), problem[0])
		w.WaitText(".lab", problem[1])
		w.Click(id("watch"))
		w.WaitText(".watch-title", problem[1])
		w.keys("ArrowRight", "ArrowRight")
		link, want := w.link("step=2"), drawing(w)
		w.Reload()
		other.Go("/watch" + link)
		other.WaitText(".watch-title", problem[1])
		if reloaded, linked := drawing(w), drawing(other); reloaded != want || linked != want {
			t.Errorf("%s is\n%s\nafter a reload\n%s\nand from its link\n%s", problem[0], want, reloaded, linked)
		}
		w.Run("history.back()")
	}
}
