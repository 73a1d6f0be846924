package format

import (
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// linkTo parses a link to one of the hosts or their subdomains, with or without its scheme. It returns nil for others.
func linkTo(text string, hosts ...string) *url.URL {
	start := text[:min(len(text), 60)]
	if !strings.Contains(start, "/") || strings.ContainsAny(start, " \t") && !strings.Contains(start, "?") {
		return nil
	}
	link := parseLink(text)
	if link == nil || !slices.ContainsFunc(hosts, func(host string) bool {
		return strings.HasSuffix("."+strings.ToLower(link.Hostname()), "."+host)
	}) {
		return nil
	}
	return link
}

func parseLink(text string) *url.URL {
	if strings.ContainsAny(text, " \t") {
		return nil
	}
	if !strings.Contains(text, "://") {
		text = "https://" + text
	}
	link, err := url.Parse(strings.ReplaceAll(text, "&amp;", "&"))
	if err != nil {
		return nil
	}
	return link
}

// parameters reads a query. Unlike url.ParseQuery it drops no pair, since one with a stray % or ; may still matter.
func parameters(query string) url.Values {
	values := url.Values{}
	for pair := range strings.FieldsFuncSeq(query, func(c rune) bool { return c == '&' }) {
		key, value, _ := strings.Cut(pair, "=")
		if plain, err := url.QueryUnescape(value); err == nil {
			value = plain
		}
		values.Add(key, value)
	}
	return values
}

// accountParameters accounts for those that the link's decoder does not know.
func (d *decoder) accountParameters(r *Record, values url.Values, known ...string) {
	for _, key := range slices.Sorted(maps.Keys(values)) {
		if slices.Contains(known, key) {
			continue
		}
		if values.Get(key) == "" && d.kindOf(key) != quietKey { // a switch
			r.warn(UnreadField, key)
		}
		for _, value := range values[key] {
			d.account(r, d.textField(key, value))
		}
	}
}

// shorteners keep the real link on their servers.
var shorteners = []string{"tinyurl.com", "bit.ly", "t.co", "is.gd", "goo.gl"}

// isOtherLink takes a short link, and a link to any site that has a puzzle line in its path or as a parameter.
func isOtherLink(text string) bool {
	if linkTo(text, shorteners...) != nil {
		return true
	}
	return strings.Contains(text, "://") && parseLink(text) != nil && cellsInLink(text) != ""
}

func cellsInLink(text string) string {
	words := strings.FieldsFunc(text, func(c rune) bool { return gridtext.EndsWord(c) || c == '?' || c == '#' })
	words = slices.DeleteFunc(words, func(word string) bool {
		return !gridtext.IsSmallLine(word) && (!gridtext.IsLongLine(word) || sideOf(len(word)) == 0) || isRegions([]rune(word))
	})
	if len(words) == 0 {
		return ""
	}
	return words[max(0, slices.IndexFunc(words, func(word string) bool { return !isFull(word) }))]
}

func decodeOtherLink(d *decoder, text string) (Record, error) {
	link, cells := parseLink(text), cellsInLink(text)
	if cells == "" {
		return Record{}, refusalOf(text)
	}
	r := Record{Cells: gridtext.PlainCells(cells, ""), Warnings: markersIn(link.Path)}
	values := parameters(link.RawQuery + "&" + link.EscapedFragment())
	maps.DeleteFunc(values, func(key string, value []string) bool { return value[0] == cells || strings.Contains(key, cells) })
	for part := range strings.SplitSeq(link.Path, "/") {
		if part != cells {
			d.account(&r, d.textField("", part))
		}
	}
	d.accountParameters(&r, values)
	return r, nil
}

// refuseLoneLink says what to do with a text that is nothing but a link without a puzzle.
func refuseLoneLink(text string) error {
	if text = strings.TrimSpace(text); strings.HasPrefix(text, "http") && strings.Contains(text, "://") && parseLink(text) != nil {
		fault := refusalOf(text)
		fault.Line = 1
		return fault
	}
	return nil
}

// refusalOf tells a link that holds a puzzle, in a form that is not read, from one that holds only a key.
func refusalOf(text string) *rules.ParseError {
	const longestKey = 50
	link := parseLink(text)
	words := strings.FieldsFunc("/"+link.Path+"&"+link.RawQuery+"&"+link.Fragment, func(c rune) bool { return c == '&' || c == '=' })
	if isPenpa(text) {
		return &rules.ParseError{Cause: rules.OtherFormat, Text: "Penpa+"}
	}
	if strings.Count(link.RawQuery, "/") >= 3 || slices.ContainsFunc(words[min(1, len(words)):], func(word string) bool { return len(word) > longestKey }) {
		return &rules.ParseError{Cause: rules.OtherFormat, Text: link.Hostname()}
	}
	return &rules.ParseError{Cause: rules.Elsewhere, Text: text}
}

// isPenpa takes a link to any copy of that editor. Its parameter p is not that of our own links.
func isPenpa(text string) bool {
	start, _, holdsPuzzle := strings.Cut(text[:min(len(text), 200)], "p=")
	return holdsPuzzle && strings.Contains(start, "/penpa") && parseLink(text) != nil
}

func refusePenpa(_ *decoder, text string) (Record, error) { return Record{}, refusalOf(text) }
