package frames

import (
	"encoding/binary"
	"hash/crc32"
	"maps"
	"slices"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
)

// decisionsAhead is how many decisions past its step a record holds: all of any run that people step through.
const decisionsAhead = 300

// Record returns what leads back to the frame on show.
func (s *Session) Record() protocol.WatchRecord {
	state, decisions := s.timeline.State(), s.timeline.Decisions()
	return protocol.WatchRecord{
		Step: state.Step, Move: s.moves, Choices: maps.Clone(s.timeline.Plan().Choices), Check: digest(state),
		Decisions: slices.Clone(decisions[:min(int64(len(decisions)), state.Stats.Decisions+decisionsAhead)]),
	}
}

// digest is part of the link's format, so what goes into it must not change.
func digest(state *replay.State) uint32 {
	numbers := []int64{state.Step, state.Stats.Conflicts, int64(state.Event.Clause)}
	for _, l := range state.Event.Lits {
		numbers = append(numbers, int64(l))
	}
	for _, a := range state.Trail {
		numbers = append(numbers, int64(a.Lit), int64(a.Level), int64(a.Reason))
	}
	var data []byte
	for _, n := range numbers {
		data = binary.AppendVarint(data, n)
	}
	return crc32.ChecksumIEEE(data)
}
