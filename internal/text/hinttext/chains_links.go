package hinttext

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/technique"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

// chain is a step's inferences, gathered into links and put in the order in which they are told.
type chain struct {
	inferences []technique.Inference
	premises   [][]int
	linkOf     []*link // by inference; nil for one that is direct
	links      []*link
	branches   int
	fork       *link // the last before the first branch, if there are any
}

// link is a supposition, a digit that follows, what one sum or clue rules out at once, or the dead end.
// What a digit rules out directly is told by the links that need it.
type link struct {
	inferences []int
	premises   []int   // of them all
	after      []*link // those that it rests on

	branch int   // from 1; 0 before the chain forks and after it has come together
	meets  []int // the branches that end in it, if they are several
}

func newChain(step technique.Step) *chain {
	c := &chain{inferences: step.Inferences, premises: step.Premises, linkOf: make([]*link, len(step.Inferences))}
	for i := range c.inferences {
		if c.direct(i) {
			continue
		}
		l := &link{}
		if c.continues(i) {
			l = c.linkOf[i-1]
		}
		c.linkOf[i], l.inferences = l, append(l.inferences, i)
		for _, premise := range c.premises[i] {
			l.premises = withMember(l.premises, premise)
			l.after = withMember(l.after, c.linkOf[c.source(premise)])
		}
		slices.Sort(l.premises)
	}
	c.tell(c.linkOf[0])
	c.tell(c.linkOf[len(c.linkOf)-1])
	c.numberBranches()
	return c
}

func withMember[T comparable](set []T, member T) []T {
	if slices.Contains(set, member) {
		return set
	}
	return append(set, member)
}

// direct reports whether an inference is what one true candidate rules out by itself.
func (c *chain) direct(i int) bool {
	kind := c.inferences[i].Reason
	return kind == reason.Seen || kind == reason.ByClue && len(c.premises[i]) == 1 && c.inferences[c.premises[i][0]].Holds
}

// source returns the inference itself or, if it is direct, the true candidate behind it.
func (c *chain) source(i int) int {
	if c.direct(i) {
		return c.premises[i][0]
	}
	return i
}

// continues reports whether an inference is one more elimination by the rule of the link before it.
func (c *chain) continues(i int) bool {
	if i == 0 || c.linkOf[i-1] == nil {
		return false
	}
	this, last := c.inferences[i], c.inferences[i-1]
	return !this.Holds && this.Reason == last.Reason && this.Index == last.Index &&
		!slices.ContainsFunc(c.premises[i], func(premise int) bool { return c.linkOf[premise] == c.linkOf[i-1] })
}

// tell puts a link after all that it rests on. Going depth first follows each branch to its end before the next.
func (c *chain) tell(l *link) {
	if slices.Contains(c.links, l) {
		return
	}
	for _, earlier := range l.after {
		c.tell(earlier)
	}
	c.links = append(c.links, l)
}

// numberBranches begins a branch at each link that goes on from the end of none.
func (c *chain) numberBranches() {
	fork, lastStart := len(c.links), 0
	for i := 1; i < len(c.links); i++ {
		if l := c.links[i]; !slices.Contains(l.after, c.links[i-1]) {
			from := 0
			for _, earlier := range l.after {
				from = max(from, slices.Index(c.links, earlier))
			}
			fork, lastStart = min(fork, from), i
		}
	}
	if fork < len(c.links) {
		c.fork = c.links[fork]
	}
	var ends []*link // of the branches that have not met another yet, in the order of their numbers
	for i := fork + 1; i < len(c.links) && (i <= lastStart || len(ends) > 1); i++ {
		l := c.links[i]
		continued := func(end *link) bool { return slices.Contains(l.after, end) }
		first := slices.IndexFunc(ends, continued)
		if first < 0 {
			c.branches++
			l.branch, ends = c.branches, append(ends, l)
			continue
		}
		var met []int
		for _, end := range ends {
			if continued(end) {
				met = append(met, end.branch)
			}
		}
		ends[first], l.branch = l, met[0]
		if ends = slices.DeleteFunc(ends, continued); len(met) > 1 {
			l.meets = met
		}
		if len(ends) == 1 && i >= lastStart {
			l.branch = 0
		}
	}
}
