package protocol

import "errors"

// ErrFileChanged is how reading a blob fails when the file behind it is no longer as it was.
var ErrFileChanged = errors.New("the file has changed or moved since it was opened")

// chunkSize is how much of a blob is in wasm memory at a time.
const chunkSize = 1 << 20

// BlobWriter builds a Blob piece by piece, so that a large output never sits whole in wasm memory.
// The zero value is ready.
type BlobWriter struct {
	parts   []Blob
	pending []byte
}

// Write never fails.
func (w *BlobWriter) Write(data []byte) (int, error) {
	w.pending = append(w.pending, data...)
	if len(w.pending) >= chunkSize {
		w.flush()
	}
	return len(data), nil
}

// Blob returns all that has been written.
func (w *BlobWriter) Blob() Blob {
	w.flush()
	return join(w.parts)
}

func (w *BlobWriter) flush() {
	w.parts = append(w.parts, NewBlob(w.pending))
	w.pending = w.pending[:0]
}
