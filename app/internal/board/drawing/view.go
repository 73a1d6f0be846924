// Package drawing says what a board shows, as plain values, and works out its drawing from a puzzle's rules.
// The markup it returns holds only numbers and fixed names, never a user's text.
package drawing

import (
	"strconv"

	"github.com/satdoku/satdoku/sudoku"
)

// Role is the part that a cell, mark or link plays in what is being shown. It decides the colour.
type Role uint8

// The roles.
const (
	None    Role = iota
	Peer         // shares a region with the selected cell
	Area         // where to look, or the region an argument starts from
	Cover        // the region an argument acts on
	Pattern      // part of a hint's pattern
	Extra        // a fin or spare digit
	On           // supposed or forced true
	Off          // forced false
	Assumed      // the supposition that fails
	Removed      // eliminated
	Decision
	Propagation
	Conflict
	Learned
	Undone // taken back by a backjump
	Linked // selected in another view
	Absent // eliminated earlier, and shown again as a cause
	Swept  // eliminated, as one of very many
)

var roleNames = [...]string{
	"none", "peer", "area", "cover", "pattern", "extra", "on", "off", "assumed", "removed",
	"decision", "propagation", "conflict", "learned", "undone", "linked", "absent", "swept",
}

// String returns the role's name in the style sheet.
func (r Role) String() string { return roleNames[r] }

// Cell is all that one cell shows.
type Cell struct {
	Digit           uint8
	Given           bool
	Ink, Tint, Ring Role // of the digit, the background and an outline
	Selected        bool
	Trial           bool            // the digit has been written since a savepoint
	Paint           sudoku.DigitSet // the player's colours, from 1
	Pen             Penned
	Badge           string // small, in the top right corner
	Marks           Marks  // shown while Digit is 0, or until it arrives
	Rival           uint8  // a second digit, which the cell holds too
	Exhausted       bool   // it is blank, and no digit is left for it
	Motion          Motion
	At              Moment // of the motion
}

// Motion is what a cell's digit does once, when it is first shown.
type Motion uint8

// The motions.
const (
	Still  Motion = iota
	Arrive        // it takes the place of the marks
	Pulse
)

// Moment is a time in hundredths of a beat, whose length the page gives the style sheet as --beat.
type Moment uint8

// TravelTime is how long a link takes from end to end. The style sheet has the same figure.
const TravelTime Moment = 20

// Style returns the declaration that starts an element's animation at the moment.
func (m Moment) Style() string { return "--at:" + strconv.Itoa(int(m)) }

// Marks are the small digits in a blank cell.
type Marks struct {
	Corner, Centre sudoku.DigitSet
	Candidates     sudoku.DigitSet // each digit at its own fixed place
	Colours        [16]uint8       // of the pen, by digit minus 1
	Roles          [16]Role        // of the candidates, by digit minus 1
	Moments        [16]Moment      // when each takes on its role
}

// Show adds a candidate with a role.
func (m *Marks) Show(digit uint8, role Role) {
	m.Candidates |= sudoku.Only(digit)
	m.Roles[digit-1] = role
}

// Struck returns the candidates that are struck out.
func (m *Marks) Struck() sudoku.DigitSet {
	var struck sudoku.DigitSet
	for digit := range m.Candidates.All() {
		if role := m.Roles[digit-1]; role == Removed || role == Absent || role == Swept {
			struck |= sudoku.Only(digit)
		}
	}
	return struck
}

// Spot is a candidate's place in a cell, or the cell's middle if Digit is 0.
type Spot struct {
	Cell  int
	Digit uint8
}

// Link is an arrow drawn over the cells.
type Link struct {
	From, To Spot
	Role     Role
	Dashed   bool
	Travel   bool   // it grows from its start,
	At       Moment // beginning then
	Sight    bool   // it is a faint line with no head, which shows a cause and then recedes
}

// Lit is a clue that is drawn in the colour of a role.
type Lit struct {
	Clue int // its index in the rules' Clues
	Role Role
}

// Pick is the user's choice of a cell.
type Pick struct {
	Cell      int
	Extend    bool // with Shift: add to the selection
	Toggle    bool // with Ctrl, Command or a long press: add to it or take from it
	Drag      bool // reached with the pointer held down
	Alike     bool // with a double click: the cells that show the same
	Keyboard  bool
	Direction sudoku.Pos // of the arrow key
}

// Plain returns cells that show a puzzle's givens, and the digits of grid, which may be nil, in its blanks.
func Plain(puzzle sudoku.Puzzle, grid sudoku.Grid) []Cell {
	cells := make([]Cell, len(puzzle.Givens))
	for i, given := range puzzle.Givens {
		cells[i] = Cell{Digit: given, Given: given != 0}
		if given == 0 && grid != nil {
			cells[i].Digit = grid[i]
		}
	}
	return cells
}
