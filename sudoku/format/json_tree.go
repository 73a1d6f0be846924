package format

import (
	"cmp"
	"encoding/json"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// node is a JSON value. Lists of cells are folded into rows and grids as they are read, so a long file stays small.
type node struct {
	field
	line      int
	children  []node
	isList    bool
	isInList  bool
	length    int    // of a list, whose items may have been folded
	wasWalked bool   // it is still open, and its first puzzles have been handed out
	row       string // the value as cells, if it can be a cell or a row of them
	side      int    // of a square grid whose size is not read
	holds     holding
}

// holding is the most that is found at or below a node.
type holding uint8

const (
	nothing holding = iota
	fullGrid
	puzzle
)

// maxDepth is far beyond any puzzle file, and keeps the stack small.
const maxDepth = 64

var errTooDeep error = detail.TooDeep.Err()

// maxItems bounds a list that holds no puzzles, and so cannot be handed out in parts.
const maxItems = 1 << 17

type jsonParser struct {
	*decoder
	tokens *json.Decoder
	text   string // what the tokens have been given, from where its lines are counted
	at     int    // where that is
	line   int

	open     []*node // the lists and objects around the next value
	walkedAt int
}

// parseJSON reads values to the end of a text, as one list if there are several. It returns what it has on an error.
// The puzzles of a long text are walked as they come, and are not in the result.
func (d *decoder) parseJSON(first string, line int, next func() string) (node, error) {
	all := node{isList: true, line: line}
	p := jsonParser{decoder: d, text: first, line: line, open: []*node{&all}}
	p.tokens = json.NewDecoder(&pieceReader{first, func() string {
		piece := next()
		p.text += piece
		return piece
	}})
	p.tokens.UseNumber()
	for p.tokens.More() || strings.TrimSpace(p.text) != "" {
		if err := p.addValue(&all, ""); err != nil {
			all.line = p.line
			return p.folded(all), err
		}
	}
	return p.folded(all), nil
}

func (p *jsonParser) token() (json.Token, error) {
	token, err := p.tokens.Token()
	end := int(p.tokens.InputOffset())
	p.line, p.text, p.at = p.line+strings.Count(p.text[:end-p.at], "\n"), p.text[end-p.at:], end
	// Between tokens, Go 1.26 reports the end of the text as io.EOF, and 1.27 as a syntax error.
	if err != nil && strings.TrimLeft(p.text, ",: \t\r\n") == "" {
		err = io.ErrUnexpectedEOF
	}
	return token, err
}

func (p *jsonParser) value(key string) (node, error) {
	token, err := p.token()
	if err != nil || len(p.open) > maxDepth {
		return node{}, cmp.Or(err, errTooDeep)
	}
	open, isNested := token.(json.Delim)
	if !isNested {
		return p.scalar(key, token), nil
	}
	n := node{field: field{key: key}, line: p.line, isList: open == '['}
	n.isInList = len(p.open) > 1 && p.open[len(p.open)-1].isList
	p.open = append(p.open, &n)
	for err == nil && p.tokens.More() {
		var name json.Token = ""
		if !n.isList {
			name, err = p.token()
		}
		if childKey, ok := name.(string); ok && err == nil {
			err = p.addValue(&n, childKey)
		}
	}
	if p.open = p.open[:len(p.open)-1]; err == nil {
		_, err = p.token()
	}
	return p.folded(n), err
}

// addValue reads the next child of the innermost open node.
func (p *jsonParser) addValue(parent *node, key string) error {
	const everySide = 144
	if n := len(parent.children); n > 0 && (p.at-p.walkedAt > pieceSize || n > maxItems/2) {
		last := parent.children[n-1]
		isRecord := func(n *node) bool {
			return !n.isList && slices.ContainsFunc(n.children, func(c node) bool { return !c.nested && c.holds != nothing })
		}
		if n%everySide == 0 && (last.holds != nothing || last.isList && last.row != "") ||
			last.nested && last.holds == puzzle && !slices.ContainsFunc(p.open, isRecord) {
			if err := p.walkOpen(); err != nil {
				return err
			}
		}
	}
	child, err := p.value(key)
	if child.wasWalked && child.holds == nothing { // what is left of a list is its faulty last rows
		if child.isList && len(child.children) > 0 {
			child.holds = puzzle
		} else if err == nil {
			return nil
		}
	}
	switch parent.children = append(parent.children, child); {
	case err != nil:
		return err
	case len(parent.children) > maxItems:
		return tooLong(p.line)
	case parent.wasWalked && !parent.isList && child.holds == nothing && p.mayBeRule(child):
		return &rules.ParseError{Cause: rules.LateRule, Line: p.line, Text: key}
	}
	return nil
}

// walkOpen hands out the puzzles so far, as if all brackets closed here, and keeps only what stands beside them.
func (p *jsonParser) walkOpen() error {
	var inner []node
	for _, open := range slices.Backward(p.open) {
		closed := *open
		closed.children = slices.Concat(open.children, inner)
		isInnermost := inner == nil
		inner = []node{p.folded(closed)}
		isLacking := itemsLackingPuzzle(closed)
		open.children = slices.DeleteFunc(open.children, func(c node) bool {
			return c.holds != nothing || open.isList && (isInnermost || isLacking(c))
		})
		open.wasWalked = true
	}
	if p.walkedAt = p.at; inner[0].holds == nothing {
		return nil
	}
	return p.walk(inner[0], nil)
}

func (p *jsonParser) mayBeRule(n node) bool {
	probe := Record{Cells: strings.Repeat(".", 81)}
	for _, f := range p.flatten(n) {
		p.account(&probe, f)
	}
	return !probe.isBare() || len(probe.Warnings) > 0
}

// minusOne stands in a row for that blank, until it is known that no 0 is a digit beside it.
const minusOne = "-"

func (p *jsonParser) scalar(key string, token json.Token) node {
	n := node{field: field{key: key}, line: p.line}
	switch value := token.(type) {
	case nil:
	case bool:
		n.value = strconv.FormatBool(value)
		return n
	case json.Number:
		n.value = value.String()
	case string:
		n.field = p.textField(key, value)
		if spaced, _ := gridtext.SpacedLine(n.value); spaced != "" && p.kindOf(key) <= givensKey {
			n.holds = puzzle
		} else if n.cells != "" && p.kindOf(key) != quietKey || n.cells == "" && p.inlineFormat(n.value) != nil {
			n.holds = p.holdingOf(n.field)
		}
	}
	switch number, err := strconv.ParseFloat(n.value, 64); {
	case n.value == "":
		n.row = "."
	case err == nil && number == -1:
		n.row = minusOne
	case err == nil && number == 0 && len(n.value) < 4:
		n.row = "0"
	case err == nil && number >= 1 && number < float64(len(symbols)) && number == float64(int(number)) &&
		(len(n.value) < 3 || token != json.Token(n.value)):
		n.row = symbols[int(number):][:1]
	case utf8.RuneCountInString(n.value) == 1:
		n.row = strings.Replace(n.value, minusOne, ".", 1)
	}
	return n
}

func (p *jsonParser) holdingOf(f field) holding {
	switch kind := p.kindOf(f.key); {
	case kind == regionsKey || kind == ruleKey:
		return nothing
	case f.cells == "" && kind == quietKey, f.cells != "" && (isFull(f.cells) || isRegions([]rune(f.cells))):
		return fullGrid
	}
	return puzzle
}
