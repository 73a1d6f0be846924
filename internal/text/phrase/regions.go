package phrase

import "github.com/satdoku/satdoku/sudoku"

var regionOfGrid = Text{En: "%s of grid %d", Zh: "第 %[2]d 盘的%[1]s"}

var regionNames = map[sudoku.RegionKind]Text{
	sudoku.Row:           {En: "row %d", Zh: "第 %d 行"},
	sudoku.Column:        {En: "column %d", Zh: "第 %d 列"},
	sudoku.Box:           {En: "box %d", Zh: "第 %d 宫"},
	sudoku.Jigsaw:        {En: "region %d", Zh: "第 %d 区"},
	sudoku.Diagonal:      {En: "the diagonal", Zh: "主对角线"},
	sudoku.AntiDiagonal:  {En: "the anti-diagonal", Zh: "副对角线"},
	sudoku.DisjointGroup: {En: "disjoint group %d", Zh: "第 %d 同位组"},
	sudoku.ExtraRegion:   {En: "extra region %d", Zh: "第 %d 额外区域"},
	sudoku.Window:        {En: "window %d", Zh: "第 %d 窗口"},
}

// RegionName names a region, such as "box 4" or "the diagonal".
func RegionName(lang Lang, region sudoku.Region) string {
	name := regionNames[region.Kind].In(lang)
	if region.Kind != sudoku.Diagonal && region.Kind != sudoku.AntiDiagonal {
		name = regionNames[region.Kind].In(lang, region.Index)
	}
	if region.Square > 0 {
		return regionOfGrid.In(lang, name, region.Square)
	}
	return name
}
