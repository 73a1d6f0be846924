package order

import (
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/source"
)

// valued matches a variable with its value, as in x1=0 or "wet grass" := true. It passes over other quoted names.
var valued = lazy.Regexp(`(?i)("(?:[^"\\]|\\.)*"|(?:\([^\s)]*\)|[^\s,，、"])+?)\s*(?::?=|＝|↦)\s*(?:(0|false|f|⊥)|1|true|t|⊤)([\s,，、]|$)|"(?:[^"\\]|\\.)*"`)

// listedLits reads literals, and variables with values. A name that itself looks like one of those stays that name.
func listedLits(file *source.File, listed string) ([]cnf.Lit, error) {
	return file.Lits(valued.Get().ReplaceAllStringFunc(listed, func(match string) string {
		parts := valued.Get().FindStringSubmatch(match)
		variable, isFalse, gap := parts[1], parts[2] != "", parts[3]
		if _, named := file.Lookup(strings.TrimSuffix(match, gap)); named || variable == "" {
			return match
		}
		if l, known := file.Lookup(variable); known && isFalse {
			return file.Label(-l) + gap
		}
		return variable + gap
	}))
}
