package lesson

import (
	"errors"
	"testing"
)

type storage struct {
	value string
	err   error
}

func (s *storage) Get(string) (string, error) { return s.value, s.err }

func (s *storage) Set(_, value string) error {
	if s.err == nil {
		s.value = value
	}
	return s.err
}

func TestTwoTabsShareProgress(t *testing.T) {
	shared := &storage{value: `{"version":1,"done":["propagation"]}`}
	one, other := Progress{Storage: shared}, Progress{Storage: shared}
	one.Finish("pure")
	if one.Opening() != &Welcome {
		t.Error("a newcomer meets CDCL")
	}
	other.Finish("backjump")
	if one.Merge(); one.Next().ID != "backtracking" || one.Opening() != &Opening {
		t.Errorf("with %s stored, the next lesson is %s", shared.value, one.Next().ID)
	}
}

func TestATickThatAnotherTabOverwroteIsPutBack(t *testing.T) {
	shared := &storage{}
	p := Progress{Storage: shared}
	p.Finish("pure")
	shared.value = `{"version":1,"done":["backjump"]}`
	if p.Merge(); shared.value != `{"version":1,"done":["pure","backjump"]}` {
		t.Errorf("%s is stored", shared.value)
	}
}

func TestProgressOutlastsItsStorage(t *testing.T) {
	const later = `{"version":2,"done":{"pure":3}}`
	for stored, want := range map[storage]string{
		{err: errors.New("blocked")}: "",
		{value: later}:               later,
		{value: "{broken"}:           `{"version":1,"done":["propagation"]}`,
	} {
		p := Progress{Storage: &stored}
		if p.Finish("propagation"); p.Next().ID != "pure" || stored.value != want {
			t.Errorf("next is %s and %q is stored, want %q", p.Next().ID, stored.value, want)
		}
	}
}
