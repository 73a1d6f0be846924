package main

import (
	"errors"
	"slices"
	"testing"

	"github.com/satdoku/satdoku/app/internal/protocol"
)

func TestACallIsAnsweredExactlyOnce(t *testing.T) {
	countdown := protocol.Call[int, int, string]{Name: "test.countdown"}
	handle(countdown, func(from int, progress func(int)) (string, error) {
		if from < 0 {
			return "", errors.New("negative")
		}
		for n := from; n > 0; n-- {
			progress(n)
		}
		return "done", nil
	})
	defer delete(handlers, countdown.Name)

	for _, test := range []struct {
		call, body string
		want       []string
	}{
		{countdown.Name, "2", []string{"progress 2", "progress 1", `result "done"`}},
		{countdown.Name, "-1", []string{"failed negative"}},
		{countdown.Name, "", []string{"failed unexpected end of JSON input"}},
		{"other", "1", []string{`failed the worker has no call "other"`}},
	} {
		var got []string
		answer(protocol.Message{Call: test.call, Body: test.body}, func(message protocol.Message) {
			got = append(got, string(message.Kind)+" "+message.Body)
		})
		if !slices.Equal(got, test.want) {
			t.Errorf("%s(%s) sent %q, want %q", test.call, test.body, got, test.want)
		}
	}
}
