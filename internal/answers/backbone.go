package answers

import (
	"cmp"
	"context"
	"io"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/explore"
	"github.com/satdoku/satdoku/solver/source"
)

// Backbone finds the literals that hold in every model, among all of the user's variables whatever the projection.
func Backbone(ctx context.Context, file *source.File, assume []cnf.Lit, progress func(explore.Backbone)) (explore.Backbone, error) {
	return explore.Space{Formula: file.Formula, Assume: assume, Project: ownVariables(file)}.Backbone(ctx, progress)
}

// WriteBackbone prints literals in the order of their variables, as "b" lines that end in 0.
func WriteBackbone(w io.Writer, lits []cnf.Lit, label func(cnf.Lit) string) error {
	text, lineStart := []byte("b"), 0
	for _, l := range slices.SortedFunc(slices.Values(lits), func(a, b cnf.Lit) int { return cmp.Compare(a.Var(), b.Var()) }) {
		if len(text)-lineStart > lineWidth {
			text, lineStart = append(text, "\nb"...), len(text)+1
		}
		text = append(append(text, ' '), label(l)...)
	}
	_, err := w.Write(append(text, " 0\n"...))
	return err
}
