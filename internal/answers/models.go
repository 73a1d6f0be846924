package answers

import (
	"io"
	"strconv"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/explore"
	"github.com/satdoku/satdoku/solver/source"
)

// Space returns the file's models under the assumptions, told apart by its projection and never by a helper.
func Space(file *source.File, assume []cnf.Lit) explore.Space {
	space := explore.Space{Formula: file.Formula, Assume: assume, Project: file.Projection()}
	if file.NumVars() < file.Formula.NumVars() {
		space.Project = file.Counted()
	}
	return space
}

// lineWidth is where a "v" line is full, as in a single answer.
const lineWidth = 68

// ModelWriter prints models over a file's counted variables, each as "v" lines that end in 0.
//
// It lays out the model that is all false once, and copies that without the signs of the true variables.
type ModelWriter struct {
	variables []int
	words     []byte // for each variable, the start of a line if one is due, a space, "-" and its label
	signs     []int  // where each "-" is
	text      []byte
}

// NewModelWriter labels the variables by their names, or else by their numbers.
func NewModelWriter(file *source.File, names bool) *ModelWriter {
	return newModelWriter(file, file.Counted(), names)
}

// WriteNamed prints a model in names, over all of the user's variables whatever the projection.
func WriteNamed(w io.Writer, file *source.File, model cnf.Model) error {
	_, err := newModelWriter(file, ownVariables(file), true).Write(w, model)
	return err
}

func newModelWriter(file *source.File, variables []int, names bool) *ModelWriter {
	m, lineStart := &ModelWriter{variables: variables, signs: make([]int, 0, len(variables))}, 0
	m.words = append(make([]byte, 0, len(variables)*len(" -"+strconv.Itoa(file.NumVars())+"v")), 'v')
	for _, v := range m.variables {
		if len(m.words)-lineStart > lineWidth {
			lineStart = len(m.words) + 1
			m.words = append(m.words, "\nv"...)
		}
		m.signs, m.words = append(m.signs, len(m.words)+1), append(m.words, " -"...)
		if names {
			m.words = append(m.words, file.Label(cnf.Lit(v))...)
		} else {
			m.words = strconv.AppendInt(m.words, int64(v), 10)
		}
	}
	m.words = append(m.words, " 0\n"...)
	return m
}

// Write prints one model, and returns its length in bytes.
func (m *ModelWriter) Write(w io.Writer, model cnf.Model) (int, error) {
	text, from := m.text[:0], 0
	for i, v := range m.variables {
		if model[v-1] {
			text, from = append(text, m.words[from:m.signs[i]]...), m.signs[i]+1
		}
	}
	m.text = append(text, m.words[from:]...)
	return w.Write(m.text)
}

func ownVariables(file *source.File) []int {
	variables := make([]int, file.NumVars())
	for i := range variables {
		variables[i] = i + 1
	}
	return variables
}
