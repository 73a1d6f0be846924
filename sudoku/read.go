package sudoku

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/satdoku/satdoku/solver/textfile"
	"github.com/satdoku/satdoku/sudoku/internal/scan"
)

const (
	// maxText is room for the largest published lists: a million puzzles with their solutions.
	maxText = 256 << 20
	// maxLayouts bounds the puzzles of one text that have rules of their own, which take some 40 KB each.
	maxLayouts = 20_000
)

// Read returns every puzzle in a text as people save or paste it, in any encoding that [textfile.Open] reads.
// The puzzles are of variant v unless the text names another. A fault in the text is a [*ParseError].
func Read(r io.Reader, v Variant) ([]Puzzle, error) {
	decoded, err := textfile.Open(r)
	if err != nil {
		return nil, err
	}
	var text strings.Builder
	if n, err := io.Copy(&text, io.LimitReader(decoded, maxText+1)); err != nil {
		return nil, err
	} else if n > maxText {
		return nil, &ParseError{Cause: TooLarge, Want: maxText}
	}
	return readText(text.String(), v)
}

func readText(text string, v Variant) ([]Puzzle, error) {
	if _, err := findVariant(v); err != nil {
		return nil, err
	}
	if isFormula(text[:min(len(text), 1<<16)]) {
		return nil, &ParseError{Cause: NoPuzzle}
	}
	var puzzles []Puzzle
	layouts := 0
	for entries := scan.Entries(text, shapes()); len(entries) > 0; {
		var entry scan.Entry
		entry, entries = nextEntry(entries, v)
		p, err := parseEntry(entry, v)
		if err != nil {
			return nil, err
		}
		if entry.InRows && len(puzzles) > 0 && isSolutionOf(p, puzzles[len(puzzles)-1]) {
			continue
		}
		if len(p.Rules.Cages)+len(p.Rules.Inequalities) > 0 || p.Rules.Has(Jigsaw) {
			layouts++
		}
		if layouts > maxLayouts {
			return nil, &ParseError{Cause: TooMany, Line: entry.Line, Want: maxLayouts}
		}
		puzzles = append(puzzles, p)
	}
	if len(puzzles) == 0 {
		return nil, &ParseError{Cause: NoPuzzle}
	}
	return puzzles, nil
}

func shapes() scan.Shapes {
	shapes := scan.Shapes{Sides: allSizes, Keys: fieldKeys}
	for _, spec := range variantSpecs {
		for _, digits := range spec.sizes {
			shapes.Lengths = append(shapes.Lengths, spec.lineLength(digits))
		}
	}
	return shapes
}

// nextEntry takes the first entry, joined with the next grids if its variant has several squares.
func nextEntry(entries []scan.Entry, v Variant) (scan.Entry, []scan.Entry) {
	entry, rest := entries[0], entries[1:]
	if f, err := parseFields(strings.Fields(entry.Fields)); err == nil && f.has("variant") {
		v = Variant(f["variant"])
	}
	spec, err := findVariant(v)
	if err != nil || !entry.InRows || entry.Want != 0 {
		return entry, rest
	}
	size := slices.IndexFunc(spec.sizes, func(digits int) bool { return digits*digits == len(entry.Cells) })
	for size >= 0 && len(entry.Cells) < spec.lineLength(spec.sizes[size]) && len(rest) > 0 {
		if rest[0].Want != 0 {
			return rest[0], rest[1:]
		}
		entry.Cells, rest = entry.Cells+rest[0].Cells, rest[1:]
	}
	return entry, rest
}

func parseEntry(entry scan.Entry, v Variant) (Puzzle, error) {
	if entry.Want != 0 {
		count := utf8.RuneCountInString(entry.Cells)
		want := entry.Want
		if !slices.Contains(allSizes, want) || count > slices.Max(allSizes) { // else it is the width of one row
			want = roomFor(entry.Cells, want)
		}
		return Puzzle{}, &ParseError{Cause: WrongCellCount, Line: entry.Line, Count: count, Want: want}
	}
	p, err := ParseLine(v, entry.Cells+" "+entry.Fields)
	if fault, ok := errors.AsType[*ParseError](err); ok {
		fault.Line = entry.Line
	}
	return p, err
}

// isSolutionOf recognises the full grid that some programs print under each puzzle.
func isSolutionOf(grid, p Puzzle) bool {
	return !slices.Contains(grid.Givens, 0) && slices.Contains(p.Givens, 0) && grid.Rules == p.Rules &&
		scan.Extends(grid.Line(), p.Line())
}

// isFormula recognises DIMACS, whose clauses could pass for rows and whose comments may quote a puzzle.
// It does without regexp, which would add a twelfth to the worker's download.
func isFormula(head string) bool {
	if start := strings.TrimSpace(head); strings.IndexAny(start, " \t\r\n") == 1 && start[0] == 'c' {
		return true
	}
	for line := range strings.Lines(head) {
		words := strings.Fields(line)
		if len(words) >= 2 && (words[0] == "p" && strings.HasSuffix(words[1], "cnf") || isSignedClause(words)) {
			return true
		}
	}
	return false
}

// isSignedClause reports whether the words are integers, one of them negative, that end in 0.
func isSignedClause(words []string) bool {
	signed := false
	for _, word := range words {
		digits, negative := strings.CutPrefix(word, "-")
		if digits == "" || strings.Trim(digits, "0123456789") != "" {
			return false
		}
		signed = signed || negative && digits[0] != '0'
	}
	return signed && words[len(words)-1] == "0"
}

// LooksLikePuzzle reports whether the first few kilobytes of a file are meant as a puzzle, even a faulty one,
// rather than as a formula or anything else.
func LooksLikePuzzle(head []byte) bool {
	decoded, err := textfile.Open(bytes.NewReader(head))
	if err != nil {
		return false
	}
	text, _ := io.ReadAll(io.LimitReader(decoded, 1<<14)) // an archive's head is cut off, but what it gives will do
	_, err = readText(string(text), Classic)
	if fault, ok := errors.AsType[*ParseError](err); ok {
		return fault.Cause != NoPuzzle && (fault.Cause != WrongCellCount || fault.Count*2 > fault.Want)
	}
	return err == nil
}
