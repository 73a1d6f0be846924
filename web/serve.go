//go:build !wasm

package web

import (
	"bytes"
	"compress/gzip"
	"net/http"
	"path"
	"strconv"
	"strings"
	"sync"
)

// The system's table of types is not used: on some machines it is wrong about .js.
var contentTypes = map[string]string{
	".css":         "text/css; charset=utf-8",
	".html":        "text/html; charset=utf-8",
	".js":          "text/javascript; charset=utf-8",
	".png":         "image/png",
	".svg":         "image/svg+xml",
	".wasm":        "application/wasm",
	".webmanifest": "application/manifest+json",
}

type file struct {
	data    []byte
	gzipped func() []byte
}

func newFile(data []byte) *file {
	return &file{data: data, gzipped: sync.OnceValue(func() []byte {
		var out bytes.Buffer
		writer := gzip.NewWriter(&out)
		_, _ = writer.Write(data) // a bytes.Buffer does not fail
		_ = writer.Close()
		return out.Bytes()
	})}
}

// ServeHTTP answers from memory, compressed where the client allows it.
func (s *Site) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	header := w.Header()
	header.Set("Content-Security-Policy", policy+"; frame-ancestors 'self'")
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Referrer-Policy", "no-referrer")
	if r.Method != http.MethodGet && r.Method != http.MethodHead {
		header.Set("Allow", "GET, HEAD")
		http.Error(w, "method not allowed", http.StatusMethodNotAllowed)
		return
	}
	name, status := s.find(r.URL.Path)
	body, tag := s.files[name].data, s.version
	header.Set("Content-Type", contentTypes[path.Ext(name)])
	header.Set("Vary", "Accept-Encoding")
	header.Set("Cache-Control", "no-cache")
	if acceptsGzip(r) && path.Ext(name) != ".png" {
		body, tag = s.files[name].gzipped(), tag+"-gzip"
		header.Set("Content-Encoding", "gzip")
	}
	if status == http.StatusOK {
		if r.URL.Query().Get("v") == s.version {
			header.Set("Cache-Control", "public, max-age=31536000, immutable")
		}
		header.Set("ETag", strconv.Quote(tag))
		if strings.Contains(r.Header.Get("If-None-Match"), strconv.Quote(tag)) {
			w.WriteHeader(http.StatusNotModified)
			return
		}
	}
	header.Set("Content-Length", strconv.Itoa(len(body)))
	w.WriteHeader(status)
	if r.Method == http.MethodGet {
		_, _ = w.Write(body) // the client has gone
	}
}

// find returns the file for a URL path. An unknown path gets the page too, which then says so.
func (s *Site) find(urlPath string) (name string, status int) {
	below, inside := strings.CutPrefix(strings.TrimSuffix(urlPath, "/")+"/", s.base)
	for _, name := range []string{strings.TrimSuffix(below, "/"), below + pageFile} {
		if inside && s.files[name] != nil {
			return name, http.StatusOK
		}
	}
	return notFoundFile, http.StatusNotFound
}

func acceptsGzip(r *http.Request) bool {
	for offer := range strings.SplitSeq(r.Header.Get("Accept-Encoding"), ",") {
		coding, weight, _ := strings.Cut(strings.ReplaceAll(offer, " ", ""), ";q=")
		if strings.EqualFold(coding, "gzip") {
			return weight == "" || strings.Trim(weight, "0.") != ""
		}
	}
	return false
}
