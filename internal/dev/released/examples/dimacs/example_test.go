package dimacs_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/satdoku/satdoku/solver/dimacs"
)

func ExampleRead() {
	file, err := dimacs.Read(strings.NewReader("p cnf 3 1\n1 -2 0 2\n3"), dimacs.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(file.Warnings[0])
	if err := dimacs.Write(os.Stdout, file.Formula); err != nil {
		log.Fatal(err)
	}
	// Output:
	// line 3: the header's clause count is 1, but the file has 2
	// p cnf 3 2
	// 1 -2 0
	// 2 3 0
}

func ExampleReadResult() {
	result, err := dimacs.ReadResult(strings.NewReader("s 1\nv 1 -2 3\nt 17\n"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, result.Model)
	// Output: sat [true false true]
}
