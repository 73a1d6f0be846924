//go:build !wasm

package web

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
)

// Export writes the site into dir, for any static file server to serve at the site's base.
// It writes over an earlier export, but over no other site, and leaves unrelated files alone.
func (s *Site) Export(dir string) error {
	if err := s.checkVacant(dir); err != nil {
		return err
	}
	for name, file := range s.files {
		path := filepath.Join(dir, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, file.data, 0o644); err != nil {
			return err
		}
	}
	return nil
}

func (s *Site) checkVacant(dir string) error {
	if page, err := os.ReadFile(filepath.Join(dir, pageFile)); err == nil && bytes.Contains(page, []byte("data-wasm-size=")) {
		return nil
	}
	for _, name := range slices.Sorted(maps.Keys(s.files)) {
		path := filepath.Join(dir, filepath.FromSlash(name))
		if _, err := os.Lstat(path); err == nil {
			return fmt.Errorf("%s is in the way and is not from an earlier export: choose another folder", path)
		} else if !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}
