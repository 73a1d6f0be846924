//go:build !wasm

package web_test

import (
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"testing/fstest"

	"github.com/satdoku/satdoku/web"
)

func Example() {
	// After `make wasm`, the real programs are in os.DirFS(".").
	programs := fstest.MapFS{"app.wasm": {}, "worker.wasm": {}, "wasm_exec.js": {}}
	site, err := web.New(programs, "/satdoku/")
	if err != nil {
		log.Fatal(err)
	}

	answer := httptest.NewRecorder()
	site.ServeHTTP(answer, httptest.NewRequest(http.MethodGet, "/satdoku/solve", nil))
	fmt.Println(answer.Code, answer.Header().Get("Content-Type"))
	// Output: 200 text/html; charset=utf-8
}
