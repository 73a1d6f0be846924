package published

import (
	"strings"

	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// Light turns fog on, and lifts it from some cells at the start.
func (s *Parts) Light(points ...rules.Point) {
	if s.About.Fog == nil {
		s.About.Fog = new(rules.Fog)
	}
	s.About.Fog.Lit = append(s.About.Fog.Lit, s.Inside(points)...)
}

// LightAround is [Parts.Light] for each point and the eight round it.
func (s *Parts) LightAround(points ...rules.Point) {
	s.Light()
	for _, p := range points {
		for i := range 9 {
			s.Light(rules.Point{Row: p.Row + float64(i/3-1), Col: p.Col + float64(i%3-1)})
		}
	}
}

// AddTrigger turns fog on, and has right digits in some cells lift it from others.
func (s *Parts) AddTrigger(when, lights []rules.Point) {
	s.Light()
	if t := (rules.Trigger{When: s.Inside(when), Lights: s.Inside(lights)}); len(t.When) > 0 && len(t.Lights) > 0 {
		s.About.Fog.Triggers = append(s.About.Fog.Triggers, t)
	}
}

// ReadTriggers reads the list that both programs' files have under the key "triggereffect".
func (s *Parts) ReadTriggers(root laxjson.Object) {
	type side struct{ Type, Cell, Cells laxjson.Text }
	list, err := laxjson.Items[struct{ Trigger, Effect side }](root, TriggersKey)
	for _, item := range list {
		if item.Trigger.Type == "cellvalue" && item.Effect.Type == "foglight" {
			s.AddTrigger(s.named(item.Trigger.Cell+item.Trigger.Cells), s.named(item.Effect.Cells+item.Effect.Cell))
		} else {
			s.Miss(TriggersKey)
		}
	}
	if err != nil {
		s.Miss(TriggersKey)
	}
}

// TriggersKey is read by [Parts.ReadTriggers].
const TriggersKey = "triggereffect"

// named returns the points of names such as r1c1r1c2, which count from the corner of the whole board.
func (s *Parts) named(names laxjson.Text) []rules.Point {
	places, _ := rules.ParsePlaces(strings.NewReplacer(",", "", " ", "").Replace(strings.ToLower(string(names))))
	for i, at := range places {
		places[i] = rules.Pos{Row: at.Row - s.Corner.Row, Col: at.Col - s.Corner.Col}
	}
	return PointsOf(places)
}
