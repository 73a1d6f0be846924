package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/order"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/source"
)

// ruleFlags make a trace follow an exercise's own rules.
type ruleFlags struct {
	switches             solver.StepRules
	listed, alphabetical string
	learn, units         string
}

func (r *ruleFlags) addTo(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&r.listed, "order", "", `decide these first, in this order and with these signs: "a -b 3" or "a=1 b=0"`)
	flags.StringVar(&r.alphabetical, "alphabetical", "", "decide (the rest) by name, with this sign first: positive or negative")
	flags.BoolVar(&r.switches.NoPure, "no-pure", false, "DPLL assigns no pure literals")
	flags.BoolVar(&r.switches.NoPropagation, "no-propagation", false, "no unit propagation; implies --engine dpll")
	flags.BoolVar(&r.switches.NoMinimise, "no-minimise", false, "CDCL learns the first UIP clause as it stands")
	flags.StringVar(&r.learn, "learn", "uip", "what CDCL learns: uip, or decisions for the negation of those that led to the conflict")
	flags.StringVar(&r.units, "units", "queue", "which unit clause goes first: queue, or clause-order for the lowest-numbered")
	flags.BoolVar(&r.switches.Chronological, "chronological", false, "CDCL undoes only the last level")
	flags.BoolVar(&r.switches.Pure, "pure", false, "CDCL assigns pure literals too")
	flags.BoolVar(&r.switches.Refute, "refute", false, "CDCL ends an unsatisfiable run with the resolutions that reach the empty clause")
}

func (r *ruleFlags) rulesFor(file *source.File) (rules solver.StepRules, err error) {
	rules, sign := r.switches, order.Sign(r.alphabetical)
	if sign != "" && sign != order.Positive && sign != order.Negative {
		return rules, fmt.Errorf("--alphabetical takes positive or negative, not %q", sign)
	}
	if rules.LearnDecisions = r.learn == "decisions"; !rules.LearnDecisions && r.learn != "uip" {
		return rules, fmt.Errorf("--learn takes uip or decisions, not %q", r.learn)
	}
	if rules.ClauseOrder = r.units == "clause-order"; !rules.ClauseOrder && r.units != "queue" {
		return rules, fmt.Errorf("--units takes queue or clause-order, not %q", r.units)
	}
	if rules.Order, err = order.Of(file, r.listed, sign); err != nil {
		return rules, fmt.Errorf("--order: %w", err)
	}
	return rules, nil
}
