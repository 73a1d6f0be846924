package drawing

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/satdoku/satdoku/internal/lazy"
)

var (
	pathCommand = lazy.Regexp(`[A-DF-Za-df-z][^A-DF-Za-df-z]*`)
	pathNumber  = lazy.Regexp(`-?(\d+\.?\d*|\.\d+)([eE]-?\d+)?`)
	pathArity   = map[rune]int{'M': 2, 'L': 2, 'H': 1, 'V': 1, 'Q': 4, 'T': 2, 'C': 6, 'S': 4, 'A': 7}
)

// curveSteps is how many straight steps stand for a curve.
const curveSteps = 12

// flattened returns the strokes of an SVG path as straight steps. It stops at a command that it does not know.
func flattened(path string) (routes []route) {
	var pen pathPen
	for _, command := range pathCommand.Get().FindAllString(path, -1) {
		var numbers []float64
		for _, text := range pathNumber.Get().FindAllString(command, -1) {
			number, _ := strconv.ParseFloat(text, 64)
			numbers = append(numbers, number)
		}
		letter := unicode.ToUpper(rune(command[0]))
		if letter == 'Z' && routes != nil {
			last := &routes[len(routes)-1]
			pen = pathPen{(*last)[0], (*last)[0]}
			*last = append(*last, pen.at)
			continue
		}
		if pathArity[letter] == 0 || routes == nil && letter != 'M' {
			break
		}
		for arity := pathArity[letter]; len(numbers) >= arity; numbers = numbers[arity:] {
			var origin vector
			if unicode.IsLower(rune(command[0])) {
				origin = pen.at
			}
			steps := pen.draw(letter, numbers[:arity], origin)
			if letter == 'M' {
				routes, letter = append(routes, nil), 'L'
			}
			routes[len(routes)-1] = append(routes[len(routes)-1], steps...)
		}
	}
	return routes
}

// pathPen is where a path has come to, and the control point with which a curve goes on smoothly.
type pathPen struct{ at, smooth vector }

func (p *pathPen) draw(letter rune, n []float64, origin vector) (steps route) {
	point := func(i int) vector { return origin.plus(vector{n[i], n[i+1]}, 1) }
	var controls route
	switch letter {
	case 'H':
		steps = route{{origin.x + n[0], p.at.y}}
	case 'V':
		steps = route{{p.at.x, origin.y + n[0]}}
	case 'A':
		steps = arc(p.at, point(5), vector{math.Abs(n[0]), math.Abs(n[1])}, n[2], n[3] != 0, n[4] != 0)
	case 'M', 'L':
		steps = route{point(0)}
	default:
		if controls = (route{p.at}); letter == 'S' || letter == 'T' {
			controls = append(controls, p.smooth)
		}
		for i := 0; i < len(n); i += 2 {
			controls = append(controls, point(i))
		}
		steps = bezier(controls...)
	}
	p.at, p.smooth = steps[len(steps)-1], steps[len(steps)-1]
	if controls != nil {
		p.smooth = p.at.plus(p.at.plus(controls[len(controls)-2], -1), 1)
	}
	return steps
}

func bezier(controls ...vector) (steps route) {
	for step := 1.0; step <= curveSteps; step++ {
		points := append(route{}, controls...)
		for left := len(points) - 1; left > 0; left-- {
			for i := range left {
				points[i] = points[i].plus(points[i+1].plus(points[i], -1), step/curveSteps)
			}
		}
		steps = append(steps, points[0])
	}
	return steps
}

func (p vector) turned(degrees float64) vector {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return vector{p.x*cos - p.y*sin, p.x*sin + p.y*cos}
}

// arc follows an ellipse, by way of the unit circle that it is stretched and turned from.
func arc(start, end, radii vector, tilt float64, large, clockwise bool) (steps route) {
	if start == end || radii.x == 0 || radii.y == 0 {
		return route{end}
	}
	from, to := vector{}, end.plus(start, -1).turned(-tilt)
	to = vector{to.x / radii.x, to.y / radii.y}
	half := from.distance(to) / 2
	radius := max(1, half)
	aside, turn := math.Sqrt(radius*radius-half*half), 2*math.Asin(half/radius)
	if large != clockwise {
		aside = -aside
	}
	if large {
		turn = 2*math.Pi - turn
	}
	if !clockwise {
		turn = -turn
	}
	centre := from.towards(to, half, aside)
	for step := 1.0; step < 2*curveSteps; step++ {
		p := centre.plus(from.plus(centre, -1).turned(turn*180/math.Pi*step/(2*curveSteps)), 1)
		steps = append(steps, start.plus(vector{p.x * radii.x, p.y * radii.y}.turned(tilt), 1))
	}
	return append(steps, end)
}

// inBox returns the part of a polygon that lies in a box, by Sutherland and Hodgman's method.
func inBox(polygon route, low, high vector) route {
	for _, depth := range []func(vector) float64{
		func(p vector) float64 { return p.x - low.x }, func(p vector) float64 { return high.x - p.x },
		func(p vector) float64 { return p.y - low.y }, func(p vector) float64 { return high.y - p.y },
	} {
		var kept route
		for i, p := range polygon {
			q := polygon[(i+1)%len(polygon)]
			if depth(p) >= 0 {
				kept = append(kept, p)
			}
			if (depth(p) < 0) != (depth(q) < 0) {
				kept = append(kept, p.plus(q.plus(p, -1), depth(p)/(depth(p)-depth(q))))
			}
		}
		polygon = kept
	}
	return polygon
}

func joined(routes []route) string {
	var path strings.Builder
	for _, r := range routes {
		for i, p := range r {
			fmt.Fprintf(&path, "%c%.1f %.1f", "ML"[min(i, 1)], p.x, p.y)
		}
		if len(r) == 1 {
			path.WriteString("h0") // which shows as a dot
		}
	}
	return path.String()
}
