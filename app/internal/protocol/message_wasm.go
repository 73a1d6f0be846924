package protocol

import "syscall/js"

// Post sends the message through a Worker, or through a worker's global scope.
func (m Message) Post(port js.Value) {
	var arrays, buffers, blobs []any
	for _, data := range m.bytes {
		array := arrayOf(data)
		arrays = append(arrays, array)
		buffers = append(buffers, array.Get("buffer"))
	}
	for _, blob := range m.blobs {
		blobs = append(blobs, blob.value)
	}
	data := map[string]any{"kind": string(m.Kind), "call": m.Call, "body": m.Body, "bytes": arrays, "blobs": blobs}
	port.Call("postMessage", data, buffers)
}

// Receive reads the data of a message event.
func Receive(data js.Value) Message {
	message := Message{
		Kind: Kind(data.Get("kind").String()),
		Call: data.Get("call").String(),
		Body: data.Get("body").String(),
	}
	arrays, blobs := data.Get("bytes"), data.Get("blobs")
	for i := range arrays.Length() {
		var copied Bytes
		if array := arrays.Index(i); array.Length() > 0 {
			copied = make(Bytes, array.Length())
			js.CopyBytesToGo(copied, array)
		}
		message.bytes = append(message.bytes, copied)
	}
	for i := range blobs.Length() {
		message.blobs = append(message.blobs, Blob{blobs.Index(i)})
	}
	return message
}
