package problems

import (
	"io"
	"slices"
	"strconv"

	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/textfile"
)

const (
	maxVertices = 1_000_000
	maxEdges    = 10_000_000
)

// ReadGraph reads a DIMACS .col file. An edge that is listed twice, or once in each direction, counts once.
func ReadGraph(r io.Reader) (Graph, error) {
	var reader graphReader
	err := textfile.EachLine(r, func(line int, words []string) error {
		if cause := reader.read(line, words); cause != nil {
			return cause.InLine(line, words...)
		}
		return nil
	})
	switch listed := len(reader.Edges); {
	case err != nil:
		return Graph{}, err
	case reader.short == nil:
		return Graph{}, text.GraphNoHeader.Err()
	case listed < reader.declared && 2*listed != reader.declared: // some headers count both directions
		return Graph{}, reader.short
	}
	slices.SortFunc(reader.Edges, func(a, b [2]int) int { return slices.Compare(a[:], b[:]) })
	return Graph{Vertices: reader.Vertices, Edges: slices.Compact(reader.Edges)}, nil
}

type graphReader struct {
	Graph
	declared int
	short    *text.Error // to return if the declared edges do not come; nil before the header
}

func (g *graphReader) read(line int, words []string) *text.Error {
	switch kind := words[0]; {
	case kind[0] == 'c' || kind[0] == 'C' || kind == "n": // "n" gives a vertex a weight, which colouring ignores
		return nil
	case kind == "p" && len(words) == 4 && g.short == nil && slices.Contains([]string{"edge", "edges", "col"}, words[1]):
		vertices, edges, ok := twoCounts(words[2:])
		if !ok {
			return text.GraphBadLine.Err()
		}
		if vertices > maxVertices || edges > 2*maxEdges {
			return text.GraphTooLarge.Err()
		}
		g.Vertices, g.declared = vertices, edges
		g.short = text.GraphMissingEdges.Err().InLine(line, words...)
		return nil
	case kind == "e" && (len(words) == 3 || len(words) == 4): // the fourth is a weight
		return g.readEdge(words[1:])
	}
	return text.GraphBadLine.Err()
}

func (g *graphReader) readEdge(words []string) *text.Error {
	a, b, ok := twoCounts(words)
	switch {
	case !ok:
		return text.GraphBadLine.Err()
	case g.short == nil:
		return text.GraphNoHeader.Err()
	case min(a, b) < 1 || max(a, b) > g.Vertices:
		return text.GraphUnknownVertex.Err()
	case a == b:
		return text.GraphLoop.Err()
	case len(g.Edges) == maxEdges:
		return text.GraphTooLarge.Err()
	}
	g.Edges = append(g.Edges, [2]int{min(a, b), max(a, b)})
	return nil
}

func twoCounts(words []string) (a, b int, ok bool) {
	a, errA := strconv.Atoi(words[0])
	b, errB := strconv.Atoi(words[1])
	return a, b, errA == nil && errB == nil && a >= 0 && b >= 0
}
