package protocol

import (
	"encoding/json"
	"fmt"
	"strconv"
	"sync"
)

// Message is one request, progress message, result or failure on its way.
type Message struct {
	Kind Kind
	Call string
	Body string // JSON, or the text of a failure

	bytes []Bytes
	blobs []Blob
}

// Bytes is binary data that travels raw, where JSON would spell it in base64.
type Bytes []byte

// encoding/json hands a marshaller no context, so attachments find their message here.
var (
	coding  sync.Mutex
	current *Message
)

// Encode packs a value into a message.
func Encode[T any](kind Kind, call string, value T) (Message, error) {
	message := Message{Kind: kind, Call: call}
	defer lend(&message)()
	body, err := json.Marshal(value)
	message.Body = string(body)
	return message, err
}

// Decode unpacks the value of a message.
func Decode[T any](message Message) (T, error) {
	defer lend(&message)()
	var value T
	err := json.Unmarshal([]byte(message.Body), &value)
	return value, err
}

func lend(message *Message) (takeBack func()) {
	coding.Lock()
	current = message
	return func() {
		current = nil
		coding.Unlock()
	}
}

// MarshalJSON attaches the bytes to the message that Encode is packing.
func (b Bytes) MarshalJSON() ([]byte, error) { return attach(&current.bytes, b), nil }

// UnmarshalJSON takes the bytes from the message that Decode is unpacking.
func (b *Bytes) UnmarshalJSON(index []byte) error { return detach(current.bytes, index, b) }

// MarshalJSON attaches the blob to the message that Encode is packing.
func (b Blob) MarshalJSON() ([]byte, error) { return attach(&current.blobs, b), nil }

// UnmarshalJSON takes the blob from the message that Decode is unpacking.
func (b *Blob) UnmarshalJSON(index []byte) error { return detach(current.blobs, index, b) }

func attach[T any](attachments *[]T, value T) []byte {
	*attachments = append(*attachments, value)
	return []byte(strconv.Itoa(len(*attachments) - 1))
}

func detach[T any](attachments []T, index []byte, into *T) error {
	i, err := strconv.Atoi(string(index))
	if err != nil || i < 0 || i >= len(attachments) {
		return fmt.Errorf("the message has no attachment %s", index)
	}
	*into = attachments[i]
	return nil
}
