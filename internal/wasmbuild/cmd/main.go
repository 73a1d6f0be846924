// This is `make wasm`: it builds the page's programs from the current folder into it.
package main

import (
	"context"
	"log"

	"github.com/satdoku/satdoku/internal/wasmbuild"
)

func main() {
	log.SetFlags(0)
	if err := wasmbuild.Build(context.Background(), ".", "."); err != nil {
		log.Fatal(err)
	}
}
