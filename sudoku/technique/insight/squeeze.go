package insight

import (
	"math/bits"
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/sums"
)

// The search for sums to add up keeps a few of the tightest from each start, and goes so many additions deep.
const (
	squeezeWidth  = 2
	squeezeDepth  = 7
	squeezeRings  = 12 // of the sets that hold the same digits, those that the clues shorten most
	squeezeWork   = 40_000
	maxTimes      = 3 // that a cell may count
	maxTermsShown = 24
	maxGridCells  = 128
)

type cellSet [maxGridCells / 64]uint64

func (s *cellSet) add(cell int)          { s[cell>>6] |= 1 << (cell & 63) }
func (s cellSet) and(t cellSet) cellSet  { return cellSet{s[0] & t[0], s[1] & t[1]} }
func (s cellSet) less(t cellSet) cellSet { return cellSet{s[0] &^ t[0], s[1] &^ t[1]} }
func (s cellSet) len() int               { return bits.OnesCount64(s[0]) + bits.OnesCount64(s[1]) }

func (s cellSet) appendTo(cells []int) []int {
	for i, word := range s {
		for ; word != 0; word &= word - 1 {
			cells = append(cells, i*64+bits.TrailingZeros64(word))
		}
	}
	return cells
}

// addend is a sum that a rule gives, or its negative.
type addend struct {
	bond
	sign int
}

// tally is some addends together. Its spare is how far its total is above the least that its cells could make.
type tally struct {
	weights      [maxGridCells]int8
	total, spare int
	addends      []int
}

// squeezer adds up sums until their cells have little to spare.
type squeezer struct {
	*Finder
	addends []addend // each is followed or preceded by its negative; the houses' come first
	clues   int      // where the others begin
	masks   []cellSet
	starts  []tally
	work    int

	searched []set // the position that has these tight tallies
	tight    []tally
}

func (f *Finder) newSqueezer() *squeezer {
	s, at := &squeezer{Finder: f}, map[*int]int{}
	offer := func(b bond) { s.addends = append(s.addends, addend{b, 1}, addend{b, -1}) }
	for _, h := range f.houses {
		var mask cellSet
		for _, cell := range h.cells {
			mask.add(cell)
		}
		if s.masks = append(s.masks, mask); h.full {
			at[&h.cells[0]] = len(s.addends)
			offer(bond{Constraint: new(constraint.Sum(h.cells, f.rules.AllDigits().Sum())), rule: h.rule})
		}
	}
	s.clues = len(s.addends)
	for _, b := range slices.Concat(f.bonds, f.twinBonds()) {
		if b.Form == constraint.Binary {
			b.Constraint = new(sums.AsSum(*b.Constraint, f.rules.Digits))
		}
		if b.Form == constraint.Linear && max(slices.Max(b.Weights), -slices.Min(b.Weights)) <= maxTimes {
			offer(b)
		}
	}
	var rings []tally
	for _, p := range f.allPairs() {
		var t tally
		for side, houses := range p.houses {
			for _, h := range houses {
				t = s.plus(t, at[&h.cells[0]]+side)
			}
		}
		houses := len(t.addends)
		for i := s.clues; i < len(s.addends); i++ {
			if 2*s.cancels(&t, i) > len(s.addends[i].Cells) {
				t.spare += len(s.addends[i].Cells) - 2*s.cancels(&t, i)
				t = s.plus(t, i)
			}
		}
		if t.spare += 2 * len(p.cells[0]); len(t.addends) > houses {
			rings = append(rings, t)
		}
	}
	slices.SortStableFunc(rings, func(a, b tally) int { return a.spare - b.spare })
	for _, ring := range rings[:min(len(rings), squeezeRings)] {
		var negative tally
		for _, i := range ring.addends {
			negative = s.plus(negative, i^1)
		}
		s.starts = append(s.starts, ring, negative)
	}
	for i := s.clues; i < len(s.addends); i++ {
		s.starts = append(s.starts, s.plus(tally{}, i))
	}
	return s
}

