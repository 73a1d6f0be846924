package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/sums"
	"github.com/satdoku/satdoku/sudoku/technique/insight"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

// Candidate is a digit in a cell.
type Candidate struct{ Cell, Digit int }

// Step is one deduction, with all that is needed to draw and explain it.
// Cells, regions and clues are indexes into the rules' lists.
type Step struct {
	Technique Technique
	Rating    Rating
	Look      Area // where to look, without giving the step away

	Cells   []int   `json:",omitempty"` // the pattern; for a single, the placed digits that force it
	Regions []int   `json:",omitempty"` // where the argument starts
	Covers  []int   `json:",omitempty"` // the regions that it acts on
	Clues   []int   `json:",omitempty"`
	Sights  []Sight `json:",omitempty"`
	Marks   []Mark  `json:",omitempty"`
	Links   []Link  `json:",omitempty"`

	Eliminations []Candidate `json:",omitempty"`
	Placement    *Candidate  `json:",omitempty"`
	Erase        []int       `json:",omitempty"` // WrongDigit: the cells to clear
	Restore      []Candidate `json:",omitempty"` // MissingCandidate: the candidates to bring back
	Assume       *Candidate  `json:",omitempty"` // Refutation, SmallestReason: an elimination to try, and see fail

	Digits       sudoku.DigitSet     `json:",omitempty"` // the pattern's digits
	Earlier      bool                `json:",omitempty"` // a single that rests on earlier eliminations too
	Type         int                 `json:",omitempty"` // a uniqueness argument's customary number, 1 to 4
	Sum          int                 `json:",omitempty"` // what the blanks among Cells add up to
	Combinations []sudoku.DigitSet   `json:",omitempty"` // the sets of digits that could fill those blanks
	Partners     [][]sudoku.DigitSet `json:",omitempty"` // CageFit, by elimination: the sets, one of which the other blanks would need
	Inferences   []Inference         `json:",omitempty"` // a chain, in order
	Premises     [][]int             `json:",omitempty"` // by inference: the earlier ones that it rests on
	Cases        []reason.Case       `json:",omitempty"` // a smallest reason: how the eliminations fail, as many as are short enough to tell
	Equation     *sums.Equation      `json:",omitempty"` // what the step's sums ask of their blanks
	Bounds       []sums.Equation     `json:",omitempty"` // a sum solved for each cell whose eliminations the other side's range explains

	// Basis is the regions and clues from which, with the position's candidates, the step follows.
	Basis Area

	Insight *insight.Insight `json:",omitempty"`
	Parts   []Step           `json:",omitempty"` // one idea for several clues, in turn. The step itself has only what they add up to

	replayable
}

// replayable is how a plan takes a step in another position. A hint has none of it.
type replayable struct {
	again   func(*board) *Step // finds it afresh, if it can be
	absent  []sudoku.DigitSet  // otherwise, by cell: the digits whose absence it argues from
	present []Candidate        // and those that its cases go through
	argued  []reason.Case      // the cases against all its eliminations, told or not
}

// Sight is two cells of a step that see each other by a clue, such as anti-knight, and share no region or cage.
type Sight struct{ From, To, Clue int }

// Area is a part of the board.
type Area struct {
	Regions []int `json:",omitempty"`
	Cells   []int `json:",omitempty"`
	Clues   []int `json:",omitempty"`
}

// AreaOf returns the area of some regions and clues.
func AreaOf(rules *sudoku.Rules, some []reason.Rule) Area {
	regions, clues := rules.Split(some)
	return Area{Regions: regions, Clues: clues}
}

// AllCells returns every cell of the area, in order.
func (a Area) AllCells(rules *sudoku.Rules) []int {
	cells := slices.Clone(a.Cells)
	for _, region := range a.Regions {
		cells = append(cells, rules.Regions[region].Cells...)
	}
	for _, clue := range a.Clues {
		cells = append(cells, rules.Clues[clue].Cells...)
	}
	return sortedSet(cells)
}

// Role is the part that a candidate plays in a step.
type Role string

// The roles.
const (
	Pattern Role = "pattern"
	Extra   Role = "extra"   // what breaks a deadly pattern, or the digit that a wing removes
	On      Role = "on"      // true in the course of the argument
	Off     Role = "off"     // false in the course of the argument
	Assumed Role = "assumed" // the supposition that fails
)

// Mark gives a candidate its role.
type Mark struct {
	Candidate
	Role Role
}

// Link joins two candidates of an argument. Along a strong link, To is true because From is false;
// along a weak one, To is false because From is true.
type Link struct {
	From, To Candidate
	Strong   bool
}

// Inference is one line of a chain: a candidate holds or does not, for a reason.
type Inference struct {
	Candidate
	Holds  bool
	Reason reason.Kind
	Index  int // of the region or clue that the reason speaks of
}

// CandidatesOf lists the digits of some choices one by one.
func CandidatesOf(choices ...reason.Choice) (candidates []Candidate) {
	for _, c := range choices {
		for digit := range c.Digits.All() {
			candidates = append(candidates, candidate(c.Cell, digit))
		}
	}
	return candidates
}

// choicesOf gathers candidates by cell, in the order in which the cells first come.
func choicesOf(candidates []Candidate) (choices []reason.Choice) {
	for _, c := range candidates {
		i := slices.IndexFunc(choices, func(choice reason.Choice) bool { return choice.Cell == c.Cell })
		if i < 0 {
			i, choices = len(choices), append(choices, reason.Choice{Cell: c.Cell})
		}
		choices[i].Digits |= sudoku.Only(c.digit())
	}
	return choices
}

func candidate(cell int, digit uint8) Candidate { return Candidate{cell, int(digit)} }

func (c Candidate) digit() uint8 { return uint8(c.Digit) }

func sortedSet(values []int) []int {
	slices.Sort(values)
	return slices.Compact(values)
}
