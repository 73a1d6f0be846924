package fpuzzles

import (
	"encoding/hex"
	"maps"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// palette is the shading that older links give by number.
var palette = strings.Fields("#a8a8a8 #000000 #ffa0a0 #ffdf61 #feffaf #b0ffb0 #61d060 #d0d0ff #8180f0 #ff08ff #ffd0d0")

// quietCellKeys are read elsewhere, or are a solver's notes.
var quietCellKeys = strings.Fields("value given region c cArray givenPencilMarks centerPencilMarks cornerPencilMarks highlight highlightArray candidates")

func (r *reader) readCell(cell int, members laxjson.Object) error {
	at, value := r.Centre(cell), members.Text("value")
	if members.Text("given").On() {
		r.Give(at, value)
	} else if digit, ok := r.Digit(value); ok {
		r.Entries[cell] = uint8(digit)
	}
	if id, ok := members.Text("region").Whole(); ok {
		r.Regions[cell] = id
	} else if members.Text("region") != "" || string(members["region"]) == "null" {
		r.Regions[cell] = published.NoRegion
	}
	for _, name := range slices.Sorted(maps.Keys(members)) {
		switch parity := strings.ToLower(string(members.Text(name))); {
		case name == "parity" && (parity == "odd" || parity == "even"): // as early versions wrote them
			r.Add(parity, []rules.Point{at})
		case !slices.Contains(quietCellKeys, name) && !laxjson.Unused(members[name]):
			r.Miss(name)
		}
	}
	r.readMarks(cell, members)
	if err := r.readShading(at, members); err != nil {
		return err
	}
	return r.readCandidates(at, members)
}

// readMarks passes over a player's notes that have another form, as they hold no rule.
func (r *reader) readMarks(cell int, members laxjson.Object) {
	centre, _ := laxjson.Items[laxjson.Text](members, "centerPencilMarks")
	corner, _ := laxjson.Items[laxjson.Text](members, "cornerPencilMarks")
	r.Marks[cell] = rules.Marks{Centre: r.DigitSet(centre), Corner: r.DigitSet(corner)}
	colours, _ := laxjson.Items[laxjson.Text](members, "highlightArray")
	for _, colour := range append(colours, members.Text("highlight")) {
		if fill := fillOf(colour); fill != "" && fill != published.White {
			r.Marks[cell].Colours |= 1 << (paintNearest(fill) - 1)
		}
	}
}

// paints has, for each colour of the palette, the one of a player's nine that stands for it.
var paints = []int{9, 9, 1, 2, 3, 5, 4, 6, 7, 8, 1}

func paintNearest(fill string) int {
	wanted, _ := hex.DecodeString(fill[1:])
	distance := func(colour string) (sum int) {
		parts, _ := hex.DecodeString(colour[1:])
		for i, part := range parts {
			sum += (int(part) - int(wanted[i])) * (int(part) - int(wanted[i]))
		}
		return sum
	}
	return paints[slices.Index(palette, slices.MinFunc(palette, func(a, b string) int { return distance(a) - distance(b) }))]
}

func fillOf(colour laxjson.Text) string {
	if i, ok := colour.Whole(); ok && i < len(palette) {
		return palette[i]
	}
	return published.Colour(string(colour), "")
}

func (r *reader) readShading(at rules.Point, members laxjson.Object) error {
	colours, err := laxjson.Items[laxjson.Text](members, "cArray")
	if len(colours) == 0 {
		colours = []laxjson.Text{members.Text("c")}
	}
	for _, colour := range colours {
		if fill := fillOf(colour); fill != published.White {
			r.Shade(at, fill)
		}
	}
	return err
}

func (r *reader) readCandidates(at rules.Point, members laxjson.Object) error {
	digits, err := laxjson.Items[laxjson.Text](members, "givenPencilMarks")
	digits = slices.Compact(slices.Sorted(slices.Values(digits)))
	if len(digits) > 0 && !r.Add(candidatesKind, []rules.Point{at}, digits...) {
		r.Draw(published.Notes(at, digits))
	}
	return err
}
