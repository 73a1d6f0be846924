package format

import (
	"cmp"
	"net/url"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/internal/text/detail"
)

// A game id of Simon Tatham's Solo is its parameters, a colon, and parts set apart by commas: the givens,
// the walls of a jigsaw, and the walls and sums of a killer. After a # instead comes a seed for its generator.

const solo = "Solo"

var (
	soloID = lazy.Regexp(`^(\d\d?)(?:x(\d\d?)|(j))((?:[jxka]|r\d|md?\d|d[a-z])*)` +
		`(?:#\w+|:((?:[a-z]|\d+_?)*(?:[a-wyz]|\d_)[a-z0-9_,]*))$`)
	soloLevel = lazy.Regexp(`m?d[a-z]?`)
	soloCell  = lazy.Regexp(`[a-z]|\d+`)
)

func soloParts(text string) []string {
	if _, fragment, ok := strings.Cut(text, "solo.html#"); ok {
		text, _ = url.PathUnescape(fragment)
	}
	if start := text[:min(len(text), 3)]; !strings.ContainsAny(start, "xj") {
		return nil
	}
	return soloID.Get().FindStringSubmatch(text)
}

func isSolo(text string) bool { return soloParts(text) != nil }

func decodeSolo(d *decoder, text string) (Record, error) {
	var r Record
	match := soloParts(text)
	high, _ := strconv.Atoi(match[1])
	wide, _ := strconv.Atoi(cmp.Or(match[2], "1"))
	side, flags := high*wide, soloLevel.Get().ReplaceAllString(match[3]+match[4], "")
	if match[5] == "" {
		return r, elsewhere(text)
	}
	if err := checkSide(side); err != nil {
		return r, err
	}
	isJigsaw, isKiller := wide == 1 || strings.Contains(flags, "j"), strings.Contains(flags, "k")
	parts, want := strings.Split(match[5], ","), 1
	if isJigsaw {
		want++
	}
	if isKiller {
		want += 2
	}
	if len(parts) != want {
		return r, damaged(solo, detail.PartCount.Err(len(parts), want))
	}
	givens, err := soloGrid(parts[0], side, side)
	if err != nil {
		return r, err
	}
	r.setDigits(givens, nil)
	if strings.Contains(flags, "x") {
		r.setVariant("diagonal")
	}
	if !isJigsaw {
		r.setRegions(boxes(high, wide))
	} else if ids, err := soloPieces(parts[1], side); err != nil {
		return r, err
	} else {
		r.setRegions(ids)
	}
	if isKiller {
		err = r.setSoloCages(parts[want-2], parts[want-1], side)
	}
	return r, err
}

func (r *Record) setSoloCages(walls, sums string, side int) error {
	ids, err := soloPieces(walls, side)
	if err != nil {
		return err
	}
	clues, err := soloGrid(sums, side, side*side*side)
	if err != nil {
		return err
	}
	return r.setCages(solo, ids, clues)
}

// soloGrid reads numbers up to highest, and letters for runs of 1 to 26 blanks.
func soloGrid(part string, side, highest int) ([]int, error) {
	var cells []int
	for _, word := range soloCell.Get().FindAllString(part, 2*side*side) {
		if word[0] >= 'a' {
			cells = append(cells, make([]int, word[0]-'a'+1)...)
		} else if number, err := strconv.Atoi(word); err == nil && number >= 1 && number <= highest {
			cells = append(cells, number)
		} else {
			return nil, damaged(solo, detail.CellOutOfRange.Err(len(cells)+1))
		}
	}
	if len(cells) != side*side {
		return nil, damaged(solo, detail.CellCount.Err(len(cells), side*side))
	}
	return cells, nil
}

// soloPieces reads the borders between cells: those within each row, then those within each column, then a last wall.
// A character stands for 0 to 25 open borders and a wall, and z for 25 with no wall.
func soloPieces(part string, side int) ([]rune, error) {
	half := side * (side - 1)
	var open []bool
	for _, c := range part[:min(len(part), 2*half+2)] {
		run := strings.IndexRune("_abcdefghijklmnopqrstuvwxyz", c)
		if run < 0 {
			return nil, damaged(solo, detail.StrayWall.Err(string(c)))
		}
		for range min(run, 25) {
			open = append(open, true)
		}
		if c != 'z' {
			open = append(open, false)
		}
	}
	if len(open) != 2*half+1 {
		return nil, damaged(solo, detail.WallsUnfit.Err(side, side))
	}
	return pieces(side, func(first, second int) bool {
		row, col := first/side, first%side
		if second == first+1 {
			return open[row*(side-1)+col]
		}
		return open[half+col*(side-1)+row]
	}), nil
}
