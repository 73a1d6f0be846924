package clue

import (
	"slices"
	"strconv"
	"strings"
)

// Figure is something that setters draw, before it is known what it means.
type Figure uint8

// The figures, with the cells of a [Mark] of each.
const (
	NoFigure      Figure = iota // none: the rules text alone states the clue
	PlainLine                   // in the order drawn; a loop ends on its first cell
	BulbLine                    // from the bulb to a tip
	RingedLine                  // from one circle to the next
	DiamondLine                 // from one diamond to the next
	ArrowLine                   // the circle's or the pill's, then the shaft's
	LongDiagonal                // none; the label is `\` or `/`
	WhiteDot                    // the two beside it
	BlackDot                    // likewise
	SideLabel                   // likewise
	SideSign                    // likewise, starting with the one that it points at
	CornerCircle                // the four round it
	CellCircle                  // the one that it is in
	CellSquare                  // likewise
	Shading                     // an area of one colour that hangs together by its sides, in reading order
	DashedCage                  // in reading order
	OutsideLabel                // the row or column, from the label
	DiagonalLabel               // the diagonal, from the label and its arrow
)

// Mark is one figure on a board.
type Mark struct {
	Cells  []int
	Label  string
	Colour string // one of those that a [Look] may list, or empty
	Head   int    // how many of the cells are an arrow's circle
}

// Look is one way in which setters draw a kind and speak of it.
type Look struct {
	Figure  Figure
	Words   string // a regular expression that finds the kind in one sentence of the rules, in lower case
	Unless  string // one that shows the sentence to be about something else; may be empty
	Colours string // its usual ones, parted by spaces: red, orange, yellow, green, teal, blue, purple, pink, grey
	Usual   bool   // in those colours, it is what the figure means in a puzzle with no rules text

	// Details is a regular expression for what Read needs to know of the text. Patterns are data here, so that a program
	// that only solves puzzles links no engine for them.
	Details string

	// Read makes clues of all the marks of one colour, or returns nil if they cannot be of this kind. It may leave out
	// Kind. Without it, each mark is a clue and its label the value.
	Read func(b *Board, marks []Mark, said Said) []Clue
}

var looks = map[Name][]Look{}

func drawnAs(name Name, ways ...Look) { looks[name] = append(looks[name], ways...) }

// Looks returns the ways in which the kind is recognised.
func (k *Kind) Looks() []Look { return looks[k.Name] }

// Said is the sentences that a look's Words found, and each match of its Details in them, with its groups.
type Said struct {
	Text    string
	Details [][]string
}

// Clues returns what marks mean if they have this look, or nil. The clues have yet to be checked.
func (l Look) Clues(b *Board, marks []Mark, said Said) []Clue {
	if l.Read == nil {
		return eachMark(labelled)(b, marks, said)
	}
	return l.Read(b, marks, said)
}

// eachMark reads marks one by one. All must fit.
func eachMark(read func(m Mark) (Clue, bool)) func(*Board, []Mark, Said) []Clue {
	return func(_ *Board, marks []Mark, _ Said) (clues []Clue) {
		for _, m := range marks {
			c, ok := read(m)
			if !ok {
				return nil
			}
			clues = append(clues, c)
		}
		return clues
	}
}

func labelled(m Mark) (Clue, bool) {
	if m.Label == "" {
		return Clue{Cells: m.Cells}, true
	}
	value, err := strconv.Atoi(m.Label)
	return Clue{Cells: m.Cells, Values: []int{value}}, err == nil
}

// lettered reads marks whose label is this word, in either case.
func lettered(word string) func(*Board, []Mark, Said) []Clue {
	return eachMark(func(m Mark) (Clue, bool) { return Clue{Cells: m.Cells}, strings.EqualFold(m.Label, word) })
}

// cellsUnder returns the cells of all the marks.
func cellsUnder(marks []Mark) (cells []int) {
	for _, m := range marks {
		cells = append(cells, m.Cells...)
	}
	return cells
}

// eachCell makes a clue of every cell under the marks.
func eachCell(_ *Board, marks []Mark, _ Said) (clues []Clue) {
	for _, cell := range cellsUnder(marks) {
		clues = append(clues, Clue{Cells: []int{cell}})
	}
	return clues
}

func (b *Board) has(kind Name) bool {
	return slices.ContainsFunc(b.Clues, func(c Clue) bool { return c.Kind == kind })
}

// Parts of words that several kinds share.
const (
	denied    = `(not\b|n't|\bno\b|never|\bnor\b|\bnon)`
	differs   = `(` + denied + `.*(same|repeat|identical|equal|twice)|(same|identical|equal|repeat).*` + denied + `|different|differ\b|distinct|unique|anti)`
	allGiven  = `\b(all|every)\b.{0,45}\b(given|shown|marked|indicated|drawn)|negative constraint`
	someGiven = `not (necessarily )?(all|every)|\bno negative|(not|n't) (necessarily|appl|be )|necessarily`
)
