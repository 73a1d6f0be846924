package clue

// The line reads the same from both ends.
func init() {
	drawnAs("palindrome", Look{
		Figure: PlainLine, Colours: "grey", Usual: true,
		Words: `palindrom|reads? the same|same.*(forwards?|backwards?|both directions|either (end|direction))`,
	})
	register(Kind{Name: "palindrome", Noun: "palindrome", Shape: Line, Rule: func(b *Board, c Clue) constraints {
		return b.relate(mirrored(c.Cells), equal)
	}})
}

// mirrored returns the cells that are equally far from the middle of a line, from the ends inwards.
func mirrored(line []int) [][2]int {
	pairs := make([][2]int, len(line)/2)
	for i := range pairs {
		pairs[i] = [2]int{line[i], line[len(line)-1-i]}
	}
	return pairs
}
