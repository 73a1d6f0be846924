// Package protocol is what the page and its Web Worker say to each other: typed calls, and the way they travel.
package protocol

// Call names one job of the worker and fixes the types of its request, progress messages and result.
// Their exported fields are copied, and a Blob among them goes by reference.
type Call[Request, Progress, Result any] struct{ Name string }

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
}

func (f *Failure) Error() string {
	if f.Message == "" {
		return "worker " + string(f.Kind)
	}
	return f.Message
}
