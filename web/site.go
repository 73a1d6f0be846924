//go:build !wasm

// Package web turns the page's WebAssembly programs into a static site, and serves or exports it.
package web

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"fmt"
	"html/template"
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/version"
)

//go:embed static
var static embed.FS

// policy allows no inline script and no other host. Style attributes are how the page places things.
const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; " +
	"style-src-attr 'unsafe-inline'; object-src 'none'; base-uri 'none'; form-action 'none'"

const (
	pageFile     = "index.html"
	notFoundFile = "404.html"
	manifestFile = "manifest.webmanifest"
	offlineFile  = "service-worker.js"
)

// routes are the folders that each get a copy of the page, so that any file server answers deep links.
var routes = []string{"", "solve/", "watch/", "lab/"}

// Site is every file of the page, for one base path. It is an http.Handler.
type Site struct {
	base    string
	version string
	files   map[string]*file
}

// New makes the site that is to be found under the URL path base, such as "/" or "/sub/".
// programs holds the .wasm files and the wasm_exec.js that `make wasm` writes.
func New(programs fs.FS, base string) (*Site, error) {
	base, err := cleanBase(base)
	if err != nil {
		return nil, err
	}
	contents, err := gather(programs)
	if err != nil {
		return nil, err
	}
	site := &Site{base: base, version: fingerprint(base, contents), files: map[string]*file{}}
	if err := site.complete(contents); err != nil {
		return nil, err
	}
	for name, data := range contents {
		site.files[name] = newFile(name, data)
	}
	return site, nil
}

var plainPath = regexp.MustCompile(`^/([A-Za-z0-9._~-]+/)*$`)

func cleanBase(base string) (string, error) {
	clean := strings.TrimSuffix("/"+strings.Trim(base, "/"), "/") + "/"
	if !plainPath.MatchString(clean) || strings.Contains(clean, "/./") || strings.Contains(clean, "/../") {
		return "", fmt.Errorf("base %q is not a URL path like /sub/, made of letters, digits and . _ ~ -", base)
	}
	return clean, nil
}

// gather reads the programs and the static files, with the style sheets joined in the order of their names, and
// likewise the small scripts, each of which would cost a first visit another request.
func gather(programs fs.FS) (map[string][]byte, error) {
	contents := map[string][]byte{}
	found, err := fs.Glob(programs, "*.wasm")
	if err != nil {
		return nil, err
	}
	for _, name := range slices.Compact(slices.Concat([]string{"app.wasm"}, found, []string{"wasm_exec.js"})) {
		data, err := fs.ReadFile(programs, name)
		if err != nil {
			return nil, fmt.Errorf("the page is not built: %w", err)
		}
		contents[name] = data
	}
	err = fs.WalkDir(static, "static", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		name := entry.Name()
		if strings.HasSuffix(name, ".css") {
			name = "app.css"
		} else if strings.HasPrefix(path, "static/page/") {
			name = "page.js"
		}
		data, err := static.ReadFile(path)
		contents[name] = append(contents[name], data...)
		return err
	})
	return contents, err
}

// fingerprint changes whenever any file does, and with it the address of every asset.
func fingerprint(base string, contents map[string][]byte) string {
	hash := sha256.New()
	hash.Write([]byte(base + policy + version.String()))
	for _, name := range slices.Sorted(maps.Keys(contents)) {
		hash.Write(fmt.Appendf(nil, "%s %d\n", name, len(contents[name])))
		hash.Write(contents[name])
	}
	return hex.EncodeToString(hash.Sum(nil)[:8])
}

// complete fills in the files that depend on the base and the version.
func (s *Site) complete(contents map[string][]byte) error {
	contents[manifestFile] = bytes.ReplaceAll(contents[manifestFile], []byte("{{.Version}}"), []byte(s.version))
	page, err := s.page(contents)
	if err != nil {
		return err
	}
	if contents[offlineFile], err = s.offlineScript(contents, page); err != nil {
		return err
	}
	contents[notFoundFile] = page
	for _, route := range routes {
		contents[route+pageFile] = page
	}
	return nil
}

func (s *Site) page(contents map[string][]byte) ([]byte, error) {
	layout, err := template.New(pageFile).Parse(string(contents[pageFile]))
	if err != nil {
		return nil, err
	}
	puzzles, err := firstPuzzles()
	if err != nil {
		return nil, err
	}
	var page bytes.Buffer
	err = layout.Execute(&page, struct {
		Base, Version, Release, Policy, Puzzles string
		WasmSize, PlaySize                      int
	}{s.base, s.version, version.String(), policy, puzzles, len(contents["app.wasm"]), len(contents["play.wasm"])})
	return page.Bytes(), err
}
