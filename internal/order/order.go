// Package order makes the decision order of a traced run from what the user asks for.
package order

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/source"
)

// Sign is the value that an alphabetical order tries first. The empty one means that there is no such order.
type Sign string

// The signs.
const (
	Positive Sign = "positive"
	Negative Sign = "negative"
)

// Of returns the listed literals and then, if there is a sign, the file's other variables by name.
// A variable may not come twice, since its second place could never count.
func Of(file *source.File, listed string, rest Sign) ([]cnf.Lit, error) {
	lits, err := listedLits(file, listed)
	if err != nil {
		return nil, err
	}
	taken := map[int]bool{}
	for _, l := range lits {
		if taken[l.Var()] {
			return nil, text.OrderRepeats.Err(file.Label(cnf.Lit(l.Var())))
		}
		taken[l.Var()] = true
	}
	if rest == "" {
		return lits, nil
	}
	for _, l := range alphabetical(file) {
		if rest == Negative {
			l = -l
		}
		if !taken[l.Var()] {
			lits = append(lits, l)
		}
	}
	return lits, nil
}

func alphabetical(file *source.File) []cnf.Lit {
	variables := make([]cnf.Lit, file.NumVars())
	for i := range variables {
		variables[i] = cnf.Lit(i + 1)
	}
	if file.HasNames() {
		keys := make([]string, len(variables)+1)
		for v := range keys {
			keys[v] = sortKey(cmp.Or(file.Name(v), "x"+strconv.Itoa(v)))
		}
		slices.SortStableFunc(variables, func(a, b cnf.Lit) int { return strings.Compare(keys[a], keys[b]) })
	}
	return variables
}

// sortKey ignores case, and puts each number's length before it so that p2 precedes p10.
func sortKey(name string) string {
	var key, number []rune
	for _, r := range strings.ToLower(name) + "\x00" {
		switch {
		case '0' <= r && r <= '9':
			number = append(number, r)
		case '₀' <= r && r <= '₉':
			number = append(number, r-'₀'+'0')
		case len(number) > 0:
			key, number = append(append(append(key, '0', rune(len(number))), number...), r), nil
		default:
			key = append(key, r)
		}
	}
	return string(key)
}
