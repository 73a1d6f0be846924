package drawing

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/sudoku"
)

// markLayout says where the candidates sit in a cell. The style sheet has the same figures, under its class.
type markLayout struct {
	class             string
	rows, cols        int
	top, side, bottom int // the margins, in units
}

func columnsFor(digits int) int { return int(math.Ceil(math.Sqrt(float64(digits)))) }

func layoutOf(rules *sudoku.Rules) markLayout {
	layout := markLayout{cols: columnsFor(rules.Digits), top: 4, side: 4, bottom: 4}
	layout.rows = (rules.Digits + layout.cols - 1) / layout.cols
	layout.class = "board-digits-" + strconv.Itoa(rules.Digits) + " board-marks-" + strconv.Itoa(layout.rows*layout.cols)
	has := func(test func(sudoku.Clue) bool) bool { return slices.ContainsFunc(rules.Clues, test) }
	onBorder := func(clue sudoku.Clue) bool {
		shape := shapeOf(rules, clue)
		return shape == sudoku.OnSide || shape == sudoku.OnCorner
	}
	switch {
	case !rules.HasRuns() && has(func(clue sudoku.Clue) bool { return clue.Kind == "cage" }):
		layout.class += " board-caged"
		layout.top, layout.side, layout.bottom = 27, 12, 9
	case has(onBorder):
		layout.class += " board-signed"
		layout.top, layout.side, layout.bottom = 11, 11, 11
	}
	if has(listsCandidates) {
		layout.class += " board-listing"
		layout.bottom = 22
	}
	return layout
}

// Class returns the style classes that lay out the marks of a board with these rules.
func Class(rules *sudoku.Rules) string { return layoutOf(rules).class }

// HTML returns the groups of marks of a cell, or "" if there are none.
// One string costs the page far less than an element for each mark.
func (m *Marks) HTML(rules *sudoku.Rules) string {
	if m.Corner|m.Centre|m.Candidates == 0 {
		return ""
	}
	var html strings.Builder
	m.writeMarkGroup(&html, rules, "board-corner", m.Corner)
	m.writeMarkGroup(&html, rules, "board-centre", m.Centre)
	if m.Candidates != 0 {
		html.WriteString(`<div class="board-candidates">`)
		for digit := uint8(1); int(digit) <= rules.Digits; digit++ {
			if m.Candidates.Has(digit) {
				m.writeMark(&html, rules, digit, m.Roles[digit-1], m.Moments[digit-1])
			} else {
				html.WriteString(`<span data-lacks="` + strconv.Itoa(int(digit)) + `"></span>`)
			}
		}
		html.WriteString("</div>")
	}
	return html.String()
}

func (m *Marks) writeMarkGroup(html *strings.Builder, rules *sudoku.Rules, class string, set sudoku.DigitSet) {
	const roomy = 4 // more marks than this are set smaller
	if set == 0 {
		return
	}
	// Past eight, corner marks run on in order, and past nine they take a finer grid.
	for _, size := range []struct {
		most  int
		class string
	}{{roomy, " board-crowded"}, {8, " board-long"}, {9, " board-longer"}} {
		if set.Len() > size.most {
			class += size.class
		}
	}
	html.WriteString(`<div class="` + class + `">`)
	for digit := range set.All() {
		m.writeMark(html, rules, digit, None, 0)
	}
	html.WriteString("</div>")
}

func (m *Marks) writeMark(html *strings.Builder, rules *sudoku.Rules, digit uint8, role Role, at Moment) {
	html.WriteString(`<span class="d`)
	html.WriteString(strconv.Itoa(int(digit)))
	if colour := m.Colours[digit-1]; colour != 0 {
		html.WriteString(" " + PenClass(colour))
	}
	if role != None {
		html.WriteString(" board-role role-" + role.String())
	}
	if at != 0 {
		html.WriteString(`" style="` + at.Style())
	}
	html.WriteString(`">`)
	html.WriteString(rules.Symbol(digit))
	html.WriteString(" </span>") // the space keeps the marks separate words
}

// ShowsMarks reports whether the cell has marks, and no digit in their place.
func (c Cell) ShowsMarks() bool {
	return (c.Digit == 0 || c.Motion == Arrive) && c.Marks.Corner|c.Marks.Centre|c.Marks.Candidates != 0
}

var motionClasses = [...]string{Arrive: " arrives", Pulse: " pulses"}

// Class returns the cell's style classes.
func (c Cell) Class() string {
	class := "board-cell"
	if c.Digit != 0 {
		class += " d" + strconv.Itoa(int(c.Digit))
	}
	if c.ShowsMarks() {
		class += " marked"
	}
	if c.Badge != "" {
		class += " badged"
	}
	if c.Given {
		class += " given"
	}
	if c.Selected {
		class += " selected"
	}
	if c.Rival != 0 {
		class += " doubled"
	}
	if c.Exhausted {
		class += " exhausted"
	}
	if c.Motion != Still {
		class += motionClasses[c.Motion]
	}
	if c.Trial {
		class += " trial"
	}
	for paint := range c.Paint.All() {
		class += " paint-" + strconv.Itoa(int(paint))
	}
	if c.Paint.Len() > 1 {
		class += " wedged"
	}
	if c.Ink != None {
		class += " ink-" + c.Ink.String()
	}
	if c.Tint != None {
		class += " tint-" + c.Tint.String()
	}
	if c.Ring != None {
		class += " ringed ring-" + c.Ring.String()
	}
	return class
}
