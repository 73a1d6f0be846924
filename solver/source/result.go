package source

import (
	"io"
	"strconv"
	"strings"
	"unicode"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
)

// Labels returns the [File.Label] of each of the user's variables that has a name.
func (f *File) Labels() map[int]string {
	labels := make(map[int]string, len(f.names.ofVar))
	for v := range f.names.ofVar {
		labels[v] = f.Label(cnf.Lit(v))
	}
	return labels
}

// ReadResult is [dimacs.ReadResult] for a result that may give its values by the file's names.
func (f *File) ReadResult(r io.Reader) (*dimacs.Result, error) {
	if !f.HasNames() {
		return dimacs.ReadResult(r)
	}
	return dimacs.ReadNamedResult(r, f.values)
}

// values reads labels parted by spaces. Unlike in what a user types, a bare number is never a name.
func (f *File) values(text string) ([]cnf.Lit, error) {
	var lits []cnf.Lit
	for rest := strings.TrimSpace(text); rest != ""; rest = strings.TrimSpace(rest) {
		unsigned, negative := strings.CutPrefix(rest, "-")
		word, err := strconv.QuotedPrefix(unsigned)
		if err != nil || word[0] != '"' {
			if word = unsigned; strings.ContainsFunc(word, unicode.IsSpace) {
				word = word[:strings.IndexFunc(word, unicode.IsSpace)]
			}
		}
		l := f.variable(word)
		if number, err := strconv.ParseInt(word, 10, 32); err == nil && isNumber(word) {
			l = cnf.Lit(number)
		} else if l == 0 {
			return nil, f.unknownName(word, spanOf(0, len(word)), word, f.Label)
		}
		if negative {
			l = -l
		}
		lits, rest = append(lits, l), unsigned[len(word):]
	}
	return lits, nil
}
