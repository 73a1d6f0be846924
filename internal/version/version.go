// Package version says which Satdoku this is.
package version

import (
	"cmp"
	"regexp"
	"runtime/debug"
)

const (
	number = "0.3.0"
	module = "github.com/satdoku/satdoku"
)

// stamped is the commit that the Makefile gives the linker, as its builds do without Go's own stamp.
var stamped string

// archived is filled in by `git archive`, which makes the source archives of code hosts too.
const archived = "$Format:%H$"

// String returns the version and, if it is known, the commit: "0.2.0 (commit 2c24b3c)".
func String() string {
	if commit := Commit(); commit != "" {
		return number + " (commit " + commit + ")"
	}
	return number
}

// Commit returns the short name of the commit, with "-modified" if the sources differed from it, or else "".
func Commit() string {
	info, _ := debug.ReadBuildInfo()
	return cmp.Or(stamped, short(archived), recorded(info))
}

// LinkerFlag makes another build name the commit that this one does.
func LinkerFlag() string { return "-X " + module + "/internal/version.stamped=" + Commit() }

// hash matches a commit's name, alone or at the end of a module's pseudo-version.
var hash = regexp.MustCompile(`(?:^|-)([0-9a-f]{7})[0-9a-f]{5,}$`)

func short(text string) string {
	if match := hash.FindStringSubmatch(text); match != nil {
		return match[1]
	}
	return ""
}

// recorded is the commit that the go command noted, in a clone or from a module proxy.
func recorded(info *debug.BuildInfo) string {
	if info == nil || info.Main.Path != module {
		return "" // another program, which imports this module
	}
	commit, suffix := short(info.Main.Version), ""
	for _, setting := range info.Settings {
		switch {
		case setting.Key == "vcs.revision":
			commit = short(setting.Value)
		case setting.Key == "vcs.modified" && setting.Value == "true":
			suffix = "-modified"
		}
	}
	if commit == "" {
		return ""
	}
	return commit + suffix
}
