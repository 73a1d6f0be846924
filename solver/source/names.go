package source

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/cnf"
)

// nameTable gives each variable at most one name, and each name one literal. A variable's further names are aliases.
type nameTable struct {
	ofVar  map[int]string
	litsOf map[string]cnf.Lit
}

func (t *nameTable) add(l cnf.Lit, name string) {
	if t.ofVar == nil {
		t.ofVar, t.litsOf = map[int]string{}, map[string]cnf.Lit{}
	}
	name = strings.Map(printable, name)
	// Z3 names an atom by its outermost symbol, so that many are called the same.
	for taken := t.litsOf[name]; taken != 0 && taken != l; taken = t.litsOf[name] {
		name += "#" + strconv.Itoa(l.Var())
	}
	t.litsOf[name] = l
	switch {
	case t.ofVar[l.Var()] != "":
	case l < 0:
		t.add(-l, "not("+name+")")
	default:
		t.ofVar[l.Var()] = name
	}
}

// printable keeps a name from steering a terminal, or the direction of the text around it.
func printable(r rune) rune {
	switch {
	case unicode.IsSpace(r):
		return ' '
	case !unicode.IsPrint(r):
		return utf8.RuneError
	}
	return r
}

// HasNames reports whether any of the user's variables has a name.
func (f *File) HasNames() bool { return len(f.names.ofVar) > 0 }

// Name returns a variable's name, or "" if it has none. No two are the same. A helper is named by what it stands for,
// as in "[rain & wind]".
func (f *File) Name(v int) string {
	if i := v - f.NumVars() - 1; i >= 0 && i < len(f.helpers) {
		return f.helperNames()[i]
	}
	return f.names.ofVar[v]
}

// Label writes a literal as one word: its name or else its number, after "-" if it is negative. A name that could be
// taken for something else is quoted.
func (f *File) Label(l cnf.Lit) string {
	name := f.Name(l.Var())
	switch {
	case name == "" && f.names.litsOf[strconv.Itoa(l.Var())] == 0:
		return strconv.Itoa(int(l))
	case name == "":
		name = "#" + strconv.Itoa(l.Var())
	case strings.ContainsAny(name, ` "`) || isNumber(name) || strings.TrimLeft(name, negations) != name:
		name = strconv.Quote(name)
	}
	if l < 0 {
		return "-" + name
	}
	return name
}

const negations = "-!~¬−！～－"

// Lookup finds a literal of the user's by its label, name or number, as in "wifi", "!gps", "-7" or "x7".
// A number that is also another variable's name finds neither: the name is then quoted, and the number written "#7".
func (f *File) Lookup(text string) (cnf.Lit, bool) {
	text = strings.TrimSpace(text)
	if l := f.variable(text); l != 0 {
		return l, true
	}
	if sign, size := utf8.DecodeRuneInString(text); strings.ContainsRune(negations, sign) {
		l := f.variable(text[size:])
		return -l, l != 0
	}
	return 0, false
}

// variable returns 0 if there is none.
func (f *File) variable(text string) cnf.Lit {
	if name, err := strconv.Unquote(text); err == nil && f.names.litsOf[name] != 0 {
		return f.names.litsOf[name]
	}
	folded := strings.Map(halfWidth, text)
	if l := cmp.Or(f.names.litsOf[text], f.names.litsOf[folded]); l != 0 && !isNumber(folded) {
		return l
	}
	if number, ok := strings.CutPrefix(folded, "#"); ok && isNumber(number) {
		folded = number
	} else if f.isNumberAndName(folded) {
		return 0
	} else if l := f.names.litsOf[folded]; l != 0 && folded != "0" {
		return l
	}
	if l := f.spelledOtherwise(text); l != 0 {
		return l
	}
	// "x7" is how a variable without a name is shown, and would mislead for one with another name.
	if v, ok := variableNumber(folded); ok && v >= 1 && v <= f.NumVars() && (isNumber(folded) || f.Name(v) == "") {
		return cnf.Lit(v)
	}
	return 0
}

// spelledOtherwise finds a name of logic text by any spelling that the text itself could have used, as x₁ for x_1.
func (f *File) spelledOtherwise(text string) cnf.Lit {
	if !f.Logic || isQuoted(text) {
		return 0
	}
	name, barred := spelling(text)
	name = identity(name)
	_, size := utf8.DecodeRuneInString(name)
	l := f.names.litsOf[name]
	if indexed := name[:size] + "_" + name[size:]; l == 0 && identity(indexed) == name {
		l = f.names.litsOf[indexed]
	}
	if barred {
		return -l
	}
	return l
}

