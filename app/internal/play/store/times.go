package store

import "time"

const timesKey = "satdoku.times"

// Times are the results of one kind of puzzle at one level, from games finished without help.
type Times struct {
	BestMillis int64 `json:"bestMs"`
	Finished   int   `json:"finished"`
}

// Best returns the shortest time.
func (t Times) Best() time.Duration { return time.Duration(t.BestMillis) * time.Millisecond }

// BestTimes holds the results by kind, then by level.
type BestTimes map[string]map[string]Times

// BestTimes returns all the results.
func (s *Store) BestTimes() BestTimes { return load[BestTimes](s, timesKey, nil) }

// RecordTime adds a finished game to the results, and returns what they were before it.
func (s *Store) RecordTime(kind, level string, elapsed time.Duration) (before Times) {
	return s.addTimes(kind, level, Times{BestMillis: elapsed.Milliseconds(), Finished: 1})
}

// ClearTimes forgets the results of a kind and level. restore adds them to any that have come since.
func (s *Store) ClearTimes(kind, level string) (restore func()) {
	all := s.BestTimes()
	cleared := all[kind][level]
	delete(all[kind], level)
	replace(s, timesKey, all)
	return func() { s.addTimes(kind, level, cleared) }
}

func (s *Store) addTimes(kind, level string, added Times) (before Times) {
	all := s.BestTimes() // read afresh: another tab may have added to them
	if before = all[kind][level]; added.Finished == 0 {
		return before
	}
	if before.Finished > 0 {
		added = Times{min(added.BestMillis, before.BestMillis), added.Finished + before.Finished}
	}
	replace(s, timesKey, all.with(kind, level, added))
	return before
}

func (b BestTimes) with(kind, level string, times Times) BestTimes {
	if b == nil {
		b = BestTimes{}
	}
	if b[kind] == nil {
		b[kind] = map[string]Times{}
	}
	b[kind][level] = times
	return b
}

// merged keeps the better time and the greater count. Adding the counts would count the same games twice.
func (b BestTimes) merged(other BestTimes) BestTimes {
	for kind, levels := range other {
		for level, theirs := range levels {
			if theirs.Finished < 1 || theirs.BestMillis < 1 {
				continue
			}
			if mine := b[kind][level]; mine.Finished > 0 {
				theirs = Times{min(mine.BestMillis, theirs.BestMillis), max(mine.Finished, theirs.Finished)}
			}
			b = b.with(kind, level, theirs)
		}
	}
	return b
}
