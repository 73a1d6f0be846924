// Package guess says what a file is where that takes the readers, to choose the page or command that should open it.
// It never judges a file: that is for the reader of its kind.
package guess

import (
	"bytes"
	"io"
	"path"
	"strings"

	"github.com/satdoku/satdoku/internal/bundle"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/source"
	"github.com/satdoku/satdoku/solver/textfile"
)

// Kind trusts, in turn, a header in the text, the name, and the look of the text. The file may be only a head.
func Kind(name string, file io.Reader) identify.Kind {
	head, err := textHead(file, identify.HeadSize)
	switch {
	case bundle.Holds(err):
		return identify.Archive
	case err != nil && len(head) == 0: // bzip2 gives nothing before the end of a block
		return identify.ByName(name).Kind
	}
	if kind := identify.Labelled(name, string(head)); kind != identify.Unknown {
		return kind
	}
	return byLook(string(head), err == nil && len(head) < identify.HeadSize)
}

func textHead(file io.Reader, size int64) ([]byte, error) {
	text, err := textfile.Open(file)
	if err != nil {
		return nil, err
	}
	return io.ReadAll(io.LimitReader(text, size))
}

// InArchive is [Kind] for a file that nobody chose, among notes and programs. One that is named as a formula is one
// even if it is faulty, so that its fault is reported. Any other must read as one, though it may seem cut off.
func InArchive(file bundle.File) identify.Kind {
	name := strings.ToLower(path.Base(file.Name))
	switch named := identify.ByName(name).Name; {
	case named == identify.CNF, named == identify.Logic:
		return identify.Formula
	case strings.HasPrefix(name, "readme"): // it may quote formulas and results without being any
		return identify.Unknown
	case readsAsFormula(name, file.Data):
		return identify.Formula
	}
	if kind := Kind(name, bytes.NewReader(file.Data)); kind != identify.Formula {
		return kind
	}
	return identify.Unknown
}

func readsAsFormula(name string, data []byte) bool {
	const sampleSize = 1 << 20 // reaches past a long list of names
	sample, _ := textHead(bytes.NewReader(data), sampleSize)
	if len(sample) == sampleSize {
		if source.IsLogic(sample) {
			return identify.Extension(name) == ""
		}
		sample = sample[:bytes.LastIndexAny(sample, "\r\n")+1]
	}
	_, err := source.Read(bytes.NewReader(sample), dimacs.Options{Name: name, Relaxed: true})
	return err == nil
}
