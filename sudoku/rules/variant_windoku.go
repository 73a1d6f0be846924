package rules

// Windoku adds four windows.
const Windoku Variant = "windoku"

func init() {
	register(&variantSpec{name: Windoku, aliases: []string{"hyper"}, rank: 4, sizes: []int{9}, extra: func(r *Rules) {
		r.addWindows(Pos{Row: 1, Col: 1}, Pos{Row: 1, Col: 5}, Pos{Row: 5, Col: 1}, Pos{Row: 5, Col: 5})
	}})
}

func (r *Rules) addWindows(corners ...Pos) {
	high, wide := boxShape(r.Digits)
	for _, corner := range corners {
		r.addRegion(Window, 0, r.rectangle(corner, high, wide))
	}
}
