package explore

import (
	"math/big"

	"github.com/satdoku/satdoku/solver/cnf"
)

// counter counts by trying a variable both ways, and multiplying the counts of the components that the rest falls
// into (Bayardo and Pehoushek 2000). It enters a branch only with a model of it in hand, as D4 does (Lagniez and
// Marquis 2017). So no component is empty, and whatever has been counted at any moment is a lower bound.
type counter struct {
	*explorer
	splitter *splitter
	cache    cache
	path     []branch // kept here, since a browser has little room for recursion
	changed  []cnf.Lit
}

// branch is a component being counted, under one value of its variable and then the other.
type branch struct {
	component
	decision cnf.Lit // 0 at the root, and once the other value is being counted
	depth    int     // how many assumptions lead to the component

	done    *big.Int    // the count under the first value
	product *big.Int    // of the finished components under the present value
	pending []component // the rest, the smallest last
}

// newCounter leaves the explorer as it is, and its free variables out of the count. It returns nil if the run is stopped.
func newCounter(x *explorer) *counter {
	if x = x.reduced(); x == nil {
		return nil
	}
	c := &counter{explorer: x, splitter: newSplitter(x)}
	c.solver.Keep(0)
	c.path = []branch{{component: c.splitter.whole(), done: new(big.Int)}}
	c.divide(&c.path[0])
	return c
}

// count goes on until the run's ticks reach the limit, and reports whether the lower bound has become the count.
func (c *counter) count(limit int64) bool {
	for !c.halted() && c.run.Ticks < limit {
		switch b := &c.path[len(c.path)-1]; {
		case len(b.pending) > 0:
			next := b.pending[len(b.pending)-1]
			b.pending = b.pending[:len(b.pending)-1]
			c.enter(b, next)
		case b.decision != 0:
			c.reverse(b)
		case len(c.path) > 1:
			c.leave(b)
		default:
			return true
		}
	}
	return false
}

func (c *counter) enter(parent *branch, next component) {
	if next.clauses.to-next.clauses.from == 1 {
		parent.product.Mul(parent.product, c.countClause(next))
		return
	}
	if models := c.cache.get(next.key); models != nil {
		parent.product.Mul(parent.product, models)
		return
	}
	b := branch{component: next, decision: c.witness.values.Lit(next.pivot), depth: len(c.path) - 1, done: new(big.Int)}
	c.solver.Keep(b.depth)
	c.solver.Push(b.decision)
	c.divide(&b)
	c.path = append(c.path, b)
}

// countClause counts a component of one clause, which rules out one assignment unless a hidden variable can meet it.
func (c *counter) countClause(part component) *big.Int {
	shown, ruledOut := uint(0), int64(1)
	for _, v := range c.splitter.variables[part.variables.from:part.variables.to] {
		if c.isShown(int(v)) {
			shown++
		} else {
			ruledOut = 0
		}
	}
	models := new(big.Int).Lsh(big.NewInt(1), shown)
	return models.Sub(models, big.NewInt(ruledOut))
}

func (c *counter) reverse(b *branch) {
	c.solver.Keep(b.depth)
	c.solver.Push(-b.decision)
	found := c.findModel(b.component)
	b.decision, b.done, b.product = 0, b.product, b.done
	if found {
		c.solver.Keep(b.depth + 1)
		c.divide(b)
	}
}

func (c *counter) leave(b *branch) {
	models, parent := b.done.Add(b.done, b.product), &c.path[len(c.path)-2]
	c.cache.put(b.key, models)
	parent.product.Mul(parent.product, models)
	c.path = c.path[:len(c.path)-1]
}

// divide splits what the assumptions leave of a branch's component.
func (c *counter) divide(b *branch) {
	free := 0
	if c.solver.Propagate() {
		b.pending, free = c.splitter.split(b.component)
	}
	b.product = new(big.Int).Lsh(big.NewInt(1), uint(free))
}

// findModel looks for a model of a component under the assumptions, and writes it into the witness.
func (c *counter) findModel(part component) bool {
	variables := c.splitter.variables[part.variables.from:part.variables.to]
	if !c.solver.Propagate() {
		return false
	}
	// The witness mostly needs little change, and this spares a search that would assign the other components too.
	completed := c.solver.Complete(len(variables), func(i int) cnf.Lit { return c.witness.values.Lit(int(variables[i])) })
	if completed && c.splice(variables) {
		return true
	}
	if c.solver.Search() != cnf.Sat {
		return false
	}
	if !c.splice(variables) {
		c.err = errFalseModel
	}
	return c.err == nil
}

// splice gives the witness the solver's values of some variables, unless it would then be no model.
func (c *counter) splice(variables []int32) bool {
	c.changed = c.changed[:0]
	for _, v := range variables {
		if l := -c.witness.values.Lit(int(v)); c.solver.Value(l) > 0 {
			c.witness.satisfy(l)
			c.changed = append(c.changed, l)
		}
	}
	if len(c.witness.falsified) == 0 {
		return true
	}
	for _, l := range c.changed {
		c.witness.satisfy(-l)
	}
	return false
}

// lowerBound counts each unfinished component as the one model that it is known to have.
func (c *counter) lowerBound() *big.Int {
	models := big.NewInt(1)
	for i := len(c.path) - 1; i >= 0; i-- {
		models.Add(c.path[i].done, models.Mul(models, c.path[i].product))
	}
	return models.Lsh(models, uint(len(c.free)))
}