// isNumberAndName reports whether the text is the number of one variable and the name of another.
func (f *File) isNumberAndName(text string) bool {
	v, err := strconv.Atoi(text)
	named := f.names.litsOf[text]
	return err == nil && v >= 1 && v <= f.NumVars() && named != 0 && int(named) != v
}

// AmbiguousError is about a word in a list of literals that is one variable's number and another's name.
type AmbiguousError struct {
	Number string
	Named  int // the variable that has it for a name
}

func (e *AmbiguousError) Error() string { return e.Sentence().Error() }

// Sentence says it in each language.
func (e *AmbiguousError) Sentence() *say.Error {
	return say.LiteralAmbiguous.Err(e.Number, strconv.Itoa(e.Named))
}

// Lits looks up a list of literals, parted by spaces or commas, which may end in 0.
// The error is a [*SyntaxError] for the first that is not found, or an [*AmbiguousError].
func (f *File) Lits(text string) ([]cnf.Lit, error) {
	var lits []cnf.Lit
	for at := 0; at < len(text); {
		end := at + wordLength(text[at:])
		if end == at {
			_, size := utf8.DecodeRuneInString(text[at:])
			at += size
			continue
		}
		if l, ok := f.Lookup(text[at:end]); ok {
			lits = append(lits, l)
		} else if number := strings.Map(halfWidth, strings.TrimLeft(text[at:end], negations)); f.isNumberAndName(number) {
			return nil, &AmbiguousError{number, f.names.litsOf[number].Var()}
		} else if strings.TrimSpace(text[at:]) != "0" {
			return nil, f.unknownName(text, spanOf(at, end), text[at:end], f.Label)
		}
		at = end
	}
	return lits, nil
}

// wordLength measures up to the first space outside quotes, or comma outside quotes and brackets.
func wordLength(text string) int {
	depth, quoted, escaped := 0, false, false
	for i, r := range text {
		switch r = halfWidth(r); {
		case escaped:
			escaped = false
		case r == '"':
			quoted = !quoted
		case quoted:
			escaped = r == '\\'
		case strings.ContainsRune("([{", r):
			depth++
		case strings.ContainsRune(")]}", r):
			depth--
		case unicode.IsSpace(r), depth <= 0 && (r == ',' || r == '、'):
			return i
		}
	}
	return len(text)
}

// Legend returns comments for [dimacs.Write] from which [Read] gets the same names and weights, and counts the same models.
// In such a file the helpers are variables like any other, with names, outside the projection.
func (f *File) Legend() []string {
	comments := f.names.comments(f.NumVars())
	for v := f.NumVars() + 1; v <= f.Formula.NumVars(); v++ {
		comments = append(comments, "varname "+strconv.Itoa(v)+" "+f.Name(v))
	}
	if f.projection != nil || len(f.helpers) > 0 {
		show := []byte("p show")
		for _, v := range f.Counted() {
			show = strconv.AppendInt(append(show, ' '), int64(v), 10)
		}
		comments = append(comments, string(show)+" 0")
	}
	return append(comments, f.weights.lines...)
}

// LegendOf is [File.Legend] for the names of some variables alone.
func (f *File) LegendOf(variables map[int]bool) []string {
	var names nameTable
	for _, v := range slices.Sorted(maps.Keys(variables)) {
		if name := f.Name(v); name != "" {
			names.add(cnf.Lit(v), name)
		}
	}
	return names.comments(f.Formula.NumVars())
}

// comments uses the common form, "c 7 wifi", unless some name would then be taken for prose.
func (t *nameTable) comments(vars int) []string {
	var comments []string
	var reread extras
	for line, v := range slices.Sorted(maps.Keys(t.ofVar)) {
		comments = append(comments, strconv.Itoa(v)+" "+t.ofVar[v])
		reread.Comment(line, []byte(" "+comments[line]))
	}
	if !maps.Equal(reread.names.table(vars).ofVar, t.ofVar) {
		for i := range comments {
			comments[i] = "varname " + comments[i]
		}
	}
	for _, name := range slices.Sorted(maps.Keys(t.litsOf)) {
		switch l := t.litsOf[name]; {
		case l < 0:
			comments = append(comments, name+" "+strconv.Itoa(int(l)))
		case t.ofVar[l.Var()] != name:
			comments = append(comments, "varname "+strconv.Itoa(int(l))+" "+name)
		}
	}
	return comments
}
