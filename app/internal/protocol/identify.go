package protocol

import "github.com/satdoku/satdoku/internal/identify"

// Identify says what a file is where that takes the readers, which are too large for the page.
var Identify = Call[FileHead, None, identify.Kind]{Name: "identify"}

// FileHead is a file's name and its first bytes.
type FileHead struct {
	Name string
	Head Bytes
}
