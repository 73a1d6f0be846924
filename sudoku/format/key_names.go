package format

import (
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
)

// keyKind is what the name of a key, column or link parameter says of its value.
type keyKind uint8

// The first three are in the order in which a grid is preferred for the puzzle.
const (
	unknownKey keyKind = iota
	boardKey
	givensKey
	solutionKey
	playKey
	regionsKey
	variantKey
	ruleKey
	quietKey
)

// keyWords is searched in order, so that "puzzle_id" is an id and "cage_count" is about cages.
var keyWords = []struct {
	kind  keyKind
	words []string
}{
	{regionsKey, strings.Fields("region regions area areas jigmap jigsaw boxes blocks layout shape shapes pieces groups")},
	{ruleKey, strings.Fields("cage cages sum sums rule rules ruleset constraint constraints extra mask")},
	{solutionKey, strings.Fields("solution solutions solved answer answers sol 答案 解")},
	{quietKey, strings.Fields(`id ids uid uuid guid hash index idx no nr num number seed slug
		name title ptitle author setter creator by source src url link license licence copyright
		description desc comment comments note notes remark remarks tag tags label category collection book page site website publisher origin
		rating ratings rated rate score difficulty level grade stars rank se er ep ed hardest
		technique techniques strategy strategies symmetry unique valid count total hint hints
		date day week month year time times timestamp elapsed duration created updated modified published played
		version size side rows cols columns width height status message results success ok error lang language
		candidates marks pencilmarks colours colors mistakes mistake stack history moves undo
		utm fbclid gclid ref setting 编号 序号 名称 难度 日期`)},
	{variantKey, strings.Fields("variant variation type kind mode")},
	{playKey, strings.Fields("state current progress entries user player placed")},
	{givensKey, strings.Fields("puzzle puzzles given givens clue clues initial original start quiz quizzes question problem mission 题目 谜题")},
	{boardKey, strings.Fields("board grid cells sudoku value values data digits game")},
}

var wordsOfKey = lazy.Regexp(`\p{Lu}?[\p{Ll}\p{Lo}]+|\p{Lu}+`)

// kindOf remembers its answers, since a table asks of the same few keys in every row.
func (d *decoder) kindOf(key string) keyKind {
	const remembered = 1000
	kind, known := d.kinds[key]
	if !known {
		if kind = kindOfKey(key); len(d.kinds) < remembered {
			d.kinds[key] = kind
		}
	}
	return kind
}

func kindOfKey(key string) keyKind {
	words := wordsOfKey.Get().FindAllString(key, -1)
	for i, word := range words {
		words[i] = strings.ToLower(word)
	}
	kind := unknownKey
	for _, group := range keyWords {
		if slices.ContainsFunc(words, func(word string) bool { return slices.Contains(group.words, word) }) {
			kind = group.kind
			break
		}
	}
	if kind != regionsKey && len(markersIn(strings.Join(words, " "))) > 0 {
		return ruleKey
	}
	return kind
}
