package clue

import (
	"errors"
	"fmt"
	"slices"

	"github.com/satdoku/satdoku/internal/text/detail"
)

// Shape says which cells a kind of clue takes, and in what order.
type Shape uint8

// The shapes.
const (
	WholeGrid       Shape = iota // none
	OneCell                      // one
	Side                         // two that share a side
	Corner                       // the four round a corner, in reading order
	Group                        // up to Digits unless they may repeat, in reading order
	Line                         // two or more, in the order drawn
	Arrow                        // as many as the value says for the circle, then the shaft
	Twins                        // one group, then the twin of each of its cells
	Outside                      // a whole row or column, from the end at which the clue stands
	OutsideDiagonal              // a whole diagonal, likewise
	Block                        // three rows of three, in reading order
)

// longestLine is twice the cells of a 9x9 board, since a line may cross itself.
const longestLine = 162

// Fits reports whether the kind can be on a board that is one square grid, or is not.
func (k *Kind) Fits(square bool) bool {
	return square || !k.Square && k.Shape != Outside && k.Shape != OutsideDiagonal
}

// Checked returns the clue in its one normal form, or says why it cannot be on the board.
func (k *Kind) Checked(b *Board, c Clue) (Clue, error) {
	if !k.Fits(b.Square) {
		return c, detail.NeedsSquare.Err()
	}
	if i := slices.IndexFunc(c.Cells, func(cell int) bool { return cell < 0 || cell >= len(b.Places) }); i >= 0 {
		return c, detail.NoCellNumber.Err(c.Cells[i])
	}
	wanted := k.ValuesOn(b.Digits)
	if len(c.Values) == 0 {
		c.Values = wanted.Usual
	}
	c.Cells, c.Values = append([]int(nil), c.Cells...), append([]int(nil), c.Values...)
	slices.Sort(c.Values)
	if k.Shape == Group || k.Shape == Corner || k.Shape == Block {
		slices.Sort(c.Cells)
	}
	if err := wanted.check(c.Values); err != nil {
		return c, err
	}
	if fits, need := k.fitsShape(b, c); !fits {
		return c, errors.New("it needs " + need)
	}
	return c, nil
}

func (v Values) check(values []int) error {
	switch {
	case len(values) < v.Fewest:
		return detail.NeedsValue.Err()
	case len(values) > v.Most:
		return detail.TooManyValues.Err(len(values), v.Most)
	}
	for _, value := range values {
		if value < v.Low || value > v.High {
			return detail.ValueOutOfRange.Err(value, v.Low, v.High)
		}
	}
	return nil
}

func (k *Kind) fitsShape(b *Board, c Clue) (fits bool, need string) {
	cells, n := c.Cells, len(c.Cells)
	different := len(slices.Compact(slices.Sorted(slices.Values(cells)))) == n
	switch k.Shape {
	case WholeGrid:
		return n == 0, "no cells"
	case OneCell:
		return n == 1, "one cell"
	case Side:
		return n == 2 && b.stride(cells[0], cells[1]) == 1, "two cells that share a side"
	case Corner:
		return b.isSquare(cells, 2), "four cells round a corner"
	case Block:
		return b.isSquare(cells, 3), "three rows of three cells"
	case Group:
		most := b.Digits
		if k.Repeats {
			most = min(len(b.Places), longestLine)
		}
		return n >= 1 && n <= most && different, fmt.Sprintf("1 to %d different cells", most)
	case Line:
		return n >= 2 && n <= longestLine, fmt.Sprintf("2 to %d cells", longestLine)
	case Arrow:
		return n > c.Values[0] && n <= longestLine, fmt.Sprintf("a shaft beyond its circle, and at most %d cells", longestLine)
	case Twins:
		return n >= 2 && n%2 == 0 && n <= 2*len(b.Places), "two sets of as many cells"
	case Outside:
		return n == b.Digits && b.stride(cells[0], cells[1]) == 1 && b.crosses(cells, b.step(cells[0], cells[1])),
			"a whole row or column, from its end"
	default:
		slants := []Pos{{1, 1}, {1, -1}, {-1, 1}, {-1, -1}}
		return n >= 1 && slices.ContainsFunc(slants, func(step Pos) bool { return b.crosses(cells, step) }),
			"a whole diagonal, from its end"
	}
}

// isSquare reports whether cells, in reading order, fill a square with so many to a side.
func (b *Board) isSquare(cells []int, side int) bool {
	for i, cell := range cells {
		if b.step(cells[0], cell) != (Pos{i / side, i % side}) {
			return false
		}
	}
	return len(cells) == side*side
}

// stride counts the steps over sides from one cell to another.
func (b *Board) stride(from, to int) int {
	step := b.step(from, to)
	return distance(step.Row, 0) + distance(step.Col, 0)
}

// crosses reports whether the cells run by a step from one edge of the board to another.
func (b *Board) crosses(cells []int, step Pos) bool {
	_, inside := b.moved(cells[0], Pos{-step.Row, -step.Col})
	return !inside && slices.Equal(cells, b.ray(cells[0], step))
}
