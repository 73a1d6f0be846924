// Package recognise reads a setter's drawings and rules text as clues. Shapes propose figures, each kind's looks say
// which figures and words are its own, and a stored solution strikes out what it breaks. Whether a reading is the
// whole puzzle is for the caller's solver to say.
package recognise

import (
	"cmp"
	"slices"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/rules"
)

const (
	// maxTrials bounds the sets of clues that one reading puts on a board.
	maxTrials = 500
	// maxDrawings is above a dot on every side of a 16x16. A larger picture is an illustration, and stays one.
	maxDrawings = 1000
)

// boldness says how much a reading takes on where the text leaves a choice.
type boldness uint8

const (
	allThatFit boldness = iota // every kind that the text may give a figure
	likeliest                  // of those, one: by its usual colour, or else the figure's usual meaning
	runnerUp                   // the next one
	unstated                   // also rules of the whole grid that only the stored solution speaks for
)

// Readings returns the rules with clues in place of drawings, likeliest first. A stored solution, which may be nil,
// solves each of them.
func Readings(r *rules.Rules, stored rules.Grid) (readings []*rules.Rules) {
	text, ways := newProse(r.About.Text), []boldness{allThatFit}
	switch {
	case len(r.About.Drawings) > maxDrawings || stored == nil && Doubtful(r.About.Text):
		return nil
	case stored == nil:
		ways = append(ways, likeliest, runnerUp)
	case text.isSilent():
		ways = append(ways, unstated)
	}
	for _, way := range ways {
		rd := reader{picture: newPicture(r), text: text, stored: stored, way: way}
		reading := rd.read()
		isSame := func(old *rules.Rules) bool { return slices.EqualFunc(old.Clues, reading.Clues, sameClue) }
		if reading != nil && !slices.ContainsFunc(readings, isSame) {
			readings = append(readings, reading)
		}
		if stored == nil && !rd.hadChoice {
			break
		}
	}
	return readings
}

type reader struct {
	*picture
	text   *prose
	stored rules.Grid
	way    boldness

	clues     []clue.Clue
	trials    int
	hadChoice bool
}

// finders go from the figures with most parts to those with fewest, so that a bulb is not taken for an odd cell.
var finders = []func(*picture) []sighting{
	(*picture).longDiagonals, (*picture).diagonalLabels, (*picture).outsideLabels,
	(*picture).arrows, (*picture).ringedLines, (*picture).diamondLines, (*picture).bulbLines,
	(*picture).cornerCircles, (*picture).dots, (*picture).signs, (*picture).sideLabels,
	(*picture).plainLines, (*picture).linePieces,
	(*picture).cellShapes, (*picture).allCircles, (*picture).shadings, (*picture).cages,
}

// read returns nil if it finds nothing new.
func (rd *reader) read() *rules.Rules {
	r := rd.rules
	rd.clues = slices.DeleteFunc(slices.Clone(r.Clues), func(c clue.Clue) bool { return c.Kind == clue.Cage })
	for _, find := range finders {
		for _, group := range alike(find(rd.picture)) {
			rd.readGroup(group)
		}
	}
	rd.readStated()
	about := r.About
	about.Drawings = rd.unused()
	reading, err := r.WithClues(slices.DeleteFunc(rd.clues, rd.isBuiltIn))
	if err != nil || slices.EqualFunc(reading.Clues, r.Clues, sameClue) && len(about.Drawings) == len(r.About.Drawings) {
		return nil
	}
	if reading, err = reading.WithAbout(about); err != nil || reading.CheckSize() != nil || rd.stored != nil && !reading.Solved(rd.stored) {
		return nil
	}
	return reading
}

// isBuiltIn reports whether the board's variant has the clue already.
func (rd *reader) isBuiltIn(c clue.Clue) bool {
	return rd.rules.Variant == rules.Diagonals && (c.Kind == "diagonal" || c.Kind == "anti-diagonal")
}

// meaning is what some marks would be as one kind.
type meaning struct {
	clues []clue.Clue
	suits int
	odds  int // suits, with the tie broken for a usual meaning
}

func (rd *reader) readGroup(group []sighting) {
	first, marks := group[0], make([]clue.Mark, len(group))
	for i, s := range group {
		marks[i] = s.Mark
		marks[i].Colour = familyOf(s.colour)
	}
	var best []meaning
	for _, look := range looksOf(first.figure) {
		said, suits := rd.text.on(look, first.colour)
		if suits == unsaid || suits < byDefault && rd.stored == nil || best != nil && tier(suits) < tier(best[0].suits) {
			continue
		}
		clues := rd.cluesOf(look, marks, said)
		if clues == nil || !rd.holds(clues) {
			continue
		}
		if rd.text.names(first.colour) {
			for i := range clues {
				clues[i].Colour = deepened(first.colour)
			}
		}
		if best != nil && tier(suits) > tier(best[0].suits) {
			best = nil
		}
		m := meaning{clues, suits, 2 * suits}
		if look.Usual {
			m.odds++
		}
		best = append(best, m)
	}
	for _, m := range rd.chosen(best) {
		rd.clues = append(rd.clues, m.clues...)
	}
	for _, s := range group {
		if best != nil {
			rd.use(s.parts)
		} else if s.read != nil {
			rd.clues = append(rd.clues, *s.read)
		}
	}
}

// chosen settles between meanings that suit equally well.
func (rd *reader) chosen(best []meaning) []meaning {
	if len(best) < 2 {
		return best
	}
	rd.hadChoice = true
	slices.SortStableFunc(best, func(a, b meaning) int { return b.odds - a.odds })
	switch {
	case rd.way == likeliest || best[0].suits <= byDefault:
		return best[:1]
	case rd.way == runnerUp:
		return best[1:2]
	}
	return best
}

// readStated adds the clues that need no drawing.
func (rd *reader) readStated() {
	for _, look := range looksOf(clue.NoFigure) {
		said, suits := rd.text.on(look, "")
		isKnown := slices.ContainsFunc(rd.clues, func(c clue.Clue) bool { return c.Kind == look.kind })
		if isKnown || suits <= byDefault && (rd.way != unstated || !look.Usual) {
			continue
		}
		if clues := rd.cluesOf(look, []clue.Mark{{}}, said); clues != nil && rd.holds(slices.Concat(rd.sideClues(), clues)) {
			rd.clues = append(rd.clues, clues...)
		}
	}
}

// sideClues returns those that a negative rule makes an exception for.
func (rd *reader) sideClues() []clue.Clue {
	return slices.DeleteFunc(slices.Clone(rd.clues), func(c clue.Clue) bool { return clue.Named(c.Kind).Shape != clue.Side })
}

func (rd *reader) cluesOf(l *look, marks []clue.Mark, said string) []clue.Clue {
	board := rd.rules.ClueBoard()
	board.Clues = rd.clues
	text := clue.Said{Text: said}
	if l.Details != "" {
		text.Details = l.details.Get().FindAllStringSubmatch(said, -1)
	}
	clues := l.Clues(board, marks, text)
	for i := range clues {
		clues[i].Kind = cmp.Or(clues[i].Kind, l.kind)
	}
	return clues
}

// holds reports whether the clues fit the board, and the stored solution if there is one.
func (rd *reader) holds(clues []clue.Clue) bool {
	if rd.trials++; rd.trials > maxTrials {
		return false
	}
	trial, err := rd.rules.WithClues(clues)
	return err == nil && (rd.stored == nil || trial.Solved(rd.stored))
}

func sameClue(a, b clue.Clue) bool {
	return a.Kind == b.Kind && slices.Equal(a.Cells, b.Cells) && slices.Equal(a.Values, b.Values)
}
