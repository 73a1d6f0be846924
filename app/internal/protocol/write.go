package protocol

import (
	"encoding/binary"
	"fmt"
	"math"
	"reflect"
)

func (m *Message) number(n uint64) { m.body = binary.AppendUvarint(m.body, n) }

func (m *Message) flag(set bool) {
	if set {
		m.number(1)
	} else {
		m.number(0)
	}
}

func (m *Message) write(value reflect.Value) error {
	switch kind := value.Kind(); {
	case value.CanInt():
		m.body = binary.AppendVarint(m.body, value.Int())
	case value.CanUint():
		m.number(value.Uint())
	case value.CanFloat():
		m.number(math.Float64bits(value.Float()))
	case kind == reflect.Bool:
		m.flag(value.Bool())
	case kind == reflect.String:
		m.number(uint64(value.Len()))
		m.body = append(m.body, value.String()...)
	case kind == reflect.Array:
		return m.writeElements(value)
	case value.Type() == puzzleType:
		return m.writePuzzle(value)
	case kind == reflect.Struct:
		return m.writeStruct(value)
	case kind == reflect.Pointer, kind == reflect.Slice, kind == reflect.Map, kind == reflect.Interface:
		m.flag(!value.IsNil())
		if !value.IsNil() {
			return m.writePresent(value)
		}
	default:
		return cannotTravel(value)
	}
	return nil
}

func cannotTravel(value reflect.Value) error {
	return fmt.Errorf("a %s cannot travel between page and worker", value.Type())
}

func (m *Message) writePresent(value reflect.Value) error {
	switch value.Kind() {
	case reflect.Pointer:
		return m.write(value.Elem())
	case reflect.Slice:
		m.number(uint64(value.Len()))
		if value.Type().Elem().Kind() == reflect.Uint8 {
			m.body = append(m.body, value.Bytes()...)
			return nil
		}
		return m.writeElements(value)
	case reflect.Map:
		m.number(uint64(value.Len()))
		for entries := value.MapRange(); entries.Next(); {
			if err := m.write(entries.Key()); err != nil {
				return err
			}
			if err := m.write(entries.Value()); err != nil {
				return err
			}
		}
		return nil
	default:
		return cannotTravel(value)
	}
}

func (m *Message) writeElements(list reflect.Value) error {
	for i := range list.Len() {
		if err := m.write(list.Index(i)); err != nil {
			return err
		}
	}
	return nil
}

func (m *Message) writeStruct(value reflect.Value) error {
	if value.Type() == blobType {
		blob, _ := reflect.TypeAssert[Blob](value)
		m.blobs = append(m.blobs, blob)
		return nil
	}
	if !isOpen(value) && !value.IsZero() {
		return cannotTravel(value) // such as a time.Time, which would arrive empty
	}
	for i := range value.NumField() {
		if field := value.Field(i); travels(field) {
			if err := m.write(field); err != nil {
				return err
			}
		}
	}
	return nil
}
