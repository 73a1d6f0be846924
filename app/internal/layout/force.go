package layout

import "math"

const (
	forceRounds  = 120
	spreadRounds = 30
	goldenAngle  = 2.399963229728653
	// gravity keeps parts that no edge joins from drifting apart.
	gravity = 0.6
)

// Force lays out an undirected graph in a box, after Fruchterman and Reingold: nodes repel and edges pull.
// The same graph always gets the same picture.
func Force(nodes int, edges [][2]int, width, height float64) []Point {
	points := make([]Point, nodes)
	for i := range points {
		radius := math.Sqrt(float64(i) + 0.5)
		points[i] = Point{radius * math.Cos(float64(i)*goldenAngle), radius * math.Sin(float64(i)*goldenAngle)}
	}
	// A dense graph would otherwise pull itself into a knot.
	pull := min(1, float64(nodes)/float64(len(edges)+1))
	for round := range forceRounds {
		heat := math.Sqrt(float64(nodes)) / 4 * (1 - float64(round)/forceRounds)
		for i, f := range forces(points, edges, pull) {
			if length := math.Sqrt(f.X*f.X + f.Y*f.Y); length > 0 {
				points[i] = points[i].plus(f, min(length, heat)/length)
			}
		}
	}
	fit(points, width, height)
	for range spreadRounds {
		spread(points, width, height)
	}
	return points
}

func (p Point) plus(q Point, times float64) Point { return Point{p.X + q.X*times, p.Y + q.Y*times} }

func forces(points []Point, edges [][2]int, pull float64) []Point {
	sums := make([]Point, len(points))
	for i, p := range points {
		sums[i] = sums[i].plus(p, -gravity)
		for j, q := range points[:i] {
			d := p.plus(q, -1)
			push := 1 / (d.X*d.X + d.Y*d.Y + 1e-6)
			sums[i], sums[j] = sums[i].plus(d, push), sums[j].plus(d, -push)
		}
	}
	for _, edge := range edges {
		a, b := edge[0], edge[1]
		d := points[a].plus(points[b], -1)
		strength := pull * math.Sqrt(d.X*d.X+d.Y*d.Y)
		sums[a], sums[b] = sums[a].plus(d, -strength), sums[b].plus(d, strength)
	}
	return sums
}

// fit stretches the points over the box, half a node inside its sides.
func fit(points []Point, width, height float64) {
	low, high := Point{math.Inf(1), math.Inf(1)}, Point{math.Inf(-1), math.Inf(-1)}
	for _, p := range points {
		low, high = Point{min(low.X, p.X), min(low.Y, p.Y)}, Point{max(high.X, p.X), max(high.Y, p.Y)}
	}
	scale := func(value, low, high, size float64) float64 {
		if high == low {
			return size / 2
		}
		return 0.5 + (value-low)/(high-low)*(size-1)
	}
	for i, p := range points {
		points[i] = Point{scale(p.X, low.X, high.X, width), scale(p.Y, low.Y, high.Y, height)}
	}
}

// spread pushes apart nodes that overlap.
func spread(points []Point, width, height float64) {
	for i := range points {
		for j := range i {
			d := points[i].plus(points[j], -1)
			if square := d.X*d.X + d.Y*d.Y; square < 1 && square > 0 {
				push := (1/math.Sqrt(square) - 1) / 2
				points[i], points[j] = points[i].plus(d, push), points[j].plus(d, -push)
			}
		}
	}
	for i, p := range points {
		points[i] = Point{min(max(p.X, 0.5), width-0.5), min(max(p.Y, 0.5), height-0.5)}
	}
}
