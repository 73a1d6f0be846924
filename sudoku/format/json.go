package format

import (
	"encoding/json"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// JSON has no schema for sudoku, so grids are found by their shape, and the keys around them are accounted for.

// jsonStart allows for a code fence, comments or an assignment in front.
var jsonStart = lazy.Regexp("\\A\\s*(```\\w*\\s+)?(//.*\\s+|/\\*(?s:.*?)\\*/\\s*)*((const |let |var )?\\w+ *= *)?[\\[{]")

func isJSON(text string) bool { return jsonStart.Get().MatchString(head(text)) }

// rowOfNumbers shows that a text with a fault was meant to hold a grid.
var rowOfNumbers = lazy.Regexp(`\[\s*(\d\s*,\s*){8}\d\s*\]`)

func decodeJSON(d *decoder, text string) error {
	var fault *rules.ParseError
	for _, spelling := range slices.Compact([]string{d.verbatim, text}) {
		start := jsonStart.Get().FindStringIndex(head(spelling))
		if start == nil {
			continue
		}
		lead, next := spelling[:start[1]-1], d.in.nextVerbatim
		if spelling != d.verbatim {
			next = func() string { return gridtext.Plain(d.in.nextVerbatim()) }
		}
		d.warnOfMarkers(lead, 1)
		line := 1 + strings.Count(lead, "\n")
		root, err := d.parseJSON(d.standardJSON(d.withoutEnding(spelling[len(lead):]), line), line, func() string { return withoutNaN(d.withoutEnding(next())) })
		if err != nil && (d.in.pieces > 1 || d.started) { // there is no going back to read it as text
			if _, ok := errors.AsType[*json.SyntaxError](err); ok || errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, errTooDeep) {
				return damagedAt(root.line, "JSON", err)
			}
			return err
		} else if _, isLimit := errors.AsType[*rules.ParseError](err); isLimit || d.in.pieces > 1 && root.holds == nothing {
			return err
		}
		if _, ok := errors.AsType[*json.SyntaxError](err); ok && (root.holds != nothing || rowOfNumbers.Get().MatchString(head(text))) {
			fault = damagedAt(root.line, "JSON", err)
		}
		switch {
		case root.holds == nothing:
		case errors.Is(err, io.ErrUnexpectedEOF):
			return damagedAt(root.line, "JSON", detail.Unclosed.Err())
		case err == nil:
			return d.walk(root, nil)
		}
	}
	// It may still be an array in a program, or a file in sections.
	err := decodeText(d, text)
	if isObject := strings.HasPrefix(text, "{"); fault != nil && (err == nil && !d.started || isObject && d.held.want != 0) {
		d.holding = false
		return fault
	}
	return err
}

// withoutEnding takes off the last piece what closes a code fence or a statement.
func (d *decoder) withoutEnding(piece string) string {
	if !d.in.ended {
		return piece
	}
	return strings.TrimRight(piece, "`; \t\r\n\x1a")
}

// walk adds the puzzles at or below a node, which share the fields of the objects around them.
func (d *decoder) walk(n node, outer []field) error {
	if n.side != 0 {
		return d.fail(otherSize(n.side), n.line, "")
	}
	if !n.nested {
		found, err := d.addFields(n.line, append([]field{n.field}, outer...), n.role())
		if !found {
			return d.addMissing(n.line, n.value)
		}
		return err
	}
	if n.isList {
		return d.walkList(n, outer)
	}
	if n.holds == nothing {
		return d.addMissingAmong(n.line, d.flatten(n))
	}
	var inner []node
	isLacking := itemsLackingPuzzle(n)
	var own []field
	isRecord := slices.ContainsFunc(n.children, func(c node) bool { return !c.nested && c.holds == n.holds && c.side == 0 })
	for _, child := range n.children {
		if !isRecord && (child.holds == n.holds || child.nested && !child.isList && len(child.children) > 0 && isLacking(child) && d.hasPlace(child)) {
			inner = append(inner, child)
		} else {
			own = append(own, d.flatten(child)...)
		}
	}
	own = append(own, outer...)
	if isRecord {
		found, err := d.addFields(n.line, own, standalone)
		if !found {
			return d.addMissingAmong(n.line, own)
		}
		return err
	}
	own = d.worthSharing(own)
	for _, child := range inner {
		if err := d.walk(child, own); err != nil {
			return err
		}
	}
	return nil
}

func (d *decoder) hasPlace(object node) bool {
	_, ok := d.placeOfPuzzle(d.flatten(object))
	return ok
}

// walkList takes a list's other items, such as ids, for fields of its puzzles.
func (d *decoder) walkList(list node, outer []field) error {
	shared, isLacking := slices.Clip(outer), itemsLackingPuzzle(list)
	for _, item := range list.children {
		if item.holds == nothing && item.value != "" && !isLacking(item) {
			if item.nested {
				item.key = list.key + "[…]"
			}
			shared = append(shared, item.field)
		}
	}
	shared = d.worthSharing(shared)
	for _, item := range list.children {
		var err error
		switch {
		case item.holds != nothing:
			err = d.walk(item, shared)
		case !isLacking(item):
		case item.nested && !item.isList:
			err = d.addMissingAmong(item.line, d.flatten(item))
		default:
			err = d.addMissing(item.line, strings.TrimSpace(item.value))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// worthSharing bounds the fields that each of many puzzles is read with. It keeps more than can be warned of.
func (d *decoder) worthSharing(fields []field) []field {
	const most = 3 * maxWarnings
	if len(fields) <= most {
		return fields
	}
	fields = slices.DeleteFunc(slices.Clone(fields), func(f field) bool { return isEmpty(f.value) || d.kindOf(f.key) == quietKey })
	return fields[:min(len(fields), most)]
}

// role lets a grid written as rows be followed by its solution, as in a text.
func (n node) role() role {
	if n.isList {
		return inRows
	}
	return standalone
}

// flatten opens an object of facts about the puzzle, such as "metadata".
func (d *decoder) flatten(n node) []field {
	kind := d.kindOf(n.key)
	if !n.nested || n.isList || kind == ruleKey || kind == regionsKey {
		return []field{n.field}
	}
	var fields []field
	for _, child := range n.children {
		fields = append(fields, d.flatten(child)...)
	}
	if kind == quietKey { // its members may have any names
		fields = slices.DeleteFunc(fields, func(f field) bool { return d.kindOf(f.key) == unknownKey })
	}
	return fields
}
