package layout

// Tree lays out a forest given as its nodes' depths in preorder. Each leaf takes a column, and a parent stands midway
// between its first and last child. It also returns each node's parent, or -1.
func Tree(depths []int) (points []Point, parents []int) {
	points, parents = make([]Point, len(depths)), make([]int, len(depths))
	firstChild, lastChild := make([]int, len(depths)), make([]int, len(depths))
	column := 0.5
	for i, depth := range depths {
		parent := i - 1
		for parent >= 0 && depths[parent] >= depth {
			parent = parents[parent]
		}
		parents[i] = parent
		if parent >= 0 {
			lastChild[parent] = i
			if firstChild[parent] == 0 {
				firstChild[parent] = i
			}
		}
		points[i].Y = float64(depth) + 0.5
		if i == len(depths)-1 || depths[i+1] <= depth {
			points[i].X = column
			column++
		}
	}
	for i := len(depths) - 1; i >= 0; i-- {
		if firstChild[i] != 0 {
			points[i].X = (points[firstChild[i]].X + points[lastChild[i]].X) / 2
		}
	}
	return points, parents
}
