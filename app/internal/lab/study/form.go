// Package study is the Lab page without the DOM: its forms, and the statistics of its experiment.
package study

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/satdoku/satdoku/internal/sweep"
	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
)

// maxSizes is how many lines a chart can tell apart.
const maxSizes = 6

// Field names an input of a form. It is also the input's test id, after "lab-".
type Field string

// The fields of the forms.
const (
	Sizes     Field = "sizes"
	From      Field = "from"
	To        Field = "to"
	Step      Field = "step"
	Instances Field = "instances"
	Seed      Field = "seed"
	Timeout   Field = "timeout"
	Vars      Field = "vars"
	Clauses   Field = "clauses"
	K         Field = "k"
	N         Field = "n"
)

// Form holds what the user typed, and what is wrong with it.
type Form struct {
	Texts  map[Field]string
	faults map[Field]func(msg.Lang) string
}

// Restore takes the texts of a form that was kept.
func (f *Form) Restore(kept Form) { maps.Copy(f.Texts, kept.Texts) }

// Check forgets the faults, before the fields are read again.
func (f *Form) Check() { f.faults = map[Field]func(msg.Lang) string{} }

// Valid reports whether every field read since Check was right.
func (f *Form) Valid() bool { return len(f.faults) == 0 }

// Fault returns what is wrong with a field, or "".
func (f *Form) Fault(field Field, lang msg.Lang) string {
	if say := f.faults[field]; say != nil {
		return say(lang)
	}
	return ""
}

func (f *Form) refuse(field Field, text msg.Text, args ...any) {
	f.faults[field] = func(lang msg.Lang) string { return text.In(lang, args...) }
}

// Whole reads a whole number in a range.
func (f *Form) Whole(field Field, least, most int) int {
	n, err := strconv.Atoi(strings.TrimSpace(f.Texts[field]))
	if err != nil || n < least || n > most {
		f.refuse(field, msg.LabWholeNumber, msg.Count(least), msg.Count(most))
	}
	return n
}

func (f *Form) decimal(field Field, least, most float64) float64 {
	x, err := strconv.ParseFloat(strings.TrimSpace(f.Texts[field]), 64)
	if err != nil || math.IsNaN(x) || x < least || x > most {
		f.refuse(field, msg.LabNumber, least, most)
	}
	return x
}

// Seed reads the seed.
func (f *Form) Seed() uint64 { return uint64(f.Whole(Seed, 0, math.MaxUint32)) }

// Settings reads what is the same for every row of an experiment.
func (f *Form) Settings(engine solver.Engine) sweep.Settings {
	seconds := f.decimal(Timeout, 0.001, 3600)
	return sweep.Settings{Seed: f.Seed(), Engine: engine, Timeout: time.Duration(seconds * float64(time.Second))}
}

func (f *Form) sizes() []int {
	var sizes []int
	for word := range strings.FieldsFuncSeq(f.Texts[Sizes], func(r rune) bool { return strings.ContainsRune(" ,;，、；　", r) }) {
		n, _ := strconv.Atoi(word) // a fault gives a number out of range
		sizes = append(sizes, n)
	}
	slices.Sort(sizes)
	sizes = slices.Compact(sizes)
	if len(sizes) == 0 || len(sizes) > maxSizes || sizes[0] < sweep.MinVars || slices.Max(sizes) > sweep.MaxVars {
		f.refuse(Sizes, msg.LabBadSizes, maxSizes, sweep.MinVars, msg.Count(sweep.MaxVars))
	}
	return sizes
}

// Rows reads the experiment. From, To and Step are numbers of clauses, or with byRatio clauses a variable.
func (f *Form) Rows(byRatio bool) []sweep.Row {
	read := func(field Field, least float64) float64 {
		if byRatio {
			return f.decimal(field, least, 1000)
		}
		return float64(f.Whole(field, int(math.Ceil(least)), sweep.MaxClauses))
	}
	sizes, instances := f.sizes(), f.Whole(Instances, 1, sweep.MaxInstances)
	from, step := read(From, 0), read(Step, 0.001)
	to := read(To, 0)
	if f.Valid() && to < from {
		f.refuse(To, msg.LabBackwards)
	}
	if !f.Valid() {
		return nil
	}
	points := int((to-from)/step+1e-9) + 1
	if points*len(sizes) > sweep.MaxRows {
		f.refuse(Step, say.SweepTooMany, msg.Count(sweep.MaxRows))
		return nil
	}
	var rows []sweep.Row
	for _, n := range sizes {
		for i := range points {
			m := from + float64(i)*step
			if byRatio {
				m *= float64(n)
			}
			rows = append(rows, sweep.Row{Clauses: int(math.Round(m)), Vars: n, Instances: instances})
		}
	}
	if rows[len(rows)-1].Fault() != nil {
		f.refuse(To, say.SweepBadClauses, msg.Count(sweep.MaxClauses))
		return nil
	}
	return slices.Compact(rows)
}

// Rescale rewrites the range in the other unit, so that it means the same for the middle size.
func (f *Form) Rescale(toRatio bool) {
	f.Check()
	sizes := f.sizes()
	if !f.Valid() {
		return
	}
	size := float64(sizes[len(sizes)/2])
	for _, field := range []Field{From, To, Step} {
		x, err := strconv.ParseFloat(f.Texts[field], 64)
		if err != nil {
			continue
		}
		if toRatio {
			x = math.Round(1000*x/size) / 1000
		} else {
			x = math.Ceil(x*size - 1e-9)
		}
		f.Texts[field] = strconv.FormatFloat(math.Abs(x), 'f', -1, 64)
	}
}
