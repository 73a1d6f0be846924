package dimacs

import (
	"bufio"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/textfile"
)

const (
	resultNamePrefix = "c varname "
	maxResultLine    = 1 << 20 // bytes that are looked at of a line without values, which may hold a name
)

// WriteResultNames prints comments that say what the numbers of a result stand for.
func WriteResultNames(w io.Writer, names map[int]string) error {
	out := bufio.NewWriter(w) // it keeps its first error for Flush
	for _, v := range slices.Sorted(maps.Keys(names)) {
		_, _ = fmt.Fprintf(out, "%s%d %s\n", resultNamePrefix, v, names[v])
	}
	return out.Flush()
}

func (p *resultParser) lookUp(words string) ([]cnf.Lit, error) {
	lits, err := p.lookup(words)
	if err != nil {
		return nil, say.Of(err).AtLine(p.line)
	}
	return lits, nil
}

// assignNames takes the values from the last token to the end of the line.
func (p *resultParser) assignNames() error {
	p.byName = true
	lits, err := p.lookUp(p.restOfLine(textfile.MaxSize))
	for i := 0; i < len(lits) && err == nil; i++ {
		err = p.assign(lits[i])
	}
	return err
}

// nameNumber takes in a comment such as "7 wifi".
func (p *resultParser) nameNumber(comment string) error {
	number, name, _ := strings.Cut(comment, " ")
	lits, err := p.lookUp(name)
	if v, _ := strconv.Atoi(number); len(lits) == 1 {
		p.numbering[v] = lits[0]
	}
	return err
}

// renumber goes by the result's names, since logic text gets other numbers when its lines are moved.
func (p *resultParser) renumber() error {
	if p.byName {
		return nil
	}
	read := p.result
	p.result = Result{Status: read.Status}
	for i, given := range read.given {
		l, named := p.numbering[i+1]
		if !named {
			l = cnf.Lit(i + 1)
		}
		if !read.Model[i] {
			l = -l
		}
		if !given {
			continue
		}
		if err := p.assign(l); err != nil {
			return err
		}
	}
	return nil
}
