package dimacs

import (
	"io"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/proofshape"
)

// Without a header, proofs and weighted formulas parse as clauses too. This file keeps them from getting a verdict.

// headKeeper passes text on and remembers how it starts.
type headKeeper struct {
	r    io.Reader
	head []byte
}

func (k *headKeeper) Read(p []byte) (int, error) {
	n, err := k.r.Read(p)
	k.head = append(k.head, p[:min(n, proofshape.HeadSize-len(k.head))]...)
	return n, err
}

// impostor says what else a file without a header is, or returns nil. parsed is whether all of it read as clauses.
func (p *parser) impostor(name string, parsed bool) *Problem {
	named, line := identify.ByName(name).Name, max(1, p.firstClauseLine)
	if named == identify.Logic {
		named = "" // logic text may be plain clauses too
	}
	if head := p.kept.head; !parsed && p.err == nil && len(head) > 0 && (head[0] == 'a' || head[0] == 'd') {
		// Parsing stopped at once, and a binary step may be long. A fault further on matters less than this one.
		_, _ = io.CopyN(io.Discard, &p.kept, int64(proofshape.HeadSize-len(head)))
	}
	steps := proofshape.LRAT(p.kept.head)
	switch {
	case !parsed && proofshape.FRAT(p.kept.head):
		return &Problem{Cause: IsFRAT, Line: line, Format: "FRAT"}
	case steps > 1, steps == 1 && named != identify.CNF:
		return &Problem{Cause: IsProof, Line: line, Format: "LRAT"}
	case !parsed && proofshape.Binary(p.kept.head) && proofshape.BinaryLRAT(p.kept.head, 0):
		return &Problem{Cause: IsProof, Line: line, Format: "LRAT"}
	case !parsed && (proofshape.Binary(p.kept.head) || proofshape.DRAT(p.kept.head)):
		return &Problem{Cause: IsProof, Line: line, Format: "DRAT"}
	case !parsed && p.deletion:
		return &Problem{Cause: IsProof, Line: p.line, Format: "DRAT"}
	case !parsed || !p.closed:
		return nil
	case named == identify.CNF && p.file.Formula.NumClauses() < manyClauses:
		return nil
	case named != "" && named != identify.CNF:
		return &Problem{Cause: OtherName, Line: line, Text: identify.Extension(name), Format: named}
	case named == "" && p.endsInRefutation():
		return &Problem{Cause: IsProof, Line: p.emptyClauseLine, Format: "DRAT"}
	case len(p.clause) == 0 && isWeighted(p.file.Formula, p.file.Comments):
		return &Problem{Cause: IsWeighted, Line: line, Format: "WCNF"}
	}
	return nil
}

// endsInRefutation reports whether the first empty clause is the last line, as in a proof that deletes nothing.
func (p *parser) endsInRefutation() bool {
	return !p.layout.free && len(p.clause) == 0 && p.emptyClauseLine == p.lastNumberLine
}

// manyClauses is so many that they do not all start with a positive literal by chance.
const manyClauses = 20

// isWeighted reports whether the first number of each clause looks like a weight, as in WCNF with no hard clause.
// That they are all positive is not enough, since Horn clauses are written so too.
func isWeighted(f *cnf.Formula, comments []string) bool {
	const asWeight, asVariable = 1, 2
	for _, clause := range f.Clauses() {
		if len(clause) < 2 || clause[0] < 0 {
			return false
		}
	}
	uses, oneWeight, recurs := make([]uint8, f.NumVars()+1), true, false
	for _, clause := range f.Clauses() {
		uses[clause[0]] |= asWeight
		oneWeight = oneWeight && clause[0] == f.Clause(0)[0]
		for _, l := range clause[1:] {
			uses[l.Var()] |= asVariable
			recurs = recurs || l.Var() == clause[0].Var()
		}
	}
	// As CNF it would skip variables, and with the weights set aside it skips none.
	beyond := uses[1:]
	for len(beyond) > 0 && beyond[0]&asVariable != 0 {
		beyond = beyond[1:]
	}
	scattered := slices.Contains(beyond, 0) && !slices.ContainsFunc(beyond, func(use uint8) bool { return use >= asVariable })
	n := f.NumClauses()
	return n > 1 && scattered || (recurs || oneWeight) && n >= manyClauses || recurs && oneWeight && n > 2 ||
		slices.ContainsFunc(comments, speaksOfWeights)
}

func speaksOfWeights(comment string) bool {
	comment = strings.ToLower(comment)
	return slices.ContainsFunc([]string{"wcnf", "maxsat", "max-sat", "nsofts", "soft clause"}, func(word string) bool {
		return strings.Contains(comment, word)
	})
}
