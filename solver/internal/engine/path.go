package engine

// Branch is one decision of a backtracking search.
type Branch struct {
	Lit     Lit
	Flipped bool // Lit is the second sign tried: the first has been refuted
	Doomed  bool // the first sign was known to fail at once, so the branch does not divide the tree
}

// Path is the branches from the root of a backtracking search to where it stands.
type Path []Branch

// Refute turns a path that has ended in a conflict into the next one to try, by flipping its deepest first branch.
// It returns an empty path when the whole tree is refuted.
//
// The proof gets the clause that rules out the path's first branches; the flipped ones follow from earlier such
// clauses, which go once this one subsumes them.
func (p Path) Refute(proof *Proof) Path {
	depth := len(p)
	for depth > 0 && p[depth-1].Flipped {
		depth--
	}
	if proof != nil {
		lemma := p.Lemma()
		proof.Add(lemma...)
		for i := depth; depth > 0 && i < len(p); i++ {
			proof.Delete(append(lemma, p[i].Lit)...)
		}
	}
	if depth > 0 {
		p[depth-1].Lit, p[depth-1].Flipped = p[depth-1].Lit.Not(), true
	}
	return p[:depth]
}

// Lemma returns the clause that rules out the path's first branches.
func (p Path) Lemma() []Lit {
	lemma := make([]Lit, 0, len(p)+1)
	for _, branch := range p {
		if !branch.Flipped {
			lemma = append(lemma, branch.Lit.Not())
		}
	}
	return lemma
}

// Progress returns the share of the tree that lies behind the path, if both sides of each branch are equally large.
func (p Path) Progress() float64 {
	done, share := 0.0, 1.0
	for _, branch := range p {
		if branch.Doomed {
			continue
		}
		if share /= 2; branch.Flipped {
			done += share
		}
	}
	return done
}
