package protocol

import (
	"bytes"
	"io"
	"testing"
)

func TestAttachmentsTravelBesideTheJSON(t *testing.T) {
	type parcel struct {
		Name   string
		Raw    []Bytes
		File   Blob
		Absent Blob
	}
	sent := parcel{Name: "a", Raw: []Bytes{{1, 2}, {3}}, File: NewBlob([]byte("content"))}
	message, err := Encode(KindRequest, "test", sent)
	if want := `{"Name":"a","Raw":[0,1],"File":0,"Absent":1}`; err != nil || message.Body != want {
		t.Fatalf("body %s, error %v; want %s", message.Body, err, want)
	}
	got, err := Decode[parcel](message)
	if err != nil || !bytes.Equal(got.Raw[1], []byte{3}) || got.File.Size() != 7 || !got.Absent.IsZero() {
		t.Fatalf("got %+v, error %v", got, err)
	}
	if _, err := Decode[parcel](Message{Body: message.Body}); err == nil {
		t.Error("a message without its attachments was decoded")
	}
}

func TestBlobWriterKeepsTheOrder(t *testing.T) {
	var writer BlobWriter
	var want bytes.Buffer
	for i := range 5 {
		if _, err := io.MultiWriter(&writer, &want).Write(bytes.Repeat([]byte{byte(i)}, chunkSize/2+1)); err != nil {
			t.Fatal(err)
		}
	}
	if got, err := io.ReadAll(writer.Blob().Reader()); err != nil || !bytes.Equal(got, want.Bytes()) {
		t.Errorf("read %d bytes that differ from the %d written; error %v", len(got), want.Len(), err)
	}
}
