// Package hinttext puts a hint into words.
package hinttext

import (
	"slices"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// Explanation is a step's three stages.
type Explanation struct {
	Where      string   // the first
	Name, Idea string   // the second: the technique, with nothing of this position
	Reasoning  []string // the third, a sentence each
	Frames     []Frame  // the third again, in parts to step through. A short one has a single frame
}

// Explain words a step that was made under these rules.
func Explain(lang phrase.Lang, rules *sudoku.Rules, step technique.Step) Explanation {
	w := &writer{lang: lang, rules: rules, step: step}
	w.reason()
	w.conclude()
	w.frameRest()
	described := phrase.HintTechniques[string(step.Technique)]
	return Explanation{w.where(), described.Name.In(lang), described.Idea.In(lang), w.sentences, w.frames}
}

func (w *writer) reason() {
	whole := w.step
	if whole.Parts == nil {
		w.sights()
		if reason := reasoners[whole.Technique]; reason != nil {
			reason(w)
		}
	}
	var gone []technique.Candidate
	for i, part := range whole.Parts {
		said := slices.Clone(w.sentences)
		w.step, w.brief = part, i > 0
		w.reason()
		repeats := slices.Contains(said, w.sentences[len(w.sentences)-1])
		w.sentences = append(said, slices.DeleteFunc(w.sentences[len(said):], func(s string) bool { return slices.Contains(said, s) })...)
		if repeats {
			w.say(phrase.HintAsBefore)
		}
		w.frame("", 0, &Picture{
			Marks: struck(part.Eliminations), Known: struck(gone),
			Rules: technique.Area{Clues: part.Clues, Cells: part.Cells},
		})
		gone = append(gone, part.Eliminations...)
	}
	w.step = whole
}

func struck(candidates []technique.Candidate) (marks []technique.Mark) {
	for _, c := range candidates {
		marks = append(marks, technique.Mark{Candidate: c, Role: technique.Off})
	}
	return marks
}

// TechniqueName returns a technique's customary name.
func TechniqueName(lang phrase.Lang, t technique.Technique) string {
	return phrase.HintTechniques[string(t)].Name.In(lang)
}

// LevelName returns a level's name.
func LevelName(lang phrase.Lang, level technique.Level) string {
	return phrase.HintLevels[string(level)].In(lang)
}

// reasoners write all of a step's reasoning but the conclusion.
var reasoners = map[technique.Technique]func(*writer){
	technique.WrongDigit:         (*writer).wrongDigit,
	technique.MissingCandidate:   (*writer).missingCandidate,
	technique.LastCell:           (*writer).lastCell,
	technique.HiddenSingle:       (*writer).hiddenSingle,
	technique.NakedSingle:        (*writer).nakedSingle,
	technique.DirectPointing:     (*writer).intersection,
	technique.DirectClaiming:     (*writer).intersection,
	technique.Pointing:           (*writer).intersection,
	technique.Claiming:           (*writer).intersection,
	technique.Intersection:       (*writer).intersection,
	technique.NakedPair:          (*writer).nakedSubset,
	technique.NakedTriple:        (*writer).nakedSubset,
	technique.NakedQuad:          (*writer).nakedSubset,
	technique.DirectHiddenPair:   (*writer).hiddenSubset,
	technique.DirectHiddenTriple: (*writer).hiddenSubset,
	technique.HiddenPair:         (*writer).hiddenSubset,
	technique.HiddenTriple:       (*writer).hiddenSubset,
	technique.HiddenQuad:         (*writer).hiddenSubset,
	technique.XWing:              (*writer).fish,
	technique.Swordfish:          (*writer).fish,
	technique.Jellyfish:          (*writer).fish,
	technique.Skyscraper:         (*writer).turbotFish,
	technique.Kite:               (*writer).turbotFish,
	technique.TurbotFish:         (*writer).turbotFish,
	technique.GroupedTurbotFish:  (*writer).turbotFish,
	technique.XYWing:             (*writer).wing,
	technique.XYZWing:            (*writer).wing,
	technique.WXYZWing:           (*writer).largeWing,
	technique.VWXYZWing:          (*writer).largeWing,
	technique.UniqueRectangle:    (*writer).uniqueLoop,
	technique.UniqueLoop:         (*writer).uniqueLoop,
	technique.BUG:                (*writer).bug,
	technique.XChain:             (*writer).alternatingChain,
	technique.XYChain:            (*writer).alternatingChain,
	technique.AlternatingChain:   (*writer).alternatingChain,
	technique.Nishio:             (*writer).forcingChain,
	technique.ForcingChain:       (*writer).forcingChain,
	technique.DynamicChain:       (*writer).forcingChain,
	technique.SmallestReason:     (*writer).smallestReason,
	technique.CombinedSums:       (*writer).combinedSums,
	technique.SameDigit:          (*writer).sameDigit,
	technique.SameSets:           (*writer).sameSets,
	technique.JoinedClues:        (*writer).joinedClues,
	technique.DigitCount:         (*writer).digitCount,
	technique.ClassColouring:     (*writer).classColouring,
	technique.LeastAndMost:       (*writer).leastAndMost,
	technique.Refutation:         (*writer).refutation,
	technique.CageRemainder:      (*writer).cageRemainder,
	technique.CageSingle:         (*writer).cageSingle,
	technique.CageCombination:    (*writer).cageCombination,
	technique.CageFit:            (*writer).cageFit,
	technique.CagePointing:       (*writer).cagePointing,
	technique.Innies:             (*writer).ruleOf45,
	technique.Outies:             (*writer).ruleOf45,
	technique.InequalityBounds:   (*writer).inequalityBounds,
	technique.ClueLimits:         (*writer).clueLimits,
	technique.ClueFit:            (*writer).clueLimits,
	technique.CluePointing:       (*writer).cluePointing,
}

// maxNamedCells is as many as can be taken in from a list.
const maxNamedCells = 6

func (w *writer) where() string {
	look := w.step.Look
	text := w.text(phrase.HintLookAtMany)
	if len(look.Clues) > 0 {
		if len(look.Clues)+len(look.Regions) <= maxNamedRules {
			text = w.text(phrase.HintLookAt, w.ruleNames(look.Regions, look.Clues))
		}
	} else if len(look.Cells) == 0 {
		text = w.text(phrase.HintLookAt, w.groups(look.Regions, nil))
	} else if len(look.Cells) <= maxNamedCells {
		text = w.text(phrase.HintLookAtCells, w.cells(phrase.HintAnd, look.Cells))
	}
	if len(w.step.Erase)+len(w.step.Restore) > 0 {
		return w.text(phrase.HintLookMistake, text)
	}
	return text
}

func (w *writer) conclude() {
	const mostListed = 14 // cells; the board shows more far better than a list does
	remove := func() { w.say(phrase.HintRemove, w.candidates(phrase.HintFrom, w.step.Eliminations)) }
	if cells := len(byCell(w.step.Eliminations)); cells > mostListed && (w.step.Parts != nil || w.step.Insight != nil) {
		w.say(phrase.HintRemoveStruck, len(w.step.Eliminations), cells)
		w.detail(remove)
	} else if cells > 0 {
		remove()
	}
	if placed := w.step.Placement; placed != nil {
		w.say(phrase.HintPlace, w.cell(placed.Cell), w.symbol(placed.Digit))
	}
}
