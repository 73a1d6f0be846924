package format

import (
	"encoding/json"
	"fmt"
	"hash/crc32"
	"strings"

	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// The JSON that we write has one more key. It holds a checksum of the other keys and then the puzzle line. If the
// checksum fails, the puzzle has been edited elsewhere and the line is out of date.
const ownLineKey = "satdoku"

// checksum does not change with the spacing, the escapes or the order of keys.
func checksum(object []byte) (string, error) {
	var members map[string]any
	if err := json.Unmarshal(object, &members); err != nil {
		return "", err
	}
	plain, err := json.Marshal(members)
	return fmt.Sprintf("%08x", crc32.ChecksumIEEE(plain)), err
}

func withOwnLine(object string, p rules.Puzzle) (string, error) {
	sum, err := checksum([]byte(object))
	if err != nil {
		return "", err
	}
	line, err := json.Marshal(sum + " " + p.Line() + " variant=" + string(p.Rules.Variant))
	return fmt.Sprintf("%s,%q:%s}", strings.TrimSuffix(object, "}"), ownLineKey, line), err
}

// takeOwnLine removes that key from an object, and returns its puzzle if it is up to date.
func takeOwnLine(object laxjson.Object) (Record, bool) {
	stated, line, found := strings.Cut(string(object.Text(ownLineKey)), " ")
	if delete(object, ownLineKey); !found {
		return Record{}, false
	}
	rest, err := json.Marshal(object)
	sum, sumErr := checksum(rest)
	cells, fields, _ := strings.Cut(line, " ")
	r := Record{Cells: cells}
	r.fields = " " + fields
	return r, err == nil && sumErr == nil && sum == stated
}
