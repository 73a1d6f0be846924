package watch

import (
	"cmp"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/run"
	"github.com/satdoku/satdoku/internal/order"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
)

// rulesForm makes the run follow an exercise: a decision order, and rules switched off.
type rulesForm struct {
	run.Part
	listed typedField
}

var orderNames = map[order.Sign]msg.Text{
	"": msg.WatchOrderHeuristic, order.Positive: msg.WatchOrderPositive, order.Negative: msg.WatchOrderNegative,
}

func (f *rulesForm) reset() { f.listed = typedField{value: f.Run.Input.Source.Rules.Order} }

func (f *rulesForm) render() app.UI {
	source := f.Run.Input.Source
	// A switch moves to the engine that has its rule, so that it always has an effect.
	rule := func(id string, label msg.Text, engine solver.Engine, usual bool, changed func(*protocol.WatchRules) *bool) app.UI {
		return &ui.Toggle{Label: f.Tr(label), Checked: *changed(&source.Rules) != usual, TestID: id, OnChange: func(on bool) {
			f.Run.Reopen(func(s *protocol.WatchSource) { s.Engine, *changed(&s.Rules) = cmp.Or(engine, s.Engine), on != usual })
		}}
	}
	return ui.Fold(f.Tr(msg.WatchRules),
		&ui.SelectField{
			Label: f.Tr(msg.WatchOrder), Options: choices(f, []order.Sign{"", order.Positive, order.Negative}, orderNames),
			Value: string(source.Rules.Alphabetical), TestID: "watch-order",
			OnChange: func(sign string) {
				f.Run.Reopen(func(s *protocol.WatchSource) { s.Rules.Alphabetical = order.Sign(sign) })
			},
		},
		app.Form().Class("watch-form").Hidden(source.Formula.IsZero()).OnSubmit(func(app.Context, app.Event) { f.apply() }).Body(
			&ui.TextField{
				Label: f.Tr(msg.WatchOrderListed), Value: f.listed.value, Placeholder: "a -b c=0", Problem: f.listed.problem,
				TestID: "watch-order-listed", OnInput: func(text string) {
					f.listed = typedField{value: text}
					f.Run.Refresh() // it is kept with the next frame
				},
			},
			app.Button().Type("submit").Class("btn").Text(f.Tr(msg.WatchOrderApply)),
		),
		app.Div().Class("watch-switches").Body(
			rule("watch-propagation", msg.WatchRulePropagation, solver.DPLL, true, func(r *protocol.WatchRules) *bool { return &r.NoPropagation }),
			rule("watch-pure", msg.WatchRulePure, solver.DPLL, true, func(r *protocol.WatchRules) *bool { return &r.NoPure }),
			rule("watch-minimise", msg.WatchRuleMinimise, solver.CDCL, true, func(r *protocol.WatchRules) *bool { return &r.NoMinimise }),
			rule("watch-learn-decisions", msg.WatchRuleDecisions, solver.CDCL, false, func(r *protocol.WatchRules) *bool { return &r.LearnDecisions }),
			rule("watch-chronological", msg.WatchRuleChronological, solver.CDCL, false, func(r *protocol.WatchRules) *bool { return &r.Chronological }),
			rule("watch-pure-too", msg.WatchRulePureToo, solver.CDCL, false, func(r *protocol.WatchRules) *bool { return &r.Pure }),
			rule("watch-refute", msg.WatchRuleRefute, solver.CDCL, false, func(r *protocol.WatchRules) *bool { return &r.Refute }),
			rule("watch-clause-order", msg.WatchRuleClauseOrder, "", false, func(r *protocol.WatchRules) *bool { return &r.ClauseOrder }),
			&ui.Toggle{Label: f.Tr(msg.WatchShowRemaining), Checked: f.Run.View.Remaining, TestID: "watch-remaining", OnChange: func(on bool) {
				f.Run.View.Remaining = on
				f.Run.Refresh()
			}},
		),
	).DataSet("testid", "watch-rules")
}

func (f *rulesForm) apply() {
	f.Run.SetOrder(strings.TrimSpace(f.listed.value), func(why string) { f.listed.problem = why })
}

// rulesInForce names what makes the run differ from the engine's usual one.
func rulesInForce(screen ui.Screen, source protocol.WatchSource) (names []string) {
	rules, switches := source.Rules, source.Rules.For(source.Engine)
	add := func(inForce bool, name msg.Text, args ...any) {
		if inForce {
			names = append(names, screen.Tr(name, args...))
		}
	}
	add(rules.Order != "", msg.WatchRulesFirst, rules.Order)
	add(rules.Alphabetical != "", orderNames[rules.Alphabetical])
	add(switches.NoPropagation, msg.WatchRulesNoUnit)
	add(switches.NoPure, msg.WatchRulesNoPure)
	add(switches.NoMinimise, msg.WatchRulesNoMinimise)
	add(switches.ClauseOrder, msg.WatchRulesClauseOrder)
	add(switches.LearnDecisions, msg.WatchRulesDecisions)
	add(switches.Chronological, msg.WatchRulesChronological)
	add(switches.Pure, msg.WatchRulesPure)
	add(switches.Refute, msg.WatchRulesRefute)
	return names
}
