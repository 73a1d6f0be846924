package text

import (
	"errors"
	"strconv"
	"strings"
	"unicode"
)

// Error is an error or a warning that has been put into words. It is plain data, so it crosses from the worker.
type Error struct {
	En, Zh    string // for the page
	Plain     string // the English, punctuated as a Go error is
	Relaxable bool   // the file would be accepted if it were read as it stands
}

func (e *Error) Error() string { return e.Plain }

// Sentence returns the error itself.
func (e *Error) Sentence() *Error { return e }

// In returns the sentence for the page.
func (e *Error) In(lang Lang) string {
	if lang == Chinese {
		return e.Zh
	}
	return e.En
}

// worded is an error that has a sentence here. Its Error method returns that sentence's.
type worded interface {
	error
	Sentence() *Error
}

// Known returns the sentence of an error, or nil if it has none, as a failure of the disk has not.
func Known(err error) *Error {
	if known, ok := errors.AsType[worded](err); ok {
		return known.Sentence()
	}
	return nil
}

// Of returns the sentence of an error, which is English throughout if it has none. For nil it returns nil.
func Of(err error) *Error {
	if known := Known(err); known != nil || err == nil {
		return known
	}
	return &Error{En: err.Error(), Zh: err.Error(), Plain: err.Error()}
}

// Number is an argument of [Text.Err], for %s, that the page writes with commas between thousands.
type Number int64

// Err words an error. An argument that is an error stands in the same language as the sentence around it.
// A sentence that numbers its placeholders, or has none, may leave arguments unused.
func (t Text) Err(args ...any) *Error {
	if !strings.Contains(strings.ReplaceAll(t.En, "%%", ""), "%") {
		args = nil
	}
	en, zh, plain := make([]any, len(args)), make([]any, len(args)), make([]any, len(args))
	for i, arg := range args {
		en[i], zh[i], plain[i] = arg, arg, arg
		switch arg := arg.(type) {
		case error:
			inner := Of(arg)
			en[i], zh[i], plain[i] = inner.En, inner.Zh, inner.Plain
		case Number:
			digits := strconv.FormatInt(int64(arg), 10)
			en[i], zh[i], plain[i] = Grouped(digits), Grouped(digits), digits
		case string:
			// Escaping keeps control characters from a terminal, but a backslash should read as it was typed.
			quoted := strconv.Quote(arg)
			plain[i] = strings.ReplaceAll(quoted[1:len(quoted)-1], `\\`, `\`)
		}
	}
	return &Error{En: t.In(English, en...), Zh: t.In(Chinese, zh...), Plain: format(unadorned(t.En), plain)}
}

var typewriter = strings.NewReplacer("“", `"`, "”", `"`, "’", "'", "×", "x")

// unadorned makes one lower-case line of sentences: “This is wrong. Mend it.” becomes "this is wrong: mend it".
func unadorned(sentences string) string {
	line := []rune(strings.TrimSuffix(typewriter.Replace(sentences), "."))
	stop, starts := ':', true
	for i, r := range line {
		switch {
		case r == '.' && i > 0 && line[i-1] != ' ' && i+1 < len(line) && line[i+1] == ' ':
			line[i], stop, starts = stop, ';', true
		case starts && r != ' ':
			if i+1 == len(line) || !unicode.IsUpper(line[i+1]) { // DIMACS keeps its capital
				line[i] = unicode.ToLower(r)
			}
			starts = false
		}
	}
	return string(line)
}

var (
	atLine = Text{En: "Line %d: %s", Zh: "第 %d 行：%s"}
	inLine = Text{En: "Line %d, “%s”: %s", Zh: "第 %d 行“%s”：%s"}
)

// AtLine puts a line number, from 1, before the sentence. Line 0 is no place.
func (e *Error) AtLine(line int) *Error {
	if line == 0 {
		return e
	}
	return atLine.Err(line, e)
}

// InLine puts the number and the words of the faulty line before the sentence.
func (e *Error) InLine(line int, words ...string) *Error {
	return inLine.Err(line, Excerpt(words...), e)
}
