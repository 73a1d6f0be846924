package reason

import (
	"cmp"
	"math/bits"
	"slices"
)

// Limits bound a search for the smallest reasons.
type Limits struct {
	Rules    int // in a reason
	Failures int // in refuting a candidate; a reason that takes more is passed over
	Work     int
}

const (
	enoughReasons = 12
	workForMore   = 1_000_000 // once there is a reason, in looking for a better one
	hastyFailures = 4         // in trying to clear several rules at once
)

// Smallest returns reasons within the limits, those with the fewest rules and dead ends first.
// A reason has a rule that each witness breaks, so it tries only such sets of rules, and each that
// fails gives one more witness (the implicit hitting sets of Ignatiev et al., 2015).
func (f *Finder) Smallest(limits Limits) (found []Reason, inTime bool) {
	if f.evidence == nil || len(f.evidence.changes) > maxWitnesses {
		f.evidence = newEvidence(len(f.left), len(f.active))
	}
	f.evidence.keepWithin(f.left)
	f.use(nil)
	h := hunt{Finder: f, limits: limits, until: f.work + limits.Work, barred: make(ruleSet, f.evidence.words)}
	candidates := f.falseCandidates()
	for i, c := range candidates {
		if len(h.found) >= enoughReasons || f.work > h.until || !f.Poll(i, len(candidates)) {
			break
		}
		h.target, h.suspect, h.clear = c, f.evidence.suspect(c.Cell, c.Digits), true
		if h.suspect.cleared >= limits.Rules {
			continue
		}
		h.open = append(h.open[:0], h.suspect.witnesses...)
		if h.extend(0); h.clear {
			h.suspect.cleared = limits.Rules
		}
	}
	slices.SortStableFunc(h.found, func(a, b Reason) int { return cmp.Or(len(a.Rules)-len(b.Rules), a.Failures-b.Failures) })
	return h.found, h.work <= h.until
}

// hunt is one call of Smallest.
type hunt struct {
	*Finder
	limits Limits
	until  int
	found  []Reason

	target  Choice
	suspect *suspect
	clear   bool // every set of rules so far has a witness
	chosen  []Rule
	barred  ruleSet   // every set with one of these has been tried
	open    []witness // a stack of lists: for each size of chosen, the witnesses that break none of them
	offered []Rule    // a stack too
}

// extend tries the chosen rules, and then each way to add to them. Their open witnesses start at an index.
func (h *hunt) extend(from int) {
	if from == len(h.open) && !h.tryChosen() {
		h.clear = false
		return
	}
	room, first := h.limits.Rules-len(h.chosen), len(h.offered)
	if room == 0 {
		return
	}
	h.offer(h.open[from:], room)
	rules := h.offered[first:]
	if len(rules) > 1 && room == 1 {
		h.tryTogether(rules)
	}
	known := len(h.suspect.witnesses)
	for _, rule := range rules {
		to := len(h.open)
		if h.work > h.until {
			h.clear = false
		} else if h.pushUnbroken(from, rule); room > 1 || len(h.open) == to {
			h.chosen, h.active[rule] = append(h.chosen, rule), true
			h.extend(to)
			h.chosen, h.active[rule] = h.chosen[:len(h.chosen)-1], false
		}
		// What was found meanwhile kept the chosen rules too.
		h.open, known = append(h.open[:to], h.suspect.witnesses[known:]...), len(h.suspect.witnesses)
		h.barred.flip(rule)
	}
	for _, rule := range rules {
		h.barred.flip(rule)
	}
	h.offered = h.offered[:first]
}

// offer stacks rules of which the reason needs one: those of the witness with the fewest or, with room for just one
// more, those that all break.
func (h *hunt) offer(open []witness, room int) {
	h.work += len(open)
	if room > 1 {
		open = []witness{h.narrowest(open)}
	}
	for word, barred := range h.barred {
		rules := ^barred
		for i := 0; i < len(open) && rules != 0; i++ {
			rules &= h.evidence.brokenBy(open[i])[word]
		}
		for ; rules != 0; rules &= rules - 1 {
			h.offered = append(h.offered, Rule(word*64+bits.TrailingZeros64(rules)))
		}
	}
}

func (h *hunt) narrowest(open []witness) (best witness) {
	fewest := len(h.active) + 1
	for _, w := range open {
		count := 0
		for word, broken := range h.evidence.brokenBy(w) {
			count += bits.OnesCount64(broken &^ h.barred[word])
		}
		if count < fewest {
			best, fewest = w, count
		}
	}
	return best
}

// pushUnbroken stacks the open witnesses that keep one more rule.
func (h *hunt) pushUnbroken(from int, rule Rule) {
	h.work += len(h.open) - from
	broken, words, bit := h.evidence.broken[rule>>6:], h.evidence.words, uint64(1)<<(rule&63)
	for _, w := range h.open[from:] {
		if broken[int(w)*words]&bit == 0 {
			h.open = append(h.open, w)
		}
	}
}

// tryTogether looks briefly for one witness that keeps all the rules, which saves one for each.
func (h *hunt) tryTogether(rules []Rule) {
	for _, rule := range rules {
		h.active[rule] = true
	}
	h.findWitness(hastyFailures)
	for _, rule := range rules {
		h.active[rule] = false
	}
}

func (h *hunt) findWitness(failures int) outcome {
	defer h.undo(0)
	result := h.suppose(h.target, failures)
	if result == possible {
		h.open = append(h.open, h.keepWitness())
	}
	return result
}

// tryChosen reports whether the chosen rules have a witness. If they refute the target, they are a reason.
func (h *hunt) tryChosen() bool {
	result := h.findWitness(h.limits.Failures)
	if result != refuted {
		return result == possible
	}
	rules := slices.Sorted(slices.Values(h.chosen))
	if i := slices.IndexFunc(h.found, func(r Reason) bool { return slices.Equal(r.Rules, rules) }); i >= 0 {
		h.found[i].Failures = min(h.found[i].Failures, h.failures)
	} else {
		h.found, h.until = append(h.found, Reason{rules, h.target, h.failures}), min(h.until, h.work+workForMore)
	}
	return false
}
