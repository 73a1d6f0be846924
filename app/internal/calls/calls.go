// Package calls is a worker's end of the protocol. Each feature registers its calls from its own file.
package calls

import (
	"fmt"

	"github.com/satdoku/satdoku/app/internal/protocol"
)

type handler func(request protocol.Message, send func(protocol.Message)) (protocol.Message, error)

var handlers = map[string]handler{}

// Handle makes run the answer to a call. Calls run one at a time, in the order in which they were made.
func Handle[Request, Progress, Result any](
	call protocol.Call[Request, Progress, Result],
	run func(Request, func(Progress)) (Result, error),
) {
	if _, taken := handlers[call.Name]; taken {
		panic("two calls are named " + call.Name)
	}
	handlers[call.Name] = func(message protocol.Message, send func(protocol.Message)) (protocol.Message, error) {
		request, err := protocol.Decode[Request](message)
		if err != nil {
			return protocol.Message{}, err
		}
		var progressErr error
		result, err := run(request, func(progress Progress) {
			if report, err := protocol.Encode(protocol.KindProgress, call.Name, progress); err != nil {
				progressErr = err
			} else {
				send(report)
			}
		})
		if err == nil {
			err = progressErr
		}
		if err != nil {
			return protocol.Message{}, err
		}
		return protocol.Encode(protocol.KindResult, call.Name, result)
	}
}

// answer runs one request, sending its progress and then exactly one result or failure.
func answer(request protocol.Message, send func(protocol.Message)) {
	reply, err := protocol.Message{}, fmt.Errorf("the worker has no call %q", request.Call)
	if run, known := handlers[request.Call]; known {
		reply, err = run(request, send)
	}
	if err != nil {
		reply = protocol.Fail(request.Call, err)
	}
	send(reply)
}
