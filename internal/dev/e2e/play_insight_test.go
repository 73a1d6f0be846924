//go:build !wasm

package e2e

import (
	"slices"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/internal/text/hinttext"
	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// reachHint finds a generated puzzle with a wanted hint, plays it that far, and shows that hint's reasoning.
func reachHint(t *testing.T, kind string, level technique.Level, wanted func(technique.Step, hinttext.Explanation) bool, options ...browser.Option) playing {
	t.Helper()
	const seeds, mostHints = 30, 12
	for seed := range uint64(seeds) {
		made, before := playPuzzle(t, generate.Options{Kind: kind, Level: level, Seed: seed}), 0
		tutor, err := technique.NewTutor(t.Context(), made.Puzzle)
		if err != nil {
			t.Fatal(err)
		}
		for step, err := range tutor.Path(t.Context()) {
			if before++; err != nil || before > mostHints {
				break
			} else if !wanted(step, hinttext.Explain(phrase.English, made.Puzzle.Rules, step)) {
				continue
			}
			p := openPlay(t, made, options...)
			for p.showHint(); before > 1; before-- {
				p.Press("h")
				p.WaitGone(id("hint-panel"))
				p.showHint()
			}
			return p
		}
	}
	t.Fatal("no puzzle has such a hint")
	return playing{}
}

func TestPlayHintColoursTheSameDigit(t *testing.T) {
	t.Parallel()
	p := reachHint(t, "jigsaw", technique.Evil, func(s technique.Step, _ hinttext.Explanation) bool {
		return s.Technique == technique.SameDigit || s.Technique == technique.SameSets
	})
	p.Screenshot("hint-same-digit")
	if count := p.Count(`.board-cell[class*="paint-"] .board-badge`); count < 2 {
		t.Errorf("%d cells have a colour and a letter", count)
	}
}

func TestPlayHintDrawsOnlyItsCages(t *testing.T) {
	t.Parallel()
	p := reachHint(t, "killer", technique.Hard, func(s technique.Step, _ hinttext.Explanation) bool { return s.Parts != nil }, browser.Phone, browser.Dark)
	p.Screenshot("hint-cages-first")
	for range 9 {
		p.Press("]")
	}
	p.Wait(".role-removed")
	p.Screenshot("hint-cages-last")
	p.fitsScreen()
}

func TestPlayHintGivesReasonsOnRequest(t *testing.T) {
	t.Parallel()
	p := reachHint(t, "thermo", technique.Evil, func(_ technique.Step, e hinttext.Explanation) bool {
		return slices.ContainsFunc(e.Frames, func(f hinttext.Frame) bool { return f.Details != nil })
	})
	p.Click(id("frame-details"))
	p.Wait(".play-details[open] .play-cell-name")
	p.Screenshot("hint-details")
}
