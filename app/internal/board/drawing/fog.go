package drawing

import (
	"fmt"
	"hash/crc32"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/sudoku"
)

// Fog is what it takes to draw the pieces of clues that stick out of the fog. The zero value is a clear board.
type Fog struct {
	Hidden []bool        // by cell
	Over   *sudoku.Rules // the whole puzzle's
	Clues  []int         // of those, the ones that the player's rules hold
}

// Covers reports whether a cell is under the fog.
func (f Fog) Covers(cell int) bool { return f.Hidden != nil && f.Hidden[cell] }

func (f Fog) places() (places []sudoku.Pos) {
	for cell, hidden := range f.Hidden {
		if hidden {
			places = append(places, f.Over.Cells[cell])
		}
	}
	return places
}

func (f Fog) hides(p sudoku.Pos) bool {
	cell, ok := f.Over.CellAt(p)
	return ok && f.Hidden[cell]
}

// clearIn returns the places that a box touches and the fog does not cover.
func (f Fog) clearIn(low, high vector) (places []sudoku.Pos) {
	index := func(n float64) int { return int(math.Floor(n / unit)) }
	for row := index(low.y); row <= index(high.y); row++ {
		for col := index(low.x); col <= index(high.x); col++ {
			if p := (sudoku.Pos{Row: row, Col: col}); !f.hides(p) {
				places = append(places, p)
			}
		}
	}
	return places
}

func (f Fog) shows(at, reach vector) bool {
	return f.clearIn(at.plus(reach, -1), at.plus(reach, 1)) != nil
}

// draw paints the fog, and returns the tag of a group that shows nothing over it.
func (f Fog) draw(ground, lines *picture) string {
	const far = 100 * unit
	covered := squares(f.places())
	ground.path("board-fog", covered)
	lines.path("board-thin board-fog-line", covered)
	id := fmt.Sprintf("clear%x", crc32.ChecksumIEEE([]byte(covered))) // boards that share it have the same fog
	fmt.Fprintf(ground, `<clipPath id="%s"><path clip-rule="evenodd" d="M-%d -%[2]dH%[2]dV%[2]dH-%[2]dz%s"/></clipPath>`, id, far, covered)
	return `<g clip-path="url(#` + id + `)">`
}

var (
	element    = lazy.Regexp(`<(?:path|rect) [^>]*/>|<text [^>]*>[^<]*</text>`)
	emptyGroup = lazy.Regexp(`<g [^>]*></g>|<svg [^>]*></svg>`)
)

// cut takes out of this package's own markup all that lies under the fog, so that the page does not even hold it.
// Working on the markup serves every kind of clue and drawing alike.
func (f Fog) cut(markup string) string {
	markup = element.Get().ReplaceAllStringFunc(markup, func(tag string) string {
		switch {
		case strings.HasPrefix(tag, "<path"):
			return f.cutPath(tag)
		case strings.HasPrefix(tag, "<rect"):
			return f.cutBox(tag)
		default:
			return f.cutText(tag)
		}
	})
	return emptyGroup.Get().ReplaceAllString(markup, "")
}

func attribute(tag, name string) string {
	head, _, _ := strings.Cut(tag, ">")
	_, rest, _ := strings.Cut(head, " "+name+`="`)
	value, _, _ := strings.Cut(rest, `"`)
	return value
}

func measure(tag, name string) float64 {
	number, _ := strconv.ParseFloat(attribute(tag, name), 64)
	return number
}

func (f Fog) cutText(tag string) string {
	size := measure(tag, "font-size")
	middle := vector{measure(tag, "x"), measure(tag, "y") - 0.36*size}
	_, text, _ := strings.Cut(strings.TrimSuffix(tag, "</text>"), ">")
	if f.shows(middle, vector{0.25 * size * float64(len([]rune(text))), 0.3 * size}) {
		return tag
	}
	return ""
}

