package source

import (
	"iter"
	"maps"
	"slices"
	"strings"

	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/cnf"
)

// Nearest returns the name that a word was most likely meant as, or "" if none is near. Case aside, a near name
// differs in at most a third of the word's letters, or else holds the word, as CONFIG_GPS holds gps.
func Nearest(word string, names iter.Seq[string]) (nearest string) {
	if word = strings.ToLower(word); word == "" || len(word) > maxNameLength {
		return ""
	}
	letters := []rune(word)
	most, least := (len(letters)+1)/3, 0
	for name := range names {
		lower := strings.ToLower(name)
		cost := slips(letters, []rune(lower), most)
		if cost > most {
			if len(letters) < 3 || !strings.Contains(lower, word) {
				continue
			}
			cost = most + len(name)
		}
		if nearest == "" || cost < least || cost == least && name < nearest {
			nearest, least = name, cost
		}
	}
	return nearest
}

// slips counts the letters to add, drop, change or swap to make one word of another. Above most it is not exact.
func slips(a, b []rune, most int) int {
	if max(len(a)-len(b), len(b)-len(a)) > most {
		return most + 1
	}
	older, last, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range last {
		last[j] = j
	}
	for i := range a {
		row[0] = i + 1
		for j := range b {
			switch row[j+1] = 1 + min(row[j], last[j], last[j+1]); {
			case a[i] == b[j]:
				row[j+1] = last[j]
			case i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j]:
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
		if older, last, row = last, row, older; slices.Min(last) > most {
			return most + 1
		}
	}
	return last[len(b)]
}

// unknownName is the error for a word at a place in a text. write spells a suggestion as that text would.
func (f *File) unknownName(text string, at span, word string, write func(cnf.Lit) string) *SyntaxError {
	err := (&fault{say.LogicUnknownName, at}).in(text)
	word = strings.Trim(strings.TrimLeft(word, negations), `"`)
	if name := Nearest(word, maps.Keys(f.names.litsOf)); name != "" && (name == word || !isNumber(word)) {
		err.Nearest = write(f.names.litsOf[name])
	}
	return err
}
