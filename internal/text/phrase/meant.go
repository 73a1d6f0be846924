package phrase

import (
	"strings"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
)

var (
	meantSame     = Text{En: "the givens are the puzzle's", Zh: "已知数与题目一致"}
	meantMirrored = Text{
		En: "the givens are the puzzle's if you number by columns. If you number by rows, they have rows and columns swapped",
		Zh: "如果变量按列编号，已知数与题目一致；如果按行编号，则已知数的行列写反了",
	}
	meantDiffers = Text{En: "cells that differ from the puzzle: %s (%s)", Zh: "有 %s 个格子与题目不同（%s）"}
	meantShifted = Text{En: "%s. Most givens are %s", Zh: "%s。多数已知数%s"}
	meantOther   = Text{En: "%s is %s, not %s", Zh: "%s 是 %s，应为 %s"}
	meantLacking = Text{En: "%s lacks its %s", Zh: "%s 缺少 %s"}
	meantSpare   = Text{En: "%s is %s, not empty", Zh: "%s 是 %s，应为空"}
	meantComma   = Text{En: "; ", Zh: "；"}
	meantAnd     = Text{En: " and ", Zh: "，且"}

	// For rows, columns and digits: a shift of -1 and of 1.
	meantShifts = [3][2]Text{
		{{En: "one row too far up", Zh: "向上偏了一行"}, {En: "one row too far down", Zh: "向下偏了一行"}},
		{{En: "one column too far left", Zh: "向左偏了一列"}, {En: "one column too far right", Zh: "向右偏了一列"}},
		{{En: "one too small", Zh: "小了 1"}, {En: "one too large", Zh: "大了 1"}},
	}
)

// maxDifferences is how many cells are named, which is enough to show the slip behind them.
const maxDifferences = 4

// Meant says how the givens compare with the puzzle's.
func (w FindingWords) Meant(c *check.Comparison) string {
	if c.Mirrored {
		return meantMirrored.In(w.Lang)
	} else if !c.Differs() {
		return meantSame.In(w.Lang)
	}
	var cells, shifts []string
	for _, d := range c.Differences[:min(len(c.Differences), maxDifferences)] {
		switch cell, found, meant := w.Rules.CellName(d.Cell), sudoku.Symbol(d.Found), sudoku.Symbol(d.Meant); {
		case d.Found == 0:
			cells = append(cells, meantLacking.In(w.Lang, cell, meant))
		case d.Meant == 0:
			cells = append(cells, meantSpare.In(w.Lang, cell, found))
		default:
			cells = append(cells, meantOther.In(w.Lang, cell, found, meant))
		}
	}
	if len(c.Differences) > maxDifferences {
		cells = append(cells, "…")
	}
	said := meantDiffers.In(w.Lang, w.Number(len(c.Differences)), strings.Join(cells, meantComma.In(w.Lang)))
	for axis, by := range []int{c.Shift.Rows, c.Shift.Cols, c.Shift.Digits} {
		if by != 0 {
			shifts = append(shifts, meantShifts[axis][max(0, by)].In(w.Lang))
		}
	}
	if shifts == nil {
		return said
	}
	return meantShifted.In(w.Lang, said, strings.Join(shifts, meantAnd.In(w.Lang)))
}
