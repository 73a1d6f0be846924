package scan

import (
	"strconv"
	"strings"
)

// parseLink reads the fragment of a link to the page: #v=percent&p=<cells>, with any fields as further keys.
func (s *scanner) parseLink(line string) (cells, fields string, ok bool) {
	_, fragment, found := strings.Cut(line, "#")
	if !found || strings.Contains(fragment, " ") {
		return "", "", false
	}
	values := map[string]string{}
	for pair := range strings.SplitSeq(fragment, "&") {
		key, value, _ := strings.Cut(pair, "=")
		if key == "v" {
			key = "variant"
		}
		values[key] = unescape(value)
	}
	var words []string
	for _, key := range s.Keys {
		if value, given := values[key]; given {
			words = append(words, key+"="+value)
		}
	}
	cells, ok = values["p"]
	return cells, strings.Join(words, " "), ok
}

// unescape undoes a URL's %XX and +. Package net/url would add 30 kB to the worker's download for this alone.
func unescape(text string) string {
	parts := strings.Split(strings.ReplaceAll(text, "+", " "), "%")
	plain := []byte(parts[0])
	for _, part := range parts[1:] {
		if code, err := strconv.ParseUint(part[:min(len(part), 2)], 16, 8); err == nil && len(part) >= 2 {
			plain = append(append(plain, byte(code)), part[2:]...)
		} else {
			plain = append(append(plain, '%'), part...)
		}
	}
	return string(plain)
}
