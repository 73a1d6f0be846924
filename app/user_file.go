package app

import (
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/sniff"
)

// userFile is a file that was dropped, picked or made on another page. Its content stays with the browser.
type userFile struct {
	Name string
	Blob protocol.Blob
	Kind sniff.Kind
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
