// Package proofshape tells proofs by the look of their first bytes. The checker chooses a grammar by it, and the
// formula reader keeps clear of files that would parse as clauses but mean something else.
package proofshape

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/internal/identify"
)

// HeadSize is how much of a file is enough to tell. A shorter head is taken for the whole file.
const HeadSize = identify.HeadSize

// lines returns the words of each line that is no comment. A line that the head cuts short is left out, unless it is
// the only one: that loses its last word and is closed with a 0.
func lines(head []byte) [][]string {
	all := slices.DeleteFunc(identify.Lines(strings.ReplaceAll(string(head), "\x1a", " ")), func(words []string) bool {
		return words[0][0] == 'c'
	})
	switch {
	case len(head) < HeadSize || len(all) == 0:
	case len(all) == 1:
		all[0][len(all[0])-1] = "0"
	default:
		all = all[:len(all)-1]
	}
	return all
}

// closed returns the numbers before a line's last word, if that is 0 and the others are numbers.
func closed(words []string) ([]int64, bool) {
	numbers := make([]int64, len(words))
	for i, word := range words {
		var err error
		if numbers[i], err = strconv.ParseInt(word, 10, 64); err != nil {
			return nil, false
		}
	}
	if len(numbers) == 0 || numbers[len(numbers)-1] != 0 {
		return nil, false
	}
	return numbers[:len(numbers)-1], true
}

func isList(words []string) bool {
	numbers, ok := closed(words)
	return ok && !slices.Contains(numbers, 0)
}

// DRAT reports whether text is mostly clauses, and deletes one of them.
func DRAT(head []byte) bool {
	all := lines(head)
	var clauses, deletions int
	for _, words := range all {
		if isList(words) {
			clauses++
		} else if words[0] == "d" && isList(words[1:]) {
			deletions++
		}
	}
	return deletions > 0 && 2*(clauses+deletions) > len(all)
}

// FRAT reports whether head starts a proof in FRAT, text or binary, whose first step is "o" and a clause of the formula.
func FRAT(head []byte) bool {
	if zero := bytes.IndexByte(head, 0); zero > 1 {
		return head[0] == 'o' && zero+1 < len(head) && strings.IndexByte("oadf", head[zero+1]) >= 0
	}
	all := lines(head)
	return len(all) > 0 && len(all[0]) > 2 && all[0][0] == "o" && isList(all[0][1:])
}

// LRAT returns how many steps of LRAT text the head holds, or 0 if it looks like something else.
//
// "ID LITERALS 0 HINTS 0" is also two clauses, or a row of a puzzle. But those do not keep to what a solver writes:
// each ID is above the one before it and above its hints, and a derivation takes two hints.
func LRAT(head []byte) int {
	all := lines(head)
	var steps int
	var lastID int64
	var derives, refutes bool
	for _, words := range all {
		if len(words) > 2 && words[1] == "d" && isList(slices.Concat(words[:1], words[2:])) {
			steps, derives = steps+1, true
			continue
		}
		numbers, ok := closed(words)
		gap := slices.Index(numbers, 0)
		if !ok || gap < 1 || numbers[0] <= lastID {
			continue
		}
		id, hints := numbers[0], numbers[gap+1:]
		if !slices.ContainsFunc(hints, func(hint int64) bool { return hint == 0 || max(hint, -hint) >= id }) {
			steps, lastID = steps+1, id
			derives = derives || len(hints) > 1
			refutes = refutes || gap == 1
		}
	}
	if lone := steps == 1 && !refutes && len(head) < HeadSize; lone || !derives || 2*steps < len(all) {
		return 0
	}
	return steps
}

// Binary reports whether head starts a binary proof, whose steps start with "a" or "d" and end in a zero byte.
func Binary(head []byte) bool {
	if len(head) == 0 || head[0] != 'a' && head[0] != 'd' {
		return false
	}
	if zero := bytes.IndexByte(head, 0); zero >= 0 {
		// "d" right before a zero is UTF-16 without a mark, unless LRAT deletes nothing and goes on to add a clause.
		return head[0] == 'a' || zero > 1 || len(head) > 3 && head[2] == 'a' && head[3] != 0
	}
	// A step that outlasts the head has so many literals that most take several bytes, all but one of them high.
	high := 0
	for _, b := range head {
		high += int(b >> 7)
	}
	return len(head) >= HeadSize && 3*high > len(head) && !DRAT(head[:bytes.IndexAny(head, "\r\n")+1])
}
