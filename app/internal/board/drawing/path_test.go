package drawing

import (
	"slices"
	"testing"
)

func TestFlattenedPaths(t *testing.T) {
	for path, through := range map[string]vector{
		"m10 10 10 0v5h-2.5z":           {17.5, 15},
		"M0 0h9zl3-4":                   {3, -4},
		"M0 0Q10 20 20 0T40 0":          {30, -10},
		"M0 0c0 8 10 8 10 0s10-8 10 0":  {15, -6},
		"M0 0A10 5 0 0 1 20 0":          {10, -5},
		"M0 0a10 5 90 0 0 0 20":         {-5, 10},
		"M10 0A10 10 0 1 1 0-10L1e1 .5": {-10, 0},
	} {
		points := slices.Concat(flattened(path)...)
		if !slices.ContainsFunc(points, func(p vector) bool { return p.distance(through) < 0.01 }) {
			t.Errorf("%s misses %v: %v", path, through, points)
		}
	}
	for _, path := range []string{"", "z", "L1 1", "M1", "M1L2 2", "M1z", "M0 0A0 0 0 0 0 0 0", "M0 0C1"} {
		if points := slices.Concat(flattened(path)...); len(points) > 2 {
			t.Errorf("%q gives %v", path, points)
		}
	}
}
