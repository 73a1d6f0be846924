package rules

// Diagonals, named "diagonal", adds both main diagonals.
const Diagonals Variant = "diagonal"

func init() {
	register(&variantSpec{name: Diagonals, aliases: []string{"x"}, rank: 2, sizes: allSizes, anySize: true, extra: func(r *Rules) {
		r.addDiagonal(Diagonal)
		r.addDiagonal(AntiDiagonal)
	}})
}

func (r *Rules) addDiagonal(kind RegionKind) {
	cells := make([]int, r.Digits)
	for i := range cells {
		p := Pos{Row: i, Col: i}
		if kind == AntiDiagonal {
			p.Col = r.Digits - 1 - i
		}
		cells[i], _ = r.CellAt(p)
	}
	r.addRegion(kind, 0, cells)
}
