package hinttext

import (
	"slices"
	"strings"
	"unicode"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// Frame is as much of a hint's reasoning as is shown at once.
type Frame struct {
	Label     string // the branch or case that begins here
	Depth     int    // how many branches or cases it lies in
	Sentences []string
	Details   []string // reasons that are given on request
	Picture   *Picture // nil where the board shows the whole step
}

// Picture is what the board shows over the position's candidates during one frame.
type Picture struct {
	Known []technique.Mark // what holds from earlier frames
	Rests []technique.Mark // what of that this frame argues from
	Marks []technique.Mark // what it finds
	Links []technique.Link

	Rules   technique.Area // those at work, and any cells that they argue from
	Focus   []int          // the cells that it concludes about
	Broken  technique.Area // what cannot be satisfied, at a dead end
	Verdict bool           // the supposition is over, and the step's own changes are shown
}

// frame makes one of all that has been said since the last.
func (w *writer) frame(label string, depth int, picture *Picture) {
	w.frames = append(w.frames, Frame{label, depth, slices.Clone(w.sentences[w.framed:]), w.takeDetails(w.framed, len(w.sentences)), picture})
	if label != "" {
		w.sentences[w.framed] = w.text(phrase.HintLabelled, label, w.sentences[w.framed])
	}
	w.framed = len(w.sentences)
}

// detail keeps what is said meanwhile for those who ask why the last sentence holds.
func (w *writer) detail(say func()) {
	said := len(w.sentences)
	say()
	if w.details == nil {
		w.details = map[int][]string{}
	}
	w.details[said-1], w.sentences = slices.Clone(w.sentences[said:]), w.sentences[:said]
}

func (w *writer) takeDetails(from, to int) (details []string) {
	for sentence := from; sentence < to; sentence++ {
		details = append(details, w.details[sentence]...)
	}
	return details
}

// extendFrame gives the last frame all that has been said since.
func (w *writer) extendFrame() {
	last := &w.frames[len(w.frames)-1]
	last.Sentences, w.framed = append(last.Sentences, w.sentences[w.framed:]...), len(w.sentences)
}

const (
	frameWidth     = 176 // in Latin letters: four lines on a small phone
	maxLinksAtOnce = 12  // more arrows than this hide each other
)

// frameRest puts the remaining sentences into as few frames as will hold them.
func (w *writer) frameRest() {
	var picture *Picture
	if len(w.frames) > 0 && (len(w.step.Links) > maxLinksAtOnce || len(w.step.Cases)+len(w.step.Parts) > 0) {
		picture = &Picture{Verdict: true}
	}
	used := frameWidth
	for i, sentence := range w.sentences[w.framed:] {
		if used += width(sentence); used > frameWidth {
			w.frames, used = append(w.frames, Frame{Picture: picture}), width(sentence)
		}
		last := &w.frames[len(w.frames)-1]
		last.Sentences, last.Details = append(last.Sentences, sentence), append(last.Details, w.details[w.framed+i]...)
	}
	w.framed = len(w.sentences)
}

func width(text string) (letters int) {
	for _, r := range text {
		if letters++; unicode.Is(unicode.Han, r) {
			letters++
		}
	}
	return letters
}

// CutAtCell cuts a sentence around the first name of a cell, such as r1c2. If it has none, all of it is before.
func CutAtCell(sentence string) (before, name, after string) {
	number := func(text, letter string) (rest string, found bool) {
		text, found = strings.CutPrefix(text, letter)
		rest = strings.TrimLeft(text, "0123456789")
		return rest, found && rest != text
	}
	for start := range sentence {
		if rest, isRow := number(sentence[start:], "r"); isRow {
			if after, isCell := number(rest, "c"); isCell {
				return sentence[:start], sentence[start : len(sentence)-len(after)], after
			}
		}
	}
	return sentence, "", ""
}
