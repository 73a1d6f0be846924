//go:build !wasm

package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

// studentSudoku is a percent sudoku in the numbering 100r + 10c + d, with windows at the given corners, such as 22.
func studentSudoku(name string, windows ...int) browser.File {
	var regions [][]int
	block := func(corner int) []int {
		return []int{corner, corner + 1, corner + 2, corner + 10, corner + 11, corner + 12, corner + 20, corner + 21, corner + 22}
	}
	line := func(first, step int) (cells []int) {
		for i := range 9 {
			cells = append(cells, first+i*step)
		}
		return cells
	}
	clauses := []string{"111", "152", "193", "554"}
	for i := range 9 {
		regions = append(regions, line(11+10*i, 1), line(11+i, 10), block(11+i/3*30+i%3*3))
		for _, cell := range line(11+10*i, 1) {
			clauses = append(clauses, strings.Trim(fmt.Sprint(line(10*cell+1, 1)), "[]"))
		}
	}
	regions = append(regions, line(19, 9))
	for _, corner := range windows {
		regions = append(regions, block(corner))
	}
	for _, cells := range regions {
		for i, a := range cells {
			for _, b := range cells[i+1:] {
				for d := 1; d <= 9; d++ {
					clauses = append(clauses, fmt.Sprintf("-%d%d -%d%d", a, d, b, d))
				}
			}
		}
	}
	return solveText(name, fmt.Sprintf("p cnf 999 %d\n%s 0\n", len(clauses), strings.Join(clauses, " 0\n")))
}

// studentResult is a classic grid, but that r1c2 repeats the 1, r9c9 is empty and r5c1 also has a 9.
func studentResult(name string) browser.File {
	text := "s 1\nv"
	for v := 1; v <= 999; v++ {
		r, c, d := v/100-1, v/10%10-1, v%10-1
		if r >= 0 && c >= 0 && d == (r%3*3+r/3+c)%9 && v != 122 && v/10 != 99 || v == 121 || v == 519 {
			text += fmt.Sprint(" ", v)
		} else {
			text += fmt.Sprint(" ", -v)
		}
	}
	return solveText(name, text+"\nt 1\n")
}

func cellAt(name string) string { return `[data-cell="` + name + `"]` }

func TestEncodingIsChecked(t *testing.T) {
	t.Parallel()
	p := open(t, "/solve")
	p.Drop(studentSudoku("mine.cnf", 22, 56))
	p.WaitText(solveIn("encoding-note", "differs"), "Percent")
	p.Wait(solveIn("verdict", "sat"))
	p.WaitText(id("grid-finding-0"), "the window at r6c6")
	p.WaitText(id("grid-finding-1"), "90 clauses treat the window at r5c6 as a region, first on line 9,")
	p.WaitText(id("encoding-state"), "several solutions")
	// The two ringed cells hold one digit, inside the tinted window.
	const witnessed = `(cells => cells.length === 2 && cells[0].dataset.value === cells[1].dataset.value)` +
		`([...document.querySelectorAll('.ring-conflict.tint-area')])`
	p.WaitFor(witnessed)
	p.Wait(cellAt("r8c8") + ".tint-area")
	p.Screenshot("encoding-missing")
	p.Axe()
	p.Click(id("grid-finding-1"))
	p.Wait(cellAt("r5c8") + ".tint-area")
	p.WaitFor(witnessed)
	p.WaitText(id("grid-caption"), "The rules allow this grid")
	p.SetDark(true)
	p.Screenshot("encoding-extra-dark")
	p.SetDark(false)

	p.Click(id("another"))
	p.Wait(id("grid-model") + `[aria-pressed="true"]`)
	p.Select(id("encoding-rules"), "1")
	p.WaitText(id("grid-finding-0"), "the diagonal")

	p.Drop(studentResult("mine.res"))
	p.WaitText(id("solve-check"), "r9c9 must have a digit")
	p.WaitText(id("grid-caption"), "left empty (dashed): 1; with several digits (boxed): 1")
	p.Wait(cellAt("r1c2") + `.ink-conflict[data-value="1"]`)
	p.Screenshot("encoding-result")
	p.Axe()

	p.Drop(studentSudoku("right.cnf", 22, 66), studentSudoku("short.cnf", 22))
	p.Wait(".solve-batch tr:last-child .badge.warn")
	p.ClickText(".solve-batch button", "right.cnf")
	p.WaitText(id("encoding-state"), "exactly what the rules say")
	p.WaitGone(id("encoding-note"))
	p.Click(id("grid-another"))
	p.Screenshot("encoding-right")
}

