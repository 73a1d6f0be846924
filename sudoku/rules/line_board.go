package rules

import (
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/internal/text/detail"
)

// The fields that list cells: a shaped board's groups, and fog.

const (
	digitsKey   = "digit-count"
	groupsKey   = "groups"
	outlineWord = "outline"
	noneLit     = "everywhere"
)

func (r *Rules) shapedFields() []string {
	var groups []string
	for _, region := range r.OwnRegions() {
		groups = append(groups, region.Kind.String()+":"+r.formatCells(region.Cells))
	}
	for _, cells := range r.Outlines {
		groups = append(groups, outlineWord+":"+r.formatCells(cells))
	}
	words := []string{"width=" + strconv.Itoa(r.Cols), digitsKey + "=" + strconv.Itoa(r.Digits)}
	if groups != nil {
		words = append(words, groupsKey+"="+strings.Join(groups, ","))
	}
	return words
}

func (f fields) shaped(places []rune) (*Rules, error) {
	width, err := strconv.Atoi(f["width"])
	if err != nil || width < 1 || len(places)%width != 0 {
		return nil, fieldError("width", detail.BadWidth.Err(len(places)))
	}
	digits, err := strconv.Atoi(f[digitsKey])
	if err != nil {
		return nil, fieldError(digitsKey, detail.WantNumber.Err(minDigits, maxDigits))
	}
	var groups []Group
	for word := range strings.FieldsFuncSeq(f[groupsKey], func(c rune) bool { return c == ',' }) {
		name, list, _ := strings.Cut(word, ":")
		kind := slices.Index(regionKindNames[:Jigsaw+1], name)
		if name == outlineWord {
			kind = int(Jigsaw)
		}
		members, err := ParsePlaces(list)
		if kind < 0 || err != nil {
			return nil, fieldError(groupsKey, detail.NotAGroup.Err(Excerpt(word)))
		}
		groups = append(groups, Group{RegionKind(kind), members, name == outlineWord})
	}
	r, err := NewShaped(len(places)/width, width, digits, func(p Pos) bool { return !isBlock(places[p.Row*width+p.Col]) }, groups)
	if err != nil {
		return nil, fieldError(groupsKey, err)
	}
	return r, nil
}

// ParsePlaces reads names such as r1c1r1c2.
func ParsePlaces(text string) (places []Pos, err error) {
	points, err := parsePoints(text)
	for _, p := range points {
		places = append(places, Pos{Row: int(p.Row), Col: int(p.Col)})
	}
	if strings.Contains(text, ".") {
		return nil, detail.NotCells.Err(Excerpt(text))
	}
	return places, err
}

func (r *Rules) formatCells(cells []int) string {
	var text strings.Builder
	for _, cell := range cells {
		text.WriteString(r.CellName(cell))
	}
	return text.String()
}

func (r *Rules) parseCells(text string) ([]int, error) {
	places, err := ParsePlaces(text)
	if err != nil {
		return nil, err
	}
	return r.cellsAt(places)
}

// formatFog writes the lit cells, and then each trigger as its cells, a colon and those that it lights.
func (r *Rules) formatFog() string {
	fog := r.About.Fog
	if fog == nil {
		return ""
	}
	parts := []string{r.formatCells(fog.Lit)}
	if len(fog.Lit) == 0 {
		parts[0] = noneLit
	} else if !r.HasFog() {
		parts[0] = switches[true]
	}
	for _, t := range fog.Triggers {
		parts = append(parts, r.formatCells(t.When)+":"+r.formatCells(t.Lights))
	}
	return strings.Join(parts, ",")
}

func (r *Rules) parseFog(text string) (fog *Fog, err error) {
	parts := strings.Split(text, ",")
	switch fog = new(Fog); parts[0] {
	case noneLit:
	case switches[true]:
		fog.Lit, err = r.cellsAt(r.Cells)
	default:
		fog.Lit, err = r.parseCells(parts[0])
	}
	for _, part := range parts[1:] {
		var t Trigger
		when, lights, _ := strings.Cut(part, ":")
		if err == nil {
			t.When, err = r.parseCells(when)
		}
		if err == nil {
			t.Lights, err = r.parseCells(lights)
		}
		fog.Triggers = append(fog.Triggers, t)
	}
	return fog, err
}
