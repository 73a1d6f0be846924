package sample

import "github.com/satdoku/satdoku/internal/text/msg"

// Group is some kinds that the picker shows together.
type Group struct {
	Title msg.Text
	Kinds []string
}

// Groups sorts the kinds behind the front ones by what a player sees on the board.
func Groups() []Group {
	return []Group{
		{msg.PlayGroupLines, []string{"thermo", "arrow", "renban", "whispers"}},
		{msg.PlayGroupMarks, []string{"killer", "kakuro", "sandwich", "xv", "kropki", "inequality"}},
		{msg.PlayGroupShapes, []string{"windoku", "jigsaw", "jigsaw-diagonal", "jigsaw-percent", "anti-knight"}},
		{msg.PlayGroupSizes, []string{"4x4", "6x6", "16x16", "twodoku", "samurai"}},
	}
}
