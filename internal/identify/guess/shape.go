package guess

import (
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/solver/proof"
	"github.com/satdoku/satdoku/sudoku/format"
)

// byLook tells a text that has neither a formula's header nor a telling name. whole is whether it is all of its file.
func byLook(text string, whole bool) identify.Kind {
	lines := identify.Lines(text)
	isOfFormula := func(words []string) bool { return isClause(words) || words[0] == "v" }
	switch header, shape := identify.Announced(lines), byShape(lines); {
	case isLogic(text):
		return identify.Formula
	case header != identify.Unknown:
		return header
	case proof.Recognise([]byte(text)), whole && endsInRefutation(lines):
		return identify.Proof
	case strings.Contains(text, "\x00"):
		return identify.Unknown
	case (shape == identify.Unknown || !slices.ContainsFunc(lines, isOfFormula)) && format.LooksLikePuzzle(text):
		return identify.Puzzle
	default:
		return shape
	}
}

// endsInRefutation knows DRAT that deletes nothing, by the empty clause that ends it.
func endsInRefutation(lines [][]string) bool {
	last := len(lines) - 1
	return last >= 0 && slices.Equal(lines[last], []string{"0"}) &&
		!slices.ContainsFunc(lines[:last], func(words []string) bool { return words[0] != "c" && !isClause(words) })
}

// byShape tells DIMACS and its relatives by what most of their lines look like.
func byShape(lines [][]string) identify.Kind {
	signed := slices.ContainsFunc(lines, func(words []string) bool {
		return integers(words) && slices.ContainsFunc(words, func(word string) bool { return word[0] == '-' })
	})
	var clauses, values, edges, others int
	for _, words := range lines {
		switch {
		case words[0] == "c" || words[0] == "%" || slices.Equal(words, []string{"0"}):
		case isClause(words), isXORLine(words), signed && integers(words):
			clauses++
		case words[0] == "v" && integers(words[1:]):
			values++
		case words[0] == "e" && len(words) == 3 && integers(words[1:]):
			edges++
		default:
			others++
		}
	}
	switch {
	case clauses > 0 && clauses >= 2*others:
		return identify.Formula
	case values > 0 && values >= others:
		return identify.Result
	case edges > others:
		return identify.Graph
	case others == 0 && len(lines) > 0:
		return identify.Formula // comments that go on past the head
	}
	return identify.Unknown
}

// isClause wants a closing zero. Rows of a grid may have one too, but then mostly others before it.
func isClause(words []string) bool {
	return len(words) > 1 && integers(words) && slices.Index(words, "0") == len(words)-1
}

func isXORLine(words []string) bool {
	first, ok := strings.CutPrefix(words[0], "x")
	return ok && isClause(append(strings.Fields(first), words[1:]...))
}

func integers(words []string) bool {
	return !slices.ContainsFunc(words, func(word string) bool {
		n, err := strconv.Atoi(word)
		return err != nil || strconv.Itoa(n) != word
	})
}
