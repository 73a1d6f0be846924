package wasmbuild

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// cacheSetting names a folder to keep built programs in, in place of the user's cache folder.
const cacheSetting = "SATDOKU_CACHE"

// Programs returns the built programs for what a binary carries: either the programs themselves,
// or the module's sources, which are built once and cached. It tells log when it builds.
func Programs(ctx context.Context, carried fs.FS, log io.Writer) (fs.FS, error) {
	if _, err := fs.Stat(carried, loader); err == nil {
		return carried, nil
	}
	cache, err := cacheFolder()
	if err != nil {
		return nil, fmt.Errorf("%w: set %s to a folder for the built page", err, cacheSetting)
	}
	key, err := fingerprint(carried)
	if err != nil {
		return nil, err
	}
	dir := filepath.Join(cache, key)
	if complete(os.DirFS(dir)) {
		return os.DirFS(dir), nil
	}
	if err := requireToolchain(); err != nil {
		return nil, err
	}
	_, _ = fmt.Fprintf(log, "Building the page with your Go toolchain. This happens once, and may take a minute.\n"+
		"The result is kept in %s\n", dir)
	return os.DirFS(dir), buildInto(ctx, carried, dir)
}

func cacheFolder() (string, error) {
	if dir := os.Getenv(cacheSetting); dir != "" {
		return dir, nil
	}
	dir, err := os.UserCacheDir()
	return filepath.Join(dir, "satdoku"), err
}

func complete(folder fs.FS) bool {
	for _, name := range Files() {
		if info, err := fs.Stat(folder, name); err != nil || info.Size() == 0 {
			return false
		}
	}
	return true
}

// fingerprint covers the sources, the rewriter's among them, and the one setting that changes what is built.
func fingerprint(sources fs.FS) (string, error) {
	hash := sha256.New()
	hash.Write(fmt.Appendf(nil, "debug %t\n", debugging()))
	err := fs.WalkDir(sources, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(sources, path)
		hash.Write(fmt.Appendf(nil, "%s %d\n", path, len(data)))
		hash.Write(data)
		return err
	})
	return hex.EncodeToString(hash.Sum(nil)[:8]), err
}

// buildInto builds beside dir and then moves each file in, so that neither an interrupted build
// nor two at once leave half a file there.
func buildInto(ctx context.Context, sources fs.FS, dir string) error {
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return fmt.Errorf("%w: set %s to a folder for the built page", err, cacheSetting)
	}
	work, err := os.MkdirTemp(dir, "build-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(work) }()
	if err := os.CopyFS(work, sources); err != nil {
		return err
	}
	if err := Build(ctx, work, work); err != nil {
		return err
	}
	for _, name := range Files() {
		if err := os.Rename(filepath.Join(work, name), filepath.Join(dir, name)); err != nil {
			return err
		}
	}
	return nil
}
