package rules

import (
	"cmp"
	"fmt"
	"net/url"
	"strconv"
	"strings"
	"unicode"

	"github.com/satdoku/satdoku/internal/text/detail"
)

// The keys of an [About] in a puzzle line. They are not "title" or "solution", which other programs' files have.
const (
	titleKey     = "titled"
	authorKey    = "set-by"
	textKey      = "rules-text"
	proseKey     = "prose"
	assumedKey   = "assumed"
	unsettledKey = "unsettled"
	blanksKey    = "may-stay-blank"
	symbolsKey   = "shown-as"
	fogKey       = "fog"
	drawingsKey  = "drawings"
	drawnOnlyKey = "drawn-only"
	solutionKey  = "stored-solution"
)

// aboutKeys lists them in the order in which they are written.
var aboutKeys = []string{assumedKey, proseKey, unsettledKey, drawnOnlyKey, symbolsKey, fogKey, titleKey, authorKey, textKey, drawingsKey, blanksKey, solutionKey}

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
		switches[a.Assumed], switches[a.Prose], switches[a.Unsettled], strings.Join(a.DrawnOnly, ","), a.Symbols, r.formatFog(),
		escape(a.Title), escape(a.Author), escape(a.Text), strings.Join(drawings, ","), switches[a.Blanks], solution,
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
		switch key {
		case solutionKey:
			about.Solution, err = r.ParseGrid(f[key])
		case fogKey:
			about.Fog, err = r.parseFog(f[key])
		default:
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

// setField reads a field that does not depend on the board.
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
	case symbolsKey:
		a.Symbols = value
	case assumedKey, proseKey, unsettledKey, blanksKey:
		if value != switches[true] {
			return detail.WantSwitch.Err(key, switches[true])
		}
		*map[string]*bool{assumedKey: &a.Assumed, proseKey: &a.Prose, unsettledKey: &a.Unsettled, blanksKey: &a.Blanks}[key] = true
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

// drawingParts are shape:places:width:height:angle:fill:stroke:ink:text:layer:border:dashes:ends:path.
// Empty ones at the end are left out.
const drawingParts = 14

var endsWord = map[bool]string{true: "flat"}

func (d Drawing) format() string {
	number := func(n float64) string { return strconv.FormatFloat(round(n), 'f', -1, 64) }
	var places strings.Builder
	for _, p := range d.Points {
		places.WriteString("r" + number(p.Row+1) + "c" + number(p.Col+1))
	}
	parts := []string{string(d.Shape), places.String()}
	unlessZero := func(n float64) string {
		if round(n) == 0 {
			return ""
		}
		return number(n)
	}
	parts = append(parts, unlessZero(d.Width), unlessZero(d.Height), unlessZero(d.Angle))
	for _, colour := range []string{d.Fill, d.Stroke, d.Ink} {
		parts = append(parts, strings.TrimPrefix(colour, "#"))
	}
	dashes := make([]string, len(d.Dashes))
	for i, length := range d.Dashes {
		dashes[i] = number(length)
	}
	parts = append(parts, escape(d.Text), string(d.Layer), unlessZero(d.Border), strings.Join(dashes, "_"), endsWord[d.FlatEnds], escape(d.Path))
	return strings.TrimRight(strings.Join(parts, ":"), ":")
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

func parsePoints(text string) (points []Point, err error) {
	for text != "" {
		row, afterRow, hasRow := cutDecimal(text, "r")
		col, afterCol, hasCol := cutDecimal(afterRow, "c")
		if !hasRow || !hasCol {
			return nil, detail.NotPlaces.Err(Excerpt(text))
		}
		points, text = append(points, Point{round(row - 1), round(col - 1)}), afterCol
	}
	return points, nil
}

func parseDrawing(text string) (d Drawing, err error) {
	parts := make([]string, drawingParts)
	copy(parts, strings.SplitN(text, ":", drawingParts))
	d.Shape, d.Layer, d.FlatEnds = DrawingShape(parts[0]), Layer(parts[9]), parts[12] != ""
	if d.Points, err = parsePoints(parts[1]); err != nil {
		return d, err
	}
	var numbers []float64
	for _, part := range append([]string{parts[2], parts[3], parts[4], parts[10]}, strings.Fields(asInURL.Replace(parts[11]))...) {
		number, err := strconv.ParseFloat(cmp.Or(part, "0"), 64)
		if err != nil {
			return d, detail.NotANumber.Err(Excerpt(part))
		}
		numbers = append(numbers, number)
	}
	d.Width, d.Height, d.Angle, d.Border, d.Dashes = numbers[0], numbers[1], numbers[2], numbers[3], append(d.Dashes, numbers[4:]...)
	for i, colour := range []*string{&d.Fill, &d.Stroke, &d.Ink} {
		if part := parts[5+i]; part != "" {
			*colour = "#" + strings.ToLower(part)
		}
	}
	if d.Text, err = unescape(parts[8]); err == nil {
		d.Path, err = unescape(parts[13])
	}
	return d, err
}
