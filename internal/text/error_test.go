package text

import (
	"fmt"
	"io"
	"strings"
	"testing"
)

func TestOneSentenceServesThePageAndTheTerminal(t *testing.T) {
	sentence := Text{En: "“%s” isn’t one of %s. Write . or 0. DIMACS is read too.", Zh: "“%s”不在 %s 个之中。"}
	got := Of(fmt.Errorf("wrapped: %w", sentence.Err("“a”. B\\", Number(1234)).AtLine(7)))
	want := Error{
		En:    `Line 7: ““a”. B\” isn’t one of 1,234. Write . or 0. DIMACS is read too.`,
		Zh:    `第 7 行：““a”. B\”不在 1,234 个之中。`,
		Plain: `line 7: "“a”. B\" isn't one of 1234: write . or 0; DIMACS is read too`,
	}
	if *got != want {
		t.Errorf("got %#v", *got)
	}
	if plain := sentence.Err("\x1b[2J", Number(1)).Error(); strings.Contains(plain, "\x1b") {
		t.Errorf("%q would drive a terminal", plain)
	}
}

func TestAnErrorWithoutASentenceStaysEnglish(t *testing.T) {
	if Of(nil) != nil || Known(io.EOF) != nil || Of(io.EOF).In(Chinese) != "EOF" {
		t.Errorf("got %v, %v and %#v", Of(nil), Known(io.EOF), Of(io.EOF))
	}
}

func TestExcerpt(t *testing.T) {
	full := strings.Repeat("字", 60)
	for words, want := range map[string]string{
		"": "", " a\r\n\tb ": "a b", "a\x00\xff": "a\ufffd\ufffd", full: full, full + "字": full + "…", full + " b": full + "…",
	} {
		if got := Excerpt(words); got != want {
			t.Errorf("Excerpt(%q) = %q, want %q", words, got, want)
		}
	}
}
