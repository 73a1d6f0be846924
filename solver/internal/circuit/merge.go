package circuit

import (
	"math"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

// The work is paid for by results: a formula that is no miter soon runs out.
const (
	// cheapMergeTicks is a little more than a merge costs in a miter. Work at that rate does not count against a turn.
	cheapMergeTicks    = 3_000
	startTicks         = 300_000
	startTicksPerGate  = 50
	rewardTicks        = 30_000 // for each merge
	windowTicks        = 5_000
	coneTicks          = 200_000
	searchTicksPerGate = 20
	// questionsPerSolver is how long the solver of whole cones lives. It grows slow with gates that no longer matter.
	questionsPerSolver = 1000
)

// windows are the numbers of nearest gates with which a pair is tried before its whole cones.
var windows = [...]int{2, 12, 64}

// merger is SAT sweeping (Kuehlmann 2004): simulation proposes pairs of gates, and a solver proves them equal from the
// inputs up, so that each proof rests on the last few. Gates of one kind with equal inputs, which congruence closure
// would merge, are the first and cheapest case.
type merger struct {
	run       *engine.Run
	net       *netlist
	classes   *classes
	never     lit   // of a variable beyond the formula's, which is always false
	equals    []lit // by variable: what its positive literal has been proved to equal, or itself
	near, far *prover
	questions int

	next  int   // in the netlist's order
	limit int64 // in ticks
	found cnf.Formula
}

// Merge goes on proving gates equal, for so many ticks and for as long as merges come cheaply. Once it has ended, it
// returns units and pairs of binary clauses that follow from the formula, and until then nil. They are in the run's
// proof, in which the formula's own clauses must still stand.
func (c *Circuit) Merge(ticks int64) *cnf.Formula {
	defer c.run.Land()
	if len(c.order) == 0 {
		return new(cnf.Formula)
	}
	if c.merger == nil {
		c.merger = newMerger(c)
	}
	m, run := c.merger, c.run
	found := &m.found
	for turnEnd := run.Ticks + ticks; m.next < len(c.order) && run.Ticks < m.limit; m.next++ {
		if run.Ticks >= turnEnd || run.Stopped() {
			return nil
		}
		v := c.order[m.next]
		if !m.merge(v) {
			continue
		}
		m.limit, turnEnd = m.limit+rewardTicks, turnEnd+cheapMergeTicks
		switch out, equal := v.Pos().Export(), m.equals[v]; equal {
		case m.never:
			found.Add(-out)
		case m.never.Not():
			found.Add(out)
		default:
			found.Add(-out, equal.Export())
			found.Add(out, -equal.Export())
		}
	}
	return found
}

func newMerger(c *Circuit) *merger {
	random := engine.NewRandom(1)
	m := &merger{run: c.run, net: c.netlist, never: lit(c.Literals()), equals: make([]lit, len(c.spans)+1)}
	for v := range m.equals {
		m.equals[v] = variable(v).Pos()
	}
	m.classes, m.near, m.far = newClasses(c.run, m.net, &random, m.never), newProver(m), newProver(m)
	m.classes.shake()
	m.limit = c.run.Ticks + startTicks + startTicksPerGate*int64(len(c.order))
	return m
}

func (m *merger) equal(l lit) lit { return m.equals[l.Var()] ^ l&1 }

// merge reports whether it has proved the gate equal to the leader of its class.
func (m *merger) merge(v variable) bool {
	for tried := v.Pos(); m.classes.leaders[v] != tried && m.classes.leaders[v] != v.Pos(); {
		tried = m.classes.leaders[v]
		switch m.differ(v.Pos(), m.equal(tried)) {
		case cnf.Unsat:
			m.equals[v] = m.equal(tried)
			return true
		case cnf.Sat:
			m.classes.separate(m.far.value)
		case cnf.Unknown:
		}
	}
	return false
}

func (m *merger) differ(a, b lit) cnf.Status {
	m.near.forget()
	for _, gates := range windows {
		if m.near.differ(a, b, gates, windowTicks) == cnf.Unsat {
			return cnf.Unsat
		}
	}
	if m.questions++; m.questions%questionsPerSolver == 0 {
		m.far.forget()
	}
	return m.far.differ(a, b, math.MaxInt, coneTicks)
}
