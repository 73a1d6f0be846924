//go:build !wasm

package e2e

import (
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/sudoku"
)

// clueBoards have every kind of clue between them. Typing the digit in the cell breaks one clue, and no region.
var clueBoards = []struct {
	name, variant string
	cells         int
	fields        string
	cell, digit   string
	heard         string // of that cell
}{
	{"lines", "classic", 81, "thermometer=r1c1-r1c4,r1c1r1c2r2c3 slow-thermometer=r1c6-r1c9r2c9 arrow=r3c1r2c1r2c2,r3c4r3c5r2c6r2c7:2 " +
		"between=r4c1-r4c4 double-arrow=r4c6-r4c9 whispers=r5c1-r5c4r6c5,r5c6-r5c9:4,r3c7-r3c9:6 renban=r6c1-r6c4,r8c1-r8c3r9c4 " +
		"palindrome=r6c6-r6c9r7c9 region-sum=r7c1-r7c5r8c5 entropic=r7c6-r7c8r8c9 modular=r9c1r8c2-r8c4 zipper=r9c5-r9c9",
		"r1c3", "2", "third of 4 on the thermometer at r1c1"},
	{"marks", "classic", 81, "difference=r1c1r1c2,r1c3r2c3:3,r3c1r3c2 ratio=r2c1r2c2,r1c4r1c5:3,r3c1r3c2 xv-x=r1c7r1c8 xv-v=r2c8r3c8 " +
		"inequality=r2c5r2c6 quadruple=r4c1r4c2r5c1r5c2:1:2:3:4,r4c7r4c8r5c7r5c8:5:6 cage=r5c2r5c3r6c2:12,r6c2r6c3:9,r4c4r4c5 odd=r6c5 even=r6c6 " +
		"minimum=r8c2,r8c3 maximum=r8c5 clone=r7c7r7c8r9c7r9c8 column-indexer=r9c1 row-indexer=r7c1 box-indexer=r9c4 " +
		"candidates=r3c5:1:5:9,r3c6:1:2:3:4:5:6:7:8 extra-region=r4c9r5c9r6c9r6c8",
		"r6c5", "4", "odd cell"},
	{"totals", "classic", 81, "repeat-cage=r1c3r1c4r2c4r2c5:12 product=r1c7r1c8r2c8:144 equal-sum=r3c1r3c2,r3c5r3c6,r3c8r3c9:2,r4c9r5c9:2 " +
		"magic-square=r4c4r4c5r4c6r5c4r5c5r5c6r6c4r6c5r6c6 counting-circles=r4c1r5c2r6c1,r5c8r6c7r6c9 ten-line=r7c1-r7c4 parity-line=r8c1-r8c4 " +
		"same-difference=r9c1-r9c4r8c5 lockout=r7c6-r7c9,r9c6-r9c9:3 numbered-room=r1c1-r9c1:4 no-repeats=r2c1r2c2",
		"r1c7", "5", "cage with product 144"},
	{"outside", "classic", 81, "sandwich=r1c1-r1c9:15,r1c3-r9c3:0,r4c1-r4c9:22 x-sum=r1c3-r9c3:27,r6c9-r6c1:8 skyscraper=r9c5-r1c5:3,r2c1-r2c9:4 " +
		"little-killer=r1c1-r9c9:45,r1c7-r3c9:12,r1c5-r5c1:23,r5c1-r9c5:30,r9c9:5 anti-diagonal=on",
		"r6c9", "7", "first of 9 from the X-sum of 8"},
	{"whole-grid", "classic", 36, "anti-knight=on anti-king=on disjoint-groups=on non-consecutive=on negative-ratio=on negative-xv=on " +
		"negative-dot-ratios=on diagonal=on even=r2c2", "r2c2", "3", "even cell"},
	{"twelve", "classic", 144, "thermometer=r2c2-r2c6 sandwich=r1c4-r12c4:40 renban=r4c4-r7c7 nabner=r11c2-r11c5 whispers=r7c4-r4c7 quadruple=r9c9r9c10r10c9r10c10:10:12",
		"r2c6", "3", "fifth of 5 on the thermometer at r2c2"},
	{"samurai", "samurai", 405, "thermometer=r8c8-r8c12 arrow=r2c2-r5c5", "r8c9", "1", "second of 5 on the thermometer at r8c8"},
}

func TestEveryClueIsShownAndChecked(t *testing.T) {
	t.Parallel()
	unseen := sudoku.ClueKinds()
	p := open(t, "/solve")
	for _, board := range clueBoards {
		unseen = slices.DeleteFunc(unseen, func(kind sudoku.ClueKind) bool {
			return strings.Contains(" "+board.fields, " "+string(kind)+"=")
		})
		p.Resize(1280, 800)
		p.Go("/#v=" + board.variant + "&p=" + strings.Repeat(".", board.cells) + "&" + strings.ReplaceAll(board.fields, " ", "&"))
		cell := `[data-cell="` + board.cell + `"]`
		p.Wait(cell)
		p.Click(cell)
		p.Press(board.digit)
		p.Wait(cell + `[aria-invalid="true"]`)
		p.Wait(".clue-lit.role-conflict")
		if label := p.Attr(cell, "aria-label"); !strings.Contains(label, board.heard) {
			t.Errorf("%s is heard as %q, without %q", board.cell, label, board.heard)
		}
		p.Screenshot("clues-" + board.name)
		p.Resize(800, 1130)
		browser.Send(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
		p.Screenshot("clues-" + board.name + "-print")
		p.SetDark(true)
		p.Resize(360, 640)
		p.Screenshot("clues-" + board.name + "-phone")
		if browser.Eval[bool](p, `document.documentElement.scrollHeight > 640 || [...document.querySelectorAll(".board text")].some(text => {
			const box = text.getBoundingClientRect()
			return box.left < 0 || box.right > 360
		})`) {
			t.Errorf("%s does not fit a phone", board.name)
		}
		p.Click(id("more"))
		p.Click(id("menu-rules"))
		p.Wait(id("rules") + " .clue-sample")
		p.Resize(600, 1200)
		p.Screenshot("clues-" + board.name + "-rules")
		p.Click(id("dialog-close"))
		p.SetDark(false)
	}
	p.Resize(1280, 800)
	p.Axe()
	if len(unseen) > 0 {
		t.Errorf("no board has %v", unseen)
	}
}
