package replay

import "slices"

// recentPivots is how many of the latest resolutions a graph shows when it cannot show all.
const recentPivots = 3

// picker chooses the nodes of an implication graph.
type picker struct {
	*State
	limit    int
	withRoot bool
	nodes    []int
}

func (p *picker) hides(variable int) bool { return !p.withRoot && p.levelOf(variable) == 0 }

// add reports false if there is no room for a variable that should be there.
func (p *picker) add(variable int) bool {
	if p.hides(variable) || slices.Contains(p.nodes, variable) {
		return true
	}
	if len(p.nodes) == p.limit {
		return false
	}
	p.nodes = append(p.nodes, variable)
	return true
}

// addAncestors searches breadth first through the causes of the nodes, and reports whether they all fitted.
// It stops at earlier levels, as conflict analysis does, and goes on from the conflict's side only if told to.
func (p *picker) addAncestors(pastCutToo bool) bool {
	for i := 0; i < len(p.nodes); i++ {
		node := p.nodes[i]
		if past := p.pastCut(node); past && !pastCutToo || !past && p.levelOf(node) < p.Level {
			continue
		}
		for _, cause := range p.causes(node) {
			if !p.add(cause) {
				return false
			}
		}
	}
	return true
}

// addEarlierLevels adds every other cause, back to the decisions, if they all fit, and reports whether they did.
func (p *picker) addEarlierLevels() bool {
	before := len(p.nodes)
	for i := 0; i < len(p.nodes); i++ {
		for _, cause := range p.causes(p.nodes[i]) {
			if !p.add(cause) {
				p.nodes = p.nodes[:before]
				return false
			}
		}
	}
	return true
}

// addCut adds what lies along the cut: the latest pivots, the resolvent, and for each of its literals an effect.
func (p *picker) addCut() {
	pivots := p.Analysis.Pivots
	for _, pivot := range slices.Backward(pivots[max(0, len(pivots)-recentPivots):]) {
		p.add(pivot)
	}
	first, resolvent := len(p.nodes), variablesOf(p.Analysis.Resolvent, 0)
	slices.SortFunc(resolvent, func(a, b int) int { return p.Position(b) - p.Position(a) })
	for _, variable := range resolvent {
		p.add(variable)
	}
	alone := slices.Clone(p.nodes[first:])
	for i := len(pivots) - 1; i >= 0 && len(alone) > 0; i-- {
		causes, before := p.causes(pivots[i]), len(alone)
		if alone = slices.DeleteFunc(alone, func(v int) bool { return slices.Contains(causes, v) }); len(alone) < before {
			p.add(pivots[i])
		}
	}
}
