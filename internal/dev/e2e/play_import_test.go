//go:build !wasm

package e2e

import (
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

func TestPlayOpensOtherProgramsPuzzles(t *testing.T) {
	t.Parallel()
	p := playing{open(t, "/solve"), playEasy(t, "classic"), t}
	line, first, second := p.Puzzle.Line(), p.blanks()[0], p.blanks()[1]
	hoDoKu := ":0000:x:" + line[:first] + "+" + p.right(first) + line[first+1:] + ":::"

	// A player's digit is an entry, which can be undone.
	p.Drop(browser.File{Name: "game.txt", Data: []byte(hoDoKu)})
	p.waitBoard(p.with(first))
	if givens := p.Count(".board-cell.given"); givens != p.Puzzle.Givens.Filled() {
		t.Errorf("%d cells are given", givens)
	}
	p.Click(id("undo"))
	p.waitBoard(p.Puzzle.Givens)

	// The game played here gives way to the file's only on request.
	p.write(second, p.right(second))
	p.paste(hoDoKu)
	p.WaitText(id("notice"), "your saved game is open")
	p.waitBoard(p.with(second))
	p.ClickText(id("notice")+" button", "Use the file’s digits")
	p.waitBoard(p.with(first))

	// A warning goes with its puzzle of a list, stays through moves, and follows the language.
	p.Drop(browser.File{Name: "two.json", Data: []byte(`[{"grid": "2x2x:1e2b3e4"},
		{"title": "Anti-knight", "grid": "` + line + `", "<b>dots": [[1, 2]]}]`)})
	p.Click(id("listed-2"))
	p.WaitText(id("unread-panel"), "Line 2: “<b>dots” was not read, and may hold a rule.")
	p.write(second, p.right(second))
	p.waitBoard(p.with(second)) // with a rule in doubt, it is another puzzle than the one above
	p.Reload()
	p.WaitText(id("unread-panel"), "“anti-knight”")
	p.Screenshot("play-unread")
	p.Axe()
	p.SetDark(true)
	p.Screenshot("play-unread-dark")
	p.Resize(360, 640)
	p.Screenshot("play-phone-unread-dark")
	p.SetDark(false)
	p.Click(id("language"))
	p.WaitText(id("unread-panel"), "第 2 行：没有读取“<b>dots”")
	p.fitsScreen()
	p.Screenshot("play-phone-unread")
	p.Click(id("unread-close"))
	p.WaitGone(id("unread-panel"))

	// Links, pasted or dragged in: one that needs a server is named, and one with a variant opens as that.
	p.paste("https://sudokupad.app/abcdefghij")
	p.WaitText(id("notice"), "只是指向其他网站")
	p.Screenshot("play-phone-short-link")
	p.Run(`{
		const dataTransfer = new DataTransfer();
		dataTransfer.setData("text/uri-list", "https://www.sudokuwiki.org/SudokuX.aspx?bd=` + strings.ReplaceAll(line, ".", "0") + `");
		document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
	}`)
	p.WaitText(id("picker"), "对角线")
	p.waitBoard(p.Puzzle.Givens)
}

func TestAFaultyFileLeavesTheTypedTextWithinReach(t *testing.T) {
	t.Parallel()
	p := openPlay(t, playEasy(t, "classic"))
	p.menu("own")
	p.Fill(id("own-text"), "half typed")
	p.Press("Escape")
	p.Drop(browser.File{Name: "short.txt", Data: []byte(p.Puzzle.Line()[:80])})
	p.WaitText(id("own-dialog"), "short.txt")
	p.Screenshot("play-own-earlier")
	p.Reload()
	p.menu("own")
	p.Click(id("own-earlier"))
	p.WaitFor(`document.querySelector("[data-testid=own-text]").value === "half typed"`)
}
