// Package glossary finds the terms in Watch's sentences, so that each can be defined where it stands.
package glossary

import (
	"strings"
	"unicode"

	"github.com/satdoku/satdoku/internal/text/msg"
)

// Term is something that a newcomer may not know.
type Term struct {
	Means     msg.Text
	spellings []string // in both languages. An English one may go on with an ending
}

func term(means msg.Text, spellings ...string) Term { return Term{means, spellings} }

// cellName is how every name such as r5c1 is spelled in Terms.
const cellName = "r5c1"

// Terms lists each term after those that its definition uses.
var Terms = []Term{
	term(msg.WatchTermVariable, "variable", "变量"),
	term(msg.WatchTermNot, "¬"),
	term(msg.WatchTermOr, "∨"),
	term(msg.WatchTermLiteral, "literal", "文字"),
	term(msg.WatchTermClause, "clause", "子句"),
	term(msg.WatchTermCNF, "CNF"),
	term(msg.WatchTermSAT, "SAT", "satisfiable", "unsatisfiable", "可满足", "不可满足"),
	term(msg.WatchTermCell, cellName),
	term(msg.WatchTermWindow, "window", "窗口"),
	term(msg.WatchTermPropagation, "propagation", "propagate", "unit", "unit propagation", "unit clause", "传播", "单元传播", "单元子句"),
	term(msg.WatchTermPure, "pure", "pure literal", "纯文字"),
	term(msg.WatchTermDecision, "decision", "决策"),
	term(msg.WatchTermHeuristic, "heuristic", "启发式"),
	term(msg.WatchTermLevel, "level", "层"),
	term(msg.WatchTermConflict, "conflict", "冲突"),
	term(msg.WatchTermDPLL, "DPLL"),
	term(msg.WatchTermCDCL, "CDCL"),
	term(msg.WatchTermResolution, "resolution", "resolve", "resolving", "resolvent", "归结"),
	term(msg.WatchTermLearned, "learned clause", "learn", "学习子句", "学到"),
	term(msg.WatchTermUIP, "UIP", "first UIP"),
	term(msg.WatchTermBackjump, "backjump", "jump back", "回跳", "跳回"),
	term(msg.WatchTermWatch, "watched literal", "watches", "watching", "监视"),
	term(msg.WatchTermRestart, "restart", "重启"),
}

// Piece is a stretch of a sentence, with its index in Terms or -1.
type Piece struct {
	Text string
	Term int
}

// Marker splits the sentences of one passage. It marks each term once, which keeps the passage calm.
type Marker struct{ marked uint64 }

// Split returns pieces that join up to the text.
func (m *Marker) Split(text string) (pieces []Piece) {
	plain, next := 0, 0
	for at, r := range text {
		if at < next || r == ' ' || at > 0 && inWord(text[at-1]) && inWord(text[at]) {
			continue
		}
		found, length := termAt(text[at:])
		if next = at + length; length == 0 || m.marked&(1<<found) != 0 {
			continue
		}
		m.marked |= 1 << found
		if plain < at {
			pieces = append(pieces, Piece{text[plain:at], -1})
		}
		pieces, plain = append(pieces, Piece{text[at:next], found}), next
	}
	if plain < len(text) {
		pieces = append(pieces, Piece{text[plain:], -1})
	}
	return pieces
}

func inWord(c byte) bool {
	return c == '_' || c <= unicode.MaxASCII && (unicode.IsLetter(rune(c)) || unicode.IsDigit(rune(c)))
}

// termAt returns the longest term that the text starts with.
func termAt(text string) (found, length int) {
	for i := range Terms {
		for _, spelling := range Terms[i].spellings {
			if n := match(text, spelling); n > length {
				found, length = i, n
			}
		}
	}
	return found, length
}

func match(text, spelling string) int {
	if spelling == cellName {
		return matchCell(text)
	}
	// Only the first letter may change its case.
	capitalised := text[0] == spelling[0]-'a'+'A' && 'a' <= spelling[0] && spelling[0] <= 'z'
	if text[0] != spelling[0] && !capitalised || !strings.HasPrefix(text[1:], spelling[1:]) {
		return 0
	}
	if !inWord(spelling[0]) {
		return len(spelling)
	}
	for _, ending := range []string{"", "s", "d", "ed", "ing"} {
		if rest, ends := strings.CutPrefix(text[len(spelling):], ending); ends && (rest == "" || !inWord(rest[0])) {
			return len(spelling) + len(ending)
		}
	}
	return 0
}

func matchCell(text string) int {
	rest := text
	for _, letter := range []string{"r", "c"} {
		digits, lettered := strings.CutPrefix(rest, letter)
		if rest = strings.TrimLeft(digits, "0123456789"); !lettered || rest == digits {
			return 0
		}
	}
	return len(text) - len(rest)
}
