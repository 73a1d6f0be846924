package msg

import (
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
	"unicode"
)

// TestEveryMessageIsTranslated reads the source, so that no list of messages has to be kept.
func TestEveryMessageIsTranslated(t *testing.T) {
	paths, err := filepath.Glob("*.go")
	shared, sharedErr := filepath.Glob("../phrase/*.go")
	faults, faultsErr := filepath.Glob("../*.go")
	if paths = slices.Concat(paths, shared, faults); err != nil || shared == nil || faults == nil {
		t.Fatal("cannot list the sources:", err, sharedErr, faultsErr)
	}
	files, seen := token.NewFileSet(), 0
	for _, path := range paths {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(files, path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for node := range ast.Preorder(file) {
			if text, ok := textLiteral(node); ok {
				seen++
				if fault := faultOf(text); fault != "" {
					t.Errorf("%s: %s: %q", files.Position(node.Pos()), fault, text)
				}
			}
		}
	}
	if seen == 0 {
		t.Fatal("found no messages")
	}
}

// textLiteral knows a message by its keys, since inside a map or slice its type is left out.
func textLiteral(node ast.Node) (text Text, found bool) {
	literal, ok := node.(*ast.CompositeLit)
	if !ok {
		return text, false
	}
	if name, ok := literal.Type.(*ast.Ident); ok && name.Name == "Error" {
		return text, false // it is made from a Text
	} else if ok && name.Name == "Text" && len(literal.Elts) > 0 {
		found = true
	}
	for _, element := range literal.Elts {
		pair, _ := element.(*ast.KeyValueExpr)
		if pair == nil {
			continue
		}
		if key, ok := pair.Key.(*ast.Ident); ok && key.Name == "En" {
			text.En, found = spelled(pair.Value), true
		} else if ok && key.Name == "Zh" {
			text.Zh, found = spelled(pair.Value), true
		}
	}
	return text, found
}

func spelled(expression ast.Expr) string {
	var text strings.Builder
	for node := range ast.Preorder(expression) {
		if literal, ok := node.(*ast.BasicLit); ok {
			part, _ := strconv.Unquote(literal.Value)
			text.WriteString(part)
		}
	}
	return text.String()
}

var (
	placeholder = regexp.MustCompile(`%[-+#0]*\d*(?:\.\d+)?(?:\[(\d+)\])?([a-zA-Z%])`)
	englishWord = regexp.MustCompile(`\b[A-Za-z][a-z]{2,}\b`)
)

// arguments maps the number of each argument that a format uses to its verb.
func arguments(format string) map[int]string {
	verbs, next := map[int]string{}, 1
	for _, match := range placeholder.FindAllStringSubmatch(format, -1) {
		if match[2] == "%" {
			continue
		}
		if match[1] != "" {
			next, _ = strconv.Atoi(match[1])
		}
		verbs[next] = match[2]
		next++
	}
	return verbs
}

func faultOf(t Text) string {
	hasHan := slices.ContainsFunc([]rune(t.En+t.Zh), func(r rune) bool { return unicode.Is(unicode.Han, r) })
	switch {
	case t.En == "" || t.Zh == "":
		return "a language is missing"
	case !maps.Equal(arguments(t.En), arguments(t.Zh)):
		return "the placeholders differ"
	case !hasHan && len(englishWord.FindAllString(t.Zh, 2)) > 1: // one word may be a name
		return "the Chinese is English"
	}
	return ""
}

func TestFaultsAreFound(t *testing.T) {
	for text, faulty := range map[Text]bool{
		{En: "Hello"}:                               true,
		{En: "%d cells", Zh: "格"}:                   true,
		{En: "%s has %d", Zh: "%d 属于 %s"}:           true,
		{En: "New game", Zh: "New game"}:            true,
		{En: "%s has %d", Zh: "%[2]d 属于 %[1]s"}:     false,
		{En: "%.1f%% of %s", Zh: "%[2]s %.1[1]f%%"}: false,
	} {
		if got := faultOf(text); (got != "") != faulty {
			t.Errorf("%q: fault %q, want one: %t", text, got, faulty)
		}
	}
}

func TestPreferred(t *testing.T) {
	for tags, want := range map[string]Lang{
		"": English, "fr": English, "zh-CN en": Chinese, "en-GB zh": English, "de ZH-tw": Chinese, "zha": English,
	} {
		if got := Preferred(strings.Fields(tags)...); got != want {
			t.Errorf("Preferred(%s) = %s, want %s", tags, got, want)
		}
	}
}

func TestFormatting(t *testing.T) {
	for _, pair := range [][2]string{
		{Count(0), "0"}, {Count(999), "999"}, {Count(-123456), "-123,456"}, {Count(int64(1234567)), "1,234,567"},
		{Millis(1500 * time.Microsecond), "1.50 ms"}, {Millis(12345 * time.Millisecond), "12,345 ms"},
		{Size(999), "999 B"}, {Size(1200), "1.2 kB"}, {Size(999_999), "1.0 MB"}, {Size(int64(3e9)), "3.0 GB"},
		{Percent(0.5), "50%"}, {Percent(-12.345), "-1,234.5%"},
		{Text{En: "50% or 60%%"}.In(English), "50% or 60%"}, {Text{Zh: "%[2]s %[1]d"}.In(Chinese, 1, "a"), "a 1"},
	} {
		if pair[0] != pair[1] {
			t.Errorf("got %q, want %q", pair[0], pair[1])
		}
	}
}
