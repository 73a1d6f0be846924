package protocol

import (
	"slices"
	"strconv"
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

// ParseWatchTarget reads a name as Watch prints it: "x7" or "7", "#12", or "r4c7" if there are rules.
func ParseWatchTarget(text string, vars int, rules *sudoku.Rules) (WatchTarget, bool) {
	text = strings.ToLower(text)
	if rules != nil {
		if cell := slices.IndexFunc(rules.Cells, func(p sudoku.Pos) bool { return p.String() == text }); cell >= 0 {
			return WatchTarget{WatchCell, cell}, true
		}
	}
	if digits, isClause := strings.CutPrefix(text, "#"); isClause {
		number, err := strconv.ParseInt(digits, 10, 32)
		return WatchTarget{WatchClause, int(number)}, err == nil && number >= 1
	}
	variable, err := strconv.Atoi(strings.TrimPrefix(strings.TrimLeft(text, "-¬"), "x"))
	return WatchTarget{WatchVariable, variable}, err == nil && variable >= 1 && variable <= vars
}
