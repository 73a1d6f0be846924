package source

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/solver/cnf"
)

// maxHelperText is how many characters of a subformula name its helper. A longer one loses its middle.
const maxHelperText = 32

// nameHelpers names each helper by what it stands for. Those that would look the same are numbered.
func (f *File) nameHelpers() []string {
	names, uses := make([]string, len(f.helpers)), map[string]int{}
	term := func(l cnf.Lit) string {
		sign := ""
		if l < 0 {
			sign = "¬"
		}
		if i := l.Var() - f.NumVars() - 1; i >= 0 {
			return sign + names[i]
		}
		return sign + cmp.Or(f.names.ofVar[l.Var()], "x"+strconv.Itoa(l.Var()))
	}
	for i, h := range f.helpers {
		text := h.text
		if n := len(h.terms); n > 0 {
			terms := []string{term(h.terms[0]), "…", term(h.terms[n-1])}
			switch n {
			case 2:
				terms = slices.Delete(terms, 1, 2)
			case 3:
				terms[1] = term(h.terms[1])
			}
			if text = strings.Join(terms, " ⊕ "); h.atLeast > 0 {
				text = strings.Join(terms, " + ") + " ≥ " + strconv.Itoa(h.atLeast)
			}
		}
		names[i] = "[" + abridge(text) + "]"
		if _, taken := f.names.litsOf[names[i]]; taken && uses[names[i]] == 0 {
			uses[names[i]]++
		}
		if uses[names[i]]++; uses[names[i]] > 1 {
			names[i] += "#" + strconv.Itoa(uses[names[i]])
		}
	}
	return names
}

func abridge(text string) string {
	const ample = 8 * maxHelperText // bytes, so that the work is the same for any length
	if len(text) > 2*ample {
		text = strings.ToValidUTF8(text[:ample]+"…"+text[len(text)-ample:], "")
	}
	runes := []rune(strings.Map(printable, strings.Join(strings.Fields(text), " ")))
	if len(runes) <= maxHelperText {
		return string(runes)
	}
	start, end := string(runes[:maxHelperText/2]), string(runes[len(runes)-maxHelperText/2:])
	if i := strings.LastIndexByte(start, ' '); i > 0 {
		start = start[:i+1]
	}
	if i := strings.IndexByte(end, ' '); i >= 0 {
		end = end[i:]
	}
	return start + "…" + end
}
