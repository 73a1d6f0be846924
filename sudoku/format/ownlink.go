package format

import (
	"net/url"
	"strings"

	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// A link to the page ends in #v=percent&p=<cells>, with any fields as further keys.

func isOwnLink(text string) bool { return fragmentOf(text).Has("p") }

func fragmentOf(link string) url.Values {
	_, fragment, found := strings.Cut(link, "#")
	if !found || strings.Contains(fragment, " ") {
		return nil
	}
	return parameters(fragment)
}

func decodeOwnLink(d *decoder, text string) (Record, error) {
	var r Record
	values := fragmentOf(text)
	if values.Has("v") {
		values["variant"] = values["v"]
	}
	for _, key := range rules.FieldKeys() {
		if values.Has(key) {
			r.fields += " " + key + "=" + values.Get(key)
		}
	}
	cells, fields, _ := strings.Cut(values.Get("p"), " ") // it may be a whole puzzle line
	r.fields += " " + fields
	r.Cells = gridtext.PlainCells(cells, r.fields)
	d.accountParameters(&r, values, append([]string{"p", "v"}, rules.FieldKeys()...)...)
	return r, nil
}
