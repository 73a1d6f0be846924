package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/clue"
)

// gatheredReading is the most that one hint of several steps may take to read.
const gatheredReading = 290

// idea is what steps share if a person takes them in one go: a way of reasoning about one kind of clue.
type idea struct {
	technique Technique
	kind      clue.Name
}

func (b *board) ideaOf(step *Step) (i idea, repeats bool) {
	switch i.technique = step.Technique; step.Technique {
	case ClueLimits, ClueFit:
		i = idea{ClueFit, b.rules.Clues[step.Clues[0]].Kind}
	case CluePointing:
		i.kind = b.rules.Clues[step.Clues[0]].Kind
	case CageCombination, CageFit, CagePointing, InequalityBounds:
	default:
		return i, false
	}
	return i, step.Placement == nil
}

func (b *board) sameIdea(x, y *Step) bool {
	first, repeats := b.ideaOf(x)
	second, too := b.ideaOf(y)
	return repeats && too && first == second
}

// regroup moves each step up behind an earlier one of the same idea, where it does all its work there too.
func (b *board) regroup(p Position, steps []*Step) []*Step {
	b.load(p)
	for i := 0; i+1 < len(steps); i++ {
		b.apply(steps[i])
		for j := i + 1; j < len(steps); j++ {
			if !b.sameIdea(steps[i], steps[j]) {
				continue
			} else if j == i+1 {
				break
			}
			if moved := b.retake(steps[j]); moved != nil && b.sameIdea(moved, steps[j]) && slices.Equal(moved.Eliminations, steps[j].Eliminations) &&
				!slices.ContainsFunc(steps[i+1:j], func(between *Step) bool { return between.draws(moved.Eliminations) }) {
				steps = slices.Insert(slices.Delete(steps, j, j+1), i+1, moved)
				break
			}
		}
	}
	return steps
}

// draws reports whether the step shows or argues through one of the candidates.
func (s *Step) draws(candidates []Candidate) bool {
	return slices.ContainsFunc(candidates, func(c Candidate) bool {
		return slices.Contains(s.Eliminations, c) || slices.Contains(s.present, c) || slices.Contains(s.Cells, c.Cell) ||
			slices.ContainsFunc(s.Marks, func(m Mark) bool { return m.Candidate == c })
	})
}

// gather makes one hint of each run of steps that have the same idea.
func (b *board) gather(plan []planned) (hints []planned) {
	for len(plan) > 0 {
		count, words := 1, plan[0].step.reading()
		for ; count < len(plan) && b.sameIdea(&plan[0].step, &plan[count].step); count++ {
			if words += plan[count].step.reading(); words > gatheredReading {
				break
			}
		}
		hint := plan[0]
		if count > 1 {
			hint.step = joinSteps(plan[:count])
		}
		hints, plan = append(hints, hint), plan[count:]
	}
	return hints
}

func joinSteps(run []planned) Step {
	var all Step
	for _, next := range run {
		s := next.step
		if s.Rating > all.Rating {
			all.Technique, all.Rating = s.Technique, s.Rating
		}
		all.Parts, all.Look, all.Basis = append(all.Parts, s), all.Look.with(s.Look), all.Basis.with(s.Basis)
		all.Cells, all.Clues = sortedSet(append(all.Cells, s.Cells...)), sortedSet(append(all.Clues, s.Clues...))
		all.Eliminations = append(all.Eliminations, s.Eliminations...)
	}
	return all
}

func (a Area) with(b Area) Area {
	return Area{sortedSet(append(a.Regions, b.Regions...)), sortedSet(append(a.Cells, b.Cells...)), sortedSet(append(a.Clues, b.Clues...))}
}
