package guess

import (
	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/solver/source"
)

// beyondGrids matches what logic text has and no drawing of a grid does. Bars between digits could be either.
var beyondGrids = lazy.Regexp(`(?im)[&!~^{¬∧∨⊕⊃→⇒↔⇔＆！\x{304}\x{305}]|[-=]>|\pL' *\||\pL\w+ *(\||or|and)|\\[a-z]{2}|\[ *-?\pL_?\d+ *[,\]]|` +
	`\pL +(v|n?or|n?and|xor|then|iff|implies) |(most|least|exactly|ite)[\w ]*\(|那么|至[多少]|恰好|^features\s*$`)

// gridData matches the start of a row of cells in an array, which would also read as a clause, or of an object.
var gridData = lazy.Regexp(`(?i)\[(\s*['"]?(\d+|-1|\W|null|none|nan)?['"]?\s*,){3}|^\s*\{\s*\w+:`)

func isLogic(text string) bool {
	return source.IsLogic([]byte(text)) && beyondGrids.Get().MatchString(text) && !gridData.Get().MatchString(text)
}
