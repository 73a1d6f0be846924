package explore_test

import (
	"context"
	"fmt"
	"log"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/explore"
)

func ExampleCore() {
	var f cnf.Formula
	f.Add(1)
	f.Add(2, 3)
	f.Add(-1, 2)
	f.Add(-2)
	core, err := explore.Core(context.Background(), &f, nil, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(core.Members, core.Minimal())
	// Output: [0 2 3] true
}

func ExampleSpace() {
	var f cnf.Formula
	f.Add(-1, 2)
	f.Add(-2, 3)
	f.Declare(100)
	ctx := context.Background()

	count, err := explore.Space{Formula: &f}.Count(ctx, nil, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(count)
	backbone, err := explore.Space{Formula: &f, Assume: []cnf.Lit{2}}.Backbone(ctx, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(backbone.Lits)
	conflict, err := explore.Space{Formula: &f, Assume: []cnf.Lit{1, 4, -3}}.Conflict(ctx, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(conflict.Members)
	// Output:
	// 633825300114114700748351602688
	// [3 2]
	// [0 2]
}
