package narrate

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// whyDecided says why there is a decision and, unless it was the user's, why this one.
func (n Narrator) whyDecided(s *replay.State) string {
	opens, lit, nth := msg.WatchWhyGuess.In(n.Lang, s.Level), s.Event.Lit, s.Stats.Decisions
	if n.Rules.NoPropagation {
		opens = msg.WatchWhyUnpropagated.In(n.Lang, s.Level)
	}
	switch {
	case len(n.Leaders) > 0:
		return n.sentences(opens, n.whyChosen())
	case lit == n.Plan.Choices[nth]:
		return n.sentences(opens, msg.WatchWhyRevocable.In(n.Lang))
	case lit == n.Plan.Pinned[nth]:
		return n.sentences(opens, msg.WatchWhyPinned.In(n.Lang))
	case slices.Contains(n.Rules.Order, lit):
		return n.sentences(opens, msg.WatchWhyOrdered.In(n.Lang))
	}
	return opens
}
