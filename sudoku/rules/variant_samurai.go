package rules

// Samurai has five grids: each corner box of the middle one is also a corner box of another.
const Samurai Variant = "samurai"

func init() {
	register(&variantSpec{name: Samurai, rank: 7, sizes: []int{9}, squares: func(digits int) []Pos {
		high, wide := boxShape(digits)
		down, across := digits-high, digits-wide
		return []Pos{{}, {Row: 0, Col: 2 * across}, {Row: down, Col: across}, {Row: 2 * down, Col: 0}, {Row: 2 * down, Col: 2 * across}}
	}})
}
