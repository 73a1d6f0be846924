package protocol

import (
	"bytes"
	"io"
	"reflect"
	"testing"
	"time"

	"pgregory.net/rapid"
)

type Sample struct {
	Flag   bool
	Small  int8
	Large  int64
	Seed   uint64
	Share  float64
	Text   string
	Raw    Bytes
	Rows   [][]int32
	Pair   [2]uint8
	Counts map[string]*[2]int
	Inner  []struct{ Name *string }
	Empty  None
}

func TestValuesArriveUnchanged(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		sent := rapid.Make[Sample]().Draw(t, "value")
		message, err := Encode(KindRequest, "test", sent)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := Decode[Sample](message); err != nil || !reflect.DeepEqual(got, sent) {
			t.Fatalf("got %+v, error %v", got, err)
		}
		message.body = message.body[:rapid.IntRange(0, len(message.body)-1).Draw(t, "cut")]
		if _, err := Decode[Sample](message); err == nil {
			t.Fatal("a message that was cut short was decoded")
		}
	})
}

func TestWhichFieldsTravel(t *testing.T) {
	type embedded struct{ Shown int }
	type parcel struct {
		embedded
		hidden       embedded
		Callback     func()
		File, Absent Blob
	}
	sent := parcel{embedded: embedded{1}, hidden: embedded{2}, Callback: func() {}, File: NewBlob([]byte("content"))}
	message, err := Encode(KindRequest, "test", sent)
	if err != nil {
		t.Fatal(err)
	}
	want := parcel{embedded: sent.embedded, File: sent.File}
	if got, err := Decode[parcel](message); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, error %v", got, err)
	}
}

func TestWhatWouldBeLostIsRefused(t *testing.T) {
	type parcel struct {
		Err  error
		When time.Time
	}
	for _, sent := range []parcel{{Err: io.EOF}, {When: time.Unix(1, 0)}} {
		if _, err := Encode(KindResult, "test", sent); err == nil {
			t.Errorf("%+v was packed", sent)
		}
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
