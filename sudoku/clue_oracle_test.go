package sudoku_test

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// judged is a full square grid and one clue among others, for checks that are written from the rules' wording and
// share nothing with the product's constraints.
type judged struct {
	grid   sudoku.Grid
	n      int
	boxes  [][]int
	cells  []int
	values []int
	clues  []sudoku.Clue
	d      []int // the digits on the clue's cells
}

func obeys(r *sudoku.Rules, clues []sudoku.Clue, g sudoku.Grid) bool {
	j := judged{grid: g, n: r.Digits, clues: clues}
	for _, region := range r.Regions {
		if region.Kind == sudoku.Box || region.Kind == sudoku.Jigsaw {
			j.boxes = append(j.boxes, region.Cells)
		}
	}
	for _, c := range clues {
		if j.cells, j.values, j.d = c.Cells, c.Values, j.digits(c.Cells); !plainChecks[c.Kind](j) {
			return false
		}
	}
	return true
}

func (j judged) digits(cells []int) (digits []int) {
	for _, cell := range cells {
		digits = append(digits, int(j.grid[cell]))
	}
	return digits
}

func (j judged) at(row, col int) int { return int(j.grid[row*j.n+col]) }

func (j judged) box(cell int) int {
	return slices.IndexFunc(j.boxes, func(box []int) bool { return slices.Contains(box, cell) })
}

func (j judged) marked(a, b int, kinds ...sudoku.ClueKind) bool {
	return slices.ContainsFunc(j.clues, func(c sudoku.Clue) bool {
		return slices.Contains(kinds, c.Kind) && slices.Contains(c.Cells, a) && slices.Contains(c.Cells, b)
	})
}

// noPair reports whether no two cells, so many rows and columns apart either way round, are at fault.
func (j judged) noPair(near, far int, faulty func(a, b, x, y int) bool) bool {
	for a := range j.grid {
		for b := range j.grid {
			rows, cols := abs(a/j.n-b/j.n), abs(a%j.n-b%j.n)
			if min(rows, cols) == near && max(rows, cols) == far && faulty(a, b, int(j.grid[a]), int(j.grid[b])) {
				return false
			}
		}
	}
	return true
}

func (j judged) extreme(kind sudoku.ClueKind, sign int) bool {
	return j.noPair(0, 1, func(a, b, x, y int) bool { return a == j.cells[0] && !j.marked(b, b, kind) && sign*x <= sign*y })
}

func (j judged) everyRun(length int, holds func(run []int) bool) bool {
	length = min(length, len(j.d))
	for i := range len(j.d) - length + 1 {
		if !holds(j.d[i : i+length]) {
			return false
		}
	}
	return true
}

func abs(n int) int { return max(n, -n) }

func total(digits []int) (sum int) {
	for _, digit := range digits {
		sum += digit
	}
	return sum
}

func unlike(digits []int, class func(int) int) bool {
	seen := map[int]bool{}
	for _, digit := range digits {
		seen[class(digit)] = true
	}
	return len(seen) == len(digits)
}

func allDiffer(digits []int) bool { return unlike(digits, func(digit int) int { return digit }) }

func every(n int, holds func(i int) bool) bool {
	for i := range n {
		if !holds(i) {
			return false
		}
	}
	return true
}

func inTens(digits []int) bool {
	return len(digits) == 0 || !every(len(digits), func(i int) bool { return total(digits[:i+1]) != 10 || !inTens(digits[i+1:]) })
}

var bands = map[int]string{4: "lmmh", 5: "llmhh", 6: "llmmhh", 8: "lllmmhhh", 9: "lllmmmhhh", 16: "lllllmmmmmmhhhhh"}

