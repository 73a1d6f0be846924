// Package laxjson reads JSON that many tools write, each in its own way: a number may be a string, and what is unused
// may be absent, null, false or empty.
package laxjson

import (
	"bytes"
	"encoding/json"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/internal/text/detail"
)

// Object holds members that are yet to be read.
type Object map[string]json.RawMessage

// UnmarshalJSON takes anything unused for an empty object.
func (o *Object) UnmarshalJSON(data []byte) error {
	if Unused(data) {
		return nil
	}
	return json.Unmarshal(data, (*map[string]json.RawMessage)(o))
}

// Text returns a member that is a string or a number, and else "".
func (o Object) Text(key string) (text Text) {
	_ = json.Unmarshal(o[key], &text)
	return text
}

// Unused reports whether a value says nothing.
func Unused(value []byte) bool {
	const longest = 20
	return len(value) < longest &&
		slices.Contains([]string{"", "null", "false", `"false"`, "0", `""`, "[]", "{}"}, string(bytes.Join(bytes.Fields(value), nil)))
}

// Text is a string, a number as it was written, or "true".
type Text string

// UnmarshalJSON takes null, false and an empty list for no text.
func (t *Text) UnmarshalJSON(data []byte) error {
	switch {
	case data[0] == '"':
		return json.Unmarshal(data, (*string)(t))
	case data[0] != '0' && Unused(data):
	case data[0] == '[' || data[0] == '{':
		return detail.WantScalar.Err()
	default:
		*t = Text(data)
	}
	return nil
}

// Trimmed returns the text without the space around it.
func (t Text) Trimmed() string { return strings.TrimSpace(string(t)) }

// Number returns the text as a number, or else the one given.
func (t Text) Number(otherwise float64) float64 {
	number, err := strconv.ParseFloat(t.Trimmed(), 64)
	if err != nil || math.IsNaN(number) || math.IsInf(number, 0) {
		return otherwise
	}
	return number
}

// Whole returns the text as a number from 0 up, if it is written in digits.
func (t Text) Whole() (int, bool) {
	number, err := strconv.ParseUint(strings.TrimSuffix(t.Trimmed(), ".0"), 10, 31)
	return int(number), err == nil
}

// On reports whether the text turns a switch on.
func (t Text) On() bool { return !Unused([]byte(t)) }

// List is a list, or one item that stands for a list of one.
type List[T any] []T

// UnmarshalJSON takes anything unused for an empty list.
func (l *List[T]) UnmarshalJSON(data []byte) error {
	if Unused(data) {
		return nil
	}
	if data[0] != '[' {
		data = slices.Concat([]byte("["), data, []byte("]"))
	}
	return json.Unmarshal(data, (*[]T)(l))
}

// Items reads a member as a list.
func Items[T any](o Object, key string) ([]T, error) {
	var list List[T]
	if list.UnmarshalJSON(o[key]) != nil {
		return nil, detail.WrongForm.Err(key)
	}
	return list, nil
}
