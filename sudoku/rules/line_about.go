package rules

import (
	"fmt"
	"net/url"
	"strconv"
	"strings"
	"unicode"
)

// The keys of an [About] in a puzzle line. They are not "title" or "solution", which other programs' files have.
const (
	titleKey     = "titled"
	authorKey    = "set-by"
	textKey      = "rules-text"
	proseKey     = "prose"
	assumedKey   = "assumed"
	fogKey       = "fog"
	drawingsKey  = "drawings"
	drawnOnlyKey = "drawn-only"
	solutionKey  = "stored-solution"
)

// aboutKeys lists them in the order in which they are written.
var aboutKeys = []string{assumedKey, proseKey, drawnOnlyKey, fogKey, titleKey, authorKey, textKey, drawingsKey, solutionKey}

var switches = map[bool]string{true: "on"}

func (r *Rules) aboutFields() (words []string) {
	a, solution := &r.About, ""
	if a.Solution != nil {
		solution = r.FormatGrid(a.Solution)
	}
	drawings := make([]string, len(a.Drawings))
	for i, d := range a.Drawings {
		drawings[i] = d.format()
	}
	for i, value := range []string{
		switches[a.Assumed], switches[a.Prose], strings.Join(a.DrawnOnly, ","), switches[a.Fog],
		escape(a.Title), escape(a.Author), escape(a.Text), strings.Join(drawings, ","), solution,
	} {
		if value != "" {
			words = append(words, aboutKeys[i]+"="+value)
		}
	}
	return words
}

func (f fields) addAbout(r *Rules) (_ *Rules, err error) {
	var about About
	for _, key := range aboutKeys {
		if !f.has(key) {
			continue
		}
		if key == solutionKey {
			about.Solution, err = r.ParseGrid(f[key])
		} else {
			err = about.setField(key, f[key])
		}
		if err == nil {
			r, err = r.WithAbout(about)
		}
		if err != nil {
			return nil, fieldError(key, err)
		}
	}
	return r, nil
}

// setField reads a field other than the solution.
func (a *About) setField(key, value string) (err error) {
	switch key {
	case titleKey:
		a.Title, err = unescape(value)
	case authorKey:
		a.Author, err = unescape(value)
	case textKey:
		a.Text, err = unescape(value)
	case drawnOnlyKey:
		a.DrawnOnly = strings.Split(value, ",")
	case assumedKey, proseKey, fogKey:
		if value != switches[true] {
			return fmt.Errorf("want %s=%s", key, switches[true])
		}
		a.Assumed = a.Assumed || key == assumedKey
		a.Prose, a.Fog = a.Prose || key == proseKey, a.Fog || key == fogKey
	case drawingsKey:
		for text := range strings.SplitSeq(value, ",") {
			d, err := parseDrawing(text)
			if err != nil {
				return err
			}
			a.Drawings = append(a.Drawings, d)
		}
	}
	return err
}

// escape makes one word that no reader takes for a comment, a link or a full-width digit. It has a tilde where a URL
// has a percent sign, so that a link need not escape it again.
func escape(text string) string {
	var word strings.Builder
	for _, c := range text {
		switch {
		case c == ' ':
			word.WriteByte('_')
		case c == '.' || c == '-' || c >= '0' && c <= '9' || unicode.IsLetter(c) && c < '！':
			word.WriteRune(c)
		default:
			for _, b := range []byte(string(c)) {
				fmt.Fprintf(&word, "~%02X", b)
			}
		}
	}
	return word.String()
}

var asInURL = strings.NewReplacer("_", " ", "~", "%", "%", "%25")

func unescape(word string) (string, error) {
	text, err := url.PathUnescape(asInURL.Replace(word))
	return strings.ToValidUTF8(text, "\uFFFD"), err
}

// drawingParts are shape:places:width:height:angle:fill:stroke:ink:text. Empty ones at the end are left out.
const drawingParts = 9

func (d Drawing) format() string {
	number := func(n float64) string { return strconv.FormatFloat(round(n), 'f', -1, 64) }
	var places strings.Builder
	for _, p := range d.Points {
		places.WriteString("r" + number(p.Row+1) + "c" + number(p.Col+1))
	}
	parts := []string{string(d.Shape), places.String()}
	for _, n := range []float64{d.Width, d.Height, d.Angle} {
		if parts = append(parts, ""); round(n) != 0 {
			parts[len(parts)-1] = number(n)
		}
	}
	for _, colour := range []string{d.Fill, d.Stroke, d.Ink} {
		parts = append(parts, strings.TrimPrefix(colour, "#"))
	}
	return strings.TrimRight(strings.Join(append(parts, escape(d.Text)), ":"), ":")
}

// cutDecimal takes a letter and a decimal number, such as r-1.5, off the start of a text.
func cutDecimal(text, letter string) (number float64, rest string, ok bool) {
	const digits, longest = "0123456789", 30
	text, ok = strings.CutPrefix(text, letter)
	unsigned := strings.TrimPrefix(text, "-")
	if rest = strings.TrimLeft(unsigned, digits); !ok || rest == unsigned {
		return 0, text, false
	}
	if fraction, pointed := strings.CutPrefix(rest, "."); pointed {
		if rest = strings.TrimLeft(fraction, digits); rest == fraction {
			return 0, text, false
		}
	}
	written := text[:len(text)-len(rest)]
	number, err := strconv.ParseFloat(written, 64)
	return number, rest, err == nil && len(written) < longest
}

func parseDrawing(text string) (d Drawing, err error) {
	parts := make([]string, drawingParts)
	copy(parts, strings.SplitN(text, ":", drawingParts))
	d.Shape = DrawingShape(parts[0])
	for rest := parts[1]; rest != ""; {
		row, afterRow, hasRow := cutDecimal(rest, "r")
		col, afterCol, hasCol := cutDecimal(afterRow, "c")
		if !hasRow || !hasCol {
			return d, fmt.Errorf("%.20q is not a list of places such as r1c1r1.5c2", rest)
		}
		d.Points, rest = append(d.Points, Point{round(row - 1), round(col - 1)}), afterCol
	}
	for i, number := range []*float64{&d.Width, &d.Height, &d.Angle} {
		if part := parts[2+i]; part != "" {
			if *number, err = strconv.ParseFloat(part, 64); err != nil {
				return d, fmt.Errorf("%.20q is not a number", part)
			}
		}
	}
	for i, colour := range []*string{&d.Fill, &d.Stroke, &d.Ink} {
		if part := parts[5+i]; part != "" {
			*colour = "#" + strings.ToLower(part)
		}
	}
	d.Text, err = unescape(parts[8])
	return d, err
}
