package rules

// Rule is a region or a clue: the index of a region, or the number of regions plus the index of a clue.
type Rule int

// RuleOfClue returns the rule that is Clues[index].
func (r *Rules) RuleOfClue(index int) Rule { return Rule(len(r.Regions) + index) }

// IsRegion reports whether the rule is a region.
func (r *Rules) IsRegion(rule Rule) bool { return int(rule) < len(r.Regions) }

// Split returns the indexes of the regions and of the clues among some rules.
func (r *Rules) Split(rules []Rule) (regions, clues []int) {
	for _, rule := range rules {
		if r.IsRegion(rule) {
			regions = append(regions, int(rule))
		} else {
			clues = append(clues, int(rule)-len(r.Regions))
		}
	}
	return regions, clues
}
