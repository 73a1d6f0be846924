package recognise

import (
	"slices"
	"strings"
	"sync"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/sudoku/clue"
)

// look is a kind's look with its words compiled.
type look struct {
	clue.Look
	kind                   clue.Name
	words, unless, details *lazy.Pattern
}

var allLooks = sync.OnceValue(func() map[clue.Figure][]*look {
	all := map[clue.Figure][]*look{}
	for _, name := range clue.Names() {
		for _, l := range clue.Named(name).Looks() {
			all[l.Figure] = append(all[l.Figure], &look{l, name, lazy.Regexp(l.Words), lazy.Regexp(l.Unless), lazy.Regexp(l.Details)})
		}
	}
	return all
})

func looksOf(figure clue.Figure) []*look { return allLooks()[figure] }

// prose is a rules text, in sentences of lower case.
type prose struct {
	sentences []string
	found     map[*look][]string
	colours   map[string][]string // by sentence, those that it names
}

var (
	sentenceEnd = lazy.Regexp(`[.!;](\s|$)|\n|\\n`)
	respelling  = strings.NewReplacer("’", "'", "‘", "'", `"`, "'", "“", "'", "”", "'", "–", "-", "—", "-", "×", "x", "*", "",
		"gray", "grey", "i.e.", "ie", "e.g.", "eg", "cannot", "can not", ":\n", ": ")
)

func plain(text string) string { return respelling.Replace(strings.ToLower(text)) }

func newProse(text string) *prose {
	p := &prose{found: map[*look][]string{}, colours: map[string][]string{}}
	for _, sentence := range sentenceEnd.Get().Split(plain(text), -1) {
		if words := strings.Fields(sentence); len(words) > 0 {
			sentence = strings.Join(words, " ")
			p.sentences, p.colours[sentence] = append(p.sentences, sentence), slices.Compact(slices.Sorted(slices.Values(familiesIn(sentence))))
		}
	}
	return p
}

func (p *prose) isSilent() bool { return len(p.sentences) == 0 }

// How well a look suits some marks, from worst to best. From byWords on, a usual colour adds one.
const (
	unsaid    = iota // the text is about other things
	unlikely         // it gives the kind another colour, or there is no text and this is no usual meaning
	byDefault        // there is no text, and this is the usual meaning
	byWords          // the text has the kind, in no particular colour
	byLikeHue = byWords + 2
	byColour  = byWords + 4
)

// tier leaves out what a usual colour adds.
func tier(suits int) int {
	if suits < byWords {
		return suits
	}
	return suits - (suits-byWords)%2
}

// on returns what the text says of a look in some colour, and how well that suits. A usual colour breaks a tie.
func (p *prose) on(l *look, colour string) (said string, suits int) {
	family := familyOf(colour)
	isUsual := l.Colours == "" || slices.Contains(strings.Fields(l.Colours), family)
	if p.isSilent() {
		if l.Usual && isUsual {
			return "", byDefault
		}
		return "", unlikely
	}
	sentences := p.about(l)
	if len(sentences) == 0 {
		return "", unsaid
	}
	var same, near []string
	suits = byWords
	for _, sentence := range sentences {
		switch named := p.colours[sentence]; {
		case named == nil || family == "":
		case slices.Contains(named, family):
			same = append(same, sentence)
		case slices.ContainsFunc(named, func(name string) bool { return mayBeCalled(colour, name) }):
			near = append(near, sentence)
		default:
			suits = unlikely
		}
	}
	if same != nil {
		sentences, suits = same, byColour
	} else if near != nil {
		sentences, suits = near, byLikeHue
	}
	if isUsual && suits >= byWords {
		suits++
	}
	return strings.Join(sentences, ". "), suits
}

func (p *prose) about(l *look) []string {
	sentences, ok := p.found[l]
	if !ok {
		for _, sentence := range p.sentences {
			if l.words.Get().MatchString(sentence) && (l.Unless == "" || !l.unless.Get().MatchString(sentence)) {
				sentences = append(sentences, sentence)
			}
		}
		p.found[l] = sentences
	}
	return sentences
}

// names reports whether the text calls anything by this colour.
func (p *prose) names(colour string) bool {
	return slices.ContainsFunc(p.sentences, func(sentence string) bool {
		return slices.ContainsFunc(p.colours[sentence], func(name string) bool { return mayBeCalled(colour, name) })
	})
}

var changedMeanings = lazy.Regexp(strings.Join([]string{
	// A cell's value is not its digit.
	`doubler|doubled|halver|tripler|negator|multiplier|nullifier|modifier|schr(o|ö|oe)dinger|\b(hot|cold) cell|counts? (as )?(double|twice|zero|negative|\w+ times)`,
	`\bvalue of an? \w+ cell|regardless of (the|its) digit|(digit \d|cells?) ha(s|ve) a value of|\bmodulo 9|unknown base`,
	// A clue is not to be believed.
	`\bliars?\b|\blying\b|wrogn|\b(clues?|is|are) (\w+ )?(false|wrong|incorrect|invalid)\b|knapp|off by (one|1)|\bcipher|impost[eo]r`,
	// The digits or the grid are not the usual ones.
	`\b0 ?(-|to|through) ?[1-9]\b|\b(six|seven|eight|[4-8]) (different |distinct )?(of the )?digits (from|of|out)|(set|selection|choice) of \w+ digits.{0,30}(determin|deduc)`,
	`subset of (the )?digits|(pick|choose|select) \w+ (of the )?digits|quattroquadri`,
	`sudoku rules (do not|don't|can not) apply|toroid|wraps? around`,
	// A mark works the other way round.
	`(decreas|descend|fall)\w* (\w+ ){0,2}from (the |its )?(bulb|round)`,
}, "|"))

// Doubtful reports whether a rules text changes what digits or marks mean. One solution by their usual meanings is
// then no sign that the puzzle was understood.
func Doubtful(text string) bool { return changedMeanings.Get().MatchString(plain(text)) }
