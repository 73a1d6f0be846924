package source

import (
	"slices"
	"strings"

	say "github.com/satdoku/satdoku/internal/text"
)

var commands = map[string]kind{
	"neg": not, "lnot": not, "sim": not, "overline": not, "bar": not,
	"land": and, "wedge": and, "&": and, "lor": or, "vee": or, "oplus": xor, "veebar": xor, "uparrow": nand, "downarrow": nor,
	"to": implies, "rightarrow": implies, "Rightarrow": implies, "longrightarrow": implies, "Longrightarrow": implies,
	"implies": implies, "supset": implies,
	"leftrightarrow": iff, "Leftrightarrow": iff, "longleftrightarrow": iff, "Longleftrightarrow": iff, "iff": iff, "equiv": iff,
	"top": constantTrue, "bot": constantFalse, "perp": constantFalse, "Box": constantFalse, "square": constantFalse,
	"{": opening, "lbrace": opening, "}": closing, "rbrace": closing,
	"colon": colon, "coloneqq": colon, "triangleq": colon,
}

var greek = map[string]string{
	"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "theta": "θ", "sigma": "σ", "phi": "φ", "varphi": "φ", "chi": "χ",
	"psi": "ψ", "omega": "ω", "Gamma": "Γ", "Delta": "Δ", "Sigma": "Σ", "Phi": "Φ", "Psi": "Ψ", "Omega": "Ω",
}

var (
	// layout are the commands that change only how a formula looks.
	layout = []string{
		",", ";", ":", "!", " ", "(", ")", "[", "]", "quad", "qquad", "displaystyle", "nonumber", "notag", "left", "right",
		"big", "bigl", "bigr", "Big", "Bigl", "Bigr", "bigg", "biggl", "biggr", "Bigg", "Biggl", "Biggr",
	}
	layoutWithArgument = []string{"begin", "end", "label", "tag", "hspace"}
	fonts              = []string{"text", "textit", "textrm", "textsf", "texttt", "mbox", "mathit", "mathrm", "mathsf", "mathtt", "mathbf", "mathcal"}
	turnstiles         = []string{"vdash", "vDash", "models", "nvdash", "nvDash", "therefore"}
)

// cutCommand parts text that starts with a backslash into the command's name and what follows.
func cutCommand(text string) (command, rest string) {
	rest = strings.TrimLeftFunc(text[1:], func(r rune) bool { return r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' })
	if len(rest) == len(text)-1 && rest != "" && rest[0] >= ' ' && rest[0] <= '~' {
		rest = rest[1:]
	}
	return text[1 : len(text)-len(rest)], rest
}

// cutArgument parts text that starts with braces, with no others inside, into their content and what follows.
func cutArgument(text string) (argument, rest string, ok bool) {
	if !strings.HasPrefix(text, "{") {
		return "", text, false
	}
	end := 1 + strings.IndexAny(text[1:], "{}\r\n")
	if text[end] != '}' {
		return "", text, false
	}
	return text[1:end], text[end+1:], true
}

// endOfLayout returns where a command that has no meaning ends if one starts here, or else 0.
func (l *lexer) endOfLayout() int {
	command, rest := cutCommand(l.text[l.at:])
	argument, after, ok := cutArgument(rest)
	switch {
	case ok && slices.Contains(layoutWithArgument, command):
		if rest = after; command == "begin" && (argument == "array" || strings.HasPrefix(argument, "alignat")) {
			_, rest, _ = cutArgument(rest) // the columns
		}
	case !slices.Contains(layout, command):
		return 0
	case command == "left" || command == "right":
		rest = strings.TrimPrefix(rest, ".")
	}
	return len(l.text) - len(rest)
}

// endOfSuperscript returns where the "{2}" of "x^{2}" ends, or 0 if no name in braces starts at the offset.
func (l *lexer) endOfSuperscript(at int) int {
	if r, next := l.peek(at); r == '{' {
		if end := l.endOfLetters(next); end > next && strings.HasPrefix(l.text[end:], "}") {
			return end + 1
		}
	}
	return 0
}

// scanCommand scans LaTeX. A bar or a font around a name is one token with it, since its index may follow: \bar{x}_1.
func (l *lexer) scanCommand(t *token) (end int) {
	command, rest := cutCommand(l.text[l.at:])
	end = len(l.text) - len(rest)
	argument, after, _ := cutArgument(rest)
	inner := lexer{text: argument}
	first := inner.next()
	alone := inner.next().kind == endOfText
	switch k, known := commands[command]; {
	case command == `\`:
		t.kind = endOfLine
		if gap, _, ok := strings.Cut(rest[:min(len(rest), 10)], "]"); ok && strings.HasPrefix(gap, "[") &&
			slices.Contains([]string{"pt", "mm", "em", "ex"}, strings.TrimLeft(gap, "[-.0123456789")) {
			end += len(gap) + 1
		}
	case greek[command] != "":
		t.kind, end = name, l.endOfSuffixes(l.endOfLetters(end))
	case alone && first.kind == name && first.word && (k == not || slices.Contains(fonts, command)):
		t.kind, end = name, l.endOfSuffixes(l.endOfLetters(len(l.text)-len(after)))
		if _, suffix, _ := strings.Cut(l.text[l.at:end], "}"); suffix != "" && !strings.ContainsAny(suffix[:1], "_'([") {
			end = len(l.text) - len(after)
		}
	case alone && first.word && first.kind > name && slices.Contains(fonts, command):
		t.kind, end = first.kind, len(l.text)-len(after)
	case known:
		t.kind, t.shape = k, '{'
	case slices.Contains(turnstiles, command):
		return l.refuse(t, say.LogicEntails, end)
	default:
		return l.refuse(t, say.LogicLaTeX, end)
	}
	return end
}

// withoutAlignment drops each & that lines up the rows of LaTeX. Between operands in a table it could be either.
func withoutAlignment(text string, tokens []token) ([]token, *fault) {
	isTable := strings.Contains(text, `\begin{`)
	if !isTable && !strings.Contains(text, `\\`) {
		return tokens, nil
	}
	kept := tokens[:0]
	for i, t := range tokens {
		if t.kind == and && text[t.start] == '&' {
			if len(kept) == 0 || !kept[len(kept)-1].kind.endsOperand() || !tokens[i+1].kind.startsOperand() && !isPlainLineEnd(text, tokens[i+1]) {
				continue
			}
			if isTable {
				return nil, &fault{say.LogicLaTeX, t.span}
			}
		}
		kept = append(kept, t)
	}
	return kept, nil
}

func isPlainLineEnd(text string, t token) bool { return t.kind == endOfLine && text[t.start] != '\\' }
