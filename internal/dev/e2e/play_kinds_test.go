//go:build !wasm

package e2e

import (
	"strings"
	"testing"
)

func TestSharingCluesThatFPuzzlesLacks(t *testing.T) {
	t.Parallel()
	var fields string
	for _, board := range clueBoards {
		if board.name == "totals" {
			fields = strings.ReplaceAll(board.fields, " ", "&")
		}
	}
	p := open(t, "/#p="+strings.Repeat(".", 81)+"&"+fields)
	p.Wait(`[data-cell="r1c7"]`)
	p.Screenshot("kinds")
	p.SetDark(true)
	p.Resize(360, 640)
	p.Screenshot("kinds-phone")
	p.Click(id("more"))
	p.Click(id("share"))
	p.Click(id("elsewhere") + " summary")
	p.WaitText(id("elsewhere"), "but the link does")
	p.Screenshot("kinds-share")
}
