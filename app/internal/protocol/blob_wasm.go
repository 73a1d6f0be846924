package protocol

import (
	"errors"
	"io"
	"syscall/js"
)

// Blob is the content of a file, held by the browser. It passes between page and worker without a copy.
type Blob struct{ value js.Value }

// NewBlob copies data into a blob.
func NewBlob(data []byte) Blob {
	return Blob{js.Global().Get("Blob").New([]any{arrayOf(data)})}
}

// BlobOf wraps a JavaScript File or Blob.
func BlobOf(value js.Value) Blob { return Blob{value} }

// JS returns the JavaScript Blob.
func (b Blob) JS() js.Value { return b.value }

// IsZero reports whether there is no blob at all, as opposed to an empty one.
func (b Blob) IsZero() bool { return b.value.IsUndefined() }

// Name returns the name of a file that the user brought, and "" for any other blob.
func (b Blob) Name() string {
	if b.IsZero() || b.value.Get("name").Type() != js.TypeString {
		return ""
	}
	return b.value.Get("name").String()
}

// Size returns the length in bytes.
func (b Blob) Size() int64 {
	if b.IsZero() {
		return 0
	}
	return int64(b.value.Get("size").Float())
}

// Head returns the first n bytes, or all if there are fewer.
func (b Blob) Head(n int64) Blob {
	if b.Size() <= n {
		return b
	}
	return Blob{b.value.Call("slice", 0, n)}
}

// Reader reads the blob from its start. Reading waits for the browser, so it cannot be done in an event listener.
func (b Blob) Reader() io.Reader { return &blobReader{blob: b, size: b.Size()} }

func join(parts []Blob) Blob {
	values := make([]any, len(parts))
	for i, part := range parts {
		values[i] = part.value
	}
	return Blob{js.Global().Get("Blob").New(values)}
}

type blobReader struct {
	blob         Blob
	offset, size int64
	chunk        []byte
	unread       []byte
}

func (r *blobReader) Read(into []byte) (int, error) {
	if len(r.unread) == 0 {
		if err := r.fill(); err != nil {
			return 0, err
		}
	}
	n := copy(into, r.unread)
	r.unread = r.unread[n:]
	return n, nil
}

func (r *blobReader) fill() error {
	if r.offset >= r.size {
		return io.EOF
	}
	buffer, err := await(r.blob.value.Call("slice", r.offset, r.offset+chunkSize).Call("arrayBuffer"))
	if err != nil {
		return err
	}
	if r.chunk == nil {
		r.chunk = make([]byte, min(r.size, chunkSize))
	}
	n := js.CopyBytesToGo(r.chunk, js.Global().Get("Uint8Array").New(buffer))
	if n == 0 {
		return io.ErrUnexpectedEOF
	}
	r.unread = r.chunk[:n]
	r.offset += int64(n)
	return nil
}

func await(promise js.Value) (value js.Value, err error) {
	settled := make(chan struct{})
	fulfil := js.FuncOf(func(_ js.Value, args []js.Value) any {
		value = args[0]
		close(settled)
		return nil
	})
	defer fulfil.Release()
	reject := js.FuncOf(func(_ js.Value, args []js.Value) any {
		err = errors.New(args[0].Get("message").String())
		if name := args[0].Get("name").String(); name == "NotReadableError" || name == "NotFoundError" {
			err = ErrFileChanged
		}
		close(settled)
		return nil
	})
	defer reject.Release()
	promise.Call("then", fulfil, reject)
	<-settled
	return value, err
}

func arrayOf(data []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}
