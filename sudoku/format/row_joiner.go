package format

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// joiner holds each puzzle back until the next, since what follows may be its regions, solution or state of play.
type joiner struct {
	variant rules.Variant // of the puzzles that name none
	visit   func(Record) error

	held    Record
	holding bool
	started bool // a puzzle has been held

	source string // the text of the row that is being read

	squares     Record   // the first grids of a board that has several
	gathered    int      // the cells that they should have
	regions     Record   // a map of regions that waits for its puzzle
	regionsLead bool     // such a map has come before its puzzle
	links       []Record // those since the last puzzle that could not be read

	heading []Warning // for the puzzles from here on
	forAll  []Warning
}

// add takes the next thing in the file that has cells.
func (j *joiner) add(r Record) error {
	r.Source = cmp.Or(r.Source, j.source)
	if j.gathered > 0 && r.role != inRows {
		if err := j.hold(j.takeSquares()); err != nil {
			return err
		}
	}
	r, whole := j.withSquares(r)
	if !whole {
		return nil
	}
	isBare := r.isBare()
	follows := j.holding && r.want == 0 && len(r.Cells) == len(j.held.Cells)
	fitsHeld := follows && j.held.stored == "" && isFull(r.Cells) && !isFull(j.held.Cells) && (isBare || r.statesSameRules(&j.held))
	switch {
	case r.role == asPlay:
		if follows {
			j.held.entered = r.Cells
		}
	case r.Fault != nil:
		return j.hold(r)
	case j.holding && j.held.isFaulty() && j.held.stored == "" && !r.isFaulty() && isFull(r.Cells) && !isRegions([]rune(r.Cells)) &&
		(r.role == asSolution || r.role == inRows && j.held.role == inRows && !isFull(j.held.Cells)):
		j.held.stored = r.Cells
	case r.want == 0 && isBare && isRegions([]rune(r.Cells)):
		return j.addRegions(r)
	case fitsHeld && (r.role == asSolution || r.role == inRows && gridtext.Extends(r.Cells, j.held.Cells)):
		j.held.stored = r.Cells
		j.warnLast(r.Warnings...)
	case follows && r.role == inRows && j.held.role == inRows && isFull(j.held.Cells) && !isFull(r.Cells) &&
		r.statesSameRules(&j.held) && gridtext.Extends(j.held.Cells, r.Cells): // the solution came first
		r.stored, r.Warnings = j.held.Cells, withWarnings(j.held.Warnings, r.Warnings...)
		j.holding = false
		return j.hold(r)
	case follows && isBare && (r.role == inRows || strings.Trim(r.Cells, symbols[1:]+"0") == "") && isPatchwork([]rune(r.Cells)):
		j.warnLast(Warning{Cause: UnreadGrid, Line: r.Line, Text: r.Cells})
	default:
		return j.hold(r)
	}
	return nil
}

// withSquares gathers grids until they make a board. A faulty grid counts as one of them, and spoils the board.
func (j *joiner) withSquares(r Record) (joined Record, whole bool) {
	if r.role != inRows {
		return r, true
	}
	cells := max(r.want, len(r.Cells))
	if r.want != 0 || r.Fault != nil {
		cells = 9 * 9 // as every board of several grids has
	}
	if first := j.squares; j.gathered > 0 {
		first.Cells, first.fields, first.Marks = first.Cells+r.Cells, first.fields+" "+r.fields, nil
		first.Source, first.Fault = first.Source+"\n\n"+r.Source, cmp.Or(first.Fault, r.Fault)
		if first.want != 0 || r.want != 0 {
			first.want = j.gathered + cells
		}
		r = first
	}
	if j.squares, j.gathered = r, j.gathered+cells; rules.BoardLength(cmp.Or(r.variant, j.variant), cells, r.fields) > j.gathered {
		return r, false
	}
	return j.takeSquares(), true
}

func (j *joiner) takeSquares() Record {
	r := j.squares
	j.squares, j.gathered = Record{}, 0
	return r
}

