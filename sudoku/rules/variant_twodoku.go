package rules

// Twodoku has two grids: the first one's bottom right box is the second one's top left box.
const Twodoku Variant = "twodoku"

func init() {
	register(&variantSpec{name: Twodoku, rank: 5, sizes: []int{9}, squares: func(digits int) []Pos {
		high, wide := boxShape(digits)
		return []Pos{{}, {Row: digits - high, Col: digits - wide}}
	}})
}
