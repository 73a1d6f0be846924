package calls

import (
	"errors"
	"slices"
	"strconv"
	"testing"

	"github.com/satdoku/satdoku/app/internal/protocol"
)

func TestACallIsAnsweredExactlyOnce(t *testing.T) {
	countdown := protocol.Call[int, int, int]{Name: "test.countdown"}
	Handle(countdown, func(from int, progress func(int)) (int, error) {
		if from < 0 {
			return 0, errors.New("negative")
		}
		for n := from; n > 0; n-- {
			progress(n)
		}
		return 0, nil
	})
	defer delete(handlers, countdown.Name)

	for _, test := range []struct {
		call string
		from int
		want []string
	}{
		{countdown.Name, 2, []string{"progress 2", "progress 1", "result 0"}},
		{countdown.Name, -1, []string{"failed negative"}},
		{"other", 1, []string{`failed the worker has no call "other"`}},
	} {
		request, err := protocol.Encode(protocol.KindRequest, test.call, test.from)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		answer(request, func(message protocol.Message) {
			said := message.Failure().Error()
			if n, err := protocol.Decode[int](message); err == nil && message.Kind != protocol.Failed {
				said = strconv.Itoa(n)
			}
			got = append(got, string(message.Kind)+" "+said)
		})
		if !slices.Equal(got, test.want) {
			t.Errorf("%s(%d) sent %q, want %q", test.call, test.from, got, test.want)
		}
	}
}
