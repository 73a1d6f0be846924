package bookmark

import (
	"errors"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/app/internal/link"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/order"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// maxLength is above the longest link that is written: a formula of MaxPacked, and the decisions of a long run.
const maxLength = 1 << 20

// The errors of Parse, beside *FieldError.
var (
	ErrNone  = errors.New("the link is no bookmark")
	ErrNewer = errors.New("the link is of a later version")
	ErrCut   = errors.New("the link was cut short")
)

// FieldError names the part of a link that makes no sense.
type FieldError struct{ Key string }

func (e *FieldError) Error() string { return "the link's " + e.Key + " is damaged" }

// reader takes fields out of a link, and keeps the first fault.
type reader struct {
	fields url.Values
	err    error
}

func (r *reader) require(key string, sound bool) {
	if !sound && r.err == nil {
		r.err = &FieldError{key}
	}
}

func (r *reader) text(key string) string {
	defer r.fields.Del(key)
	r.require(key, len(r.fields[key]) <= 1)
	return r.fields.Get(key)
}

func (r *reader) list(key string) []string {
	return strings.FieldsFunc(r.text(key), func(c rune) bool { return c == '.' })
}

func (r *reader) count(key string, bits int) int64 {
	text := r.text(key)
	n, err := strconv.ParseInt(text, 10, bits)
	r.require(key, text == "" || err == nil && n >= 0)
	return n
}

func (r *reader) numbers(key string) (numbers []cnf.Lit) {
	for _, word := range r.list(key) {
		n, err := strconv.ParseInt(word, 10, 31)
		r.require(key, err == nil)
		numbers = append(numbers, cnf.Lit(n))
	}
	return numbers
}

func (r *reader) targets(key string) (targets []protocol.WatchTarget) {
	for _, word := range r.list(key) {
		kind, digits, _ := strings.Cut(word, "-")
		index, err := strconv.ParseUint(digits, 10, 30)
		target := protocol.WatchTarget{Kind: protocol.WatchTargetKind(kind), Index: int(index)}
		numbered := target.Kind == protocol.WatchVariable || target.Kind == protocol.WatchClause
		r.require(key, err == nil && (numbered && index > 0 || target.Kind == protocol.WatchCell))
		targets = append(targets, target)
	}
	return targets
}

// Parse reads a fragment, still escaped. The bookmark's Source has its Formula, unless the link holds none.
func Parse(fragment string) (b Bookmark, err error) {
	for bare := range link.WithoutPunctuation(fragment) {
		if b, err = parse(bare); err == nil {
			break
		}
	}
	return b, err
}

func parse(fragment string) (Bookmark, error) {
	if !strings.HasPrefix(fragment, versionKey+"=") {
		return Bookmark{}, ErrNone
	}
	if len(fragment) > maxLength {
		return Bookmark{}, &FieldError{versionKey}
	}
	fields, err := url.ParseQuery(fragment)
	r := reader{fields: fields}
	given, check := r.text(versionKey), r.text(checkKey)
	if given != version && given != "" {
		return Bookmark{}, ErrNewer
	}
	if len(check) < checkDigits {
		return Bookmark{}, ErrCut
	}
	r.require(versionKey, err == nil)
	digest, err := strconv.ParseUint(check, 16, 32)
	r.require(checkKey, err == nil)

	b := Bookmark{Record: protocol.WatchRecord{Check: uint32(digest)}}
	for key, text := range b.texts() {
		*text = r.text(key)
	}
	for _, word := range r.list("with") {
		flag, known := b.flags()[word]
		if r.require("with", known); known {
			*flag = true
		}
	}
	r.readSubject(&b)
	r.checkOptions(b.Source)
	r.readView(&b.View)
	r.readRecord(&b.Record)
	for key := range r.fields {
		r.require(key, false)
	}
	return b, r.err
}

func (r *reader) readSubject(b *Bookmark) {
	b.FileSize, b.Source.Classic.N = r.count("size", 64), int(r.count("n", 16))
	switch {
	case b.Packed != "":
		formula, err := unpack(b.Packed)
		r.require("formula", err == nil)
		b.Source.Formula = protocol.NewBlob(formula)
	case b.FileSize == 0:
		r.readPosition(&b.Source)
	}
}

func (r *reader) readPosition(source *protocol.WatchSource) {
	puzzle, err := sudoku.ParseLine(sudoku.Variant(r.text("variant")), r.text("puzzle"))
	if r.require("puzzle", err == nil); err != nil {
		return
	}
	source.Puzzle = puzzle
	for _, symbol := range r.text("entries") {
		digit, err := strconv.ParseUint(string(symbol), entryBase, 8)
		r.require("entries", err == nil && int(digit) <= puzzle.Rules.Digits)
		source.Entries = append(source.Entries, uint8(digit))
	}
	r.require("entries", source.Entries == nil || len(source.Entries) == len(puzzle.Givens))
	if claim := r.numbers("assume"); claim != nil {
		cell, digit := int(claim[0]), claim[len(claim)-1]
		r.require("assume", len(claim) == 2 && cell >= 0 && cell < len(puzzle.Givens) && digit != 0 && digit.Var() <= puzzle.Rules.Digits)
		source.Assume = &protocol.WatchClaim{Cell: cell, Digit: uint8(digit.Var()), Holds: digit > 0}
	}
}

func (r *reader) checkOptions(s protocol.WatchSource) {
	r.require("engine", s.Engine == solver.DPLL || s.Engine == solver.CDCL)
	r.require("heuristic", slices.Contains(solver.Heuristics(), s.Heuristic))
	r.require("encoding", slices.Contains(encode.Encodings(), s.Encoding))
	r.require("alphabetical", slices.Contains([]order.Sign{"", order.Positive, order.Negative}, s.Rules.Alphabetical))
	r.require("classic", s.Classic.N <= s.Classic.Kind.Largest())
}

func (r *reader) readView(view *protocol.WatchView) {
	r.require("unit", slices.Contains([]protocol.WatchUnit{
		protocol.WatchByMove, protocol.WatchByEvent, protocol.WatchByDigit, protocol.WatchByDecision, protocol.WatchByConflict,
	}, view.Unit))
	r.require("view", slices.Contains([]protocol.WatchTab{
		protocol.WatchGuideTab, protocol.WatchClausesTab, protocol.WatchTrailTab, protocol.WatchTreeTab,
		protocol.WatchImplicationsTab, protocol.WatchVariablesTab, protocol.WatchStatisticsTab, protocol.WatchCompareTab,
		protocol.WatchProofTab,
	}, view.Tab))
	r.require("beside", view.Beside == "" || view.Beside == protocol.WatchTreeTab || view.Beside == protocol.WatchImplicationsTab)
	if selected := r.targets("selected"); selected != nil {
		view.Selection = selected[0]
	}
	view.Breakpoints = r.targets("breaks")
}

func (r *reader) readRecord(record *protocol.WatchRecord) {
	record.Step, record.Move, record.Decisions = r.count("step", 64), int(r.count("move", 32)), r.numbers("decisions")
	r.require("decisions", !slices.Contains(record.Decisions, 0))
	for pair := range slices.Chunk(r.numbers("choices"), 2) {
		if r.require("choices", len(pair) == 2 && pair[0] > 0 && pair[1] != 0); record.Choices == nil {
			record.Choices = map[int64]cnf.Lit{}
		}
		record.Choices[int64(pair[0])] = pair[len(pair)-1]
	}
}
