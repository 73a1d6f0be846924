package rules

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/clue"
)

// blockSymbol stands in a puzzle line for a place that is not a cell.
const blockSymbol = 'x'

var (
	boardKeys = []string{"variant", "regions", "cages", "sums", "right", "below", "width", "across", "down", digitsKey, groupsKey}
	clueKeys  = clueFieldKeys()
	fieldKeys = slices.Concat(boardKeys, clueKeys, aboutKeys)
)

// fields holds the key=value words of a puzzle line.
type fields map[string]string

// ParseLine reads a puzzle line: the cells row by row, then any key=value fields, as [Puzzle.Line] writes them.
// The number of cells gives the size, and tells a twodoku from a classic puzzle.
// A variant= field, or the fields of a kakuro, override v.
// Errors are of type [*ParseError].
func ParseLine(v Variant, line string) (Puzzle, error) {
	words := strings.Fields(line)
	if len(words) == 0 {
		return Puzzle{}, &ParseError{Cause: NoPuzzle}
	}
	f, err := parseFields(words[1:])
	if err != nil {
		return Puzzle{}, err
	}
	rules, err := f.board(v, words[0])
	if err != nil {
		return Puzzle{}, err
	}
	for _, add := range []func(*Rules) (*Rules, error){f.addJigsaw, f.addCages, f.addInequalities, f.addClues, f.addAbout} {
		if rules, err = add(rules); err != nil {
			return Puzzle{}, err
		}
	}
	givens, err := rules.ParseGrid(words[0])
	if err != nil {
		return Puzzle{}, err
	}
	return Puzzle{rules, givens}, nil
}

// ParseGrid reads what [Rules.FormatGrid] writes. Errors are of type [*ParseError].
func (r *Rules) ParseGrid(cells string) (Grid, error) {
	if n := utf8.RuneCountInString(cells); n != len(r.slots) {
		return nil, &ParseError{Cause: WrongCellCount, Count: n, Want: len(r.slots)}
	}
	g := r.NewGrid()
	for slot, c := range []rune(cells) {
		cell := r.slots[slot]
		if cell < 0 && isBlock(c) {
			continue
		}
		if c == utf8.RuneError {
			return nil, &ParseError{Cause: NotOneSymbol, Count: slot + 1}
		}
		digit, ok := ParseSymbol(c)
		if !ok || cell < 0 || int(digit) > r.Digits {
			return nil, &ParseError{Cause: BadSymbol, Count: slot + 1, Want: r.Digits, Text: string(c)}
		}
		if digit != 0 && g[cell] != 0 && g[cell] != digit {
			return nil, &ParseError{Cause: SharedCell, Text: r.CellName(cell)}
		}
		g[cell] = max(g[cell], digit)
	}
	return g, nil
}

func isBlock(c rune) bool { return c == blockSymbol || c == 'X' }

func parseFields(words []string) (fields, error) {
	f := fields{}
	for _, word := range words {
		key, value, ok := strings.Cut(word, "=")
		if !ok || !slices.Contains(fieldKeys, key) {
			return nil, fieldError(key, detail.WantKey.Err(strings.Join(slices.Concat(boardKeys, aboutKeys), ", ")))
		}
		if f.has(key) {
			return nil, fieldError(key, detail.GivenTwice.Err())
		}
		f[key] = value
	}
	return f, nil
}

func (f fields) has(key string) bool {
	_, ok := f[key]
	return ok
}

// board returns the rules before jigsaw pieces and clues are added.
func (f fields) board(v Variant, cells string) (*Rules, error) {
	if f.has(digitsKey) {
		return f.shaped([]rune(cells))
	}
	if f.has("variant") {
		v = Variant(f["variant"])
	}
	if f.has(groupsKey) {
		return nil, fieldError(groupsKey, detail.NeedsField.Err(digitsKey))
	}
	spec, err := findVariant(v)
	if err != nil {
		return nil, err
	}
	if len(spec.sizes) == 0 || f.has("width") || f.has("across") || f.has("down") {
		return f.kakuro([]rune(cells))
	}
	count := utf8.RuneCountInString(cells)
	if spec.name == Classic {
		spec = variantOfLength(count)
	}
	for digits, rules := range spec.rules {
		if spec.lineLength(digits) == count {
			return rules(), nil
		}
	}
	want := RoomFor(cells, spec.lineLength(spec.nearestSize(count)))
	return nil, &ParseError{Cause: WrongCellCount, Count: count, Want: want}
}

// RoomFor raises a count of cells to that of a grid that has the highest of these digits.
func RoomFor(cells string, count int) int {
	for _, digits := range allSizes {
		if !strings.ContainsAny(cells, symbols[min(digits+1, 10):10]) {
			return max(count, digits*digits)
		}
	}
	return count
}

// variantOfLength returns the first variant that has lines of count cells, or else the first of all.
func variantOfLength(count int) *variantSpec {
	for _, spec := range variantSpecs {
		if spec.hasLength(count) {
			return spec
		}
	}
	return variantSpecs[0]
}

