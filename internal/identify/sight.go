package identify

import (
	"cmp"
	"strings"
	"unicode/utf8"
)

// HeadSize is how much of a file's text tells its kind.
const HeadSize = 64 << 10

// AtSight returns the kind of a file that can be told without any reader, and Unknown for the others.
func AtSight(name string, head []byte) Kind {
	if packing := ByMagic(head); packing.Name != "" || len(head) > 0 && head[0] >= utf8.RuneSelf {
		return packing.Kind // what is compressed, or may have a byte-order mark, must be opened first
	}
	return Labelled(name, string(head))
}

// Labelled returns the kind that a text claims: by a header, or else by its name.
func Labelled(name, text string) Kind {
	if isBackup(text) {
		return Backup
	}
	lines := Lines(text)
	named, header := ByName(name).Kind, Announced(lines)
	switch {
	case named == Archive: // a browser may unpack what it downloads
		return header
	case named == Unknown && header != Formula: // another header may be a line of logic text
		return Unknown
	case named == Formula && len(lines) > 0 && isPuzzleLine(lines[0]):
		return cmp.Or(header, Puzzle)
	}
	return cmp.Or(header, named)
}

// Lines returns the words of each line that has any.
func Lines(text string) [][]string {
	var lines [][]string
	for line := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if words := strings.Fields(line); len(words) > 0 {
			lines = append(lines, words)
		}
	}
	return lines
}

// Announced returns the kind of the first header or status line.
func Announced(lines [][]string) Kind {
	for _, words := range lines {
		line := strings.ToLower(strings.Join(words[:min(len(words), 4)], " ")) + " "
		switch {
		case hasPrefix(line, "p ") && len(words) > 1:
			if kind := ByHeader(strings.ToLower(words[1])).Kind; kind != Unknown {
				return kind
			}
		case hasPrefix(line, "#clauses atoms", "# clauses atoms"):
			return Sweep
		case hasPrefix(line, "s 1 ", "s 0 ", "s -1 ", "s satisfiable ", "s unsatisfiable ", "s unknown "),
			line == "sat ", line == "unsat ", line == "indet ":
			return Result
		}
	}
	return Unknown
}

// isBackup knows one by its first field.
func isBackup(text string) bool {
	for _, token := range []string{"{", `"format"`, ":", `"satdoku backup"`} {
		var found bool
		if text, found = strings.CutPrefix(strings.TrimSpace(text), token); !found {
			return false
		}
	}
	return true
}

// isPuzzleLine reports whether a line starts with the cells of a puzzle, 4x4 or larger, in one unbroken word.
func isPuzzleLine(words []string) bool {
	return len(words[0]) >= 4*4 && strings.Trim(words[0], ".0123456789ABCDEFG#") == "" &&
		strings.ContainsAny(words[0], ".0123456789")
}
