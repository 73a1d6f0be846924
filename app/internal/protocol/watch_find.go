package protocol

import (
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku"
)

// Find is ParseWatchTarget that tries the variables' names first: exactly, then in any case and without brackets or spaces.
func (o WatchOpened) Find(text string) (WatchTarget, bool) {
	loose := strings.NewReplacer(" ", "", "[", "", "]", "", "（", "(", "）", ")", "，", ",")
	unsigned := strings.TrimLeft(text, "-¬!~！")
	wanted := loose.Replace(unsigned)
	for _, matches := range []func(string) bool{
		func(name string) bool { return name == text },
		func(name string) bool { return name == unsigned },
		func(name string) bool { return strings.EqualFold(loose.Replace(name), wanted) },
	} {
		if i := slices.IndexFunc(o.Names, matches); i >= 0 && wanted != "" {
			return WatchTarget{WatchVariable, i + 1}, true
		}
	}
	var rules *sudoku.Rules
	if o.Frame != nil && o.Frame.Grid != nil {
		rules = o.Puzzle.Rules
	}
	target, found := ParseWatchTarget(text, o.Vars, rules)
	// Where the first variable is called x5, there is no x1.
	misnamed := found && target.Kind == WatchVariable && o.Names != nil && o.Names[target.Index-1] != "" && strings.ContainsAny(text, "xX")
	return target, found && !misnamed
}
