package cli

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"

	"github.com/satdoku/satdoku/internal/sweep"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/textfile"
)

// outputKind is a kind of file that a command writes. It replaces only its like, so that a slip such as
// "--res a.cnf b.cnf" destroys nothing.
type outputKind struct {
	name  string
	holds func(path string, head []byte) bool
}

// outputHeadSize reaches the first deletion of a long proof, and the end of a short one.
const outputHeadSize = 32 << 20

var (
	resultOutput = outputKind{"result", func(_ string, head []byte) bool {
		return regexp.MustCompile(`\As (1|0|-1)\s+([vt]\s|\z)`).Match(head)
	}}
	proofOutput = outputKind{"proof", func(path string, head []byte) bool {
		if len(head) == outputHeadSize {
			head = head[:bytes.LastIndexByte(head, '\n')+1]
		}
		_, err := dimacs.Read(bytes.NewReader(head), dimacs.Options{Name: path})
		problem, ok := errors.AsType[*dimacs.Problem](err)
		return ok && problem.Format == "DRAT"
	}}
	tableOutput = outputKind{"table", func(_ string, head []byte) bool { return bytes.HasPrefix(head, sweep.Dat(nil, nil)) }}
)

// checkReplaceable lets pass what has nothing to lose, too: no file, an empty one, a pipe or a device.
func (k outputKind) checkReplaceable(path string) error {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return nil // whatever is wrong with the path comes up when the file is made
	}
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()
	var head []byte
	plain, err := textfile.Decompress(file)
	if err == nil {
		head, err = io.ReadAll(io.LimitReader(plain, outputHeadSize))
	}
	if len(head) == 0 && err == nil || k.holds(path, head) {
		return nil
	}
	return fmt.Errorf("%s: will not overwrite a file that is not an earlier %s: give the output another name, or remove the file",
		path, k.name)
}
