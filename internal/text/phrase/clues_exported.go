package phrase

import (
	"cmp"
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// In SudokuPad a clue has the look that format/internal/picture gives it, which is not always ours.

// pictureLegends name the kinds whose sentence does not say how to know them.
var pictureLegends = map[sudoku.ClueKind]Text{
	"between":         {En: "Grey lines that end in circles are between lines.", Zh: "两端有圆圈的灰线是区间线。"},
	"double-arrow":    {En: "Dull red lines that end in circles are double arrows.", Zh: "两端有圆圈的暗红色线是双箭头。"},
	"nabner":          {En: "Yellow lines are nabner lines.", Zh: "黄线是非连号线。"},
	"zipper":          {En: "Lavender lines are zipper lines.", Zh: "淡紫色线是拉链线。"},
	"same-difference": {En: "Brown lines are same-difference lines.", Zh: "棕色线是同差线。"},
	"magic-square":    {En: "Nine cells shaded teal are a magic square.", Zh: "青色底的九格是幻方。"},
}

// pictureRules stand for the sentences that speak of our own look.
var pictureRules = map[sudoku.ClueKind]Text{
	"thermometer":      {En: "Digits rise along a grey thermometer, from its bulb.", Zh: "灰色温度计上的数字从圆泡起依次增大。"},
	"slow-thermometer": {En: "Digits rise or stay the same along a blue thermometer, from its bulb.", Zh: "蓝色温度计上的数字从圆泡起增大或不变。"},
	"clone":            {En: "Grey clone shapes hold the same digits in matching cells, which may be labelled alike.", Zh: "灰色克隆区域中，对应格（可能标有相同的记号）的数字相同。"},
	"candidates":       {En: "A cell with small digits holds one of them.", Zh: "印有小数字的格子只能填其中之一。"},
	"counting-circles": {
		En: "A digit in a purple circle says how many purple circles hold that digit. Circles with different letters count apart.",
		Zh: "紫色圆圈中的数字表示有几个紫色圆圈填了这个数字；字母不同的圆圈分开计数。",
	},
	"row-indexer": {
		En: "A green cell is a row indexer: 4 in r1c2 puts its row’s number, 1, in row 4 of its column.",
		Zh: "绿色格是行索引格：r1c2 是 4，则本列第 4 行填它的行号 1。",
	},
	"box-indexer": {
		En: "A blue cell is a box indexer: 4 in the first cell of a box puts 1 in the fourth cell of that box.",
		Zh: "蓝色格是宫索引格：宫内第 1 格是 4，则该宫第 4 格是 1。",
	},
	"skyscraper": {
		En: "A number on blue outside is a skyscraper clue. It counts the digits seen from there, where a higher digit hides the lower ones behind it.",
		Zh: "盘外蓝底的数是摩天楼提示，表示从该侧能看到几个数字；大数会挡住后面较小的数。",
	},
	"numbered-room": {
		En: "A digit on green outside is a numbered room: it is the Xth digit from there, where X is the first digit.",
		Zh: "盘外绿底的数是房间号：它是从该侧起的第 X 个数字，X 是第一个数字。",
	},
}

var (
	pictureGerman   = Text{En: "Neighbours on a light green line differ by at least %d.", Zh: "浅绿色线上相邻的数字至少相差 %d。"}
	pictureDutch    = Text{En: "Neighbours on an orange line differ by at least %d.", Zh: "橙色线上相邻的数字至少相差 %d。"}
	pictureWhispers = Text{En: "Neighbours on a dark green line marked %d differ by at least %[1]d.", Zh: "标有 %d 的深绿色线上，相邻的数字至少相差 %[1]d。"}
	pictureLockout  = Text{
		En: "The diamonds of a lockout line differ by at least %d, or by the number on it. Each other digit on it is below both or above both.",
		Zh: "区间外线两端菱形中的数字至少相差 %d（线上标有数时以该数为准），线上其余数字都小于两者或大于两者。",
	}
	pictureFog = Text{En: "Fog covers the grid, and right digits clear it.", Zh: "盘面被迷雾覆盖，填对数字可以驱散迷雾。"}
)

// PictureRules states the rules of the clues, and any fog, for someone who sees the puzzle in SudokuPad.
func PictureRules(lang Lang, rules *sudoku.Rules) (sentences []string) {
	for _, stated := range ClueRules(lang, rules) {
		c := stated.Clue
		if slices.Contains(rules.About.DrawnOnly, string(c.Kind)) {
			continue
		}
		form, _ := rules.ClueForm(c.Kind)
		switch c.Kind {
		case "lockout":
			stated.Sentence = pictureLockout.In(lang, form.Usual[0])
		case "whispers":
			byGap := map[int]Text{form.Usual[0]: pictureGerman, form.Usual[0] - 1: pictureDutch}
			stated.Sentence = cmp.Or(byGap[c.Values[0]], pictureWhispers).In(lang, c.Values[0])
		}
		for _, sentence := range []string{pictureLegends[c.Kind].In(lang), cmp.Or(pictureRules[c.Kind].In(lang), stated.Sentence)} {
			if sentence != "" && !slices.Contains(sentences, sentence) {
				sentences = append(sentences, sentence)
			}
		}
	}
	if rules.HasFog() {
		sentences = append(sentences, pictureFog.In(lang))
	}
	return sentences
}
