package format

import (
	"cmp"
	"strings"
	"unicode"

	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
)

// account understands a field beside a puzzle, or finds it harmless, or warns of it.
func (d *decoder) account(r *Record, f field) {
	kind, name := d.kindOf(f.key), cmp.Or(f.key, f.value)
	if isEmpty(f.value) || d.accountGrid(r, f, kind) {
		return
	}
	variant, isVariant := variantNamed(f.value)
	markers := markersIn(f.value)
	switch {
	case kind == variantKey && isVariant:
		if variant != "classic" {
			r.setVariant(variant)
		}
	case kind == variantKey && len(markers) == 0:
		r.warn(UnreadRule, f.value)
	case kind == regionsKey || kind == ruleKey,
		len(r.Cells) == 6*6 && strings.Contains(strings.ToLower(f.key), "box"): // its boxes may stand upright
		r.warn(UnreadField, name)
	case kind == quietKey || kind == solutionKey || kind == variantKey:
		r.Warnings = withWarnings(r.Warnings, markers...)
	case f.key == "" && isBulky(f.value):
		r.warn(UnreadGrid, name)
	case isVariant && variant != "classic":
		r.Warnings = withWarnings(r.Warnings, Warning{Cause: UnreadRule, Text: f.value, unless: variant})
	case f.key == "" || kind != unknownKey && !f.nested && !isBulky(f.value): // such as a count of givens
		r.Warnings = withWarnings(r.Warnings, markers...)
	default:
		r.warn(UnreadField, name)
	}
	r.describe(f)
}

// accountGrid takes a field that has a symbol for each cell, and reports whether it was one.
func (d *decoder) accountGrid(r *Record, f field, kind keyKind) bool {
	ids, cells := []rune(cmp.Or(f.cells, f.value)), gridtext.PlainCells(f.cells, "")
	switch {
	case len(ids) != len(r.Cells) || kind == ruleKey:
		return false
	case kind == quietKey && len(ids) < 81 && !isPatchwork(ids): // an id may be as long as a small grid
		return false
	case !r.hasRegions() && (isRegions(ids) || kind == regionsKey && isEvenlyCut(ids)):
		r.setRegions(ids)
	case f.cells == "":
		return false
	case kind == regionsKey || isPatchwork(ids):
		r.warn(UnreadGrid, cmp.Or(f.key, f.value))
	case kind == playKey || !isFull(cells) && gridtext.Extends(cells, r.Cells):
		r.entered = cells
	case isFull(cells) && (r.stored == "" || r.stored == cells):
		r.stored = cells
	default:
		r.warn(UnreadGrid, cmp.Or(f.key, f.value))
	}
	return true
}

// describe keeps what a field says of the puzzle in words.
func (r *Record) describe(f field) {
	if f.nested {
		return
	}
	switch strings.ToLower(f.key) {
	case "title", "name":
		r.Title = f.value
	case "author", "setter":
		r.Author = f.value
	case "rules", "ruleset":
		r.RulesText = f.value
	}
}

func isEmpty(value string) bool {
	return value == "" || value == "0" || strings.EqualFold(value, "false") || strings.EqualFold(value, "none") || value == "null"
}

// isBulky reports whether a value is too much for an id, a rating or a sentence: a long code, or a list of numbers.
func isBulky(value string) bool {
	const longCode, longList, longestHash = 70, 16, 128
	numbers := 0
	for word := range strings.FieldsFuncSeq(value, gridtext.EndsWord) {
		isHash := len(word) == longestHash && strings.Trim(word, "0123456789abcdef") == ""
		isWords := strings.ContainsFunc(word, func(c rune) bool { return c > unicode.MaxLatin1 }) // some scripts have no spaces
		isCode := len(word) >= longCode && !isHash && strings.ContainsFunc(word, isAlphanumeric)
		isMap := len(word) >= 16 && sideOf(len(word)) != 0 && isPatchwork([]rune(word))
		if !isWords && (isCode || isMap) {
			return !strings.Contains(value, "://")
		}
		if strings.Trim(word, "0123456789") == "" {
			numbers++
		}
	}
	return numbers >= longList
}

func isAlphanumeric(c rune) bool { return unicode.IsLetter(c) || unicode.IsDigit(c) }
