package drawing

import (
	"cmp"
	"fmt"
	"strconv"
)

// Setters choose colours for white paper. Each keeps its hue here, and moves in brightness until digits can be read over
// it and it can be seen on the dark board.

const white, black = "#ffffff", "#000000"

// paint is a colour in the light and in the dark, or nothing.
type paint struct{ light, dark string }

// as returns the style that sets "fill" or "stroke".
func (p paint) as(property string) string {
	if p.light == "" {
		return ""
	}
	return "--" + property + ":" + p.light + ";--dark-" + property + ":" + p.dark + ";"
}

func (p paint) isPale() bool { return brightness(channels(p.light)) > 0.8 }

func asGiven(colour string) paint { return paint{colour, colour} }

// markOf is for small shapes that miss the digits. A white dot stays white in the dark, and a black one black, since the
// rules call them so. White with no edge is only there to rub something out.
func markOf(fill, edge string) paint {
	if fill == white && (edge == "" || edge == white) {
		return asGiven("var(--surface)")
	}
	return asGiven(fill)
}

func isDark(colour string) bool {
	return len(colour) == len(black) && brightness(channels(colour)) < 0.15
}

// washOf is for what lies under digits. The stronger it is on paper, the stronger in the dark.
func washOf(colour string) paint {
	if colour == "" || colour == white {
		return paint{colour, black}
	}
	own := brightness(channels(colour))
	return paint{withBrightness(colour, max(own, 0.6)), withBrightness(deepened(colour), min(0.33, 0.16+0.55*(1-own)))}
}

// threadOf is for thin lines.
func threadOf(colour string) paint {
	if colour == "" || colour == white {
		return paint{colour, black}
	}
	return paint{colour, withBrightness(colour, max(0.45, 0.85*(1-brightness(channels(colour)))))}
}

func inkOf(colour string) paint {
	colour = cmp.Or(colour, black)
	own := brightness(channels(colour))
	return paint{colour, withBrightness(colour, max(own, 0.65, 0.92-own))}
}

func channels(colour string) (rgb [3]float64) {
	for i := range rgb {
		level, _ := strconv.ParseUint(colour[1+2*i:][:2], 16, 8)
		rgb[i] = float64(level) / 255
	}
	return rgb
}

// withChannels keeps the colour's opacity.
func withChannels(colour string, change func(level float64) float64) string {
	changed := "#"
	for _, level := range channels(colour) {
		changed += fmt.Sprintf("%02x", int(255*change(level)+0.5))
	}
	return changed + colour[len(changed):]
}

func brightness(rgb [3]float64) float64 { return 0.3*rgb[0] + 0.59*rgb[1] + 0.11*rgb[2] }

// withBrightness mixes a colour with white or with black.
func withBrightness(colour string, wanted float64) string {
	own := brightness(channels(colour))
	return withChannels(colour, func(level float64) float64 {
		if wanted > own {
			return level + (1-level)*(wanted-own)/(1-own)
		}
		return level * wanted / max(own, 0.001)
	})
}

// deepened takes some of the white out of a pastel, which would else turn grey when it is darkened.
func deepened(colour string) string {
	rgb := channels(colour)
	whiteness := 0.75 * min(rgb[0], rgb[1], rgb[2])
	return withChannels(colour, func(level float64) float64 { return (level - whiteness) / (1 - whiteness) })
}
