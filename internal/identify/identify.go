// Package identify holds the table of what a file can be, for the page, the commands, the readers and archives alike.
// It links no reader, so that the page stays small. Package guess asks them about files that the table leaves open.
package identify

import (
	"path"
	"slices"
	"strings"
)

// Kind is a sort of file that some page or command opens. Its name is stored on the device, and must not change.
type Kind string

// The kinds of file.
const (
	Unknown Kind = ""
	Formula Kind = "formula"
	Result  Kind = "result"
	Proof   Kind = "proof"
	Puzzle  Kind = "puzzle"
	Sweep   Kind = "sweep"
	Graph   Kind = "graph"
	Backup  Kind = "backup"  // of a player's games
	Archive Kind = "archive" // zip or tar
)

// Format is a row of the table. The zero Format stands for a file that is in none.
type Format struct {
	Name string
	Kind Kind // Unknown if nothing here reads it, or if its extensions are too common to go by

	extensions []string
	headers    []string // the word after "p"
	magics     []string
	offset     int // of the magics
}

// The names of the formats that are read as formulas.
const (
	CNF   = "CNF"
	Logic = "logic"
)

var formats = []Format{
	{Name: CNF, Kind: Formula, extensions: []string{".cnf", ".dimacs"}, headers: []string{"cnf"}},
	{Name: Logic, Kind: Formula, extensions: []string{".logic"}},
	{Name: "DRAT", Kind: Proof, extensions: []string{".drat", ".drup", ".rup", ".proof"}},
	{Name: "LRAT", Kind: Proof, extensions: []string{".lrat", ".lrup", ".clrat"}},
	{Name: "result", Kind: Result, extensions: []string{".res"}},
	{Name: "result", extensions: []string{".sol", ".model"}},
	{Name: "DIMACS graph", Kind: Graph, extensions: []string{".col"}, headers: []string{"edge", "edges", "col"}},
	{Name: "sweep", Kind: Sweep, extensions: []string{".bm"}},
	{Name: "sudoku", Kind: Puzzle, extensions: []string{".sdk", ".sdm", ".sdx", ".ss", ".sudoku", ".opensudoku", ".adk"}},

	// Relatives of CNF and DRAT, which are known so that they get no verdict.
	{Name: "WCNF", Kind: Formula, extensions: []string{".wcnf"}, headers: []string{"wcnf"}},
	{Name: "QDIMACS", Kind: Formula, extensions: []string{".qdimacs", ".qcnf"}},
	{Name: "DQDIMACS", extensions: []string{".dqdimacs"}},
	{Name: "MCNF", extensions: []string{".mcnf"}},
	{Name: "GCNF", extensions: []string{".gcnf"}, headers: []string{"gcnf"}},
	{Name: "iCNF", extensions: []string{".icnf"}, headers: []string{"inccnf", "icnf"}},
	{Name: "KNF", extensions: []string{".knf"}, headers: []string{"knf"}},
	{Name: "DNF", extensions: []string{".dnf"}, headers: []string{"dnf"}},
	{Name: "XNF", extensions: []string{".xnf"}},
	{Name: "projected CNF", headers: []string{"pcnf"}},
	{Name: "DIMACS SAT", headers: []string{"sat"}},
	{Name: "OPB", extensions: []string{".opb"}},
	{Name: "WBO", extensions: []string{".wbo"}},
	{Name: "FRAT", extensions: []string{".frat"}},
	{Name: "DPR", extensions: []string{".dpr"}},
	{Name: "LPR", extensions: []string{".lpr"}},
	{Name: "QRAT", extensions: []string{".qrat"}},

	// Packings. A zip is plain, empty, split into parts, or meant to be split where one part was enough.
	{Name: "gzip", magics: []string{"\x1f\x8b"}},
	{Name: "bzip2", magics: []string{"BZh"}},
	{Name: "xz", magics: []string{"\xfd7zXZ\x00"}},
	{Name: "zip", Kind: Archive, magics: []string{"PK\x03\x04", "PK\x05\x06", "PK\x07\x08", "PK00PK\x03\x04"}},
	{Name: "zstd", magics: []string{"\x28\xb5\x2f\xfd"}},
	{Name: "7z", magics: []string{"7z\xbc\xaf\x27\x1c"}},
	{Name: "rar", magics: []string{"Rar!\x1a\x07"}},
	{Name: "lzma", magics: []string{"\x5d\x00\x00"}},
	{
		Name: "tar", Kind: Archive, extensions: []string{".tar", ".tbz", ".tbz2", ".txz"},
		magics: []string{"ustar\x00", "ustar  \x00"}, offset: 257,
	},
}

// MagicSize is how much of a file [ByMagic] wants to see.
const MagicSize = 265

func find(matches func(Format) bool) Format {
	if i := slices.IndexFunc(formats, matches); i >= 0 {
		return formats[i]
	}
	return Format{}
}

// ByMagic returns the packing that a file starts with.
func ByMagic(head []byte) Format {
	start := string(head[:min(len(head), MagicSize)])
	return find(func(f Format) bool { return hasPrefix(start[min(len(start), f.offset):], f.magics...) })
}

// ByHeader returns the format that a line "p WORD" announces. The word is in lower case.
func ByHeader(word string) Format {
	return find(func(f Format) bool { return slices.Contains(f.headers, word) })
}

// ByName returns the format that a file is named as.
func ByName(name string) Format {
	ext := Extension(name)
	return find(func(f Format) bool { return slices.Contains(f.extensions, ext) })
}

// Extension looks past what packing, editors and downloads add to a name, as in "a.cnf.gz.1" or "a.tar (1).xz".
func Extension(name string) string {
	const numbering = "0123456789 ()-"
	for name = strings.ToLower(name); ; name = strings.TrimSuffix(name, path.Ext(name)) {
		ext := path.Ext(name)
		if i := strings.IndexAny(ext, " (-"); i >= 0 && strings.Trim(ext[i:], numbering) == "" {
			ext = ext[:i]
		}
		if strings.Trim(ext, numbering) != "." && !slices.Contains([]string{".gz", ".bz2", ".xz", ".txt", ".part", ".bak"}, ext) {
			return ext
		}
	}
}

func hasPrefix(text string, prefixes ...string) bool {
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(text, prefix) })
}
