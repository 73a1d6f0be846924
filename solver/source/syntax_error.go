package source

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/textfile"
)

// Cause is what is wrong with logic text.
type Cause string

// The causes of a [SyntaxError].
const (
	BadCharacter   Cause = "bad-character"    // Text is neither part of a name nor a connective
	NotUTF8        Cause = "not-utf8"         // a byte of some other encoding
	WantOperand    Cause = "want-operand"     // Text stands where a name or a bracket should
	Unfinished     Cause = "unfinished"       // nothing follows the connective Text
	WantConnective Cause = "want-connective"  // Text follows a whole formula
	WantLiteral    Cause = "want-literal"     // Text leaves open whether its list is one clause or several
	Unclosed       Cause = "unclosed"         // the bracket Text
	Unopened       Cause = "unopened"         // the bracket Text
	Hyphen         Cause = "hyphen"           // Text has a "-" between letters: one name, or a negation
	Unspaced       Cause = "unspaced"         // Text is one name, or holds a Chinese connective
	AmbiguousV     Cause = "ambiguous-v"      // a typed v is a variable, or "or"
	MixedNumbers   Cause = "mixed-numbers"    // the number Text, among names
	BadNumber      Cause = "bad-number"       // Text is 0, or above dimacs.MaxVars
	Prose          Cause = "prose"            // nothing shows that the words are a formula
	Empty          Cause = "empty"            // nothing was typed
	TooDeep        Cause = "too-deep"         // more than MaxDepth brackets are open
	TooLong        Cause = "too-long"         // more than MaxLogicSize bytes
	UnknownName    Cause = "unknown-name"     // Text, in a list of literals, is no variable
	Prime          Cause = "prime"            // the prime in Text is a negation, or part of a name
	Caret          Cause = "caret"            // Text is "xor", or "and"
	Constant       Cause = "constant"         // Text, a T or an F, is a constant or a name
	Entails        Cause = "entails"          // Text marks a conclusion, which is no condition
	Words          Cause = "words"            // the typed words Text are a sentence, or a clause
	Equals         Cause = "equals"           // Text defines a label, or compares
	LabelAsName    Cause = "label-as-name"    // Text is both a label and a variable
	SomeNumbered   Cause = "some-numbered"    // Text is the number of its line, or a variable
	Bullet         Cause = "bullet"           // Text, which starts every line, is a bullet or a negation
	Commas         Cause = "commas"           // the comma Text is "and", or "or"
	Grouping       Cause = "grouping"         // Text needs brackets to show what it joins
	WantThen       Cause = "want-then"        // the "if" Text has no "then"
	Overbar        Cause = "overbar"          // a bar covers part of the name Text
	LaTeX          Cause = "latex"            // Text is LaTeX that is not read
	Counting       Cause = "counting"         // Text lacks its number or its list
	Arguments      Cause = "arguments"        // the call Text has too few or too many
	TooManyCounted Cause = "too-many-counted" // the lists of counting have more than MaxCounted items
	UVL            Cause = "uvl"              // the text is a feature model in UVL
)

// SyntaxError is a fault at one place in logic text or in a list of literals.
type SyntaxError struct {
	Cause        Cause
	Line, Column int    // from 1; columns count characters
	Text         string // the offending text, shortened, as valid UTF-8
}

