package clue

// The first cell's digit is below the second's.
func init() {
	drawnAs(Inequality, Look{
		Figure: SideSign, Usual: true,
		Words: `inequalit|greater.than|less.than|[<>]|point.*(lower|smaller|lesser|small)`,
	})
	register(Kind{Name: Inequality, Noun: "sign", Shape: Side, Rule: func(b *Board, c Clue) constraints {
		return b.relate(along(c.Cells, 1), less)
	}})
}
