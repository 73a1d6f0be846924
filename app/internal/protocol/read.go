package protocol

import (
	"bytes"
	"encoding/binary"
	"math"
	"reflect"
)

// reader undoes Message.write. Past the end of the message it reads zeros, and notes that.
type reader struct {
	unread []byte
	blobs  []Blob
	short  bool
}

func (r *reader) number() uint64 {
	n, width := binary.Uvarint(r.unread)
	r.short = r.short || width <= 0
	r.unread = r.unread[max(width, 0):]
	return n
}

func (r *reader) take(n uint64) []byte {
	if n > uint64(len(r.unread)) {
		r.short, r.unread = true, nil // what is left would be read as lengths
		return nil
	}
	taken := r.unread[:n]
	r.unread = r.unread[n:]
	return taken
}

func (r *reader) read(into reflect.Value) {
	switch kind := into.Kind(); {
	case into.CanInt():
		zigzag := r.number()
		into.SetInt(int64(zigzag>>1) ^ -int64(zigzag&1))
	case into.CanUint():
		into.SetUint(r.number())
	case into.CanFloat():
		into.SetFloat(math.Float64frombits(r.number()))
	case kind == reflect.Bool:
		into.SetBool(r.number() != 0)
	case kind == reflect.String:
		into.SetString(string(r.take(r.number())))
	case kind == reflect.Array:
		r.readElements(into)
	case into.Type() == puzzleType:
		r.readPuzzle(into)
	case kind == reflect.Struct:
		r.readStruct(into)
	case r.number() != 0:
		r.readPresent(into)
	}
}

func (r *reader) readPresent(into reflect.Value) {
	switch kind, typ := into.Kind(), into.Type(); {
	case kind == reflect.Pointer:
		into.Set(reflect.New(typ.Elem()))
		r.read(into.Elem())
	case kind == reflect.Slice && typ.Elem().Kind() == reflect.Uint8:
		into.SetBytes(bytes.Clone(r.take(r.number())))
	case kind == reflect.Slice:
		length := int(r.number())
		into.Set(reflect.MakeSlice(typ, length, length))
		r.readElements(into)
	case kind == reflect.Map:
		into.Set(reflect.MakeMap(typ))
		for range r.number() {
			key, value := reflect.New(typ.Key()).Elem(), reflect.New(typ.Elem()).Elem()
			r.read(key)
			r.read(value)
			into.SetMapIndex(key, value)
		}
	}
}

func (r *reader) readElements(list reflect.Value) {
	for i := range list.Len() {
		r.read(list.Index(i))
	}
}

func (r *reader) readStruct(into reflect.Value) {
	if into.Type() != blobType {
		for i := range into.NumField() {
			if field := into.Field(i); travels(field) {
				r.read(field)
			}
		}
		return
	}
	if len(r.blobs) == 0 {
		r.short = true
		return
	}
	into.Set(reflect.ValueOf(r.blobs[0]))
	r.blobs = r.blobs[1:]
}