func (spec *variantSpec) hasLength(count int) bool {
	return slices.ContainsFunc(spec.sizes, func(digits int) bool { return spec.lineLength(digits) == count })
}

// nearestSize returns the size whose puzzle line comes closest to count cells.
func (spec *variantSpec) nearestSize(count int) int {
	distance := func(digits int) int { return max(count-spec.lineLength(digits), spec.lineLength(digits)-count) }
	return slices.MinFunc(spec.sizes, func(a, b int) int { return distance(a) - distance(b) })
}

func (f fields) kakuro(places []rune) (*Rules, error) {
	width, err := strconv.Atoi(f["width"])
	if err != nil || width < 1 || len(places)%width != 0 {
		return nil, fieldError("width", detail.BadWidth.Err(len(places)))
	}
	r, err := NewKakuro(len(places)/width, width, func(p Pos) bool { return !isBlock(places[p.Row*width+p.Col]) })
	if err != nil {
		return nil, fieldError("width", err)
	}
	across, err := f.sums("across", len(r.sumsOf(Across)))
	if err != nil {
		return nil, err
	}
	down, err := f.sums("down", len(r.sumsOf(Down)))
	if err != nil {
		return nil, err
	}
	if r, err = r.WithSums(append(across, down...)); err != nil {
		return nil, fieldError("across", err)
	}
	return r, nil
}

func (f fields) sums(key string, want int) ([]int, error) {
	var sums []int
	for word := range strings.FieldsFuncSeq(f[key], func(c rune) bool { return c == ',' }) {
		sum, err := strconv.Atoi(word)
		if err != nil || sum < 1 {
			return nil, fieldError(key, detail.NotASum.Err(Excerpt(word)))
		}
		sums = append(sums, sum)
	}
	if len(sums) != want {
		return nil, fieldError(key, detail.SumCount.Err(len(sums), want))
	}
	return sums, nil
}

// perSlot returns a field that has a character for each one in the line's cells.
func (f fields) perSlot(key string, r *Rules) ([]int, error) {
	if n := utf8.RuneCountInString(f[key]); n != len(r.slots) {
		return nil, fieldError(key, detail.CharacterCount.Err(n, len(r.slots)))
	}
	ids := make([]int, 0, len(r.slots))
	for _, c := range f[key] {
		ids = append(ids, int(c))
	}
	return ids, nil
}

func (f fields) addJigsaw(r *Rules) (*Rules, error) {
	if !f.has("regions") {
		return r, nil
	}
	ids, err := f.perSlot("regions", r)
	if err != nil {
		return nil, err
	}
	for i, id := range ids {
		if id == '.' {
			ids[i] = -1
		}
	}
	if r, err = r.WithJigsaw(ids); err != nil {
		return nil, fieldError("regions", err)
	}
	return r, nil
}

func (f fields) addCages(r *Rules) (*Rules, error) {
	if !f.has("cages") && !f.has("sums") {
		return r, nil
	}
	if len(r.Squares) == 0 {
		return nil, fieldError("cages", detail.NoCages.Err(r.Variant))
	}
	slotIDs, err := f.perSlot("cages", r)
	if err != nil {
		return nil, err
	}
	var ids, cells []int
	for slot, id := range slotIDs {
		if id != '.' {
			ids, cells = append(ids, id), append(cells, r.slots[slot])
		}
	}
	groups := groupByID(ids, cells)
	sums, err := f.sums("sums", len(groups))
	if err != nil {
		return nil, err
	}
	cages := make([]Clue, len(groups))
	for i, group := range groups {
		slices.Sort(group) // a cell that two squares share is listed by both
		cages[i] = Clue{Kind: clue.Cage, Cells: slices.Compact(group), Values: []int{sums[i]}}
	}
	if r, err = r.WithClues(cages); err != nil {
		return nil, fieldError("cages", err)
	}
	return r, nil
}

func (f fields) addInequalities(r *Rules) (*Rules, error) {
	var inequalities []Clue
	for _, side := range signSides {
		if !f.has(side.key) {
			continue
		}
		signs, err := f.perSlot(side.key, r)
		if err != nil {
			return nil, err
		}
		for slot, sign := range signs {
			cell := r.slots[slot]
			switch other, ok := side.neighbour(r, cell); {
			case sign == '.':
			case !ok:
				return nil, fieldError(side.key, detail.SignOffBoard.Err(slot+1))
			case sign == 'L' || sign == '<':
				inequalities = append(inequalities, Clue{Kind: clue.Inequality, Cells: []int{cell, other}})
			case sign == 'G' || sign == '>':
				inequalities = append(inequalities, Clue{Kind: clue.Inequality, Cells: []int{other, cell}})
			default:
				return nil, fieldError(side.key, detail.NotASign.Err(string(rune(sign))))
			}
		}
	}
	if len(inequalities) == 0 {
		return r, nil
	}
	r, err := r.WithClues(append(inequalities, r.Clues...))
	if err != nil {
		return nil, fieldError("right", err)
	}
	return r, nil
}
