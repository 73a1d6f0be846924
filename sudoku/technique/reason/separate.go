package reason

import "slices"

// seeingBy returns a test of whether two cells differ by one of the rules.
func (n *network) seeingBy(rules []Rule) func(a, b int) bool {
	return func(a, b int) bool {
		for i := range n.ties[a] {
			if t := &n.ties[a][i]; slices.Contains(t.differs, b) && slices.Contains(rules, t.rule) {
				return true
			}
		}
		return false
	}
}

// SeparateCells adds to the chosen rules a few of those on offer, by which all the blanks among the cells differ that can.
func (f *Finder) SeparateCells(chosen, offer []Rule, cells []int) []Rule {
	var pairs [][2]int
	for i, a := range cells {
		for _, b := range cells[:i] {
			if f.left[a]&f.left[b] != 0 {
				pairs = append(pairs, [2]int{a, b})
			}
		}
	}
	return f.SeparatePairs(chosen, offer, pairs)
}

// SeparatePairs adds to the chosen rules a few of those on offer, by which all the pairs of cells differ that can.
func (n *network) SeparatePairs(chosen, offer []Rule, pairs [][2]int) []Rule {
	for pairs = slices.Clone(pairs); ; {
		sees := n.seeingBy(chosen)
		pairs = slices.DeleteFunc(pairs, func(p [2]int) bool { return sees(p[0], p[1]) })
		parted := make([]int, len(n.cellsOf))
		for _, p := range pairs {
			for _, t := range n.ties[p[0]] {
				if slices.Contains(t.differs, p[1]) && slices.Contains(offer, t.rule) {
					parted[t.rule]++
				}
			}
		}
		most := slices.Max(parted)
		if most == 0 {
			return chosen
		}
		chosen = append(slices.Clip(chosen), Rule(slices.Index(parted, most)))
	}
}

// AllRules returns every region and clue.
func (n *network) AllRules() []Rule {
	all := make([]Rule, len(n.cellsOf))
	for i := range all {
		all[i] = Rule(i)
	}
	return all
}
