package lesson

import (
	"encoding/json"
	"slices"

	"github.com/satdoku/satdoku/solver"
)

// ProgressKey is where the storage holds the progress.
const ProgressKey = "satdoku.course"

const progressVersion = 1

// Storage is where progress outlasts the tab. It may refuse any call.
type Storage interface {
	Get(key string) (string, error)
	Set(key, value string) error
}

type savedProgress struct {
	Version int      `json:"version"`
	Done    []string `json:"done"`
}

// Progress is the lessons that the user has been through. Without storage it lasts as long as the tab.
type Progress struct {
	Storage Storage
	done    []string
}

// Merge adds what is stored, which another tab may have written, and stores any tick that is missing there.
// So where two tabs write at once, the one whose tick was lost puts it back.
func (p *Progress) Merge() {
	text, err := p.Storage.Get(ProgressKey)
	var saved savedProgress
	_ = json.Unmarshal([]byte(text), &saved) // what cannot be read holds no progress
	if err != nil || saved.Version > progressVersion {
		return
	}
	missing := slices.ContainsFunc(p.done, func(id string) bool { return !slices.Contains(saved.Done, id) })
	for _, id := range saved.Done {
		if !p.Done(id) {
			p.done = append(p.done, id)
		}
	}
	if missing {
		text, _ := json.Marshal(savedProgress{progressVersion, p.done})
		_ = p.Storage.Set(ProgressKey, string(text)) // a lost tick is not worth a warning
	}
}

// Done reports whether the lesson has been finished.
func (p *Progress) Done(id string) bool { return slices.Contains(p.done, id) }

// Finish records a lesson as done.
func (p *Progress) Finish(id string) {
	if !p.Done(id) {
		p.done = append(p.done, id)
		p.Merge()
	}
}

// Next returns the first lesson that is not done, or nil.
func (p *Progress) Next() *Lesson {
	if at := slices.IndexFunc(All, func(l Lesson) bool { return !p.Done(l.ID) }); at >= 0 {
		return &All[at]
	}
	return nil
}

// Opening returns what to show when nothing is asked for.
func (p *Progress) Opening() *Lesson {
	if slices.ContainsFunc(All, func(l Lesson) bool { return l.engine == solver.CDCL && p.Done(l.ID) }) {
		return &Opening
	}
	return &Welcome
}