func (s *squeezer) plus(t tally, index int) tally {
	a := s.addends[index]
	t.total, t.addends = t.total+a.sign*a.Total, append(slices.Clip(t.addends), index)
	for i, cell := range a.Cells {
		t.weights[cell] += int8(a.sign * a.Weights[i])
	}
	return t
}

// cancels counts the open cells that an addend would take from a tally.
func (s *squeezer) cancels(t *tally, index int) (count int) {
	a := &s.addends[index]
	for i, cell := range a.Cells {
		if int(t.weights[cell])*a.sign*a.Weights[i] < 0 && s.options[cell].IsOpen() {
			count++
		}
	}
	return count
}

// groups parts a tally's open cells into those that differ, a cell that counts twice being in two groups. It returns
// the total for those cells, or false if they are none or count too often.
func (s *squeezer) groups(t *tally, visit func(cells []int, negative bool)) (total int, ok bool) {
	var layers [2][maxTimes]cellSet
	total = t.total
	for cell, digits := range s.options {
		weight, side := int(t.weights[cell]), 0
		if weight == 0 {
			continue
		} else if !digits.IsOpen() {
			total -= weight * int(digits.Min())
			continue
		} else if weight < 0 {
			weight, side = -weight, 1
		}
		if ok = true; weight > maxTimes {
			return 0, false
		}
		for i := range weight {
			layers[side][i].add(cell)
		}
	}
	var buffer [maxGridCells]int
	for side := range layers {
		for _, rest := range layers[side] {
			for rest.len() > 1 {
				best, most := cellSet{}, 1
				for _, mask := range s.masks {
					if count := mask.and(rest).len(); count > most {
						best, most = mask.and(rest), count
					}
				}
				if most == 1 {
					break
				}
				visit(best.appendTo(buffer[:0]), side == 1)
				rest = rest.less(best)
			}
			for i := range rest.appendTo(buffer[:0]) {
				visit(buffer[i:i+1], side == 1)
			}
		}
	}
	return total, ok
}

// least returns no more than the least that cells which differ can add, or take away if they are negative. It leaves
// out one cell, if that is not -1, and the digits that are barred.
func (s *squeezer) least(cells []int, negative bool, skip int, barred set) (sum int) {
	var starting [constraint.MaxDigits + 2]int8
	var offer set
	count, waiting := 0, 0
	for _, cell := range cells {
		if digits := s.options[cell] &^ barred; cell != skip {
			if negative { // the highest digits become the lowest
				digits, sum = set(bits.Reverse16(uint16(digits))), sum-constraint.MaxDigits-1
			}
			offer, count = offer|digits, count+1
			starting[digits.Min()]++
		}
	}
	for ; count > 0 && offer != 0; offer &= offer - 1 {
		if waiting += int(starting[offer.Min()]); waiting > 0 {
			sum, waiting, count = sum+int(offer.Min()), waiting-1, count-1
		}
	}
	return sum + count*(constraint.MaxDigits+1)
}

// measure sets a tally's spare, and reports whether it has one.
func (s *squeezer) measure(t *tally) bool {
	least := 0
	total, ok := s.groups(t, func(cells []int, negative bool) { least += s.least(cells, negative, -1, 0) })
	t.spare, s.work = total-least, s.work+1
	return ok
}

// Squeezed finds sums which, added up, leave their cells so little to spare that some digits are too large or too
// small. It sets Added, Taken, Equation and Spare, and a group for each set of cells that differ. Their Count is the
// least that they make, or on the right the most.
func (f *Finder) Squeezed(mostSpare int) (best *Insight) {
	if len(f.options) > maxGridCells || len(f.bonds) == 0 {
		return nil
	}
	if f.squeeze == nil {
		f.squeeze = f.newSqueezer()
	}
	s := f.squeeze
	if !slices.Equal(s.searched, f.options) {
		s.searched, s.tight = slices.Clone(f.options), s.search()
	}
	cost := func(in *Insight) int { return 2*len(in.Rules) + len(in.Cells) + 3*in.Spare - 3*len(in.Victims) }
	for _, t := range s.tight {
		if t.spare > mostSpare || t.spare >= f.rules.Digits {
			continue
		}
		if in := repeatable(func() *Insight { return s.squeezed(t) }); in != nil && (best == nil || cost(in) < cost(best)) {
			best = in
		}
	}
	return best
}

