package fpuzzles

import (
	"encoding/json"
	"maps"
	"slices"

	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

type reader struct {
	*published.Parts
	root laxjson.Object
	side int

	read   marks  // where clues have been read that scripts draw copies of
	unread []item // those of unknown keys
}

// Read returns a puzzle. What cannot be held as a clue is kept as a drawing.
func Read(root laxjson.Object) (*published.Parts, error) {
	rows, err := laxjson.Items[laxjson.List[laxjson.Object]](root, "grid")
	if err != nil {
		return nil, err
	}
	size := int(root.Text("size").Number(float64(len(rows))))
	if len(rows) != size || slices.ContainsFunc(rows, func(row laxjson.List[laxjson.Object]) bool { return len(row) != size }) {
		return nil, detail.GridNotSquare.Err(size)
	}
	square, err := published.New(size)
	if err != nil {
		return nil, err
	}
	if err := readOnto(square, root, rows); err != nil || !square.MayHideRules() {
		return square, err
	}
	// Its words and its solution may show that it has other digits, or fewer regions.
	s, err := planOf(square).Parts()
	if err != nil || s.IsSquare() && s.About.Symbols == "" {
		return square, err
	}
	stored := s.Stored
	err = readOnto(s, root, rows)
	s.Stored = stored
	return s, err
}

func planOf(square *published.Parts) published.Plan {
	n := square.Size
	plan := published.NewPlan(n, n, square)
	for cell, id := range square.Regions {
		if id != published.NoRegion && slices.Index(square.Regions, id) == cell {
			var places []rules.Pos
			for other := range square.Regions {
				if square.Regions[other] == id {
					places = append(places, rules.Pos{Row: other / n, Col: other % n})
				}
			}
			plan.Regions = append(plan.Regions, places)
		}
	}
	return plan
}

func readOnto(s *published.Parts, root laxjson.Object, rows []laxjson.List[laxjson.Object]) error {
	r := reader{Parts: s, root: root, read: marks{}, side: len(rows)}
	for cell, members := range slices.Concat(rows...) {
		if err := r.readCell(cell, members); err != nil {
			return err
		}
	}
	if r.IsSquare() {
		r.SettleRegions()
	}
	r.readFacts()
	for _, name := range slices.Sorted(maps.Keys(root)) {
		if err := r.readKey(name); err != nil {
			return err
		}
	}
	r.settleNegativeRatio()
	return r.readDrawings()
}

func (r *reader) readFacts() {
	var metadata laxjson.Object
	if r.root["metadata"] != nil && json.Unmarshal(r.root["metadata"], &metadata) != nil {
		r.Miss("metadata")
	}
	r.TakeFacts(metadata)
	for _, name := range append([]string{"solution"}, factKeys...) {
		r.TakeFacts(laxjson.Object{name: r.root[name]})
	}
}

func (r *reader) readKey(name string) error {
	k, known := keyWhere(func(k key) bool { return k.name == name })
	switch {
	case laxjson.Unused(r.root[name]) || slices.Contains(slices.Concat(drawingKeys, factKeys, otherKeys), name):
	case name == published.TriggersKey:
		r.ReadTriggers(r.root)
	case slices.Contains(fogKeys, name):
		cells, err := laxjson.Items[place](r.root, name)
		if name == "fogofwar" {
			r.LightAround(points(cells)...)
		} else {
			r.Light(points(cells)...)
		}
		return err
	case !known:
		r.Miss(name)
		items, _ := laxjson.Items[item](r.root, name) // it may have any form
		r.unread = append(r.unread, items...)
	case k.shape() == clue.WholeGrid && k.word == "":
		r.Add(k.kind, nil)
	case k.shape() == clue.WholeGrid:
		return r.readWords(name)
	default:
		items, err := laxjson.Items[item](r.root, name)
		for _, it := range items {
			r.readClue(k, it)
		}
		return err
	}
	return nil
}

// readWords reads a list of rules of the whole grid.
func (r *reader) readWords(name string) error {
	words, err := laxjson.Items[laxjson.Text](r.root, name)
	for _, word := range words {
		switch k, known := keyWhere(func(k key) bool { return k.name == name && k.word == string(word) }); {
		case known:
			r.Add(k.kind, nil)
		case word == "foglight":
			r.Light()
		case word != "":
			r.Miss(name + ": " + string(word))
		}
	}
	return err
}
