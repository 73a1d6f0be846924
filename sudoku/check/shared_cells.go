package check

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
)

// checkLinks finds the shared cells on which two grids with variables of their own may differ.
// It then links them all, so that the other rules are judged as on one board.
func (p *prover) checkLinks() []gap {
	p.linksOK = true
	if len(p.copies) == 0 {
		return nil
	}
	has := map[[2]cnf.Lit]bool{}
	for _, clause := range p.sound.Clauses() {
		if len(clause) == 2 {
			has[[2]cnf.Lit{min(clause[0], clause[1]), max(clause[0], clause[1])}] = true
		}
	}
	isUnstated := func(link []cnf.Lit) bool { return !has[[2]cnf.Lit(link)] }
	loose := gap{Finding: Finding{Kind: MissingLink, Digits: p.plain.AllDigits()}}
	var all [][]cnf.Lit
	second := cnf.Lit(p.numDigitVars())
	for cell := range slices.Chunk(p.copies, p.plain.Digits) {
		var forth, back [][]cnf.Lit
		for _, own := range cell {
			second++
			forth, back = append(forth, []cnf.Lit{-own, second}), append(back, []cnf.Lit{-second, own})
		}
		all = slices.Concat(all, forth, back)
		// Where each copy holds one digit, which the other rules see to, one direction is enough.
		if slices.ContainsFunc(forth, isUnstated) && slices.ContainsFunc(back, isUnstated) {
			p.refuteLink(slices.Concat(forth, back), &loose)
		}
	}
	for _, link := range all {
		p.solver.Add(link...)
	}
	if loose.model == nil {
		return nil
	}
	return []gap{loose}
}

func (p *prover) refuteLink(links [][]cnf.Lit, loose *gap) {
	for _, link := range links {
		status, model := p.solver.breaks(manyTries, link)
		if status == cnf.Unsat {
			continue
		}
		if p.linksOK = false; status == cnf.Unknown {
			p.report.Undecided++
			return
		}
		loose.Cells = append(loose.Cells, p.fact(p.merged(link[0])).Cell)
		if loose.clauses = append(loose.clauses, link); loose.model == nil {
			loose.broken, loose.model = link, model
		}
		return
	}
}
