package play

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/store"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

var switches = []struct {
	id    string
	label msg.Text
	field func(*store.Settings) *bool
}{
	{"digit-first", msg.PlayDigitFirst, func(s *store.Settings) *bool { return &s.DigitFirst }},
	{"show-mistakes", msg.PlayShowMistakes, func(s *store.Settings) *bool { return &s.ShowMistakes }},
	{"auto-clean", msg.PlayAutoClean, func(s *store.Settings) *bool { return &s.AutoClean }},
	{"fixed-marks", msg.PlayFixedMarks, func(s *store.Settings) *bool { return &s.FixedMarks }},
	{"show-regions", msg.PlayShowRegions, func(s *store.Settings) *bool { return &s.ShowRegions }},
	{"show-digit", msg.PlayShowDigit, func(s *store.Settings) *bool { return &s.ShowDigit }},
	{"show-cages", msg.CagesShow, func(s *store.Settings) *bool { return &s.ShowCages }},
	{"show-timer", msg.PlayShowTimer, func(s *store.Settings) *bool { return &s.ShowTimer }},
}

func (p *page) showSettings() {
	p.Dialog.Show("settings-dialog", msg.PlaySettings, func() app.UI {
		toggles := make([]app.UI, len(switches))
		for i, setting := range switches {
			change := func(on bool) {
				p.Preferences.Change(func(s *store.Settings) { *setting.field(s) = on })
				p.input.Disarm()
			}
			toggles[i] = &ui.Toggle{
				Label: p.Host.Tr(setting.label), Checked: *setting.field(&p.Preferences.Settings), TestID: setting.id, OnChange: change,
			}
		}
		return app.Div().Class("play-settings").Body(toggles...)
	})
}
