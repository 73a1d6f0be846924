//go:build !wasm

package e2e

import (
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/sudoku"
)

type setting struct{ playing }

func startSetting(t *testing.T, options ...browser.Option) setting {
	p := setting{playing{Page: open(t, "/", options...), t: t}}
	p.menu("set")
	p.Wait(`[data-state="draft"]`)
	return p
}

func at(name string) string { return `[data-cell="` + name + `"]` }

func (p setting) take(tool string) {
	p.Click(id("setter-tool"))
	p.Click(id("tool-" + tool))
	p.WaitGone(id("toolbox"))
}

func (p setting) waitLine(part string) {
	p.WaitFor(`localStorage["satdoku.game." + localStorage["satdoku.current"]].includes(` + browser.Quote(part) + `)`)
}

func TestPlaySetsSharesAndPlaysAPuzzle(t *testing.T) {
	t.Parallel()
	p := startSetting(t)
	p.Click(id("setter-tool"))
	p.Screenshot("setter-toolbox")
	p.Axe()
	p.Select(id("setter-size"), "6")
	p.Wait(`[data-digits="6"]`)

	p.take("thermometer")
	p.Drag(at("r1c1"), at("r1c2"), at("r1c3"), at("r2c3"))
	p.waitLine("thermometer=r1c1-r1c3r2c3")
	p.take("sandwich")
	p.Drag(at("r1c6"), at("r2c6"))
	p.WaitText(id("setter-how"), "Now type")
	p.Press("0")
	p.waitLine("sandwich=r1c6-r6c6:0")

	p.Press("t")
	p.Click(id("tool-cage"))
	p.Click(at("r1c1"))
	p.Press("Shift+ArrowDown", "Enter", "1", "1")
	p.WaitText(id("setter-marked"), "cannot all hold: the cage with sum 11 at r1c1, the thermometer at r1c1.")
	p.Screenshot("setter-conflict")
	p.Press("Control+z", "Control+z", "4")
	p.Click(at("r2c1"))
	p.Press("7")
	p.waitLine("sums=7")

	p.Click(id("setter-candidates"))
	p.WaitFor(`document.querySelector('[data-cell="r1c1"]').ariaLabel.includes("marks 1 2,")`) // a 3 would put two 4s in the box
	p.Screenshot("setter-candidates")
	p.Reload()
	p.Click(id("setter-make-unique"))
	p.WaitText(`[data-count="unique"]`, "Rating")
	p.Click(id("setter-spare"))
	p.Wait(id("setter-marked"))
	p.Screenshot("setter-spare")
	p.Axe()

	p.Click(id("setter-tool"))
	p.Click(id("setter-caption"))
	p.Fill(id("caption-title"), "<b>Six & 温度</b>")
	p.Screenshot("setter-caption")
	p.Click(id("caption-save"))
	p.WaitGone(id("caption"))
	p.menu("share")
	link := browser.Eval[string](p.Page, `document.querySelector("[data-testid=export-link]").value`)
	records, err := sudoku.ReadRecords(strings.NewReader(link), sudoku.Classic)
	if err != nil || len(records[0].Puzzle.Rules.Clues) != 3 || records[0].Puzzle.Rules.About.Title != "<b>Six & 温度</b>" {
		t.Fatalf("%s: %v", link, err)
	}
	answer, err := sudoku.Solve(t.Context(), records[0].Puzzle)
	if err != nil || answer.Count != sudoku.Unique {
		t.Fatalf("%s is %v, error %v", link, answer.Count, err)
	}
	friend := playing{Page: open(t, link[strings.Index(link, "/#"):]), t: t}
	friend.Puzzle, friend.Solution = records[0].Puzzle, answer.Solution
	for _, cell := range friend.blanks() {
		friend.write(cell, friend.right(cell))
	}
	friend.Wait(`[data-state="won"]`)
}

func TestPlayKeepsAllOfADraft(t *testing.T) {
	t.Parallel()
	const givens = "12.............."
	p := setting{playing{Page: open(t, "/#v=classic&p="+givens), t: t}}
	p.Click(id("edit-puzzle"))
	p.Wait(`[data-state="draft"]`)
	p.Press("Control+z")
	p.WaitFor(playBoardText + " === " + browser.Quote(givens))

	caption := func() {
		p.Click(id("setter-tool"))
		p.Click(id("setter-caption"))
	}
	caption()
	p.Focus(id("caption-title"))
	p.Press("a", "Space", "b")
	p.Fill(id("caption-text"), strings.Repeat("长", 20_001))
	p.WaitText(".field-problem", "Too long")
	p.Screenshot("setter-caption-long")
	p.Reload()
	caption()
	p.WaitFor(`document.querySelector('[data-testid="caption-text"]').value.length === 20001`)
	p.Press("Escape")
	p.WaitText(id("picker"), "a b")

	p.Click(id("setter-tool"))
	p.Select(id("setter-size"), "6")
	p.Wait(`[data-digits="6"]`)
	p.Screenshot("setter-another")
	p.ClickText(id("notice")+" button", "Undo")
	p.WaitText(id("picker"), "a b")
	p.Click(id("play-draft"))
	p.Wait(`[data-state="playing"]`)
	p.menu("games")
	p.ClickText(".play-row", "a bDraft")
	p.Wait(`[data-state="draft"]`)
	p.Click(id("undo"))
	p.WaitFor(`!document.querySelector("[data-testid=picker]").textContent.includes("a b")`)
	p.Wait(id("undo") + `[aria-disabled="true"]`)
}

func TestPlaySetsByTouchInChinese(t *testing.T) {
	t.Parallel()
	p := startSetting(t, browser.Phone, browser.Dark, browser.Chinese)
	p.Tap(id("setter-tool"))
	p.Screenshot("setter-phone-toolbox")
	p.Click(id("switch-anti-knight"))
	p.Click(id("tool-arrow"))
	for _, cell := range []string{"r2c2", "r3c3", "r3c4"} {
		p.Tap(at(cell))
	}
	p.Screenshot("setter-phone-stroke")
	p.Tap(id("setter-finish"))
	p.take("little-killer")
	p.Tap(at("r1c6"))
	p.Tap(at("r2c7"))
	p.Tap(id("value-2"))
	p.Tap(id("value-0"))
	p.waitLine("anti-knight=on arrow=r2c2r3c3r3c4 little-killer=r1c6-r4c9:20")
	p.Wait(`[data-count="multiple"]`)
	p.fitsScreen()
	p.Screenshot("setter-phone")
}
