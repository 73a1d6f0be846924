// Package bookmark writes a place in a watched run as the fragment of a URL, and reads it back.
// docs/formats.md has the format. What version 1 means never changes.
package bookmark

import (
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/solver/cnf"
)

const (
	versionKey = "watch"
	version    = "1"
	// checkKey comes last, so that a link that was cut short is known by its absence.
	checkKey    = "check"
	checkDigits = 8
)

// Bookmark is a run and a place in it.
type Bookmark struct {
	Source protocol.WatchSource // its Formula is not written: Packed is
	Packed string               // from Pack
	// FileSize is set in place of Packed for a file that is too large, or is kept apart.
	FileSize int64
	FileName string
	Lesson   string
	Typed    bool
	View     protocol.WatchView
	Record   protocol.WatchRecord
}

// flags gives each switch its word in the field "with".
func (b *Bookmark) flags() map[string]*bool {
	rules := &b.Source.Rules
	return map[string]*bool{
		"typed": &b.Typed, "grid": &b.Source.OnGrid, "deciding": &b.View.Deciding, "presenting": &b.View.Presenting,
		"no-pure": &rules.NoPure, "no-propagation": &rules.NoPropagation, "no-minimise": &rules.NoMinimise,
		"learn-decisions": &rules.LearnDecisions, "clause-order": &rules.ClauseOrder, "chronological": &rules.Chronological,
		"pure": &rules.Pure, "refute": &rules.Refute, "remaining": &b.View.Remaining,
	}
}

// texts gives each field that is plain text its key.
func (b *Bookmark) texts() map[string]*string {
	s, v := &b.Source, &b.View
	return map[string]*string{
		"formula": &b.Packed, "name": &b.FileName, "lesson": &b.Lesson,
		"encoding": (*string)(&s.Encoding), "engine": (*string)(&s.Engine), "heuristic": (*string)(&s.Heuristic),
		"order": &s.Rules.Order, "alphabetical": (*string)(&s.Rules.Alphabetical), "classic": (*string)(&s.Classic.Kind),
		"view": (*string)(&v.Tab), "beside": (*string)(&v.Beside), "unit": (*string)(&v.Unit), "filter": &v.Filter,
	}
}

// Fragment returns what follows the # in the link.
func (b Bookmark) Fragment() string {
	fields := url.Values{}
	set := func(key string, words ...string) {
		if value := strings.Join(words, "."); value != "" {
			fields.Set(key, value)
		}
	}
	for key, text := range b.texts() {
		set(key, *text)
	}
	if puzzle := b.Source.Puzzle; puzzle.Rules != nil {
		set("variant", string(puzzle.Rules.Variant))
		set("puzzle", puzzle.Line())
	}
	flags := b.flags()
	set("with", slices.DeleteFunc(slices.Sorted(maps.Keys(flags)), func(word string) bool { return !*flags[word] })...)
	set("size", nonZero(b.FileSize))
	set("n", nonZero(b.Source.Classic.N))
	set("step", nonZero(b.Record.Step))
	set("move", nonZero(b.Record.Move))
	set("decisions", words(b.Record.Decisions, nonZero[cnf.Lit])...)
	set("choices", words(slices.Sorted(maps.Keys(b.Record.Choices)), func(n int64) string {
		return nonZero(n) + "." + nonZero(b.Record.Choices[n])
	})...)
	set("selected", targetWord(b.View.Selection))
	set("breaks", words(b.View.Breakpoints, targetWord)...)
	if b.Source.Entries.Filled() > 0 {
		set("entries", strings.Join(words(b.Source.Entries, func(digit uint8) string {
			return strconv.FormatInt(int64(digit), entryBase)
		}), ""))
	}
	if claim := b.Source.Assume; claim != nil {
		digit := int(claim.Digit)
		if !claim.Holds {
			digit = -digit
		}
		set("assume", strconv.Itoa(claim.Cell), strconv.Itoa(digit))
	}
	return fmt.Sprintf("%s=%s&%s&%s=%0*x", versionKey, version, fields.Encode(), checkKey, checkDigits, b.Record.Check)
}

// entryBase gives each cell's digit one character.
const entryBase = 36

func nonZero[Number ~int | ~int32 | ~int64](n Number) string {
	if n == 0 {
		return ""
	}
	return strconv.FormatInt(int64(n), 10)
}

func words[Item any](items []Item, word func(Item) string) []string {
	list := make([]string, len(items))
	for i, item := range items {
		list[i] = word(item)
	}
	return list
}

func targetWord(target protocol.WatchTarget) string {
	if target.Kind == "" {
		return ""
	}
	return string(target.Kind) + "-" + strconv.Itoa(target.Index)
}