var plainChecks = map[sudoku.ClueKind]func(j judged) bool{
	"cage":             func(j judged) bool { return allDiffer(j.d) && (len(j.values) == 0 || total(j.d) == j.values[0]) },
	"no-repeats":       func(j judged) bool { return allDiffer(j.d) },
	"extra-region":     func(j judged) bool { return allDiffer(j.d) },
	"inequality":       func(j judged) bool { return j.d[0] < j.d[1] },
	"thermometer":      func(j judged) bool { return slices.IsSorted(j.d) && allDiffer(j.d) },
	"slow-thermometer": func(j judged) bool { return slices.IsSorted(j.d) },
	"arrow": func(j judged) bool {
		circle := 0
		for _, digit := range j.d[:j.values[0]] {
			circle = 10*circle + digit
		}
		return circle == total(j.d[j.values[0]:])
	},
	"difference": func(j judged) bool { return abs(j.d[0]-j.d[1]) == j.values[0] },
	"ratio":      func(j judged) bool { return j.d[0] == j.values[0]*j.d[1] || j.d[1] == j.values[0]*j.d[0] },
	"xv-x":       func(j judged) bool { return total(j.d) == 10 },
	"xv-v":       func(j judged) bool { return total(j.d) == 5 },
	"non-consecutive": func(j judged) bool {
		return j.noPair(0, 1, func(a, b, x, y int) bool { return x == y+1 && !j.marked(a, b, "difference", "ratio") })
	},
	"negative-ratio": func(j judged) bool {
		return j.noPair(0, 1, func(a, b, x, y int) bool { return x == 2*y && !j.marked(a, b, "difference", "ratio") })
	},
	"negative-xv": func(j judged) bool {
		return j.noPair(0, 1, func(a, b, x, y int) bool { return (x+y == 5 || x+y == 10) && !j.marked(a, b, "xv-x", "xv-v") })
	},
	"odd":        func(j judged) bool { return j.d[0]%2 == 1 },
	"even":       func(j judged) bool { return j.d[0]%2 == 0 },
	"minimum":    func(j judged) bool { return j.extreme("minimum", -1) },
	"maximum":    func(j judged) bool { return j.extreme("maximum", 1) },
	"candidates": func(j judged) bool { return slices.Contains(j.values, j.d[0]) },
	"quadruple": func(j judged) bool {
		left := slices.Clone(j.d)
		return every(len(j.values), func(i int) bool {
			at := slices.Index(left, j.values[i])
			if at >= 0 {
				left[at] = 0
			}
			return at >= 0
		})
	},
	"clone":       func(j judged) bool { return slices.Equal(j.d[:len(j.d)/2], j.d[len(j.d)/2:]) },
	"anti-knight": func(j judged) bool { return j.noPair(1, 2, func(_, _, x, y int) bool { return x == y }) },
	"anti-king":   func(j judged) bool { return j.noPair(1, 1, func(_, _, x, y int) bool { return x == y }) },
	"diagonal": func(j judged) bool {
		return every(j.n, func(a int) bool { return every(a, func(b int) bool { return j.at(a, a) != j.at(b, b) }) })
	},
	"anti-diagonal": func(j judged) bool {
		return every(j.n, func(a int) bool { return every(a, func(b int) bool { return j.at(a, j.n-1-a) != j.at(b, j.n-1-b) }) })
	},
	"disjoint-groups": func(j judged) bool {
		return every(j.n, func(place int) bool {
			var cells []int
			for _, box := range j.boxes {
				cells = append(cells, box[place])
			}
			return allDiffer(j.digits(cells))
		})
	},
	"renban": func(j judged) bool { return allDiffer(j.d) && slices.Max(j.d)-slices.Min(j.d) == len(j.d)-1 },
	"whispers": func(j judged) bool {
		return j.everyRun(2, func(two []int) bool { return abs(two[0]-two[1]) >= j.values[0] })
	},
	"palindrome": func(j judged) bool { return every(len(j.d), func(i int) bool { return j.d[i] == j.d[len(j.d)-1-i] }) },
	"between": func(j judged) bool {
		a, b := j.d[0], j.d[len(j.d)-1]
		return every(len(j.d)-2, func(i int) bool { return (j.d[i+1]-a)*(j.d[i+1]-b) < 0 })
	},
	"double-arrow": func(j judged) bool { return total(j.d) == 2*(j.d[0]+j.d[len(j.d)-1]) },
	"region-sum": func(j judged) bool {
		sums := []int{0}
		for i, cell := range j.cells {
			if i > 0 && j.box(cell) != j.box(j.cells[i-1]) {
				sums = append(sums, 0)
			}
			sums[len(sums)-1] += j.d[i]
		}
		return slices.Min(sums) == slices.Max(sums)
	},
	"entropic": func(j judged) bool {
		return j.everyRun(3, func(run []int) bool { return unlike(run, func(d int) int { return int(bands[j.n][d-1]) }) })
	},
	"modular": func(j judged) bool {
		return j.everyRun(3, func(run []int) bool { return unlike(run, func(d int) int { return d % 3 }) })
	},
	"nabner": func(j judged) bool {
		sorted := slices.Sorted(slices.Values(j.d))
		return every(len(sorted)-1, func(i int) bool { return sorted[i+1] > sorted[i]+1 })
	},
	"zipper": func(j judged) bool {
		last := len(j.d) - 1
		common := j.d[0] + j.d[last]
		return every(len(j.d), func(i int) bool {
			return 2*i == last && j.d[i] == common || 2*i != last && j.d[i]+j.d[last-i] == common
		})
	},
	"repeat-cage": func(j judged) bool { return total(j.d) == j.values[0] },
	"equal-sum": func(j judged) bool {
		return !slices.ContainsFunc(j.clues, func(c sudoku.Clue) bool {
			return c.Kind == "equal-sum" && c.Values[0] == j.values[0] && total(j.digits(c.Cells)) != total(j.d)
		})
	},
	"product": func(j judged) bool {
		product := 1
		for _, digit := range j.d {
			product *= digit
		}
		return product == j.values[0]
	},
	"counting-circles": func(j judged) bool {
		counts := map[int]int{}
		for _, digit := range j.d {
			counts[digit]++
		}
		return every(len(j.d), func(i int) bool { return counts[j.d[i]] == j.d[i] })
	},
	"magic-square": func(j judged) bool {
		d, sum := j.d, j.d[0]+j.d[4]+j.d[8]
		return d[2]+d[4]+d[6] == sum && every(3, func(i int) bool { return total(d[3*i:3*i+3]) == sum && d[i]+d[i+3]+d[i+6] == sum })
	},
	"ten-line": func(j judged) bool {
		if last := len(j.d) - 1; last > 2 && j.cells[0] == j.cells[last] {
			return !every(last, func(cut int) bool { return !inTens(slices.Concat(j.d[cut:last], j.d[:cut])) })
		}
		return inTens(j.d)
	},
	"parity-line": func(j judged) bool { return j.everyRun(2, func(two []int) bool { return total(two)%2 == 1 }) },
	"same-difference": func(j judged) bool {
		return j.everyRun(2, func(two []int) bool { return abs(two[0]-two[1]) == abs(j.d[0]-j.d[1]) })
	},
	"lockout": func(j judged) bool {
		a, b := j.d[0], j.d[len(j.d)-1]
		return abs(a-b) >= j.values[0] && every(len(j.d)-2, func(i int) bool { return (j.d[i+1]-a)*(j.d[i+1]-b) > 0 })
	},
	"numbered-room": func(j judged) bool { return j.d[j.d[0]-1] == j.values[0] },
	"negative-dot-ratios": func(j judged) bool {
		dots := slices.DeleteFunc(slices.Clone(j.clues), func(c sudoku.Clue) bool { return c.Kind != "ratio" })
		return j.noPair(0, 1, func(a, b, x, y int) bool {
			shown := slices.ContainsFunc(dots, func(dot sudoku.Clue) bool { return x == dot.Values[0]*y })
			return (shown || len(dots) == 0 && x == 2*y) && !j.marked(a, b, "difference", "ratio")
		})
	},
	"little-killer": func(j judged) bool { return total(j.d) == j.values[0] },
	"sandwich": func(j judged) bool {
		a, b := slices.Index(j.d, 1), slices.Index(j.d, j.n)
		return total(j.d[min(a, b)+1:max(a, b)]) == j.values[0]
	},
	"x-sum": func(j judged) bool { return total(j.d[:j.d[0]]) == j.values[0] },
	"skyscraper": func(j judged) bool {
		seen := 0
		for i, digit := range j.d {
			if digit == slices.Max(j.d[:i+1]) {
				seen++
			}
		}
		return seen == j.values[0]
	},
	"column-indexer": func(j judged) bool { return j.at(j.cells[0]/j.n, j.d[0]-1) == j.cells[0]%j.n+1 },
	"row-indexer":    func(j judged) bool { return j.at(j.d[0]-1, j.cells[0]%j.n) == j.cells[0]/j.n+1 },
	"box-indexer": func(j judged) bool {
		box := j.boxes[j.box(j.cells[0])]
		return int(j.grid[box[j.d[0]-1]]) == slices.Index(box, j.cells[0])+1
	},
}
