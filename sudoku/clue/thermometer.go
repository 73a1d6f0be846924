package clue

// Digits rise from the bulb, which is the first cell. On a slow thermometer they may also stay the same.
func init() {
	const slow = `slow|stay the same|remain the same|(not|never) decreas|or (stay|remain|be equal)`
	drawnAs("thermometer", Look{
		Figure: BulbLine, Usual: true,
		Words:  `thermo|(increas|ascend|rise).*(bulb|round|circle)|bulb.*(increas|ascend)`,
		Unless: slow,
	})
	drawnAs("slow-thermometer", Look{
		Figure: BulbLine,
		Words:  slow,
	})
	register(Kind{Name: "thermometer", Noun: "thermometer", Shape: Line, Rule: func(b *Board, c Clue) constraints {
		return b.relate(along(c.Cells, 1), less)
	}})
	register(Kind{Name: "slow-thermometer", Noun: "slow thermometer", Shape: Line, Rule: func(b *Board, c Clue) constraints {
		return b.relate(along(c.Cells, 1), func(x, y int) bool { return x <= y })
	}})
}
