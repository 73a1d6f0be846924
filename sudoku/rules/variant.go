package rules

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/satdoku/satdoku/internal/text"
)

// Variant names a board and its fixed regions. Jigsaw pieces and clues are added to any of them.
type Variant string

// variantSpec is what a rules file registers.
type variantSpec struct {
	name    Variant
	aliases []string
	rank    int   // its place in Variants
	sizes   []int // the numbers of digits it usually comes in; none if each puzzle brings its own board
	anySize bool  // it comes in every size from 4 to 16
	squares func(digits int) []Pos
	extra   func(r *Rules) // adds the regions beyond rows, columns and boxes
	rules   map[int]func() *Rules
}

var variantSpecs []*variantSpec

func register(spec *variantSpec) {
	spec.rules = map[int]func() *Rules{}
	for digits := minDigits; digits <= maxDigits; digits++ {
		if spec.anySize || slices.Contains(spec.sizes, digits) {
			spec.rules[digits] = sync.OnceValue(func() *Rules { return spec.build(digits) })
		}
	}
	variantSpecs = append(variantSpecs, spec)
	slices.SortFunc(variantSpecs, func(a, b *variantSpec) int { return cmp.Compare(a.rank, b.rank) })
}

// Variants lists every variant, the commonest first.
func Variants() []Variant {
	names := make([]Variant, len(variantSpecs))
	for i, spec := range variantSpecs {
		names[i] = spec.name
	}
	return names
}

// ParseVariant reads a variant's name, in any case. The empty name is [Classic].
func ParseVariant(name string) (Variant, error) {
	if strings.EqualFold(name, string(Shaped)) {
		return Shaped, nil
	}
	spec, err := findVariant(Variant(name))
	if err != nil {
		return "", err
	}
	return spec.name, nil
}

func findVariant(v Variant) (*variantSpec, error) {
	name := strings.ToLower(string(cmp.Or(v, Classic)))
	var known []string
	for _, spec := range variantSpecs {
		if string(spec.name) == name || slices.Contains(spec.aliases, name) {
			return spec, nil
		}
		known = append(known, string(spec.name))
	}
	return nil, &ParseError{Cause: UnknownVariant, Text: Excerpt(string(v)), Detail: text.Of(errors.New(strings.Join(known, ", ")))}
}

// NewRules returns the rules of a variant played with the digits 1 to digits. Classic and diagonal come in every
// size from 4 to 16; where that is a prime, the boxes are the rows.
func NewRules(v Variant, digits int) (*Rules, error) {
	spec, err := findVariant(v)
	if err != nil {
		return nil, err
	}
	rules, ok := spec.rules[digits]
	if !ok {
		return nil, fmt.Errorf("%s has no %dx%d form", spec.name, digits, digits)
	}
	return rules(), nil
}

// MustRules is [NewRules] for arguments known to be right. It panics on others.
func MustRules(v Variant, digits int) *Rules {
	r, err := NewRules(v, digits)
	if err != nil {
		panic(err)
	}
	return r
}

func (spec *variantSpec) corners(digits int) []Pos {
	if spec.squares == nil {
		return []Pos{{}}
	}
	return spec.squares(digits)
}

// lineLength returns the number of cells in a puzzle line.
func (spec *variantSpec) lineLength(digits int) int {
	return len(spec.corners(digits)) * digits * digits
}

func (spec *variantSpec) build(n int) *Rules {
	corners := spec.corners(n)
	var rows, cols int
	for _, c := range corners {
		rows, cols = max(rows, c.Row+n), max(cols, c.Col+n)
	}
	r := newBoard(n, rows, cols, func(p Pos) bool {
		return slices.ContainsFunc(corners, func(c Pos) bool {
			return p.Row >= c.Row && p.Row < c.Row+n && p.Col >= c.Col && p.Col < c.Col+n
		})
	})
	r.Variant, r.Squares = spec.name, corners
	high, wide := boxShape(n)
	for square, c := range corners {
		r.slots = append(r.slots, r.rectangle(c, n, n)...)
		for i := range n {
			r.addRegion(Row, square, r.rectangle(Pos{Row: c.Row + i, Col: c.Col}, 1, n))
			r.addRegion(Column, square, r.rectangle(Pos{Row: c.Row, Col: c.Col + i}, n, 1))
			r.addRegion(Box, square, r.rectangle(Pos{Row: c.Row + i/high*high, Col: c.Col + i%high*wide}, high, wide))
		}
	}
	if spec.extra != nil {
		spec.extra(r)
	}
	slices.SortStableFunc(r.Regions, func(a, b Region) int { return cmp.Compare(a.Kind, b.Kind) })
	return r.indexed()
}

// boxShape returns the squarest box of n cells that is no higher than it is wide.
func boxShape(n int) (high, wide int) {
	for h := 1; h*h <= n; h++ {
		if n%h == 0 {
			high = h
		}
	}
	return high, n / high
}

// Usual returns each variant in each of the sizes that it usually comes in.
func Usual() (all []*Rules) {
	for _, spec := range variantSpecs {
		for _, digits := range spec.sizes {
			all = append(all, spec.rules[digits]())
		}
	}
	return all
}
