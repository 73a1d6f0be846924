package generate

import (
	"fmt"
	"strings"

	"github.com/satdoku/satdoku/sudoku/technique"
)

// LevelError reports a level that a kind does not offer.
type LevelError struct {
	Kind    string
	Level   technique.Level
	Offered []technique.Level
}

func (e *LevelError) Error() string {
	names := make([]string, len(e.Offered))
	for i, level := range e.Offered {
		names[i] = string(level)
	}
	return fmt.Sprintf("%s has no %s level: it offers %s", e.Kind, e.Level, strings.Join(names, ", "))
}

// HolesError reports a number of holes that the generator could not reach.
type HolesError struct {
	Kind    string
	Level   technique.Level // the level asked for with them, if any
	Holes   int
	Reached int // the most holes with one solution that it did reach; 0 if the number is impossible outright
}

func (e *HolesError) Error() string {
	puzzle := strings.TrimSpace(fmt.Sprintf("%s %s puzzle", e.Level, e.Kind))
	switch e.Reached {
	case 0:
		return fmt.Sprintf("no %s has %d holes and one solution", puzzle, e.Holes)
	case e.Holes:
		return fmt.Sprintf("found no %s with %d holes: so few make an easier one", puzzle, e.Holes)
	}
	return fmt.Sprintf("found no %s with %d holes and one solution: the most reached was %d", puzzle, e.Holes, e.Reached)
}
