// Package pairing finds the formula that a result or proof belongs to, by their file names. It never guesses between
// formulas: a right result that is checked against the wrong one would be called wrong.
package pairing

import (
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/satdoku/satdoku/internal/filename"
)

// Formulas are the names to choose among. They may have folders, parted by "/".
type Formulas struct {
	folders []string
	byStem  map[string][]int
	byWords map[string][]int
	within  map[string]bool // the folders with a formula somewhere beneath
}

// Among indexes names once, since an archive may hold thousands of formulas and as many results.
func Among(names []string) *Formulas {
	f := &Formulas{byStem: map[string][]int{}, byWords: map[string][]int{}, within: map[string]bool{}}
	for i, name := range names {
		folder, _ := path.Split(name)
		f.folders = append(f.folders, folder)
		for ; folder != ""; folder = parent(folder) {
			f.within[folder] = true
		}
		spaced := strings.Join(words(name), " ")
		f.byStem[stem(name)], f.byWords[spaced] = append(f.byStem[stem(name)], i), append(f.byWords[spaced], i)
	}
	return f
}

// Owner returns the index of the one formula that a result or proof is named after, or -1. "5.cnf" owns "5.res" and
// "alice_5.res", but neither "15.res" nor "5-1.res". Only the formulas in the nearest folder that has any are considered.
func (f *Formulas) Owner(evidence string) int {
	folder, _ := path.Split(evidence)
	for folder != "" && !f.within[folder] {
		folder = parent(folder)
	}
	near := func(formulas []int) []int {
		return slices.DeleteFunc(slices.Clone(formulas), func(i int) bool { return !strings.HasPrefix(f.folders[i], folder) })
	}
	owners := near(f.byStem[stem(evidence)])
	if len(owners) == 0 {
		owners = longestPart(words(evidence), func(part string) []int { return near(f.byWords[part]) })
	}
	if len(owners) > 1 {
		owners = slices.DeleteFunc(owners, func(i int) bool { return f.folders[i] != folder })
	}
	if len(owners) != 1 {
		return -1
	}
	return owners[0]
}

// longestPart returns the formulas named by a run of the words, if that takes in every other such run and every number.
func longestPart(words []string, named func(string) []int) []int {
	first, end := len(words), 0
	for from := range words {
		for to := from + 1; to <= len(words); to++ {
			if part := strings.Join(words[from:to], " "); len(named(part)) > 0 || to == from+1 && hasDigit(part) {
				first, end = min(first, from), max(end, to)
			}
		}
	}
	if end == 0 {
		return nil
	}
	return named(strings.Join(words[first:end], " "))
}

// Neutral reports whether a name, such as "output.txt", could be that of any formula's result. A number points to one.
func Neutral(evidence string) bool { return !hasDigit(stem(evidence)) }

func hasDigit(text string) bool { return strings.ContainsFunc(text, unicode.IsDigit) }

func parent(folder string) string {
	above, _ := path.Split(strings.TrimSuffix(folder, "/"))
	return above
}

func stem(name string) string { return strings.ToLower(filename.Stem(path.Base(name))) }

// mostWords bounds the search through a name's parts.
const mostWords = 32

func words(name string) []string {
	all := strings.FieldsFunc(stem(name), func(r rune) bool { return strings.ContainsRune("_-. ", r) })
	if len(all) > mostWords {
		return []string{stem(name)}
	}
	return all
}
