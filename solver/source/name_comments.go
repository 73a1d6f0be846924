package source

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/satdoku/satdoku/solver/cnf"
)

// Encoders name variables in comments, each in its own way:
//
//	c 7 wifi                    Z3, FeatureIDE; kmax adds a type, and Kconfig readers write 7$ for their own variables
//	c varname 7 p_{1,2}         CNFgen
//	c main::1::x!0@1#2 7 -8 TRUE  CBMC: the bits of a value, lowest first
//
// The first form is also how prose starts ("c 100 variables"), so it is judged by the lines around it.

// maxNameLength, in bytes, is ample for the mangled names of C++.
const maxNameLength = 1024

type nameComments struct {
	found         []nameComment
	undecodedLine int
}

type nameComment struct {
	name    string
	lit     cnf.Lit
	line    int32
	certain bool // its form is never prose
}

// add takes in a comment, as its first word and the rest.
func (n *nameComments) add(line int, first, rest []byte) {
	switch {
	case len(rest) == 0:
	case string(first) == "varname":
		number, name := cutWord(rest)
		n.addNumbered(line, number, name, true)
	case string(first) == "var":
		number, name := cutWord(rest)
		n.addNumbered(line, number, name, false)
	case first[0] >= '1' && first[0] <= '9':
		n.addNumbered(line, first, rest, false)
	case bytes.Contains(first, []byte("::")) || isVersioned(first):
		n.addBits(line, string(first), strings.Fields(string(rest)))
	}
}

func (n *nameComments) addNumbered(line int, number, name []byte, certain bool) {
	v, err := strconv.ParseInt(string(bytes.TrimRight(number, "$:")), 10, 32)
	if err != nil || v < 1 || len(name) == 0 || len(name) > maxNameLength {
		return
	}
	if !certain {
		word, after := cutWord(name)
		kind, _ := cutWord(after)
		switch {
		case len(after) > 0 && slices.Contains([]string{"=", ":", "->", "<->"}, string(word)):
			name = after
		case slices.Contains([]string{"bool", "choice_bool", "hidden_bool", "nonbool", "string", "int"}, string(kind)):
			name = word
		}
		if len(bytes.Trim(name, "-0123456789 \t")) == 0 && (name[0] == '0' || !isNumber(string(name))) {
			return // a clause that was commented out
		}
	}
	n.found = append(n.found, nameComment{string(name), cnf.Lit(v), int32(line), certain})
}

// isVersioned reports whether a word has # and a number, as CBMC's single assignments do.
func isVersioned(word []byte) bool {
	i := bytes.LastIndexByte(word, '#')
	return i > 0 && i+1 < len(word) && word[i+1] >= '0' && word[i+1] <= '9'
}

func (n *nameComments) addBits(line int, name string, bits []string) {
	before := len(n.found)
	for i, bit := range bits {
		lit, err := strconv.ParseInt(bit, 10, 32)
		switch {
		case bit == "TRUE" || bit == "FALSE" || bit == "?":
		case err != nil || lit == 0 || len(name) > maxNameLength:
			n.found = n.found[:before]
			return
		case len(bits) == 1:
			n.found = append(n.found, nameComment{name, cnf.Lit(lit), int32(line), true})
		default:
			n.found = append(n.found, nameComment{name + "[" + strconv.Itoa(i) + "]", cnf.Lit(lit), int32(line), true})
		}
	}
}

// table keeps the comments that are names, for a formula with so many variables.
func (n *nameComments) table(vars int) nameTable {
	var names []nameComment
	for found := n.found; len(found) > 0; {
		run := found[:runLength(found)]
		found = found[len(run):]
		inList := isList(run, vars)
		for i, c := range run {
			// "c 100 variables" may stand next to a list, but does not go on with its numbers.
			follows := i > 0 && run[i-1].lit == c.lit-1 || i+1 < len(run) && run[i+1].lit == c.lit+1
			listed := inList && (follows || len(run) == vars || !isCountOfParts(c.name))
			if c.lit.Var() < 1 || c.lit.Var() > vars || !c.certain && !listed && !looksLikeName(c.name) {
				continue
			}
			c.certain = c.certain || listed || c.lit == 1 || strings.ContainsAny(c.name, "_![")
			names = append(names, c)
		}
	}
	var table nameTable
	// A variable is called by what it stands for, and only failing that by what its negation does.
	for _, positive := range []bool{true, false} {
		for _, c := range names {
			switch {
			case c.lit > 0 != positive, !c.certain && len(names) == 1: // alone, "c 3 SAT" is a title
			case !utf8.ValidString(c.name):
				n.undecodedLine = max(n.undecodedLine, int(c.line))
			default:
				table.add(c.lit, c.name)
			}
		}
	}
	return table
}

// runLength counts the comments at the start that stand on adjacent lines and give different variables. Z3 has them in any order.
func runLength(found []nameComment) int {
	n, seen := 1, map[cnf.Lit]bool{found[0].lit: true}
	for n < len(found) && found[n].line == found[n-1].line+1 && !seen[found[n].lit] {
		seen[found[n].lit] = true
		n++
	}
	return n
}

// isList reports whether a run is a list of names, which vouches for those in it that could be prose.
func isList(run []nameComment, vars int) bool {
	names, phrases, judged, fromOne := 0, 0, len(run), true
	for _, c := range run {
		fromOne = fromOne && int(c.lit) <= len(run)
		switch {
		case isNumber(c.name): // as a feature "64" under "Memory"
			judged--
		case isCountOfParts(c.name):
		case looksLikeName(c.name):
			names++
		case strings.Count(c.name, " ") < 4:
			phrases++
		}
	}
	return fromOne && (len(run) == vars || names > 1) && names+phrases > judged/2 || len(run) >= 3 && names > judged/2 ||
		len(run) == 2 && run[0].lit+run[1].lit == 3 && names == 1 && phrases == 1
}

// looksLikeName reports whether the text is one word, and not what a number in prose would count.
func looksLikeName(text string) bool {
	if strings.ContainsFunc(text, unicode.IsSpace) || !strings.ContainsFunc(text, isLetterOrUndecoded) || isCountOfParts(text) {
		return false
	}
	plural := len(text) > 3 && strings.Trim(text, "abcdefghijklmnopqrstuvwxyz") == "" && strings.HasSuffix(text, "s") &&
		!strings.HasSuffix(text, "ss") && !strings.HasSuffix(text, "us")
	return !plural && !strings.ContainsAny(text[len(text)-1:], ".,:;") && !strings.ContainsAny(text, "，。：；")
}

func isLetterOrUndecoded(r rune) bool { return unicode.IsLetter(r) || r == utf8.RuneError }

var countedParts = []string{
	"variable", "var", "clause", "literal", "constraint", "solution", "model", "xor", "变量", "变元", "子句", "文字",
}

func isCountOfParts(text string) bool {
	word, _, _ := strings.Cut(strings.ToLower(text), " ")
	word = strings.TrimSuffix(strings.TrimRight(word, ".,:;"), "s")
	measured := strings.HasPrefix(word, "个") || strings.HasPrefix(word, "条子句")
	return measured || slices.Contains(countedParts, word)
}
