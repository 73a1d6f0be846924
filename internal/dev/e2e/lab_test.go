//go:build !wasm

package e2e

import (
	"encoding/csv"
	"encoding/xml"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/internal/sweep"
)

func labState(state string) string { return id("lab-status") + `[data-state="` + state + `"]` }

func labVerdict(status string) string {
	return ".lab " + id("verdict") + `[data-status="` + status + `"]`
}

func labExport(p *browser.Page, button string) browser.File {
	return p.Download(func() { p.Click(id(button)) })
}

func TestLabSweepAndItsExports(t *testing.T) {
	t.Parallel()
	p := open(t, "/lab")
	p.Screenshot("lab-empty")
	p.Click(id("lab-unit") + ` [data-value="ratio"]`)
	for field, text := range map[string]string{"sizes": "20, 60", "from": "2", "to": "7", "step": "0.25", "instances": "40"} {
		p.Fill(id("lab-"+field), text)
	}
	p.Click(".lab-form summary")
	p.Select(id("lab-engine"), "auto")
	p.Click(id("lab-run"))
	p.Wait(labState("done"))
	p.WaitText(id("lab-status"), "1,680 formulas")
	p.WaitText(id("lab-crossings"), "n = 60: half at m/n ≈ 4.")

	// The worker must count exactly what the native solver does, down to the decisions.
	var rows []sweep.Row
	for _, n := range []int{20, 60} {
		for quarters := 8; quarters <= 28; quarters++ {
			rows = append(rows, sweep.Row{Clauses: n * quarters / 4, Vars: n, Instances: 40})
		}
	}
	tallies, err := sweep.Run(t.Context(), rows, sweep.Settings{}, 1, func(sweep.Tally) {})
	if err != nil {
		t.Fatal(err)
	}
	got, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(string(labExport(p, "lab-csv").Data), "\ufeff"))).ReadAll()
	sameButForTime := func(a, b []string) bool { return slices.Equal(a[:4], b[:4]) && slices.Equal(a[5:], b[5:]) }
	if want := sweep.Table(rows, tallies); err != nil || !slices.EqualFunc(got, want, sameButForTime) {
		t.Errorf("CSV %v, %v\nwant %v", got, err, want)
	}
	if dat := labExport(p, "lab-dat"); dat.Name != "phase-transition.dat" || !strings.Contains(string(dat.Data), "\n40\t20\t2.000\t40\t") {
		t.Errorf("%s holds %s", dat.Name, dat.Data)
	}
	p.Click(id("lab-measure") + ` [data-value="time"]`)
	for button, label := range map[string]string{"lab-svg-share": "satisfiable", "lab-svg-cost": "mean time, ms"} {
		var svg struct {
			Texts []string `xml:"text"`
		}
		if err := xml.Unmarshal(labExport(p, button).Data, &svg); err != nil || !slices.Contains(svg.Texts, label) || !slices.Contains(svg.Texts, "n = 60") {
			t.Errorf("%s: %v, %q", button, err, svg.Texts)
		}
	}

	p.Focus(id("lab-chart-share"))
	p.Press("End")
	p.WaitText(id("lab-values"), "n = 60, m = 420, m/n = 7.00")
	p.Axe()
	p.Screenshot("lab-experiment")
	p.Click(id("lab-chart-share"))
	p.Wait(id("step-forward"))
	p.WaitText("main", "random-3sat-n")
}

func TestLabStopKeepsResults(t *testing.T) {
	t.Parallel()
	p := open(t, "/solve", browser.Phone, browser.Dark, browser.Chinese)
	p.Drop(browser.File{Name: "rows.bm", Data: []byte("#clauses atoms instances\r\n44 10 100\r\n5 2 1\r\n")})
	p.WaitText(id("lab-error"), "rows.bm：第 3 行“5 2 1”")
	p.Drop(browser.File{Name: "rows.bm", Data: []byte("#clauses atoms instances\n30 10 20\n4500 900 5\n")})
	p.WaitText(labState("running"), "20 / 25")
	p.Click(id("stop"))
	p.Wait(labState("stopped"))
	if dat := labExport(p, "lab-dat"); dat.Name != "rows.dat" || strings.Count(string(dat.Data), "\n") != 2 {
		t.Errorf("%s holds %s", dat.Name, dat.Data)
	}
	p.Tap(id("lab-chart-share"))
	p.WaitText(id("lab-values"), "m = 30")
	p.Screenshot("lab-phone-dark")

	p.Fill(id("lab-to"), "1")
	p.Click(id("lab-run"))
	p.WaitText(".field-problem", "终点小于起点")
}

func TestLabRandomFormula(t *testing.T) {
	t.Parallel()
	p := open(t, "/lab")
	p.Click(id("lab-tabs") + ` [data-value="random"]`)
	p.WaitText(id("lab-dimacs"), "p cnf 20 86")
	p.Axe()
	p.Screenshot("lab-random")
	p.Fill(id("lab-k"), "21")
	p.WaitText(id("lab-error"), "k can be 20 at most")
	p.Fill(id("lab-k"), "1")
	p.WaitText(id("lab-dimacs"), "--k 1 ")
	if file := labExport(p, "lab-random-download"); strings.Count(string(file.Data), " 0\n") != 86 {
		t.Errorf("%s holds %s", file.Name, file.Data)
	}
	p.Click(id("lab-random-solve"))
	p.Wait(id("verdict") + `[data-status="unsat"]`)
}

func TestLabClassics(t *testing.T) {
	t.Parallel()
	p := open(t, "/lab")
	placed := func(count int) {
		t.Helper()
		p.WaitFor(fmt.Sprintf(`document.querySelector('%s')?.ariaLabel.split(",").length == %d`, id("lab-picture"), count))
	}
	p.Click(id("lab-tabs") + ` [data-value="classics"]`)
	placed(8)
	p.Axe()
	p.Screenshot("lab-queens")
	p.Fill(id("lab-n"), "3")
	p.Wait(labVerdict("unsat"))

	p.Select(id("lab-problem"), "latin")
	placed(25)
	p.Screenshot("lab-latin")
	p.Select(id("lab-problem"), "pigeonhole")
	p.Wait(labVerdict("unsat"))
	p.Screenshot("lab-pigeons")
	p.Fill(id("lab-n"), "18")
	p.WaitText(".lab", "342 variables")
	p.Click(id("stop"))
	p.Wait(labVerdict("unknown"))

	p.Select(id("lab-problem"), "colouring")
	placed(10)
	p.Screenshot("lab-petersen")
	p.Drop(browser.File{Name: "<b>.col", Data: []byte("p edge 3 1\ne 1 9\n")})
	p.WaitText(id("lab-error"), "<b>.col: Line 2")
	p.Drop(browser.File{Name: "path.col", Data: []byte("p edge 4 3\ne 1 2\ne 2 3\ne 3 4\n")})
	placed(4)

	p.Click(id("watch"))
	p.Wait(id("step-end"))
	placed(1)
	p.Click(id("step-end"))
	placed(4)
	p.Screenshot("lab-watch")
}

func BenchmarkLabDefaultExperiment(b *testing.B) {
	p := open(b, "/lab")
	p.Click(id("lab-run"))
	p.WaitText(labState("done"), "20,000 formulas")
	b.ReportMetric(browser.Eval[float64](p, `document.querySelector('`+id("lab-status")+`').dataset.ms / 1000`), "s")
	p.Screenshot("lab-default")
}