func TestEncodingDoesNotMislead(t *testing.T) {
	t.Parallel()
	for name, options := range map[string][]browser.Option{"desktop": nil, "phone": {browser.Phone, browser.Chinese, browser.Dark}} {
		p := open(t, "/solve", options...)
		p.Drop(studentSudoku("no-windows.cnf"))
		p.WaitText(id("grid-finding-0"), "r2c2")
		p.Wait(id("encoding-state") + " .callout")
		p.Run(`document.querySelector('.encoding').scrollIntoView()`)
		p.Screenshot("encoding-close-" + name)

		lost := studentSudoku("lost.cnf", 22, 66)
		p = open(t, "/solve", options...)
		p.Drop(solveText(lost.Name, strings.Replace(string(lost.Data), "\n554 0", "\n44 0", 1)))
		p.Wait(solveIn("encoding-note", "givens"))
		p.WaitGone(".encoding-right")
		p.Screenshot("encoding-givens-" + name)

		p = open(t, "/solve", options...)
		p.Drop(shortStride())
		p.WaitText(solveIn("encoding-note", "doubt"), "12(r-1) + 4(c-1) + d")
		p.WaitGone(".encoding")
		p.Screenshot("encoding-doubt-" + name)
	}
}

func TestEncodingWithABadHeaderIsChecked(t *testing.T) {
	t.Parallel()
	p := open(t, "/solve")
	p.Drop(solveText("float.cnf", strings.Replace(string(studentSudoku("", 22).Data), "p cnf 999 ", "p cnf 999.0 ", 1)))
	p.Click(id("solve-relaxed"))
	p.WaitText(id("grid-finding-0"), "the window at r6c6")
}

// shortStride is a 4x4 whose rows are 12 variables apart, where they need 16.
func shortStride() browser.File {
	text := ""
	for i := range 16 {
		a, b := i/4, i%4
		cell, row, column, box := 12*a+4*b+1, 12*a+b+1, 4*a+b+1, a/2*24+a%2*8+b+1
		text += fmt.Sprintln(cell, cell+1, cell+2, cell+3, 0, row, row+4, row+8, row+12, 0) +
			fmt.Sprintln(column, column+12, column+24, column+36, 0, box, box+4, box+12, box+16, 0)
	}
	return solveText("stride.cnf", "p cnf 52 64\n"+text)
}

func TestEncodingIsCheckedInChinese(t *testing.T) {
	t.Parallel()
	// The first check never reaches its worker, so that there is time to stop it.
	p := open(t, "/solve", browser.Phone, browser.Chinese, browser.Dark, browser.Script(`
		const post = Worker.prototype.postMessage;
		let held = false;
		Worker.prototype.postMessage = function (message, ...rest) {
			if (held || !Object.values(message).includes("encoding.check")) post.call(this, message, ...rest);
			else held = true;
		};`))
	p.Drop(studentSudoku("mine.cnf", 22))
	p.Wait(solveIn("verdict", "sat"))
	p.Wait(solveIn("encoding-note", "unchecked"))
	p.Tap(id("encoding-stop"))
	p.WaitText(id("encoding-state"), "检查已停止")
	p.Tap(id("encoding-start"))
	p.WaitText(id("grid-finding-0"), "左上角为 r6c6 的窗口")
	p.WaitText(solveIn("encoding-note", "differs"), "不一致")
	p.WaitFor(`document.documentElement.scrollWidth <= innerWidth`)
	p.Run(`scrollTo(0, 0)`)
	p.Screenshot("encoding-phone-verdict")
	p.Run(`document.querySelector('.encoding-views').scrollIntoView()`)
	p.Screenshot("encoding-phone")
	p.Drop(studentResult("mine.res"))
	p.WaitText(id("solve-check"), "r9c9 要有数字")
}