var explanations = map[Cause]string{
	BadCharacter:   "%q is neither part of a name nor a connective: those are ! & ^ | -> <->",
	WantOperand:    "want a name or a bracket before %q",
	Unfinished:     "nothing follows %q",
	WantConnective: "want a connective such as & or | before %q; a clause may also be written {p, -q, r}",
	WantLiteral:    "%q leaves open whether its list is one clause or several: write a clause as {p, -q}, and several as {{p}, {-q}}",
	Unclosed:       "this %q is never closed",
	Unopened:       "this %q closes no bracket of its kind",
	Hyphen:         `%q has "-" between letters: write _ in a name, and a space before a negation`,
	Unspaced:       "%q may be one name or hold a connective: put spaces around a connective, or use a symbol; quote a name",
	AmbiguousV:     `%q may be a variable or "or": write | for "or", and commas between the literals of a clause`,
	MixedNumbers:   "%q is a number among names: use one or the other, and true and false for constants",
	BadNumber:      "%q is no variable: their numbers go from 1 to " + fmt.Sprint(dimacs.MaxVars),
	Prose:          "%q may be prose: if it is a formula, write a connective as a symbol, such as & or |",
	UnknownName:    "%q is no variable of this formula",
	Prime:          "the prime in %q may be a negation or part of a name: write !p for a negation, and quote a name",
	Caret:          `%q may be "xor" or "and": write xor for the one, and & for the other`,
	Constant:       "%q may be a constant or a name: write true or false, or quote the name",
	Entails:        "%q marks a conclusion, but every line is a condition: write the premises and the negated conclusion, which follows if that is unsatisfiable",
	Words:          "%q may be a sentence or a clause: write a connective such as ->, commas between a clause's literals, or quotes around one name",
	Equals:         `%q may give a label or compare values: write ":" after a label, <-> for "equals" and xor for "differs"`,
	LabelAsName:    "%q is a label and also a variable: every labelled line holds, so write the formula out, or define a variable with <->",
	SomeNumbered:   "%q may number its line or be a variable: give every line one number, or none",
	Bullet:         "%q starts every line, as a bullet or a negation: remove bullets, and write ! for a negation",
	Commas:         `this %q may be "and" or "or": write & or |, or put each formula on a line of its own`,
	Grouping:       "it is not clear what %q joins: add brackets",
	WantThen:       `this %q has no "then": write if p then q`,
	Overbar:        "a bar covers only part of %q: write ! before a name, and & between names",
	LaTeX:          `%q is LaTeX that is not read: leave it out, or write it with \neg, \land, \lor, \to and \leftrightarrow`,
	Counting:       "%q needs a number and a list in brackets, as in: at most 2 of (a, b, c)",
	Arguments:      "%q has the wrong number of arguments: ite takes three, implies and iff two, and the others a list with commas",
}

func (e *SyntaxError) Error() string {
	place := fmt.Sprintf("line %d, column %d: ", e.Line, e.Column)
	switch e.Cause {
	case UnknownName:
		place = ""
	case NotUTF8:
		return place + "the text is not in UTF-8: save it as UTF-8"
	case Empty:
		return place + "there is no formula"
	case TooDeep:
		return place + fmt.Sprintf("brackets are nested deeper than the limit of %d", MaxDepth)
	case UVL:
		return "this is a feature model in UVL, which is not read: export it as DIMACS"
	case TooManyCounted:
		return place + fmt.Sprintf("the lists that are counted are over the limit of %d items in all", MaxCounted)
	case TooLong:
		return place + fmt.Sprintf("logic text is over the limit of %d MiB", MaxLogicSize>>20)
	}
	// Quoting keeps control characters from a terminal, but a backslash should read as it was typed.
	return place + strings.Replace(explanations[e.Cause], "%q", strings.ReplaceAll(strconv.Quote(e.Text), `\\`, `\`), 1)
}

// span is a stretch of text, in bytes.
type span struct{ start, end int32 }

func spanOf(start, end int) span { return span{int32(start), int32(end)} }

func (s span) of(text string) string { return text[s.start:s.end] }

// fault is a SyntaxError before its line and column are worked out.
type fault struct {
	cause Cause
	span
}

func (f *fault) in(text string) *SyntaxError {
	line, column := position(text, int(f.start))
	return &SyntaxError{Cause: f.cause, Line: line, Column: column, Text: excerpt(f.of(text))}
}

func position(text string, offset int) (line, column int) {
	before := text[:offset]
	line = 1 + strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
	return line, 1 + utf8.RuneCountInString(before[strings.LastIndexAny(before, "\r\n")+1:])
}

func excerpt(text string) string {
	return textfile.Excerpt(strings.Fields(text[:min(len(text), 1024)]))
}
