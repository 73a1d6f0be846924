package source

import (
	"bytes"
	"errors"
	"io"

	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/textfile"
)

// MaxLogicSize is the most logic text that is read, in bytes. It is held whole, with its syntax tree.
const MaxLogicSize = 16 << 20

// Read parses DIMACS or logic text, told apart by the content, from any file that package textfile opens.
// A fault of the file is a [*dimacs.Problem] or a [*SyntaxError].
func Read(r io.Reader, options dimacs.Options) (*File, error) {
	text, err := textfile.OpenWhole(r)
	if err != nil {
		return nil, unreadable(nil, err)
	}
	head, err := io.ReadAll(io.LimitReader(text, headSize))
	if err != nil {
		return nil, unreadable(head, err)
	}
	whole := io.Reader(bytes.NewReader(head))
	if len(head) == headSize {
		whole = io.MultiReader(whole, text)
	}
	if !IsLogic(head) {
		return readDIMACS(whole, options)
	}
	all, err := io.ReadAll(io.LimitReader(whole, MaxLogicSize+1))
	if err != nil {
		return nil, unreadable(all, err)
	}
	return readLogic(string(all))
}

// unreadable places a fault of the archive after what was read. Other errors are not the file's, and pass unchanged.
func unreadable(read []byte, err error) error {
	if fault, ok := errors.AsType[*textfile.Error](err); ok {
		line, _ := position(string(read), len(read))
		return &dimacs.Problem{Cause: dimacs.Unreadable, Line: line, File: fault}
	}
	return err
}

func readLogic(text string) (*File, error) {
	parsed, bad := parse(text)
	if bad == nil && parsed.mayBeProse() {
		bad = &fault{say.LogicProse, parsed.lines[0].outer}
	}
	if bad != nil {
		return nil, bad.in(text)
	}
	file, bad := parsed.convert()
	if bad != nil {
		return nil, bad.in(text)
	}
	return file, nil
}
