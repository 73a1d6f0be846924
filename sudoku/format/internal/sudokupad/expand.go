package sudokupad

import (
	"cmp"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
)

var longKeys = map[string]string{
	"a": "arrows", "c": "color", "c1": "borderColor", "c2": "backgroundColor", "ca": "cages", "ce": "cells", "cs": "cellSize",
	"ct": "center", "d": "duration", "d2": "d", "fs": "fontSize", "h": "height", "hl": "headLength", "l": "lines",
	"o": "overlays", "r": "rounded", "re": "regions", "t": "title", "te": "text", "th": "thickness", "u": "underlays",
	"v": "value", "vd": "videos", "w": "width", "wp": "wayPoints",
}

var (
	token      = lazy.Regexp(`(?s)'(\\.|[^'\\])*'|"(\\.|[^"\\])*"|[^\s,:\[\]{}'"]+|\S`)
	constants  = map[string]string{"t": "true", "f": "false", "true": "true", "false": "false", "null": "null"}
	requotings = strings.NewReplacer(`\\`, `\\`, `\'`, `'`, `\"`, `\"`, `"`, `\"`, "\n", `\n`)
)

// Expand turns the abbreviated form into JSON, which is valid only if the text was whole. Numbers become strings,
// so that a solution keeps its digits and a colour its zeros.
func Expand(text string) string {
	var out strings.Builder
	tokens, previous := token.Get().FindAllString(text, -1), ""
	for i, word := range tokens {
		isKey := i+1 < len(tokens) && tokens[i+1] == ":"
		switch {
		case word == "," && (previous == "[" || previous == ",") || word == "]" && previous == ",":
			out.WriteString("{}" + word)
		case len(word) == 1 && strings.Contains(`,:[]{}'"`, word):
			out.WriteString(word)
		case word[0] == '\'' || word[0] == '"':
			out.WriteString(`"` + requotings.Replace(word[1:len(word)-1]) + `"`)
		case isKey:
			out.WriteString(`"` + cmp.Or(longKeys[word], word) + `"`)
		default:
			out.WriteString(cmp.Or(constants[word], `"`+word+`"`))
		}
		previous = word
	}
	return out.String()
}
