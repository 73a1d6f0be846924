package check

// A clause with a helper variable means nothing by itself. So the clauses that share helpers are taken together, as
// a gadget, and judged by the clauses on digit variables that they imply.
const (
	// maxServed and maxPatterns bound the gadgets on which every case is tried. An at-most-one is far below both.
	maxServed   = 64
	maxPatterns = 2000
	// spotChecks is how many solutions are tried on a larger gadget.
	spotChecks = 24
)

// gadget is the indexes of its clauses.
type gadget []int

// gadgets groups clauses by their helpers. One that a unit clause fixes, as Tseitin's root, ties nothing together.
func (c *checker) gadgets(withHelpers []int) []gadget {
	fixed := map[int]int{}
	for _, i := range withHelpers {
		if clause := c.clauses.Clause(i); len(clause) == 1 {
			if _, again := fixed[clause[0].Var()]; !again {
				fixed[clause[0].Var()] = i
			}
		}
	}
	users := make([][]int, c.numInner+1)
	for _, i := range withHelpers {
		for _, lit := range c.clauses.Clause(i) {
			if c.isHelper(lit) {
				users[lit.Var()] = append(users[lit.Var()], i)
			}
		}
	}
	for _, i := range withHelpers {
		if clause := c.clauses.Clause(i); len(clause) == 1 && clause[0] > 0 && len(users[clause[0]]) == 1 {
			c.report.Lost = append(c.report.Lost, i)
		}
	}
	var all []gadget
	taken := make([]bool, c.clauses.NumClauses())
	for _, first := range withHelpers {
		var g gadget
		for pending := []int{first}; len(pending) > 0; pending = pending[1:] {
			i := pending[0]
			if taken[i] {
				continue
			}
			taken[i], g = true, append(g, i)
			for _, lit := range c.clauses.Clause(i) {
				if unit, ok := fixed[lit.Var()]; ok {
					g = append(g, unit)
				} else {
					pending, users[lit.Var()] = append(pending, users[lit.Var()]...), nil
				}
			}
		}
		if len(g) > 0 {
			all = append(all, distinct(g))
		}
	}
	return all
}

// varsOf returns a gadget's variables in order.
func (c *checker) varsOf(g gadget) (vars []int) {
	for _, i := range g {
		for _, lit := range c.clauses.Clause(i) {
			vars = append(vars, lit.Var())
		}
	}
	return distinct(vars)
}

// judgeGadget keeps a gadget if every solution of the rules can satisfy it.
func (c *checker) judgeGadget(g gadget, solver *oracle) {
	p := c.newProjection(g, solver)
	complete := len(p.served) <= maxServed && p.tryAll()
	if !complete {
		p.spotCheck()
	}
	sound, known := true, len(c.extras)
	for _, clause := range p.implied {
		sound = c.judge(clause, g) && sound
	}
	for i := known; i < len(c.extras); i++ {
		c.extras[i].tangled = len(p.served) > maxServed
	}
	if !sound {
		return
	}
	if !complete {
		c.report.Undecided++
	}
	for _, i := range g {
		c.sound.Add(c.clauses.Clause(i)...)
	}
}