// cutBox keeps a shape that can be seen at all, but of a long one not the far end.
func (f Fog) cutBox(tag string) string {
	const rim = 3 // a shade that fills its cell does not reach into the next
	low, size := vector{measure(tag, "x"), measure(tag, "y")}, vector{measure(tag, "width"), measure(tag, "height")}
	middle, reach := low.plus(size, 0.5), vector{max(1, size.x/2-rim), max(1, size.y/2-rim)}
	if angle, _, turned := strings.Cut(strings.TrimPrefix(attribute(tag, "transform"), "rotate("), " "); turned {
		degrees, _ := strconv.ParseFloat(angle, 64)
		across, down := vector{reach.x, 0}.turned(degrees), vector{0, reach.y}.turned(degrees)
		if f.shows(middle, vector{math.Abs(across.x) + math.Abs(down.x), math.Abs(across.y) + math.Abs(down.y)}) {
			return tag
		}
		return ""
	}
	seen := f.clearIn(middle.plus(reach, -1), middle.plus(reach, 1))
	if seen == nil {
		return ""
	}
	slack := unit/2 + 2*rim + measure(tag, "rx") // the new end lies under the fog
	from, to := boundsOf(middlesOf(seen))
	from, to = from.plus(vector{1, 1}, -slack), to.plus(vector{1, 1}, slack)
	from, to = boundsOf(inBox(route{low, {low.x + size.x, low.y}, low.plus(size, 1), {low.x, low.y + size.y}}, from, to))
	for name, value := range map[string]float64{"x": from.x, "y": from.y, "width": to.x - from.x, "height": to.y - from.y} {
		tag = withAttribute(tag, name, strconv.FormatFloat(value, 'f', 1, 64))
	}
	return tag
}

func middlesOf(places []sudoku.Pos) (middles route) {
	for _, p := range places {
		x, y := middle(p)
		middles = append(middles, vector{float64(x), float64(y)})
	}
	return middles
}

func boundsOf(points route) (low, high vector) {
	for i, p := range points {
		if i == 0 {
			low, high = p, p
		}
		low, high = vector{min(low.x, p.x), min(low.y, p.y)}, vector{max(high.x, p.x), max(high.y, p.y)}
	}
	return low, high
}

func withAttribute(tag, name, value string) string {
	return strings.Replace(tag, " "+name+`="`+attribute(tag, name)+`"`, " "+name+`="`+value+`"`, 1)
}

// cutPath draws what is filled apart from what is stroked, since the cut edge of a fill has no stroke.
func (f Fog) cutPath(tag string) (cut string) {
	routes, reach := flattened(attribute(tag, "d")), measure(tag, "stroke-width")/2+1
	var strokes, fills []route
	for _, r := range routes {
		strokes = append(strokes, f.cutStroke(r, vector{reach, reach})...)
	}
	if isFilled := strings.Contains(tag, "clue-fill") || strings.Contains(tag, "--fill:"); !isFilled {
		return pathOf(tag, strokes, "")
	}
	for _, r := range routes {
		low, high := boundsOf(r)
		for _, centre := range middlesOf(f.clearIn(low.plus(vector{1, 1}, 1), high.plus(vector{1, 1}, -1))) {
			if part := inBox(r, centre.plus(vector{1, 1}, -unit/2), centre.plus(vector{1, 1}, unit/2)); len(part) > 2 {
				fills = append(fills, part)
			}
		}
	}
	if !strings.Contains(tag, "--stroke:") {
		strokes = nil
	}
	return pathOf(tag, fills, " data-unstroked") + pathOf(tag, strokes, " data-unfilled")
}

func pathOf(tag string, routes []route, mark string) string {
	if routes == nil {
		return ""
	}
	return "<path" + mark + strings.TrimPrefix(withAttribute(tag, "d", joined(routes)), "<path")
}

// cutStroke returns the stretches of a route that come within reach of a clear place.
func (f Fog) cutStroke(whole route, reach vector) (stretches []route) {
	const stride = 2
	var stretch route
	end := func() {
		if stretch != nil {
			stretches, stretch = append(stretches, slices.Compact(stretch)), nil
		}
	}
	for i, to := range whole {
		from, corner := whole[max(0, i-1)], len(stretch)
		steps := max(1, math.Ceil(from.distance(to)/stride))
		for step := 1.0; step <= steps; step++ {
			if at := from.plus(to.plus(from, -1), step/steps); f.shows(at, reach) {
				stretch = append(stretch[:min(len(stretch), max(1, corner))], at) // of a straight step, only its ends
			} else {
				end()
				corner = 0
			}
		}
	}
	end()
	return stretches
}
