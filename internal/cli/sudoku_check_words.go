package cli

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/solver/source"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
)

// maxNamed is how many cells or facts a line names.
const maxNamed = 9

// findingWords puts a report into English.
type findingWords struct {
	rules *sudoku.Rules
	file  *source.File
}

func (w findingWords) finding(f check.Finding) string {
	if !f.Kind.Missing() {
		return fmt.Sprintf("extra: %s %s, %s", counted(len(f.Clauses), "clause"), w.extra(f), w.place(f.Clauses))
	}
	line := "missing: " + w.missing(f)
	if len(f.Clauses) > 0 {
		line += fmt.Sprintf("; a 0 may be lacking, or glued to the next clause, %s", w.place(f.Clauses))
	}
	return line
}

func (w findingWords) missing(f check.Finding) string {
	switch f.Kind {
	case check.MissingDigit:
		return "at least one digit in " + w.cells(f.Cells)
	case check.MissingOneDigit:
		return "at most one digit in " + w.cells(f.Cells)
	case check.MissingLink:
		return "that both grids agree on " + w.cells(f.Cells)
	}
	text := w.regions(f.Regions)
	if f.Digits != w.rules.AllDigits() {
		text += ", for " + digitsName(f.Digits)
	}
	if f.Partly {
		a, b := f.Broken[0], f.Broken[1]
		text = fmt.Sprintf("part of %s: %s and %s may both hold %s",
			text, w.rules.CellName(a.Cell), w.rules.CellName(b.Cell), sudoku.Symbol(a.Digit))
	}
	return text
}

func (w findingWords) extra(f check.Finding) string {
	verb := func(one, many string) string {
		if len(f.Clauses) == 1 {
			return one
		}
		return many
	}
	example := verb(" (", " (such as ") + w.clause(f.Broken) + ")"
	switch f.Kind {
	case check.ExtraRegion:
		return verb("treats ", "treat ") + w.regions(f.Regions) + " as a region"
	case check.ExtraPairs:
		return verb("makes", "make") + " cells differ that share no region" + example
	case check.ExtraFewDigits:
		return verb("leaves ", "leave ") + digitsName(f.Digits) + " out of " + w.cells(f.Cells)
	case check.ExtraFewPlaces:
		return verb("leaves ", "leave ") + w.cells(f.Cells) + " out of a region's places for a digit"
	case check.ExtraSign:
		return verb("has", "have") + " a wrong sign" + example
	case check.ExtraSelfPair:
		return verb("pairs", "pair") + " a variable with itself, which rules it out" + example
	case check.ExtraRuledOut:
		return verb("rules out ", "rule out ") + "a digit that the givens allow" + example
	case check.ExtraHelpers:
		return "share helper variables across many rules, and together forbid grids that the rules allow"
	case check.ExtraEmpty:
		return verb("is", "are") + " empty, which nothing satisfies"
	}
	if len(f.Broken) == 0 {
		example = ""
	}
	return verb("forbids", "forbid") + " grids that the rules allow" + example
}

func (w findingWords) clash(c check.Clash) string {
	return fmt.Sprintf("givens: %s on line %d clashes with %s on line %d",
		w.clause(c.Givens[:1]), w.file.Origin(c.Clauses[0]).Line, w.clause(c.Givens[1:]), w.file.Origin(c.Clauses[1]).Line)
}

func (w findingWords) joined(clauses []int) string {
	return fmt.Sprintf("note: %s may be two with no 0 between them, %s", counted(len(clauses), "clause"), w.place(clauses))
}

func (w findingWords) place(clauses []int) string {
	place := fmt.Sprintf("on line %d", w.file.Origin(clauses[0]).Line)
	if len(clauses) > 1 {
		return "first " + place
	}
	return place
}

// regions takes regions of one kind.
func (w findingWords) regions(regions []sudoku.Region) string {
	first, ofKind := regions[0], 0
	for _, region := range w.rules.Regions {
		if region.Kind == first.Kind {
			ofKind++
		}
	}
	switch {
	case len(regions) > 1 && len(regions) == ofKind:
		return "every " + first.Kind.String()
	case len(regions) > 1:
		return regionList(regions)
	case first.Kind == sudoku.Jigsaw:
		return w.cells(first.Cells)
	case first.Kind == sudoku.Window:
		return "the window at " + w.rules.CellName(first.Cells[0])
	case first.Kind == sudoku.Box:
		return first.String() + " at " + w.rules.CellName(first.Cells[0])
	}
	return first.String()
}

func regionList(regions []sudoku.Region) string {
	return listed(len(regions), ", ", func(i int) string { return regions[i].String() })
}

func (w findingWords) cells(cells []int) string {
	if len(cells) == len(w.rules.Cells) {
		return "every cell"
	}
	return listed(len(cells), ", ", func(i int) string { return w.rules.CellName(cells[i]) })
}

func (w findingWords) clause(facts []check.Fact) string {
	return listed(len(facts), " or ", func(i int) string {
		relation := "="
		if facts[i].Not {
			relation = "!="
		}
		return w.rules.CellName(facts[i].Cell) + relation + sudoku.Symbol(facts[i].Digit)
	})
}

func listed(count int, between string, name func(i int) string) string {
	var names []string
	for i := range min(count, maxNamed) {
		names = append(names, name(i))
	}
	if count > maxNamed {
		return fmt.Sprintf("%s and %d more", strings.Join(names, between), count-maxNamed)
	}
	return strings.Join(names, between)
}

func digitsName(digits sudoku.DigitSet) string {
	if digits.Len() == 1 {
		return "the digit " + digits.String()
	}
	return "the digits " + strings.Join(strings.Split(digits.String(), ""), ", ")
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
