package source

import (
	"bytes"
	"strings"

	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/dimacs"
)

// Weighted model counters take the weights of literals from lines such as these:
//
//	c p weight -7 0.3 0    the model counting competition, after "c t wmc" or "c t pwmc"
//	c weights 0.3 0.7 ...  miniC2D
//	w 7 0.3                Cachet; also as a comment
//
// They change no verdict, so they are only kept, to be printed again and to refuse a count.
type weightComments struct {
	lines []string
	first *dimacs.Problem // at the first line that holds a weight
}

// add takes in a comment, and reports whether it is about weights.
func (w *weightComments) add(line int, text []byte) bool {
	first, rest := cutWord(text)
	second, afterSecond := cutWord(rest)
	switch {
	case string(first) == "t" && (string(rest) == "wmc" || string(rest) == "pwmc"):
	case string(first) == "p" && string(second) == "weight",
		(string(first) == "w" || string(first) == "weights") && len(afterSecond) > 0 && len(bytes.Trim(rest, "0123456789+-./eE \t")) == 0:
		if w.first == nil {
			start := strings.Fields(string(text[:min(len(text), maxNameLength)]))
			w.first = &dimacs.Problem{Cause: dimacs.Weights, Line: line, Text: say.Excerpt(start...)}
		}
	default:
		return false
	}
	w.lines = append(w.lines, strings.Map(printable, string(bytes.TrimSpace(text))))
	return true
}
