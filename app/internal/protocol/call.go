// Package protocol is what the page and its Web Worker say to each other: typed calls, and the way they travel.
package protocol

import (
	"strings"

	"github.com/satdoku/satdoku/internal/text"
)

// Call names one job of the worker and fixes the types of its request, progress messages and result.
// Their exported fields are copied, and a Blob among them goes by reference.
type Call[Request, Progress, Result any] struct{ Name string }

// Program returns the file of the worker that answers a call.
func Program(call string) string {
	if strings.HasPrefix(call, "play.") {
		return "play-worker.wasm"
	}
	return "worker.wasm"
}

// None stands for a request, progress message or result with nothing in it.
type None struct{}

// Kind tells what a message between page and worker is.
type Kind string

// A call is one request, any number of progress messages, and then a result or a failure.
// The script that starts the worker sends the last three failures by these names.
const (
	KindRequest  Kind = "request"
	KindProgress Kind = "progress"
	KindResult   Kind = "result"

	Failed      Kind = "failed"  // the handler returned an error; the worker lives on
	Stopped     Kind = "stopped" // the page ended the worker
	Died        Kind = "died"
	OutOfMemory Kind = "out-of-memory"
	Unavailable Kind = "unavailable" // the worker's files could not be loaded
)

// Failure is the error of a call that gave no result.
type Failure struct {
	Kind    Kind
	Message string
	Said    *text.Error // the sentence of the handler's error, if it has one
}

// Sentence lets [text.Of] word the failure as it would have worded the handler's error.
func (f *Failure) Sentence() *text.Error { return f.Said }

// Fail makes the message that carries a handler's error to the page.
func Fail(call string, err error) Message {
	message, _ := Encode(Failed, call, text.Known(err)) // strings and a flag always travel
	message.Problem = err.Error()
	return message
}

// Failure returns the error that a message carries.
func (m Message) Failure() *Failure {
	said, _ := Decode[*text.Error](m) // a script's failure has no body, and so no sentence
	return &Failure{Kind: m.Kind, Message: m.Problem, Said: said}
}

func (f *Failure) Error() string {
	if f.Message == "" {
		return "worker " + string(f.Kind)
	}
	return f.Message
}
