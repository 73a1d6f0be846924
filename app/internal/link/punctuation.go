package link

import (
	"fmt"
	"iter"
	"net/url"
	"slices"
	"strings"
)

// endedSafely escapes a last character that mail and chat programs would take for the end of a sentence, and cut off.
func endedSafely(fragment string) string {
	rest, last := fragment[:len(fragment)-1], fragment[len(fragment)-1]
	if strings.IndexByte(".,:-_~", last) < 0 { // all else that is no letter or digit is escaped already
		return fragment
	}
	return fmt.Sprintf("%s%%%02X", rest, last)
}

// sentenceMarks are what may follow a link in a sentence, and so be taken into it.
const sentenceMarks = `.,;:!?)]}>'"。，；：！？）】」”’`

// mostMarks covers a link that ends a quotation, in brackets, at the end of a sentence.
const mostMarks = 3

// WithoutPunctuation yields a fragment, and then that fragment less each mark of a sentence at its end.
// A reader takes the first that it can read: a dot may be a link's own.
func WithoutPunctuation(fragment string) iter.Seq[string] {
	return func(yield func(string) bool) {
		var marks []string
		for _, mark := range sentenceMarks {
			marks = append(marks, string(mark), url.QueryEscape(string(mark)))
		}
		rest := fragment
		for dropped := 0; yield(rest) && dropped < mostMarks; dropped++ {
			i := slices.IndexFunc(marks, func(mark string) bool { return strings.HasSuffix(rest, mark) })
			if i < 0 {
				return
			}
			rest = strings.TrimSuffix(rest, marks[i])
		}
	}
}
