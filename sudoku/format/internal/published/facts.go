package published

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// Both programs keep named facts in an object, or in cages whose label is "name: text".

var factLabel = lazy.Regexp(`(?s)^\s*([A-Za-z]+):(\s?)(.*)$`)

// quietFacts are about the puzzle's making or its look.
var quietFacts = lazy.Regexp(`^(msg.*|source|id|date|version|customstyle|solutiondigest|bgimageopacity|bgimagetarget)$`)

// factSwitches are the rules of the whole grid that SudokuPad has names for.
var factSwitches = map[string]string{
	"antiknight": "anti-knight", "antiking": "anti-king", "nonconsecutive": "non-consecutive",
	"disjointgroups": "disjoint-groups", "disjoint": "disjoint-groups",
}

// wordFacts are known to be facts even with no space after the colon.
var wordFacts = strings.Fields("title author rules ruleset solution foglight")

// TakeLabel reports whether a cage with this label is a fact or a light in the fog, and notes it if so.
func (s *Parts) TakeLabel(label laxjson.Text, cells []rules.Point) bool {
	switch fact := factLabel.Get().FindStringSubmatch(string(label)); {
	case strings.EqualFold(label.Trimmed(), "foglight"):
		s.Light(cells...)
	case strings.EqualFold(label.Trimmed(), "fow"):
		s.LightAround(cells...)
	case fact != nil && (fact[2] != "" || len(cells) == 0 || slices.Contains(wordFacts, strings.ToLower(fact[1]))):
		s.TakeFact(fact[1], laxjson.Text(fact[3]))
	default:
		return false
	}
	return true
}

// TakeFacts notes the members of an object.
func (s *Parts) TakeFacts(facts laxjson.Object) {
	for _, name := range slices.Sorted(maps.Keys(facts)) {
		values, err := laxjson.Items[laxjson.Text](facts, name)
		switch {
		case err != nil && !quietFacts.Get().MatchString(name):
			s.Miss(name)
		case name == "solution":
			s.TakeSolution(values)
		default:
			for _, value := range values {
				s.TakeFact(name, value)
			}
		}
	}
}

// TakeFact notes one fact.
func (s *Parts) TakeFact(name string, value laxjson.Text) {
	switch name, text := strings.ToLower(name), value.Trimmed(); {
	case name == "foglight":
		s.Light(s.named(value)...)
	case text == "" || quietFacts.Get().MatchString(name):
	case name == "title":
		s.About.Title = cmp.Or(s.About.Title, text)
	case name == "author":
		s.About.Author = cmp.Or(s.About.Author, text)
	case name == "rules" || name == "ruleset":
		if text != s.About.Text {
			s.About.Text = strings.TrimSpace(s.About.Text + "\n" + text)
		}
	case name == "solution":
		s.TakeSolution([]laxjson.Text{value})
	case !value.On():
	case factSwitches[name] != "":
		s.Add(factSwitches[name], nil)
	case name == "norowcol":
		s.noRowRule = true
	case name == "fog":
		s.Light()
	default:
		s.Miss(name)
	}
}

// TakeSolution notes a word for each cell, or one word for all. Nothing but blanks is no solution.
func (s *Parts) TakeSolution(words []laxjson.Text) {
	if len(words) == 1 {
		parts := strings.FieldsFunc(string(words[0]), func(c rune) bool { return c == ',' || c == ' ' || c == '\n' })
		if 2*len(parts) < len(s.Givens) {
			parts = strings.Split(strings.Join(parts, ""), "")
		}
		words = nil
		for _, part := range parts {
			words = append(words, laxjson.Text(part))
		}
	}
	if slices.ContainsFunc(words, func(word laxjson.Text) bool { return strings.Trim(string(word), ".0? ") != "" }) {
		s.Stored = words
	}
}
