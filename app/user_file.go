package app

import (
	"errors"
	"io"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/sniff"
)

// userFile is a file that was dropped, picked or made on another page. Its content stays with the browser.
type userFile struct {
	Name string
	Blob protocol.Blob
	Kind sniff.Kind
}

func newUserFile(name string, data []byte) userFile {
	kind := sniff.Guess(name, data[:min(len(data), sniff.HeadSize)])
	return userFile{Name: name, Blob: protocol.NewBlob(data), Kind: kind}
}

// home is the page that opens the file. Solve takes what nobody knows, and says what is wrong with it.
func (f userFile) home() route {
	switch f.Kind {
	case sniff.Puzzle:
		return routePlay
	case sniff.Sweep, sniff.Graph:
		return routeLab
	default:
		return routeSolve
	}
}

// read brings a file of at most limit bytes into the page's memory. Its errors are fit to show.
func (f userFile) read(limit int64, done func(data []byte, err error)) {
	if f.Blob.Size() > limit {
		update(func() { done(nil, errors.New(tr(msg.DropTooLarge, f.Name, msg.Size(limit)))) })
		return
	}
	go func() {
		data, err := io.ReadAll(f.Blob.Reader())
		if err != nil {
			err = errors.New(tr(msg.DropUnreadable, f.Name))
		}
		update(func() { done(data, err) })
	}()
}
