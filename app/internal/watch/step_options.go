package watch

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/run"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// stepOptions holds the choices of how far and how fast a step goes, and where the run stops.
type stepOptions struct{ run.Part }

func (p *stepOptions) render() app.UI {
	units := []ui.Choice{
		{Value: string(protocol.WatchByEvent), Label: p.Tr(msg.WatchByEvent)},
		{Value: string(protocol.WatchByDecision), Label: p.Tr(msg.WatchKindDecision)},
		{Value: string(protocol.WatchByConflict), Label: p.Tr(msg.WatchKindConflict)},
	}
	if p.Run.OnGrid() {
		units = slices.Insert(units, 1, ui.Choice{Value: string(protocol.WatchByDigit), Label: p.Tr(msg.WatchByDigit)})
	}
	if p.Run.Watches() {
		units = slices.Insert(units, 0, ui.Choice{Value: string(protocol.WatchByMove), Label: p.Tr(msg.WatchByMove)})
	}
	var rates []ui.Choice
	for _, speed := range run.Speeds {
		rates = append(rates, ui.Choice{Value: strconv.Itoa(speed), Label: p.Tr(msg.WatchPerSecond, msg.Count(speed))})
	}
	return app.Div().Class("watch-pace").Body(
		&ui.SelectField{
			Label: p.Tr(msg.WatchStepBy), Options: units, Value: string(p.Run.View.Unit), TestID: "watch-unit",
			OnChange: func(unit string) {
				p.Run.View.Unit = protocol.WatchUnit(unit)
				p.Run.Refresh()
			},
		},
		&ui.SelectField{
			Label: p.Tr(msg.WatchSpeed), Options: rates, Value: strconv.Itoa(p.Run.Playback.Speed), TestID: "watch-speed",
			OnChange: func(value string) {
				if speed, err := strconv.Atoi(value); err == nil {
					p.Run.Playback.SetSpeed(speed)
				}
			},
		},
		&ui.Toggle{
			Label: p.Tr(msg.WatchYouDecide), Checked: p.Run.View.Deciding, TestID: "watch-deciding",
			OnChange: func(on bool) {
				p.Run.View.Deciding = on
				p.Run.Refresh()
			},
		},
	)
}
