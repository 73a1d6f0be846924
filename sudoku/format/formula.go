package format

import "github.com/satdoku/satdoku/internal/lazy"

// formulaSigns are a first line that is a comment, a header, and a clause with a negative literal.
var formulaSigns = lazy.Regexp(`(?m)\A\s*c[ \t\r\n]\s*\S|^[^\S\n]*p[^\S\n]+\S*cnf(\s|$)|` +
	`^[^\S\n]*(-?\d+[^\S\n]+)*-[1-9]\d*[^\S\n]+(-?\d+[^\S\n]+)*0[^\S\n]*$`)

// isFormula recognises DIMACS, whose clauses could pass for rows and whose comments may quote a puzzle.
func isFormula(text string) bool { return formulaSigns.Get().MatchString(head(text)) }

// refuseFormula finds no puzzle.
func refuseFormula(*decoder, string) error { return nil }
