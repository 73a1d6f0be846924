package handout

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// document is LaTeX in the making.
type document struct {
	body    strings.Builder
	foreign []rune // characters that LaTeX's own fonts lack
}

func (d *document) printf(format string, args ...any) { fmt.Fprintf(&d.body, format, args...) }

// accented are the letters beyond ASCII that every LaTeX can set.
const accented = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝ"

// texSpelling returns how to write a character that LaTeX would obey, join to its neighbour or not know; or else "".
func texSpelling(r rune) string {
	const (
		symbols  = "¬∨∧≠→↓↔⊕⊥⊤✕✓↺…Σαβγδφψ"
		commands = "neg lor land neq rightarrow downarrow leftrightarrow oplus bot top times surd hookleftarrow ldots " +
			"Sigma alpha beta gamma delta varphi psi"
	)
	switch at := strings.IndexRune(symbols, r); {
	case strings.ContainsRune(`_#%&`, r):
		return `\` + string(r)
	case strings.ContainsRune(`\{}<>|$^~"`, r):
		return fmt.Sprintf(`\texttt{\char%d}`, r)
	case strings.ContainsRune("[]-`'*", r):
		return "{" + string(r) + "\\kern0pt}"
	case '₀' <= r && r <= '₉':
		return fmt.Sprintf("${}_%d$", r-'₀')
	case at >= 0:
		return `$\` + strings.Fields(commands)[utf8.RuneCountInString(symbols[:at])] + "$"
	}
	return ""
}

// text returns what LaTeX sets as that text.
func (d *document) text(text string) string {
	var out strings.Builder
	for _, r := range text {
		if spelling := texSpelling(r); spelling != "" {
			out.WriteString(spelling)
			continue
		}
		if r > unicode.MaxASCII && !strings.ContainsRune(accented, r) && !slices.Contains(d.foreign, r) {
			d.foreign = append(d.foreign, r)
		}
		out.WriteRune(r)
	}
	return out.String()
}

// finished wraps the body. pdfLaTeX has no font for Chinese, so there such a character shows as its code point.
func (d *document) finished(geometry, packages string) string {
	var out strings.Builder
	if d.foreign != nil {
		out.WriteString("% !TeX program = xelatex\n")
	}
	fmt.Fprintf(&out, "\\documentclass{article}\n\\usepackage[%s]{geometry}\n\\usepackage{%s}\n", geometry, packages)
	if d.foreign != nil {
		out.WriteString("\\usepackage{iftex}\n\\ifPDFTeX\n")
		for _, r := range d.foreign {
			fmt.Fprintf(&out, "  \\DeclareUnicodeCharacter{%04[1]X}{{\\tiny[%04[1]X]}}\n", r)
		}
		out.WriteString("\\else\n  \\IfFileExists{ctex.sty}{\\usepackage{ctex}}{}\n\\fi\n")
	}
	out.WriteString("\\pagestyle{empty}\n\\setlength{\\parindent}{0pt}\n\\begin{document}\n")
	return out.String() + d.body.String() + "\\end{document}\n"
}
