package watch

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/run"
	"github.com/satdoku/satdoku/app/internal/watch/views"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// controls are the scrubber and the buttons that step and play.
type controls struct{ run.Part }

func (c *controls) render() app.UI {
	f := c.Run.Frame
	// aria-disabled, unlike disabled, leaves the keyboard's focus where it is at either end of the run.
	control := func(id string, path ui.IconPath, label msg.Text, spent bool, press func()) app.HTMLButton {
		return ui.IconButton(path, c.Tr(label)).DataSet("testid", id).Aria("disabled", spent).
			OnClick(func(ctx app.Context, _ app.Event) { c.Run.Playback.Act(ctx, press) })
	}
	stepper := func(action protocol.WatchAction) func() { return func() { c.Run.Step(action, c.Run.View.Unit) } }
	total := " / " + strconv.FormatInt(f.Known, 10)
	if !f.Complete {
		total += "+"
	}
	return app.Div().Class("watch-controls").Role("group").Aria("label", c.Tr(msg.WatchControls)).Body(
		c.renderScrubber(),
		control("step-start", ui.IconToStart, msg.WatchToStart, f.Step == 0, func() { c.Run.GoTo(0) }),
		control("step-back", ui.IconStepBack, msg.WatchStepBackKey, f.Step == 0, stepper(protocol.WatchBack)).DataSet("repeats", true),
		c.renderPlayButton(),
		control("step-forward", ui.IconStepForward, msg.WatchStepOnKey, f.Finished(), stepper(protocol.WatchForward)).
			DataSet("repeats", true),
		control("step-end", ui.IconToEnd, msg.WatchToEnd, f.Finished(), stepper(protocol.WatchToEnd)),
		app.P().Class("watch-count").Body(
			app.Span().Class("watch-count-word").Text(c.Tr(msg.WatchStepWord)+" "),
			app.Strong().DataSet("testid", "step-index").Text(strconv.FormatInt(f.Step, 10)),
			app.Span().DataSet("testid", "step-move").Hidden(f.Move == 0).Text("."+strconv.Itoa(f.Move)),
			app.Span().DataSet("testid", "step-total").Text(total),
		),
	)
}

func (c *controls) renderPlayButton() app.UI {
	id, path, label := "play", ui.IconPlay, msg.WatchPlay
	if c.Run.Playback.Playing {
		path, label = ui.IconPause, msg.WatchPause
	} else if c.Run.Frame.Busy {
		id, path, label = "stop", ui.IconStop, msg.Stop
	}
	return ui.LabelledButton(path, c.Tr(label)).Class("primary watch-play").DataSet("testid", id).
		OnClick(func(ctx app.Context, _ app.Event) { c.Run.Playback.Act(ctx, c.Run.Playback.Toggle) })
}

func (c *controls) renderScrubber() app.UI {
	f := c.Run.Frame
	done := ui.StyleNumber("--done", float64(f.Step)/float64(max(f.Known, 1)), "")
	return app.Div().Class("watch-scrubber").Attr("style", done).Body(
		views.SVG("watch-marks", protocol.WatchMarksWidth, 10, protocol.WatchPath{Data: f.Marks}),
		app.Input().Type("range").Attr("max", f.Known).Aria("label", c.Tr(msg.WatchTimeline)).
			DataSet("testid", "watch-scrubber").OnInput(func(ctx app.Context, _ app.Event) {
			c.Run.GoTo(int64(ctx.JSSrc().Get("valueAsNumber").Float()))
		}),
	)
}

// syncScrubber sets the thumb by hand: once dragged, a range input no longer follows its attribute.
func (c *controls) syncScrubber() {
	scrubber := ui.Document().Call("querySelector", ".watch-scrubber input")
	if scrubber.Truthy() && c.Run.Frame != nil && !c.Run.Overtaken() {
		scrubber.Set("value", strconv.FormatInt(c.Run.Frame.Step, 10))
	}
}
