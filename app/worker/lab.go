package main

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/app/internal/calls"
	"github.com/satdoku/satdoku/app/internal/layout"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/sweep"
	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/problems"
	"github.com/satdoku/satdoku/solver/textfile"
)

const (
	labHeadLines = 12
	// Beyond these a drawn graph is a blot.
	labDrawnVertices = 300
	labDrawnEdges    = 20_000
)

func init() {
	calls.Handle(protocol.LabReadSweep, labReadSweep)
	calls.Handle(protocol.LabRunBatch, func(req protocol.LabBatch, _ func(protocol.None)) (sweep.Tally, error) {
		return sweep.Solve(context.Background(), req.Batch, req.Settings)
	})
	calls.Handle(protocol.LabGenerate, func(req protocol.LabProblem, _ func(protocol.None)) (protocol.LabFormula, error) {
		_, made, err := labGenerate(req)
		return made, err
	})
	calls.Handle(protocol.LabSolve, labSolve)
}

func labReadSweep(file protocol.Blob, _ func(protocol.None)) (read protocol.LabSweep, err error) {
	read.Rows, err = sweep.Read(file.Reader())
	return read, err
}

func labSolve(req protocol.LabProblem, report func(protocol.LabFormula)) (protocol.LabAnswer, error) {
	f, made, err := labGenerate(req)
	if err != nil {
		return protocol.LabAnswer{}, err
	}
	if report(made); f == nil {
		return protocol.LabAnswer{}, nil
	}
	opts := solver.Options{Seed: req.Seed}
	result, err := solver.Solve(context.Background(), f, opts)
	return protocol.LabAnswer{Status: result.Status, Model: result.Model, Time: result.Preprocess + result.Search}, err
}

// labGenerate returns no formula and no error when the fault is the user's; made then says what it is.
func labGenerate(req protocol.LabProblem) (f *cnf.Formula, made protocol.LabFormula, err error) {
	comment := fmt.Sprintf("satdoku gen %s %d", req.Kind, req.N)
	switch req.Kind {
	case protocol.LabKSAT:
		comment = fmt.Sprintf("satdoku gen ksat --vars %d --clauses %d --k %d --seed %d", req.N, req.Clauses, req.K, req.Seed)
		f, err = problems.KSAT(req.K, req.N, req.Clauses, req.Seed)
	case protocol.LabQueens:
		f, err = problems.Queens(req.N)
	case protocol.LabLatin:
		f, err = problems.Latin(req.N)
	case protocol.LabPigeonhole:
		f, err = problems.Pigeonhole(req.N)
	default:
		comment = fmt.Sprintf("variable (v-1)*%d + c gives vertex v colour c", req.N)
		f, made.Graph, err = labColouring(req)
	}
	if made.BadGraph = say.Known(err); made.BadGraph != nil || errors.As(err, &made.OutOfRange) {
		return nil, made, nil
	} else if err != nil {
		return nil, made, err
	}
	var text protocol.BlobWriter
	if err := dimacs.Write(&text, f, comment); err != nil {
		return nil, made, err
	}
	made.DIMACS, made.Vars, made.Clauses = text.Blob(), f.NumVars(), f.NumClauses()
	made.Head = labHead(made.DIMACS)
	return f, made, nil
}

func labHead(text protocol.Blob) (lines []string) {
	enough := errors.New("enough")
	_ = textfile.EachLine(text.Reader(), func(number int, words []string) error { // a preview may fall short
		if number > labHeadLines {
			lines = append(lines, "…")
			return enough
		}
		lines = append(lines, strings.Join(words[:min(len(words), 40)], " "))
		return nil
	})
	return lines
}

func labColouring(req protocol.LabProblem) (*cnf.Formula, protocol.LabGraph, error) {
	g, builtIn := problems.NamedGraph(req.Graph)
	if !builtIn {
		var err error
		if g, err = problems.ReadGraph(req.GraphFile.Reader()); err != nil {
			return nil, protocol.LabGraph{}, err
		}
	}
	f, err := problems.Colouring(g, req.N)
	return f, labLayOut(g), err
}

func labLayOut(g problems.Graph) protocol.LabGraph {
	drawn, ring := protocol.LabGraph{Vertices: g.Vertices}, 0
	if g.Vertices == 0 || g.Vertices > labDrawnVertices || len(g.Edges) > labDrawnEdges {
		return drawn
	}
	for name, size := range labRings {
		if builtIn, _ := problems.NamedGraph(name); builtIn.Vertices == g.Vertices && slices.Equal(builtIn.Edges, g.Edges) {
			ring = size
		}
	}
	drawn.Edges, drawn.Points = g.Edges, labPlaces(g, ring)
	return drawn
}

// labRings gives the built-in graphs their customary look: rings of this many vertices, and any last one in the middle.
var labRings = map[string]int{"petersen": 5, "groetzsch": 5, "dodecahedron": 10, "cube": 4, "wheel": 7, "k5": 5}

func labPlaces(g problems.Graph, ring int) [][2]float64 {
	places := make([][2]float64, g.Vertices)
	if ring > 0 {
		for v := range places {
			radius, angle := 0.5-0.23*float64(v/ring), 2*math.Pi*float64(v%ring)/float64(ring)
			if v == g.Vertices/ring*ring {
				radius = 0
			}
			places[v] = [2]float64{0.5 + radius*math.Sin(angle), 0.5 - radius*math.Cos(angle)}
		}
		return places
	}
	edges := make([][2]int, len(g.Edges))
	for i, edge := range g.Edges {
		edges[i] = [2]int{edge[0] - 1, edge[1] - 1}
	}
	side := 2 + 2*math.Sqrt(float64(g.Vertices))
	for v, point := range layout.Force(g.Vertices, edges, side, side) {
		places[v] = [2]float64{point.X / side, point.Y / side}
	}
	return places
}
