package counting

import (
	"slices"

	"github.com/satdoku/satdoku/solver/internal/engine"
)

// maxProofLines, which is held against an estimate from above, keeps a proof to some 400 MB.
const maxProofLines = 24_000_000

// seating proves that the pigeons do not fit. It lets them in one by one and counts the empty seats after each, in
// new variables: there is always one fewer. For n pigeons that takes about n³ lines.
type seating struct {
	writer
	seats  []seat
	counts []tally // counts[s] is of the empty ones among the first s seats
}

// seat is taken when its hole has at least rank pigeons.
type seat struct {
	hole *hole
	rank int
}

func (s seat) empty() lit { return s.hole.taken[s.rank].Not() }

type tally struct {
	number     []lit
	definition batch
}

// arrival is what the proof must count when a pigeon comes.
type arrival struct {
	from, to int // the first seat that it may take, and how many any pigeon so far may
	most     int // no greater number of empty seats matters from now on
}

// prove logs the refutation. If that would take too many lines, it logs nothing and reports false.
func prove(run *engine.Run, pigeons []pigeon, guarded *guards, vars int) bool {
	s := seating{writer: writer{proof: run.Proof, fresh: engine.Var(vars)}}
	arrivals := s.plan(pigeons)
	if arrivals == nil || s.lines(arrivals) > maxProofLines {
		return false
	}
	guarded.rename(&s.writer, pigeons)
	pigeons = pigeons[:len(arrivals)]
	for _, p := range pigeons {
		for _, w := range p {
			w.hole.ahead = append(w.hole.ahead, w.lit)
		}
	}
	s.counts = []tally{{number: zero(arrivals[0].most)}}
	for i, p := range pigeons {
		s.admit(p, arrivals[i], i+1)
	}
	return true
}

// plan lines up the seats in the order in which they come into play, up to the first pigeon that is one too many.
func (s *seating) plan(pigeons []pigeon) []arrival {
	var arrivals []arrival
	for i, p := range pigeons {
		from := len(s.seats)
		for _, w := range p {
			h := w.hole
			if h.taken == nil {
				h.first, h.taken = len(s.seats), zero(h.seats)
				for rank := range h.seats {
					s.seats = append(s.seats, seat{h, rank + 1})
				}
			}
			from, h.ways = min(from, h.first), h.ways+1
		}
		arrivals = append(arrivals, arrival{from: from, to: len(s.seats), most: len(s.seats) - i + 1})
		if i == len(s.seats) {
			for ; i > 0; i-- {
				arrivals[i-1].most = max(arrivals[i-1].most, arrivals[i].most)
			}
			return arrivals
		}
	}
	return nil
}

func (s *seating) lines(arrivals []arrival) (lines float64) {
	const linesPerDigit = 14
	for _, a := range arrivals {
		lines += linesPerDigit * float64(a.to-a.from) * float64(a.most)
	}
	for _, seat := range s.seats {
		choices := 2.0 // each is added and deleted
		for i := range seat.rank + 1 {
			choices = choices * float64(seat.hole.ways-i) / float64(i+1)
		}
		lines += choices
	}
	return lines
}

// admit goes from "at most so many seats are empty" to one fewer, for the nth pigeon.
func (s *seating) admit(p pigeon, a arrival, n int) {
	for len(s.counts) <= a.to {
		s.counts = append(s.counts, s.tally(len(s.counts)-1, a.most))
	}
	var spent batch
	wasEmpty := make([]lit, a.to-a.from)
	for i := range wasEmpty {
		wasEmpty[i] = s.seats[a.from+i].empty()
	}
	for _, w := range p {
		s.enter(w, &spent)
	}
	seated := never // whether one of the seats so far has just been taken
	for i := a.from; i < a.to; i++ {
		old, earlier := s.counts[i+1], seated
		s.counts[i+1], spent = s.tally(i, a.most), append(spent, old.definition...)
		seated = s.gate(&spent, earlier, wasEmpty[i-a.from], s.seats[i].empty().Not())
		for t, now := range s.counts[i+1].number {
			s.add(&spent, now.Not(), old.number[t])
			if t < a.most {
				s.add(&spent, now.Not(), old.number[t+1], earlier.Not())
			}
			if t < a.most && seated != earlier {
				s.add(&spent, now.Not(), old.number[t+1], seated.Not())
			}
		}
	}
	for _, w := range p {
		s.add(&spent, w.lit.Not(), seated)
	}
	s.add(&spent, seated)
	for t := a.most; t > a.to-n; t-- {
		s.add(&spent, s.counts[a.to].number[t].Not())
	}
	if n <= a.to { // or else that was the empty clause
		s.delete(spent)
	}
}

// tally counts a seat on top of those before it.
func (s *seating) tally(seat, most int) (t tally) {
	t.number = s.count(&t.definition, s.counts[seat].number[:most+1], s.seats[seat].empty())
	return t
}

// enter counts a way into its hole, and carries the limit over: with t seats taken, only so many more ways can be.
func (s *seating) enter(w way, spent *batch) {
	h := w.hole
	h.taken, h.ahead = s.count(spent, h.taken, w.lit), h.ahead[1:]
	*spent, h.limit = append(*spent, h.limit...), nil
	for t := 1; t <= h.seats && h.taken[t] != never; t++ {
		s.forbid(&h.limit, append(make([]lit, 0, maxWidth), h.taken[t].Not()), h.ahead, h.seats+1-t)
	}
}

// forbid logs the clause with the negations of each choice of k of the literals.
func (s *seating) forbid(b *batch, clause, lits []lit, k int) {
	if k == 0 {
		s.add(b, clause...)
		return
	}
	for i, l := range lits {
		s.forbid(b, append(clause, l.Not()), lits[i+1:], k-1)
	}
}

// rename puts "q, and not its guard" in the place of each guarded q. Of that, the stripped clauses are true.
func (g *guards) rename(w *writer, pigeons []pigeon) {
	if g == nil {
		return
	}
	var kept batch
	names := slices.Repeat([]lit{never}, len(g.of))
	for _, p := range pigeons {
		for i := range p {
			l := p[i].lit
			for _, q := range []lit{l, l.Not()} {
				if guard := g.of[q.Not()]; guard != engine.NoLit && names[q] == never {
					names[q] = w.gate(&kept, never, q, guard.Not())
					names[q.Not()] = names[q].Not()
				}
			}
			if names[l] != never {
				p[i].lit = names[l]
			}
		}
	}
}
