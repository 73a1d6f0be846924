package protocol

import "syscall/js"

// Post sends the message through a Worker, or through a worker's global scope.
func (m Message) Post(port js.Value) {
	body, blobs := arrayOf(m.body), make([]any, len(m.blobs))
	for i, blob := range m.blobs {
		blobs[i] = blob.value
	}
	data := map[string]any{"kind": string(m.Kind), "call": m.Call, "problem": m.Problem, "body": body, "blobs": blobs}
	port.Call("postMessage", data, []any{body.Get("buffer")})
}

// Receive reads the data of a message event. The failures that scripts send have only a kind and a problem.
func Receive(data js.Value) Message {
	message := Message{Kind: Kind(data.Get("kind").String()), Problem: data.Get("problem").String()}
	body, blobs := data.Get("body"), data.Get("blobs")
	if body.Type() != js.TypeObject {
		return message
	}
	message.Call, message.body = data.Get("call").String(), make([]byte, body.Length())
	js.CopyBytesToGo(message.body, body)
	for i := range blobs.Length() {
		message.blobs = append(message.blobs, Blob{blobs.Index(i)})
	}
	return message
}
