//go:build !wasm

package main

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/satdoku/satdoku"

var pages = []string{"app/internal/play", "app/internal/solve", "app/internal/watch", "app/internal/lab"}

// layers lists folders from the top down. A package belongs to the longest that holds it,
// and may import only its own layer and those below.
var layers = [][]string{
	{"internal/dev"},
	{"."},
	{"internal/cli"},
	{"web"},
	{"app"},
	{"app/playpage", "app/worker", "app/playworker"},
	pages,
	{"app/internal/shell"},
	{"app/internal/board", "app/internal/picture"},
	{"app/internal/ui"},
	{
		"app/internal", "app/internal/board/drawing", "app/internal/ui/keys",
		"app/internal/watch/replay",
	},
	{"internal", "internal/identify/guess", "internal/text/msg", "internal/text/phrase", "internal/text/hinttext"},
	{"sudoku"},
	{"solver"},
	{"internal/text/detail"},
	{"internal/lazy", "internal/identify", "internal/text"},
}

// forTests are the packages that the tests of any layer may import.
var forTests = []string{"internal/dev/corpus", "internal/dev/testpuzzle", "internal/dev/oracle", "internal/text/msg"}

// plain lists the folders of pages that hold logic alone, and so are tested without a browser.
var plain = []string{
	"play/game", "play/sample", "play/scene", "play/cluetool", "play/shortcut", "play/store", "play/walk",
	"solve/pairing", "solve/picture", "solve/search",
	"watch/share/bookmark", "watch/course/glossary", "watch/share/handout", "watch/course/lesson",
	"watch/frames", "watch/narrate", "watch/replay", "watch/subject",
	"lab/chart", "lab/study",
}

// isComponent reports whether a package may know the DOM: a shared view, or any folder of a page that is not plain.
func isComponent(pkg string) bool {
	name := strings.TrimPrefix(pkg, "app/internal/")
	if pageOf(pkg) >= 0 {
		return !slices.Contains(plain, name)
	}
	return name != pkg && slices.Contains([]string{"shell", "board", "picture", "ui"}, name)
}

func within(path, folder string) bool { return path == folder || strings.HasPrefix(path, folder+"/") }

func layerOf(pkg string) int {
	layer, longest := -1, 0
	for i, folders := range layers {
		for _, folder := range folders {
			if within(pkg, folder) && len(folder) > longest {
				layer, longest = i, len(folder)
			}
		}
	}
	return layer
}

func pageOf(pkg string) int {
	return slices.IndexFunc(pages, func(page string) bool { return within(pkg, page) })
}

// importFault says why a file in the folder pkg may not import a path, or returns "".
func importFault(pkg, imported string, inTest bool) string {
	own, ours := strings.CutPrefix(imported, module+"/")
	knowsDOM := strings.Contains(imported, "/go-app/") || isComponent(own)
	switch {
	case layerOf(pkg) < 0:
		return "its folder is in no layer"
	case knowsDOM && pkg != "app" && pkg != "app/playpage" && !isComponent(pkg):
		return "only components know the DOM"
	case !ours, inTest && slices.Contains(forTests, own):
		return ""
	case layerOf(own) < layerOf(pkg):
		return "imports point down only"
	case pageOf(pkg) >= 0 && pageOf(own) >= 0 && pageOf(pkg) != pageOf(own):
		return "a page does not import another"
	}
	return ""
}

// TestImportsPointDown parses every file, so it covers the native and the wasm build alike.
func TestImportsPointDown(t *testing.T) {
	err := filepath.WalkDir(".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.IsDir() && slices.Contains([]string{".git", ".tools", "testdata"}, entry.Name()) {
			return fs.SkipDir
		}
		if filepath.Ext(path) != ".go" {
			return nil
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		for _, spec := range file.Imports {
			pkg, imported := filepath.ToSlash(filepath.Dir(path)), strings.Trim(spec.Path.Value, `"`)
			if fault := importFault(pkg, imported, strings.HasSuffix(path, "_test.go")); fault != "" {
				t.Errorf("%s imports %s: %s", path, imported, fault)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestWrongImportsAreCaught(t *testing.T) {
	const goApp = "github.com/maxence-charriere/go-app/v10/pkg/app"
	for _, wrong := range [][2]string{
		{"solver/cnf", module + "/sudoku"},
		{"sudoku", module + "/internal/sweep"},
		{"solver/dimacs", module + "/internal/text/msg"},
		{"internal/sweep", module + "/internal/cli"},
		{"internal/cli", module + "/internal/dev/corpus"},
		{"internal/text/msg", module + "/app"},
		{"app/internal/ui", module + "/app/internal/shell"},
		{"app/internal/shell", module + "/app/internal/play"},
		{"app/internal/solve", module + "/app/internal/watch"},
		{"app/internal/solve", module + "/app/internal/watch/replay"},
		{"app/internal/lab", module + "/app/internal/play/game"},
		{"app/internal/play/game", module + "/app/internal/ui"},
		{"app/internal/play/game", goApp},
		{"app/internal/play/store", module + "/app/internal/play/library"},
		{"app/worker", module + "/app/internal/board"},
		{"app/worker", goApp},
		{"elsewhere", "fmt"},
	} {
		if importFault(wrong[0], wrong[1], false) == "" {
			t.Errorf("%s may import %s", wrong[0], wrong[1])
		}
	}
}
