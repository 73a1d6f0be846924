package circuit

import (
	"math/bits"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/clauseset"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

const (
	maxTableTicks = 2_000_000_000
	// A block is the values of one literal in 2^blockBits rows.
	blockBits = 9
	wordBits  = 6
)

type block [1 << (blockBits - wordBits)]uint64

// counting has the low bits of the numbers 0 to 63, a word for each bit.
var counting = [wordBits]uint64{
	0xaaaaaaaaaaaaaaaa, 0xcccccccccccccccc, 0xf0f0f0f0f0f0f0f0, 0xff00ff00ff00ff00, 0xffff0000ffff0000, 0xffffffff00000000,
}

// Table decides a circuit with few inputs by going through its truth table, hundreds of rows at a time. That is the
// quickest way known for multipliers that share no inner values. It logs no proof.
type Table struct {
	run         *engine.Run
	gates       program
	constraints []lit // the other clauses, each ending in NoLit
	inputs      []variable
	values      []block // by literal
	next, end   uint64  // in blocks
	model       cnf.Model
}

// Table returns nil unless the formula is mostly gates, and its table is short enough to be worth starting. fixed
// gives the values that are known to follow from the formula.
func (c *Circuit) Table(fixed func(lit) int8) *Table {
	defer c.run.Land()
	t := &Table{run: c.run}
	for v := range variable(len(c.spans)) {
		if l := v.Pos(); len(c.definition(v)) == 0 && len(c.With(l))+len(c.With(l.Not())) > 0 && fixed(l) == engine.Unassigned {
			t.inputs = append(t.inputs, v)
		}
		c.run.Sweep(4)
	}
	blocks := max(len(t.inputs)-blockBits, 0)
	if len(t.inputs) >= len(c.order) || blocks >= bits.Len(maxTableTicks) || !c.exact() {
		return nil
	}
	t.gates, t.constraints, t.end = c.compile(c.run), c.constraints(), 1<<blocks
	if t.end*uint64(t.blockTicks()) > maxTableTicks {
		return nil
	}
	t.values = make([]block, c.Literals())
	for v := range variable(len(c.spans)) {
		t.set(v, func(int) uint64 { return everywhere(fixed(v.Pos()) == engine.True) })
		c.run.Sweep(2 * len(block{}))
	}
	return t
}

func (t *Table) blockTicks() int64 { return int64(len(t.gates)+len(t.constraints))/10 + 1 }

// TicksLeft is the work that the rest of the table takes.
func (t *Table) TicksLeft() int64 { return int64(t.end-t.next) * t.blockTicks() }

func everywhere(value bool) uint64 {
	if value {
		return ^uint64(0)
	}
	return 0
}

func (t *Table) set(v variable, word func(i int) uint64) {
	for i := range len(block{}) {
		t.values[v.Pos()][i], t.values[v.Pos().Not()][i] = word(i), ^word(i)
	}
}

// Solve goes on for about so many ticks.
func (t *Table) Solve(ticks int64) cnf.Status {
	for limit := t.run.Ticks + ticks; t.next < t.end; t.next++ {
		if t.run.Ticks >= limit || t.run.Stopped() {
			return cnf.Unknown
		}
		for bit, v := range t.inputs {
			t.set(v, func(i int) uint64 {
				if bit < wordBits {
					return counting[bit]
				}
				return everywhere((t.next<<(blockBits-wordBits)|uint64(i))>>(bit-wordBits)&1 == 1)
			})
		}
		t.run.Ticks += t.blockTicks()
		for i, rows := range t.evaluate() {
			if rows != 0 {
				t.readModel(i, bits.TrailingZeros64(rows))
				return cnf.Sat
			}
		}
	}
	return cnf.Unsat
}

// evaluate returns the rows of the block that satisfy the formula.
func (t *Table) evaluate() block {
	values, gates := engine.ViewOf(t.values), t.gates
	for i := 0; i < len(gates); i++ {
		out := gates[i]
		unforced := values.At(uint(out.Not()))
		i = allHold(values, gates, i+1, unforced)
		forced := values.At(uint(out))
		forced[0], forced[1], forced[2], forced[3] = ^unforced[0], ^unforced[1], ^unforced[2], ^unforced[3]
		forced[4], forced[5], forced[6], forced[7] = ^unforced[4], ^unforced[5], ^unforced[6], ^unforced[7]
	}
	var rows block
	allHold(values, t.constraints, 0, &rows)
	return rows
}

// allHold finds the rows in which every clause from i on holds, and returns where the clauses end. It is written out
// word by word so that a clause's value stays in registers.
func allHold(values engine.View[block], clauses []lit, i int, rows *block) int {
	const all = ^uint64(0)
	*rows = block{all, all, all, all, all, all, all, all}
	for ; clauses[i] != engine.NoLit; i++ {
		var a, b, c, d, e, f, g, h uint64
		for ; clauses[i] != engine.NoLit; i++ {
			v := values.At(uint(clauses[i]))
			a, b, c, d, e, f, g, h = a|v[0], b|v[1], c|v[2], d|v[3], e|v[4], f|v[5], g|v[6], h|v[7]
		}
		rows[0], rows[1], rows[2], rows[3] = rows[0]&a, rows[1]&b, rows[2]&c, rows[3]&d
		rows[4], rows[5], rows[6], rows[7] = rows[4]&e, rows[5]&f, rows[6]&g, rows[7]&h
	}
	return i
}

func (t *Table) readModel(word, bit int) {
	t.model = make(cnf.Model, len(t.values)/2)
	for v := range t.model {
		t.model[v] = t.values[2*v][word]>>bit&1 == 1
	}
}

// Model returns the row that Solve found.
func (t *Table) Model() cnf.Model { return t.model }

// constraints returns the clauses that are in no definition, in the form of a gate's.
func (c *Circuit) constraints() (clauses []lit) {
	defining := make([]bool, c.End())
	for _, id := range c.clauses {
		defining[id] = true
	}
	for id := range c.End() {
		if !defining[id] {
			clauses = append(append(clauses, c.Clause(id)...), engine.NoLit)
		}
		c.run.Sweep(len(c.Clause(id)))
	}
	return append(clauses, engine.NoLit)
}

// exact reports whether every gate has one value for each value of its inputs, of which peeling saw only a sample.
func (c *Circuit) exact() bool {
	words := make([]uint64, c.Literals())
	return !slices.ContainsFunc(c.order, func(v variable) bool {
		c.run.Sweep(16 * len(c.definition(v)))
		return !c.isAnd(v) && !c.isSmallFunction(v, words)
	})
}

func (c *Circuit) isAnd(v variable) bool {
	long, short := c.sides(v)
	if len(long) > len(short) {
		long, short = short, long
	}
	whole := c.Clause(long[0])
	negated := func(l lit) bool {
		_, found := slices.BinarySearch(whole, l.Not())
		return found
	}
	return len(long) == 1 && len(short) == len(whole)-1 && !slices.ContainsFunc(short, func(id clauseset.ID) bool {
		return len(c.Clause(id)) != 2 || !negated(c.Clause(id)[0]) || !negated(c.Clause(id)[1])
	})
}

func (c *Circuit) isSmallFunction(v variable, words []uint64) bool {
	inputs := make([]variable, 0, wordBits)
	for _, id := range c.definition(v) {
		for _, l := range c.Clause(id) {
			if u := l.Var(); u != v && !slices.Contains(inputs, u) {
				if len(inputs) == wordBits {
					return false
				}
				words[u.Pos()], words[u.Pos().Not()] = counting[len(inputs)], ^counting[len(inputs)]
				inputs = append(inputs, u)
			}
		}
	}
	pos, neg := c.sides(v)
	return c.defines(v, pos, neg, words)
}