// addRegions gives a map of regions to the puzzle before it, or else keeps it for the next.
func (j *joiner) addRegions(r Record) error {
	ids := []rune(r.Cells)
	if j.holding && !j.held.hasRegions() && len(j.held.Cells) == len(ids) {
		j.held.setRegions(ids)
		j.warnLast(r.Warnings...)
		return nil
	}
	if j.holding && j.held.isFaulty() && !j.held.hasRegions() && !j.regionsLead {
		j.held.setRegions(ids)
		return nil
	}
	if alone := j.regions; alone.Cells != "" {
		alone.Fault = damagedAt(0, "jigsaw", detail.OnlyRegions.Err())
		if err := j.hold(alone); err != nil {
			return err
		}
	}
	j.regions, j.regionsLead = r, true
	// Whether they are meant for the puzzles after the next one too, the file does not say.
	j.forAll = withWarnings(j.forAll, Warning{Cause: UnreadGrid, Line: r.Line, Text: r.Cells, unless: "regions"})
	return nil
}

func (j *joiner) hold(r Record) error {
	if err := j.flush(); err != nil {
		return err
	}
	if err := j.settleLinks(&r); err != nil {
		return err
	}
	if ids := []rune(j.regions.Cells); len(ids) == len(r.Cells) && !r.hasRegions() {
		r.setRegions(ids)
	}
	r.Warnings = withWarnings(withWarnings(j.forAll, j.heading...), r.Warnings...)
	j.held, j.holding, j.started, j.regions = r, true, true, Record{}
	return nil
}

// warnNext is for what stands above a puzzle. Above the first, it may be a heading for all.
func (j *joiner) warnNext(warnings ...Warning) {
	if j.started {
		j.heading = withWarnings(j.heading, warnings...)
	} else {
		j.forAll = withWarnings(j.forAll, warnings...)
	}
}

// warnOfMarkers is for a title or a comment that may be about all the puzzles after it.
func (j *joiner) warnOfMarkers(text string, line int) {
	for _, marker := range markersIn(text) {
		marker.Line = line
		j.warnNext(marker)
	}
}

// warnLast is for what stands beside or below a puzzle.
func (j *joiner) warnLast(warnings ...Warning) {
	if j.holding {
		j.held.Warnings = withWarnings(j.held.Warnings, warnings...)
	} else {
		j.warnNext(warnings...)
	}
}

// addOrFail adds what a decoder made of the row at a line.
func (j *joiner) addOrFail(r Record, err error, line int) error {
	if r.Line = line; err != nil {
		return j.fail(err, line, "")
	}
	return j.add(r)
}

// fail adds a faulty row. A link that cannot be read waits, as it may only say where the next puzzle came from.
func (j *joiner) fail(err error, line int, link string) error {
	fault, ok := errors.AsType[*rules.ParseError](err)
	if !ok {
		return err
	}
	r := Record{Line: line, Fault: fault, Source: cmp.Or(link, j.source)}
	if link == "" || fault.Cause != rules.OtherFormat && fault.Cause != rules.Elsewhere || len(j.links) == maxWarnings {
		return j.add(r)
	}
	j.links = append(j.links, r)
	return nil
}

// settleLinks makes the waiting links warnings of a puzzle that is a grid or shares their line, and else rows of a list.
func (j *joiner) settleLinks(beside *Record) error {
	links := j.links
	j.links = nil
	for _, link := range links {
		if beside.role == inRows || beside.Line == link.Line && beside.Fault == nil {
			beside.Warnings = withWarnings(beside.Warnings, Warning{Cause: UnreadLink, Line: link.Line, Text: link.Source})
			continue
		}
		if err := j.flush(); err != nil {
			return err
		}
		if err := j.visit(link); err != nil {
			return err
		}
	}
	return nil
}

func (j *joiner) flush() error {
	if !j.holding {
		return nil
	}
	j.holding = false
	couldBePuzzle := func(w Warning) bool { return w.Cause != UnreadRule && w.unless != "regions" }
	if i := slices.IndexFunc(j.held.Warnings, couldBePuzzle); i >= 0 && !j.held.isFaulty() && isFull(j.held.Cells) {
		j.held.Fault = &rules.ParseError{Cause: rules.OnlySolution, Text: j.held.Warnings[i].Text}
	}
	return j.visit(j.held)
}

func (j *joiner) finish() error {
	if j.gathered > 0 { // it is refused for its count of cells
		if err := j.hold(j.takeSquares()); err != nil {
			return err
		}
	}
	switch {
	case j.regions.Cells != "" && !j.started:
		return damagedAt(j.regions.Line, "jigsaw", detail.OnlyRegions.Err())
	case j.regions.Cells != "":
		j.warnLast(Warning{Cause: UnreadGrid, Line: j.regions.Line, Text: j.regions.Cells})
	}
	j.warnLast(j.heading...)
	if err := j.settleLinks(&j.held); err != nil {
		return err
	}
	return j.flush()
}
