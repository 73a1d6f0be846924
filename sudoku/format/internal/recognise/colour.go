package recognise

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// families are the colours that rules tell apart: the words for each, and its hues in degrees, up to the next one's.
var families = []struct {
	name, words string
	from        float64
}{
	{"orange", "orange peach brown tan beige amber", 14},
	{"yellow", "yellow gold golden", 43},
	{"green", "green lime", 70},
	{"teal", "teal turquoise cyan aqua", 160},
	{"blue", "blue navy", 188},
	{"purple", "purple violet lavender lilac indigo", 250},
	{"pink", "pink magenta fuchsia", 297},
	{"red", "red maroon crimson", 345},
}

const grey = "grey"

// familiesIn returns the colours that a sentence names. Black and white tell dots apart, which are figures of their own.
func familiesIn(sentence string) (named []string) {
	for word := range strings.FieldsFuncSeq(sentence, func(c rune) bool { return c < 'a' || c > 'z' }) {
		if word == grey || word == "silver" {
			named = append(named, grey)
		}
		for _, family := range families {
			if strings.Contains(family.words, word) && slices.Contains(strings.Fields(family.words), word) {
				named = append(named, family.name)
			}
		}
	}
	return named
}

// channels returns red, green and blue from 0 to 1, as they look on white paper.
func channels(colour string) (rgb [3]float64) {
	bits, err := strconv.ParseUint((strings.TrimPrefix(colour, "#") + "ffffffff")[:8], 16, 32)
	if err != nil {
		return [3]float64{1, 1, 1}
	}
	for i := range rgb {
		rgb[i] = 1 - (1-float64(bits>>(24-8*i)&255)/255)*float64(bits&255)/255
	}
	return rgb
}

func isPaper(colour string) bool { rgb := channels(colour); return slices.Min(rgb[:]) > 0.96 }

func isDark(colour string) bool { rgb := channels(colour); return slices.Max(rgb[:]) < 0.35 }

// hueOf returns degrees from red, or false for a grey.
func hueOf(colour string) (float64, bool) {
	rgb := channels(colour)
	r, g, b := rgb[0], rgb[1], rgb[2]
	hue := math.Atan2(math.Sqrt(3)*(g-b), 2*r-g-b) * 180 / math.Pi
	return math.Mod(hue+360, 360), max(r, g, b)-min(r, g, b) > 0.07
}

func familyAt(hue float64) string {
	hue = math.Mod(hue+360, 360)
	for _, family := range slices.Backward(families) {
		if hue >= family.from {
			return family.name
		}
	}
	return families[len(families)-1].name
}

// familyOf names a colour, unless there is none.
func familyOf(colour string) string {
	if colour == "" {
		return ""
	}
	if hue, ok := hueOf(colour); ok {
		return familyAt(hue)
	}
	return grey
}

// mayBeCalled allows for the setter who calls magenta purple, or gold orange.
func mayBeCalled(colour, family string) bool {
	const leeway = 24
	hue, ok := hueOf(colour)
	return familyOf(colour) == family || ok && (familyAt(hue-leeway) == family || familyAt(hue+leeway) == family)
}

// deepened returns a colour at full strength, since the board thins a clue's colour itself.
func deepened(colour string) string {
	if _, ok := hueOf(colour); !ok {
		return "#808080"
	}
	const lowest, highest = 0.12, 0.9
	rgb, text := channels(colour), "#"
	low, high := slices.Min(rgb[:]), slices.Max(rgb[:])
	for _, part := range rgb {
		text += fmt.Sprintf("%02x", int(255*(lowest+(part-low)/(high-low)*(min(high, highest)-min(low, lowest)-0.02))))
	}
	return text
}
