package hinttext

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// clue names a clue. In Chinese a name that begins with a cell takes a space before it, as a cell does.
func (w *writer) clue(index int) string {
	if w.rules.IsCage(index) {
		return w.cage(index)
	}
	name := phrase.ClueName(w.lang, w.rules, w.rules.Clues[index])
	if w.lang == phrase.Chinese && name[0] < utf8.RuneSelf {
		return " " + name
	}
	return name
}

func (w *writer) stateRule(index int) {
	w.sentences = append(w.sentences, phrase.ClueRule(w.lang, w.rules, w.rules.Clues[index]))
}

// clueLimits says what the clue leaves of each cell that it narrows.
func (w *writer) clueLimits() {
	s := w.step
	w.stateRule(s.Clues[0])
	if len(s.Bounds) > 0 && !w.brief {
		w.say(phrase.HintHereMeans, strings.TrimSpace(w.clue(s.Clues[0])), w.equation(*s.Equation))
		if len(s.Bounds[0].Right.Terms) > 0 {
			w.sumAllows()
		}
		return
	}
	if s.Technique == technique.ClueFit {
		w.noRepeat()
	}
	narrowed := byCell(slices.Concat(s.Eliminations, w.marked(technique.Off)))
	if len(narrowed) > maxNamedCells {
		w.say(phrase.HintClueNoFit, w.clue(s.Clues[0]))
		w.detail(func() { w.say(phrase.HintClueAllows, strings.TrimSpace(w.clue(s.Clues[0])), w.leftOf(narrowed)) })
		return
	}
	if w.brief {
		w.say(phrase.HintAlsoAllows, strings.TrimSpace(w.clue(s.Clues[0])), w.leftOf(narrowed))
		return
	}
	w.say(phrase.HintClueAllows, strings.TrimSpace(w.clue(s.Clues[0])), w.leftOf(narrowed))
}

// noRepeat names the most cells of the clue that one region holds, since those are what tightens it.
func (w *writer) noRepeat() {
	var most []int
	for _, region := range w.rules.Regions {
		inside := slices.DeleteFunc(slices.Clone(w.step.Cells), func(cell int) bool { return !slices.Contains(region.Cells, cell) })
		if len(inside) > len(most) {
			most = inside
		}
	}
	if len(most) < 3 {
		w.say(phrase.HintNoRepeat)
		return
	}
	w.say(phrase.HintTheseDiffer, w.clue(w.step.Clues[0]), w.cells(phrase.HintAnd, most))
}

func (w *writer) cluePointing() {
	places, digit := spread(w.marked(technique.Pattern))
	w.stateRule(w.step.Clues[0])
	w.say(phrase.HintClueNeeds, w.clue(w.step.Clues[0]), w.digits(phrase.HintAnd, digit), w.cells(phrase.HintOr, places))
	w.say(phrase.HintSeesAll, w.digits(phrase.HintAnd, digit))
}

// limits states the rules by which a single's cells never had some candidates.
func (w *writer) limits() {
	for _, index := range w.step.Clues {
		if rule := phrase.ClueRule(w.lang, w.rules, w.rules.Clues[index]); !w.rules.IsCage(index) && !slices.Contains(w.sentences, rule) {
			w.sentences = append(w.sentences, rule)
		}
	}
}

// sights comes first, since the rest takes for granted which cells see each other.
func (w *writer) sights() {
	for _, sight := range w.step.Sights {
		w.say(phrase.HintSight, w.clue(sight.Clue), w.cell(sight.From), w.cell(sight.To))
	}
}
