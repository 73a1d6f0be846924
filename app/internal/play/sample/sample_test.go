package sample

import (
	"slices"
	"testing"

	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku/generate"
)

func TestEveryKindHasItsOwnPictureAndName(t *testing.T) {
	for _, lang := range []msg.Lang{msg.English, msg.Chinese} {
		named := map[string]string{}
		for _, kind := range generate.Kinds() {
			name := Of(kind.Name).Name(lang)
			if other, taken := named[name]; taken || name == "" {
				t.Errorf("%s is called %q, like %s", kind.Name, name, other)
			}
			named[name] = kind.Name
		}
	}
}

func TestEveryKindIsOfferedOnce(t *testing.T) {
	var grouped, others []string
	for _, group := range Groups() {
		grouped = append(grouped, group.Kinds...)
	}
	for _, kind := range generate.Kinds() {
		if !kind.Front {
			others = append(others, kind.Name)
		}
	}
	slices.Sort(grouped)
	if slices.Sort(others); !slices.Equal(grouped, others) {
		t.Errorf("the groups have %v, want %v", grouped, others)
	}
}
