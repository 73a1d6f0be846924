package textfile_test

import (
	"io"
	"log"
	"os"
	"strings"

	"github.com/satdoku/satdoku/solver/textfile"
)

func ExampleOpen() {
	savedAsUTF16 := strings.NewReader("\xff\xfe1\x00 \x000\x00")
	text, err := textfile.Open(savedAsUTF16)
	if err != nil {
		log.Fatal(err)
	}
	if _, err := io.Copy(os.Stdout, text); err != nil {
		log.Fatal(err)
	}
	// Output: 1 0
}
