package rules

// Classic has rows, columns and boxes.
const Classic Variant = "classic"

var allSizes = []int{4, 6, 9, 16}

func init() {
	register(&variantSpec{name: Classic, rank: 1, sizes: allSizes, anySize: true})
}
