package wasmbuild

import (
	"bytes"
	"regexp"
)

// hotFunctions matches those whose loops are worth their second copy: what the solver runs at every conflict or node,
// and its bulk passes. The linker writes _ for punctuation.
var hotFunctions = regexp.MustCompile(`^slices\.(insertionSort|partition)Ordered_go.shape.uint64|` +
	`solver_internal_(dense|dpll)\.__Solver_\.[a-z]|` +
	`solver_internal_circuit\.(allHold|__Table_\.evaluate|__classes_\.simulate)$|` +
	`solver_internal_cdcl\.__(scores|queue|walker|eliminator)_\.|` +
	`solver_internal_cdcl\.__Solver_\.(visitWatches|analyze|minimize|reasonIsRedundant|shrink|blockUIP|noteUse|` +
	`clearAnalysis|markReasons|nextVariable|backtrack|watchAll|collect)$`)

var panics = regexp.MustCompile(`^runtime\.(goPanic|panicdivide$|panicshift$|gopanic$)`)

var nameSection = []byte("\x04name")

func isNameSection(s section) bool {
	return s.id == customSection && bytes.HasPrefix(s.content, nameSection)
}

// functionNames names the functions that have a body. Calls number them from first, after the imported ones.
type functionNames struct {
	first int
	names []string
}

// readNames reads the one subsection that Go's linker writes, which lists every body in order.
func readNames(content []byte) functionNames {
	var f functionNames
	text := cursor{code: content, at: len(nameSection)}
	text.skip(2) // the subsection's kind and size
	for i := range text.number() {
		if index := text.number(); i == 0 {
			f.first = index
		}
		size := text.number()
		f.names = append(f.names, string(content[text.at:min(text.at+size, len(content))]))
		text.at = min(text.at+size, len(content))
	}
	return f
}

func (f functionNames) matches(pattern *regexp.Regexp, body int) bool {
	return body >= 0 && body < len(f.names) && pattern.MatchString(f.names[body])
}

func (f functionNames) neverReturns(callee int) bool { return f.matches(panics, callee-f.first) }
