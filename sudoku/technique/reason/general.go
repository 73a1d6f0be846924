package reason

import "slices"

// The general search goes in rounds. Each gives half as many candidates four times the dead ends, fewer if they are remote.
const (
	firstRoundCandidates = 128
	firstRoundCost       = 16
	shrunkReasons        = 3 // how many of the quickest refutations are cut down and compared
)

// Any returns reasons of any size, or none if that takes more than so much work. It takes the candidates that all
// the rules refute in the fewest dead ends, and drops each rule that can go without adding many.
// Unless they may be anywhere, it prefers candidates whose removal comes near to giving a digit.
func (f *Finder) Any(work int, anywhere bool) []Reason {
	f.blame = make([]int, len(f.left))
	defer func() { f.blame = nil }()
	all, start, candidates := f.AllRules(), f.work, f.falseCandidates()
	goOn := func() bool { return f.work-start < work && f.Poll((f.work-start)/1000, work/1000) }
	remoteness, count, limit := f.remoteness, firstRoundCandidates, firstRoundCost
	if anywhere {
		remoteness, count, limit = func(Choice) int { return 1 }, len(candidates), 2
	}
	cost := func(r Reason) int { return r.Failures * remoteness(r.Victim) }
	var found []Reason
	for ; len(found) == 0 && count > 0; count, limit = count/2, limit*4 {
		f.use(all)
		for _, c := range candidates[:min(count, len(candidates))] {
			if !goOn() {
				return found
			}
			if failures := limit / remoteness(c); failures > 0 && f.try(c, failures) == refuted {
				r := Reason{all, c, f.failures}
				found, limit = append(found, r), min(limit, cost(r)*3/2)
			}
		}
	}
	slices.SortStableFunc(found, func(a, b Reason) int { return cost(a) - cost(b) })
	found = found[:min(len(found), shrunkReasons)]
	for i := range found {
		f.shrink(&found[i], goOn)
	}
	slices.SortStableFunc(found, func(a, b Reason) int { return len(a.Rules)*cost(a) - len(b.Rules)*cost(b) })
	return found
}

// remoteness is 1 for a candidate whose removal gives a digit, and grows fast with the others that must go first.
func (f *Finder) remoteness(c Choice) int {
	others := f.left[c.Cell].Len() - 1
	return others * others
}

func (f *Finder) shrink(r *Reason, goOn func() bool) {
	f.use(r.Rules)
	limit := r.Failures + r.Failures/2
	r.Rules = slices.DeleteFunc(slices.Clone(r.Rules), func(rule Rule) bool {
		f.active[rule] = false
		if len(f.cellsOf[rule]) == 0 {
			return true
		}
		if f.active[rule] = !goOn() || f.try(r.Victim, limit) != refuted; !f.active[rule] {
			r.Failures = f.failures
		}
		return !f.active[rule]
	})
}
