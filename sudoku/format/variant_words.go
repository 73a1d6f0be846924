package format

import (
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
)

// markers are words that name a variant, by the variants or fields of which a puzzle of that kind has one.
// A space stands for any one character that is not a letter.
var markers = []struct {
	means string
	words []string
}{
	{"diagonal", list("sudoku x,sudokux,x sudoku,xsudoku,diagonal,diagonals,对角线")},
	{"windoku", list("windoku,hyper,hypersudoku,nrc,窗口数独")},
	{"percent", list("percent sudoku,百分号数独")},
	{"twodoku", list("twodoku,双数独")},
	{"kakuro", list("kakuro,数和")},
	{"regions", list("jigsaw,jigsaws,jigsawsudoku,squiggly,irregular,nonomino,锯齿,不规则,异形")},
	{"cages cage little-killer", list("killer,killers,killersudoku,cage,cages,杀手")},
	{"right", list("futoshiki,greater than,inequality,inequalities,不等号,数比")},
	{"samurai", list("samurai,武士")},
	{"anti-knight", list("anti knight,antiknight,knight s move,knights move,knight move,无马")},
	{"anti-king", list("anti king,antiking,king s move,kings move,king move,无缘")},
	{"non-consecutive difference renban", list("nonconsecutive,consecutive,连续")},
	{"thermometer slow-thermometer", list("thermo,thermos,thermometer,thermometers,温度计")},
	{"difference ratio", list("kropki,white dots,black dots,黑白点")},
	{"xv-x xv-v negative-xv", list("xv")},
	{"arrow double-arrow", list("arrow sudoku,arrows,箭头")},
	{"sandwich", list("sandwich,三明治")},
	{"renban", list("renban")},
	{"whispers", list("whisper,whispers")},
	{"palindrome", list("palindrome,palindromes,回文")},
	{"disjoint-groups", list("disjoint,color sudoku,colorsudoku,colour sudoku,coloursudoku,同位")},
	{"odd even", list("odd even,even odd,奇偶")},
	{"skyscraper", list("skyscraper,skyscrapers,摩天楼")},
	{"x-sum", list("x sum,x sums")},
	{"between", list("between line,between lines")},
	{"region-sum", list("region sum,region sums")},
	{"quadruple", list("quadruple sudoku,quadruples")},
	{"clone", list("clone sudoku,clones,克隆")},
	{"entropic", list("entropic,entropy")},
	{"nabner", list("nabner")},
	{"zipper", list("zipper")},
	{"extra-region", list("asterisk,girandola,center dot,centre dot,extra region,extra regions,额外区域")},
	{"candidates", list("sukaku")},
	{"", list("argyle,kenken,calcudoku,toroidal,anti queen,antiqueen,magic square,lockout,miracle sudoku," +
		"extra rule,extra rules,additional rule,additional rules,special rule,special rules,附加规则")},
}

var classicWord = lazy.Regexp(`(?i)\b(classic|standard|normal|regular|vanilla)\b|标准|经典|普通`)

func namesClassic(text string) bool { return classicWord.Get().MatchString(text) }

func list(words string) []string { return strings.Split(words, ",") }

func isLetter(c byte) bool { return c >= 'a' && c <= 'z' }

// markersIn returns a warning for each variant that a title, a remark or a value names.
func markersIn(text string) []Warning {
	if !strings.ContainsFunc(text, func(c rune) bool { return c > 'f' || c > 'F' && c <= 'Z' }) {
		return nil // a number or a hash
	}
	text = strings.ToLower(text[:min(len(text), 1<<12)])
	spaced := []byte(text)
	for i, c := range spaced {
		if c < 0x80 && !isLetter(c) {
			spaced[i] = ' '
		}
	}
	words := string(spaced)
	var found []Warning
	for _, marker := range markers {
		for _, word := range marker.words {
			// The givens of a classic puzzle may have a diagonal symmetry.
			if at := indexOfWord(words, word); at >= 0 && (word != "diagonal" || !strings.Contains(text, "symmetr")) {
				found = append(found, Warning{Cause: UnreadRule, Text: text[at:][:len(word)], unless: marker.means})
			}
		}
	}
	if found == nil && strings.ContainsAny(text, ":.") {
		if rule := ruleInWords.Get().FindStringSubmatch(text); rule != nil && !usualRules.Get().MatchString(rule[1]) {
			return []Warning{{Cause: UnreadRule, Text: rule[1]}}
		}
	}
	return found
}

var (
	// ruleInWords is what follows "Rules:", or "Normal rules apply."
	ruleInWords = lazy.Regexp(`(?:^\W*(?:rules?|constraints?|variant|规则) *:|rules apply\.) *(\pL.*)`)
	usualRules  = lazy.Regexp(`^(none|((normal|standard|classic|regular)( sudoku)?( rules)?( apply)?))\W*$`)
)

// indexOfWord finds a word that is not part of a longer one.
func indexOfWord(text, word string) int {
	for from := 0; ; {
		i := strings.Index(text[from:], word)
		if i < 0 {
			return -1
		}
		start, end := from+i, from+i+len(word)
		if !isLetter(word[0]) || (start == 0 || !isLetter(text[start-1])) && (end == len(text) || !isLetter(text[end])) {
			return start
		}
		from = end
	}
}

// variantNamed reads a value that is nothing but the name of a variant's fixed regions.
func variantNamed(value string) (string, bool) {
	name := strings.Trim(strings.ReplaceAll(strings.ToLower(value), "sudoku", ""), " _-")
	switch name {
	case "x", "diagonal":
		return "diagonal", true
	case "windoku", "hyper":
		return "windoku", true
	case "percent", "twodoku":
		return name, true
	case "", "classic", "standard", "normal", "regular", "plain", "vanilla", "9x9":
		return "classic", true
	}
	return "", false
}
