// Package format reads the puzzle files and links that people bring. Each format is a file with a sniffer and a
// decoder, and a row in the table below. A decoder returns a [Record]. That of a setter's program has its
// puzzle whole; the others have cells, regions and cages, which become a puzzle once no later line can add to them.
package format

import (
	"cmp"
	"io"
	"slices"

	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// table lists the formats from the most particular to the loosest.
var table = []format{
	{sniff: isJSONLines, file: decodeJSONLines},
	{sniff: isSetterJSONFile, file: decodeSetterJSONFile},
	{sniff: isAbbreviatedFile, file: decodeAbbreviatedFile},
	{sniff: isBrokenLink, file: decodeBrokenLink},
	{sniff: isOpenSudoku, file: decodeOpenSudoku},
	{sniff: isJSON, file: decodeJSON},
	{sniff: isFormula, file: refuseFormula},
	{sniff: isSukakuFile, file: decodeSukakuFile},
	{sniff: isCandidateGrid, file: decodeCandidateGrid},
	{sniff: isOversizeGrid, file: refuseOversizeGrid},
	{sniff: isTable, file: decodeTable},
	{sniff: isText, file: decodeText},

	{sniff: isSetterJSON, inline: decodeSetterJSON},
	{sniff: isPacked, inline: decodePacked},
	{sniff: isPenpa, inline: refusePenpa},
	{sniff: isSudokuMaker, inline: decodeSudokuMaker},
	{sniff: isOwnLink, inline: decodeOwnLink},
	{sniff: isFPuzzlesLink, inline: refuseFPuzzlesLink},
	{sniff: isSudokuPad, inline: decodeSudokuPad},
	{sniff: isSudokuWiki, inline: decodeSudokuWiki},
	{sniff: isExchange, inline: decodeExchange},
	{sniff: isSolo, inline: decodeSolo},
	{sniff: isJSudoku, inline: decodeJSudoku},
	{sniff: isHoDoKu, inline: decodeHoDoKu},
	{sniff: isAndoku, inline: decodeAndoku},
	{sniff: isOpenSudokuGame, inline: decodeOpenSudokuGame},
	{sniff: isSukaku, inline: decodeSukaku},
	{sniff: isOversizeLine, inline: refuseOversizeLine},
	{sniff: isOtherLink, inline: decodeOtherLink},
}

// format has one of two decoders. An inline format's sniffer sees every word of a text, so it must fail quickly.
type format struct {
	sniff  func(text string) bool
	file   func(d *decoder, text string) error           // reads a file from its first piece on, and hands each puzzle to d.add
	inline func(d *decoder, text string) (Record, error) // reads one puzzle in a line, a column or a string
}

type decoder struct {
	joiner
	formats  []format
	kinds    map[string]keyKind
	in       *input
	lastLine int    // of the last entry of a text
	original string // the file's first piece, as it came
	verbatim string // the same with plain line ends
}

// decodeRows hands each row of a UTF-8 text to visit, in order, until that fails.
// A format is told from the file's first piece.
func decodeRows(r io.Reader, v rules.Variant, visit func(Record) error) error {
	d := &decoder{joiner: joiner{variant: v}, formats: table, kinds: map[string]keyKind{}, in: &input{reader: r}}
	d.visit = func(r Record) error {
		if d.in.idle = 0; d.in.err != nil { // it may lack its end, or rules that come after it
			return d.in.err
		}
		return visit(r)
	}
	d.original = d.in.next()
	d.verbatim = gridtext.WithPlainLines(d.original)
	text := gridtext.Plain(d.verbatim)
	i := slices.IndexFunc(d.formats, func(f format) bool { return f.file != nil && f.sniff(text) })
	if err := d.formats[i].file(d, text); err != nil || d.in.err != nil {
		return cmp.Or(d.in.err, d.flush(), err) // the puzzle held back comes earlier in the file
	}
	return d.finish()
}

// inlineFormat returns the first inline format that knows the text, or nil.
func (d *decoder) inlineFormat(text string) *format {
	const shortest = 5 // a Solo seed
	if len(text) < shortest {
		return nil
	}
	for i, f := range d.formats {
		if f.inline != nil && f.sniff(text) {
			return &d.formats[i]
		}
	}
	return nil
}

// head is as much of a file as a sniffer looks at.
func head(text string) string { return text[:min(len(text), 1<<16)] }
