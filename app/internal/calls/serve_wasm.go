package calls

import (
	"syscall/js"

	"github.com/satdoku/satdoku/app/internal/protocol"
)

// Serve answers the page for as long as the worker lives.
func Serve() {
	scope := js.Global()
	// worker.js queues the requests and hands over the next only when asked, so a handler may wait for the browser.
	requests := make(chan protocol.Message, 1)
	receive := js.FuncOf(func(_ js.Value, args []js.Value) any {
		requests <- protocol.Receive(args[0])
		return nil
	})
	for {
		scope.Call("nextRequest", receive)
		answer(<-requests, func(message protocol.Message) { message.Post(scope) })
	}
}
