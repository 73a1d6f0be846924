package format

import (
	"encoding/json"
	"strings"

	"github.com/tailscale/hujson"

	"github.com/satdoku/satdoku/internal/lazy"
)

// maxHumanJSON bounds a text with comments or trailing commas, whose tree takes up to a hundred times its size.
const maxHumanJSON = 1 << 20

var notANumber = lazy.Regexp(`(^|[\[,:\s])NaN\b`)

// withoutNaN rewrites the NaN that Python leaves in JSON.
func withoutNaN(text string) string {
	if !strings.Contains(text, "NaN") {
		return text
	}
	return notANumber.Get().ReplaceAllString(text, "${1}null")
}

// standardJSON blanks out comments and trailing commas, and heeds a rule that a comment names.
func (d *decoder) standardJSON(text string, line int) string {
	if text = withoutNaN(text); len(text) > maxHumanJSON || json.Valid([]byte(text)) || nesting(text) > maxDepth {
		return text
	}
	standard, err := hujson.Standardize([]byte(text + "\n"))
	if err != nil {
		return text
	}
	var comment []byte
	for i, c := range []byte(text + "\n") {
		if c == '\n' {
			d.warnOfMarkers(string(comment), line)
			comment, line = comment[:0], line+1
		} else if standard[i] == ' ' {
			comment = append(comment, c)
		}
	}
	return string(standard)
}

// nesting returns how deep the brackets go.
func nesting(text string) (deepest int) {
	depth := 0
	for _, c := range []byte(text) {
		switch c {
		case '[', '{':
			depth++
		case ']', '}':
			depth = max(0, depth-1)
		}
		deepest = max(deepest, depth)
	}
	return deepest
}
