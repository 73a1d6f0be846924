package published

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
)

// Colours that readers give to what comes without one.
const (
	Black = "#000000"
	Grey  = "#b0b0b0"
	White = "#ffffff"
)

var (
	namedColours = map[string]string{
		"none": "", "transparent": "", "black": Black, "white": White, "red": "#ff0000", "green": "#008000", "blue": "#0000ff",
		"yellow": "#ffff00", "orange": "#ffa500", "purple": "#800080", "pink": "#ffc0cb", "#0": Black, "#f": White,
	}
	hexColour = lazy.Regexp(`^(#[0-9a-f]{3,4}|#?[0-9a-f]{6}|#[0-9a-f]{8})$`)
	rgbColour = lazy.Regexp(`^rgba?\((\d{1,3}),(\d{1,3}),(\d{1,3})(?:,([01]?\.?\d*))?\)$`)
)

// Colour returns a CSS colour in the form of a [rules.Drawing]'s. One that is not understood is grey.
func Colour(css, ifEmpty string) string {
	css = strings.ToLower(strings.ReplaceAll(css, " ", ""))
	if named, ok := namedColours[css]; ok {
		return named
	}
	var digits string
	switch rgb := rgbColour.Get().FindStringSubmatch(css); {
	case css == "":
		return ifEmpty
	case rgb != nil:
		for i, scale := range []float64{1, 1, 1, 255} {
			if part, err := strconv.ParseFloat(rgb[i+1], 64); err == nil {
				digits += fmt.Sprintf("%02x", int(min(255, part*scale)))
			}
		}
	case !hexColour.Get().MatchString(css):
		return Grey
	case len(css) < 6:
		for _, digit := range css[1:] {
			digits += string(digit) + string(digit)
		}
	default:
		digits = strings.TrimPrefix(css, "#")
	}
	switch digits[6:] {
	case "00":
		return ""
	case "ff":
		return "#" + digits[:6]
	}
	return "#" + digits
}