// search returns the tightest tallies of each size from each start.
func (s *squeezer) search() (tight []tally) {
	seen := map[[maxGridCells]int8]bool{}
	s.work = 0
	alone := make([]int, len(s.addends))
	for i := range alone {
		if t := s.plus(tally{}, i); s.measure(&t) {
			alone[i] = t.spare
		} else {
			alone[i] = -1
		}
	}
	var beams [][]tally
	for _, start := range s.starts {
		if s.measure(&start) {
			beams = append(beams, []tally{start})
		}
	}
	for range squeezeDepth {
		for i, beam := range beams {
			tight, beams[i] = append(tight, beam...), nil
			if s.work < squeezeWork {
				beams[i] = s.deepen(beam, alone, seen)
			}
		}
	}
	return slices.DeleteFunc(tight, func(t tally) bool { return len(t.addends) < 2 })
}

// deepen adds one more sum: a house that cancels cells, or a clue with which there is less to spare than apart.
func (s *squeezer) deepen(beam []tally, alone []int, seen map[[maxGridCells]int8]bool) (next []tally) {
	for _, t := range beam {
		for i := range s.addends {
			if alone[i] < 0 || slices.Contains(t.addends, i^1) || i < s.clues && s.cancels(&t, i) < 3 {
				continue
			}
			sum := s.plus(t, i)
			if s.measure(&sum) && (i < s.clues || sum.spare < t.spare+alone[i]) && !seen[sum.weights] {
				next = append(next, sum)
			}
		}
	}
	slices.SortStableFunc(next, func(a, b tally) int { return a.spare - b.spare })
	next = next[:min(len(next), squeezeWidth)]
	for _, t := range next {
		seen[t.weights] = true
	}
	return next
}

func (s *squeezer) squeezed(t tally) *Insight {
	if !s.measure(&t) {
		return nil
	}
	in := &Insight{Spare: t.spare}
	var extra [maxGridCells][constraint.MaxDigits + 1]int8
	s.groups(&t, func(cells []int, negative bool) {
		least, sign := s.least(cells, negative, -1, 0), 1
		if negative {
			sign = -1
		}
		in.Groups = append(in.Groups, Group{Cells: slices.Clone(cells), Count: sign * least, Right: negative})
		for _, cell := range cells {
			in.Cells = append(in.Cells, cell)
			for digit := range s.options[cell].All() {
				more := sign*int(digit) + s.least(cells, negative, cell, constraint.Only(digit)) - least
				if extra[cell][digit] += int8(max(more, 0)); int(extra[cell][digit]) > t.spare {
					s.strike(in, cell, constraint.Only(digit))
				}
			}
		}
	})
	if in.Cells = sorted(in.Cells); in.Victims == nil || len(in.Cells) > maxTermsShown {
		return nil
	}
	var bonds []bond
	for _, i := range t.addends {
		switch a := s.addends[i]; {
		case a.twin:
			bonds = append(bonds, a.bond)
		case a.sign > 0:
			in.Added = append(in.Added, a.rule)
		default:
			in.Taken = append(in.Taken, a.rule)
		}
	}
	sum := constraint.Constraint{Total: t.total}
	for cell, weight := range t.weights {
		if weight != 0 {
			sum.Cells, sum.Weights = append(sum.Cells, cell), append(sum.Weights, int(weight))
		}
	}
	in.Rules, in.Equation = slices.Concat(in.Added, in.Taken), sums.New(&sum, s.options, s.options, s.rules.Sees).Sides()
	if !s.cite(in, bonds) {
		return nil
	}
	return in
}
