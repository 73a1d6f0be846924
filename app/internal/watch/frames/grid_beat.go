package frames

import (
	"math"
	"slices"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/narrate"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/encode"
)

const (
	// A beat has three parts: the cause shows from its start, then the digit arrives, then its eliminations spread.
	arrivalMoment drawing.Moment = 28
	spreadDelay   drawing.Moment = 14
	// spreadStagger is how much later the arrow to the far corner sets out than one to a neighbour.
	spreadStagger = 24
	// waveLength is when the last candidate of a wave is struck.
	waveLength = 85
	// maxStruck is the most eliminations that stay in bold. More would drown the candidates that are left.
	maxStruck = 30
	// maxTroubles is how many faults of the board a step points out.
	maxTroubles = 2
)

// showBeat shows what the last assignment, or the wave that it ends, did to the board.
func (g gridScene) showBeat(troubles []narrate.Trouble) {
	last := len(g.state.Trail) - 1
	before, spread := g.positionAfter(min(g.wave, last)), 0
	if g.wave <= last {
		g.showWave(g.now.lostSince(before))
	} else {
		spread = g.showAssignment(g.state.Trail[last], before)
	}
	if len(troubles) > 0 {
		known := before.troubles(g.Posed.Rules)
		troubles = slices.DeleteFunc(troubles, func(t narrate.Trouble) bool { return slices.Contains(known, t) })
		troubles = troubles[:min(len(troubles), maxTroubles)]
	}
	for _, trouble := range troubles {
		g.tint([]int{trouble.Cell, trouble.Other}, drawing.Conflict)
		g.Ring[trouble.Cell], g.Ring[trouble.Other] = drawing.Conflict, drawing.Conflict
	}
	g.frame.Idea = g.narrator.Aftermath(g.frame.Idea, spread, troubles)
}

// showAssignment returns the number of candidates that the assignment's digit rules out in other cells.
func (g gridScene) showAssignment(a replay.Assignment, before position) (spread int) {
	role, at := drawing.Propagation, arrivalMoment
	if a.IsGuess() {
		role, at = drawing.Decision, 0
	} else if g.state.IsLearned(int(a.Reason)) {
		role = drawing.Learned
	}
	cell, places := g.places(g.state, a.Lit, len(g.state.Trail)-1)
	g.lightRule(int(a.Reason), drawing.Area)
	if a.Reason != 0 {
		g.showCauses(int(a.Reason), a.Lit, places)
	}
	g.spotlight(a.Lit, role)
	if places && before.digits[cell] == 0 {
		g.Motions = append(g.Motions, protocol.WatchMotion{Cell: cell, Motion: drawing.Arrive, At: at})
		g.Candidates[cell] = before.candidates[cell]
	} else if spot, ok := g.spot(a.Lit.Var()); ok && a.Lit < 0 && !a.IsGuess() {
		g.markSpot(spot, drawing.Removed, at)
	}
	for _, lost := range g.now.lostSince(before) {
		if lost.Cell == cell {
			if g.Encoded.Var(a.Lit.Var()).Kind == encode.BitVar {
				g.markSpot(lost, drawing.Removed, at)
			}
			continue
		}
		start := at + spreadDelay + drawing.Moment(spreadStagger*g.distance(cell, lost.Cell))
		g.Links = append(g.Links, drawing.Link{From: drawing.Spot{Cell: cell}, To: lost, Role: drawing.Propagation, Travel: true, At: start})
		g.markSpot(lost, drawing.Removed, start+drawing.TravelTime)
		spread++
	}
	return spread
}

// distance is 1 between opposite corners of the board.
func (g gridScene) distance(a, b int) float64 {
	rules := g.Posed.Rules
	p, q := rules.Cells[a], rules.Cells[b]
	return math.Hypot(float64(p.Row-q.Row), float64(p.Col-q.Col)) / math.Hypot(float64(rules.Rows), float64(rules.Cols))
}

// showWave strikes out candidates in the order in which the solver did, and pulses each given as its turn comes.
func (g gridScene) showWave(lost []drawing.Spot) {
	trail, role := g.state.Trail[g.wave:], drawing.Removed
	if g.Wave = len(lost) > maxStruck; g.Wave {
		role = drawing.Swept
	}
	wave, news := g.describeWave(len(lost))
	moment := func(index int) drawing.Moment { return drawing.Moment(1 + waveLength*index/len(trail)) }
	for _, spot := range lost {
		index := len(trail) / 2
		if l, ok := g.Encoded.Lit(spot.Cell, spot.Digit); ok && g.state.Position(l.Var()) >= g.wave {
			index = g.state.Position(l.Var()) - g.wave
		}
		g.markSpot(spot, role, moment(index))
	}
	pulsed := map[cnf.Lit]bool{}
	for i, a := range trail {
		if given, ok := g.witness(a.Lit); ok && wave.Givens && g.isGiven(given) && !pulsed[given] {
			pulsed[given] = true
			g.Motions = append(g.Motions, protocol.WatchMotion{Cell: g.Encoded.Var(given.Var()).Cell, Motion: drawing.Pulse, At: moment(i)})
		}
	}
	for _, clues := range [][]int{wave.Cages, wave.Inequalities, wave.Clues} {
		if len(clues) <= narrate.MaxNamed { // those that the sentence names
			for _, index := range clues {
				g.tint(g.Posed.Rules.Clues[index].Cells, drawing.Area)
				if slices.Contains(wave.Clues, index) {
					g.lightDrawing(index, drawing.Area)
				}
			}
		}
	}
	g.frame.Sentence, g.frame.Idea = g.narrator.Wave(wave)
	if len(lost) == 1 && len(news) == 1 {
		g.frame.Sentence = g.narrator.Forced(g.state, news[0])
		g.lightRule(int(news[0].Reason), drawing.Area)
		g.spotlight(news[0].Lit, drawing.Propagation)
	}
}

// describeWave also returns the wave's assignments that no placed digit accounts for.
func (g gridScene) describeWave(ruledOut int) (wave narrate.Wave, news []replay.Assignment) {
	wave.RuledOut = ruledOut
	include := func(indexes *[]int, index int) {
		if !slices.Contains(*indexes, index) {
			*indexes = append(*indexes, index)
		}
	}
	for i, a := range g.state.Trail[g.wave:] {
		if wave.Givens = wave.Givens || g.isGiven(a.Lit); !g.narrows(g.state, a.Lit, g.wave+i) {
			continue
		}
		news = append(news, a)
		switch origin := g.Encoded.Clause(int(a.Reason) - 1); {
		case isCage(origin):
			include(&wave.Cages, origin.Index)
		case origin.Kind == encode.InequalityClause:
			include(&wave.Inequalities, origin.Index)
		case narrate.FromClue(origin):
			include(&wave.Clues, origin.Index)
		default:
			wave.OtherRules = true
		}
	}
	return wave, news
}
