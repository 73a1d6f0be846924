package scan

import (
	"net/url"
	"testing"
)

func TestUnescapeAgreesWithNetURL(t *testing.T) {
	for _, text := range []string{"", "3,7,12", "AÀé<>.", "100% a+b", "%41"} {
		if got := unescape(url.QueryEscape(text)); got != text {
			t.Errorf("%q came back as %q", text, got)
		}
	}
	if got := unescape("%%4%zz%"); got != "%%4%zz%" {
		t.Errorf("what is no escape became %q", got)
	}
}
