package rules

import (
	"strings"
	"sync"
)

// These tell the readers of files which texts can be puzzle lines.

// UsualSizes lists the numbers of digits that puzzles commonly have.
func UsualSizes() []int { return allSizes }

// FieldKeys lists the keys of a puzzle line's fields.
func FieldKeys() []string { return fieldKeys }

// LineLengths lists the numbers of cells in the lines of each variant, in each of its usual sizes.
var LineLengths = sync.OnceValue(func() (lengths []int) {
	for _, spec := range variantSpecs {
		for _, digits := range spec.sizes {
			lengths = append(lengths, spec.lineLength(digits))
		}
	}
	return lengths
})

// BoardLength returns the cells of all the squares of a variant, given those of one, and the line's fields.
func BoardLength(v Variant, cells int, words string) int {
	if f, err := parseFields(strings.Fields(words)); err == nil && f.has("variant") {
		v = Variant(f["variant"])
	}
	if spec, err := findVariant(v); err == nil {
		for _, digits := range spec.sizes {
			if digits*digits == cells {
				return spec.lineLength(digits)
			}
		}
	}
	return cells
}
