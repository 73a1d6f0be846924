// Package lazy makes values at their first use. One made at start-up slows the start of the page and of every worker,
// and has the linker keep all that it names.
package lazy

import (
	"regexp"
	"sync"
)

// Value is a value that may not have been made yet.
type Value[T any] struct {
	once sync.Once
	made T
}

// Get returns what build returned at the first call.
func (v *Value[T]) Get(build func() T) T {
	v.once.Do(func() { v.made = build() })
	return v.made
}

// Pattern is a regular expression that may not have been compiled yet.
type Pattern struct {
	source   string
	compiled Value[*regexp.Regexp]
}

// Regexp returns a pattern for a constant source.
func Regexp(source string) *Pattern { return &Pattern{source: source} }

// Get returns the compiled expression.
func (p *Pattern) Get() *regexp.Regexp {
	return p.compiled.Get(func() *regexp.Regexp { return regexp.MustCompile(p.source) })
}
