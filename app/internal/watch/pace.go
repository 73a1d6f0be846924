package watch

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
)

// pace holds the choices of how far and how fast a step goes, and where the run stops.
type pace struct {
	part
	playback *playback
}

func (p *pace) render() app.UI {
	units := []ui.Choice{
		{Value: string(protocol.WatchByEvent), Label: p.Tr(msg.WatchByEvent)},
		{Value: string(protocol.WatchByDecision), Label: p.Tr(msg.WatchKindDecision)},
		{Value: string(protocol.WatchByConflict), Label: p.Tr(msg.WatchKindConflict)},
	}
	if p.run.onGrid() {
		units = slices.Insert(units, 1, ui.Choice{Value: string(protocol.WatchByDigit), Label: p.Tr(msg.WatchByDigit)})
	}
	if p.run.watches() {
		units = slices.Insert(units, 0, ui.Choice{Value: string(protocol.WatchByMove), Label: p.Tr(msg.WatchByMove)})
	}
	var rates []ui.Choice
	for _, speed := range speeds {
		rates = append(rates, ui.Choice{Value: strconv.Itoa(speed), Label: p.Tr(msg.WatchPerSecond, msg.Count(speed))})
	}
	return app.Div().Class("watch-pace").Body(
		&ui.SelectField{
			Label: p.Tr(msg.WatchStepBy), Options: units, Value: string(p.run.view.Unit), TestID: "watch-unit",
			OnChange: func(unit string) {
				p.run.view.Unit = protocol.WatchUnit(unit)
				p.run.refresh()
			},
		},
		&ui.SelectField{
			Label: p.Tr(msg.WatchSpeed), Options: rates, Value: strconv.Itoa(p.playback.speed), TestID: "watch-speed",
			OnChange: func(value string) {
				if speed, err := strconv.Atoi(value); err == nil {
					p.playback.setSpeed(speed)
				}
			},
		},
		&ui.Toggle{
			Label: p.Tr(msg.WatchYouDecide), Checked: p.run.view.Deciding, TestID: "watch-deciding",
			OnChange: func(on bool) {
				p.run.view.Deciding = on
				p.run.refresh()
			},
		},
	)
}
