package shell

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// MaxKeptBytes is how much of a page's files is kept. Each is copied in memory first, which a phone must bear.
const MaxKeptBytes = 64 << 20

// maxInlineRecord leaves localStorage, of about 5 MB, to the saved games. A larger record is kept as a file.
const maxInlineRecord = 100_000

// Kept is a page's state on the device. A tab has its own through reloads, and a new tab starts from the one saved last.
type Kept[State any] struct {
	host Host
	key  string

	saved  bool
	held   []string // the ids of the files that the tab holds
	unwarn func()   // nil unless the user has been told that keeping fails
}

// keptRecord is written at once, so that no reload can come between a change and its saving. Only the files follow later.
type keptRecord[State any] struct {
	State  State      `json:"state,omitzero"`
	Files  []keptFile `json:"files,omitempty"`
	InFile string     `json:"inFile,omitempty"` // the id of the file that holds the record, if that is large
}

type keptFile struct {
	ID   string        `json:"id,omitempty"` // none if it is too large
	Name string        `json:"name"`
	Kind identify.Kind `json:"kind"`
}

// Keep names a state, which goes through encoding/json. Each version has a key of its own, so a tab on an earlier
// release cannot overwrite a later one's, and a later release migrates by loading the earlier version.
func Keep[State any](host Host, name string, version int) *Kept[State] {
	return &Kept[State]{host: host, key: fmt.Sprintf("satdoku.page.%s.%d", name, version)}
}

// keptFiles is what web/static/page/kept.js offers.
func keptFiles() app.Value { return app.Window().Get("keptFiles") }

// Save replaces what is kept. It is cheap enough to follow every change, since a file is written only once.
func (k *Kept[State]) Save(state State, files ...File) {
	k.saved = true
	record := keptRecord[State]{State: state}
	var ids []string
	blobs := app.Window().Get("Array").New()
	hold := func(blob protocol.Blob) string {
		blobs.Call("push", blobValue(blob))
		ids = append(ids, keptFiles().Call("idOf", blobValue(blob)).String())
		return ids[len(ids)-1]
	}
	room := int64(MaxKeptBytes)
	for _, file := range files {
		kept := keptFile{Name: file.Name, Kind: file.Kind}
		if size := file.Blob.Size(); !file.Blob.IsZero() && size <= room {
			kept.ID, room = hold(file.Blob), room-size
		}
		record.Files = append(record.Files, kept)
	}
	text, err := json.Marshal(record)
	if len(text) > maxInlineRecord {
		text, err = json.Marshal(keptRecord[State]{InFile: hold(protocol.NewBlob(text))})
	}
	written := err == nil && cmp.Or(SessionStorage.Set(k.key, string(text)), LocalStorage.Set(k.key, string(text))) == nil
	k.warnUnless(written)
	if k.held == nil || !slices.Equal(ids, k.held) {
		k.held = append([]string{}, ids...)
		keptFiles().Call("hold", k.key, blobs).Then(func(stored app.Value) {
			if k.warnUnless(stored.Bool()); written && stored.Bool() && k.unwarn != nil {
				k.unwarn()
				k.unwarn = nil
			}
		})
	}
}

func (k *Kept[State]) warnUnless(kept bool) {
	if !kept && k.unwarn == nil {
		k.unwarn = k.host.Warn(k.host.Tr(msg.DropNotKept), "", nil)
	}
}

// Load reports whether anything is kept. If so, restore gets it a moment later on the UI loop, unless Save comes first.
// The files are in the order saved, and one that could not be kept has a zero Blob.
func (k *Kept[State]) Load(restore func(state State, files []File)) bool {
	own, _ := SessionStorage.Get(k.key) // a blocked storage holds nothing
	latest, _ := LocalStorage.Get(k.key)
	var record keptRecord[State]
	if json.Unmarshal([]byte(cmp.Or(own, latest)), &record) != nil {
		return false
	}
	k.saved = false
	go func() {
		if record.InFile != "" {
			text, err := io.ReadAll(fetchKept([]keptFile{{ID: record.InFile}})[0].Blob.Reader())
			k.warnUnless(err == nil && json.Unmarshal(text, &record) == nil)
		}
		files := fetchKept(record.Files)
		k.host.Update(func() {
			if k.saved {
				return
			}
			if own == "" {
				k.Save(record.State, files...) // from now on it is this tab's own
			}
			restore(record.State, files)
		})
	}()
	return true
}

// fetchKept waits, off the UI loop, for files from the device.
func fetchKept(wanted []keptFile) []File {
	ids := app.Window().Get("Array").New()
	for _, file := range wanted {
		ids.Call("push", file.ID)
	}
	blobs := await(keptFiles().Call("get", ids))
	files := make([]File, len(wanted))
	for i, file := range wanted {
		files[i] = File{Name: file.Name, Kind: file.Kind, Blob: blobOf(blobs.Index(i))}
	}
	return files
}

// await waits, off the UI loop, for a promise that never fails.
func await(promise app.Value) app.Value {
	result := make(chan app.Value, 1)
	promise.Then(func(value app.Value) { result <- value })
	return <-result
}
