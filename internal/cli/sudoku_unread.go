package cli

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/sudoku"
)

// mostShown is how many warnings of one cause, or numbers of puzzles, anyone would read.
const mostShown = 10

// unreadTally gathers what a list's puzzles were read without. It keeps each warning once, and only the first few.
type unreadTally struct {
	warnings                  []repeatedWarning
	unshown                   int
	assumed, prose, unsettled puzzleNumbers
}

type repeatedWarning struct {
	sudoku.Warning
	puzzles int
}

func (t *unreadTally) add(number int, record sudoku.Record) {
	if record.Fault != nil {
		return
	}
	if about := record.Puzzle.Rules.About; about.Unsettled {
		t.unsettled.add(number)
	} else if about.Prose {
		t.prose.add(number)
	} else if about.Assumed {
		t.assumed.add(number)
	}
	for _, w := range record.Warnings {
		ofCause := 0
		i := slices.IndexFunc(t.warnings, func(old repeatedWarning) bool {
			if old.Cause == w.Cause {
				ofCause++
			}
			return old.Cause == w.Cause && old.Text == w.Text
		})
		switch {
		case i >= 0:
			t.warnings[i].puzzles++
		case ofCause < mostShown:
			t.warnings = append(t.warnings, repeatedWarning{w, 1})
		default:
			t.unshown++
		}
	}
}

func (t *unreadTally) print(cmd *cobra.Command, path string) {
	for _, w := range t.warnings {
		if w.puzzles > 1 {
			warnAbout(cmd, path, fmt.Sprintf("%s (%d puzzles)", w.Warning, w.puzzles))
		} else {
			warnAbout(cmd, path, w.String())
		}
	}
	if t.unshown > 0 {
		warnAbout(cmd, path, fmt.Sprintf("%d more like these", t.unshown))
	}
	if t.assumed.count > 0 {
		warnAbout(cmd, path, t.assumed.String()+": "+assumed+": the rules that were read give one solution, but the file may state a further rule")
	}
	if t.unsettled.count > 0 {
		warnAbout(cmd, path, t.unsettled.String()+": a short search did not tell whether the rules that were read suffice; sudoku solve finds out")
	}
	if t.prose.count > 0 {
		warnAbout(cmd, path, t.prose.String()+": not all rules can be checked: some are only in the file's text or drawings, so it is "+unchecked)
	}
}

type puzzleNumbers struct {
	first []string
	count int
}

func (n *puzzleNumbers) add(number int) {
	if n.count++; n.count <= mostShown {
		n.first = append(n.first, strconv.Itoa(number))
	}
}

func (n *puzzleNumbers) String() string {
	text := "puzzle " + strings.Join(n.first, ", ")
	if more := n.count - len(n.first); more > 0 {
		text += fmt.Sprintf(" and %d more", more)
	}
	return text
}
