package filename

import (
	"cmp"
	"strings"
)

// Compare orders names as people do: 2.cnf before 10.cnf, and with no regard to case.
func Compare(a, b string) int {
	for x, y := strings.ToLower(a), strings.ToLower(b); x != "" || y != ""; {
		var p, q string
		p, x = cutPart(x)
		q, y = cutPart(y)
		order := strings.Compare(p, q)
		if p != "" && q != "" && isDigit(p[0]) && isDigit(q[0]) {
			p, q = strings.TrimLeft(p, "0"), strings.TrimLeft(q, "0")
			order = cmp.Or(cmp.Compare(len(p), len(q)), strings.Compare(p, q))
		}
		if order != 0 {
			return order
		}
	}
	return strings.Compare(a, b)
}

// cutPart cuts off a whole number, or else one byte.
func cutPart(name string) (part, rest string) {
	end := min(1, len(name))
	for end < len(name) && isDigit(name[0]) && isDigit(name[end]) {
		end++
	}
	return name[:end], name[end:]
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
