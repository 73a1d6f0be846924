package app

import "github.com/satdoku/satdoku/app/internal/msg"

// lang is the language that the page speaks now.
var lang = msg.English

// tr returns a message in the page's language.
func tr(text msg.Text, args ...any) string { return text.In(lang, args...) }

// initialLanguage takes boot.js's list: the remembered choice, if any, and then the browser's languages.
func initialLanguage() msg.Lang {
	list := host().Get("languages")
	tags := make([]string, list.Length())
	for i := range tags {
		tags[i] = list.Index(i).String()
	}
	return msg.Preferred(tags...)
}

func otherLanguage() msg.Lang {
	if lang == msg.Chinese {
		return msg.English
	}
	return msg.Chinese
}

func switchLanguage() {
	lang = otherLanguage()
	host().Call("rememberLanguage", string(lang))
	showLanguage()
	showTitle()
}

func showLanguage() { documentRoot().Set("lang", string(lang)) }
