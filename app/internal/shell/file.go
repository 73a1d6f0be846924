package shell

import (
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/identify"
)

// File is a file that was dropped, picked or made on another page. Its content stays with the browser.
type File struct {
	Name string
	Blob protocol.Blob
	Kind identify.Kind
}

// home is the page that opens the file. Solve takes what nobody knows, and says what is wrong with it.
func (f File) home() Route {
	switch f.Kind {
	case identify.Puzzle, identify.Backup:
		return Play
	case identify.Sweep, identify.Graph:
		return Lab
	default:
		return Solve
	}
}
