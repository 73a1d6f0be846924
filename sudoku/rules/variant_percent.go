package rules

// Percent adds the anti-diagonal and two windows, which together draw a % sign.
const Percent Variant = "percent"

func init() {
	register(&variantSpec{name: Percent, rank: 3, sizes: []int{9}, extra: func(r *Rules) {
		r.addDiagonal(AntiDiagonal)
		r.addWindows(Pos{Row: 1, Col: 1}, Pos{Row: 5, Col: 5})
	}})
}
