package bundle

import (
	"bytes"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/source"
	"github.com/satdoku/satdoku/solver/textfile"
)

// sampleSize is how much of a file is tried as a formula. It reaches past a long list of names.
const sampleSize = 1 << 20

// IsReadme reports whether the file is named as one. It may quote formulas and results without being any.
func (f File) IsReadme() bool { return strings.HasPrefix(strings.ToLower(path.Base(f.Name)), "readme") }

// IsFormula tells formulas from the notes, results and programs that are packed with them. A file that is named as a
// formula is one even if it is faulty, so that its fault is reported. Any other must read as one,
// though it may seem cut off.
func (f File) IsFormula() bool {
	name := strings.ToLower(path.Base(f.Name))
	for _, wrapper := range []string{".gz", ".bz2", ".xz", ".txt"} {
		name = strings.TrimSuffix(name, wrapper)
	}
	if slices.Contains([]string{".cnf", ".dimacs", ".logic"}, path.Ext(name)) {
		return true
	}
	text, err := textfile.Open(bytes.NewReader(f.Data))
	if err != nil || f.IsReadme() {
		return false
	}
	sample, _ := io.ReadAll(io.LimitReader(text, sampleSize))
	if len(sample) == sampleSize {
		if source.IsLogic(sample) {
			return path.Ext(name) == ""
		}
		sample = sample[:bytes.LastIndexAny(sample, "\r\n")+1]
	}
	_, err = source.Read(bytes.NewReader(sample), dimacs.Options{Name: path.Base(f.Name), Relaxed: true})
	return err == nil
}
