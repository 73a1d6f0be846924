// Package filename names the files that are made from a formula, and makes a name fit to show.
package filename

import (
	"cmp"
	"path"
	"slices"
	"strings"
)

var knownExtensions = []string{
	".gz", ".bz2", ".xz", ".cnf", ".dimacs", ".txt", ".res", ".out", ".sol", ".drat", ".drup", ".lrat", ".proof",
	".bm", ".logic",
}

// Stem is a file's name without the extensions of the files that Satdoku reads: "a.b" for "a.b.cnf.xz".
func Stem(name string) string {
	for slices.Contains(knownExtensions, strings.ToLower(path.Ext(name))) {
		name = strings.TrimSuffix(name, path.Ext(name))
	}
	return cmp.Or(name, "formula")
}
