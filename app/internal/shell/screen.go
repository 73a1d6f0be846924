package shell

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/internal/text/msg"
)

// screen is the ui.Screen: the frame's way into the UI loop, and the language.
type screen struct {
	loop app.Context
	lang msg.Lang
}

func (s *screen) Lang() msg.Lang { return s.lang }

func (s *screen) Tr(text msg.Text, args ...any) string { return text.In(s.lang, args...) }

func (s *screen) Dispatch(change func(app.Context)) { s.loop.Dispatch(change) }

func (s *screen) Update(change func()) {
	s.Dispatch(func(app.Context) {
		if change != nil {
			change()
		}
	})
}

func (s *screen) Defer(do func()) { s.loop.Defer(func(app.Context) { do() }) }

func (s *screen) AfterRender(do func()) { s.Update(func() { s.Defer(do) }) }

// followLanguage takes boot.js's list: the remembered choice, if any, and then the browser's languages.
func (s *screen) followLanguage() {
	list := boot().Get("languages")
	tags := make([]string, list.Length())
	for i := range tags {
		tags[i] = list.Index(i).String()
	}
	s.lang = msg.Preferred(tags...)
	documentRoot().Set("lang", string(s.lang))
}

func (s *screen) otherLanguage() msg.Lang {
	if s.lang == msg.Chinese {
		return msg.English
	}
	return msg.Chinese
}

func (s *screen) switchLanguage() {
	boot().Call("rememberLanguage", string(s.otherLanguage()))
	s.followLanguage()
}
