//go:build !wasm

package e2e

import (
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

// secondRelease is what the page of commit 4275dc7 stored, backed up and shared, and what that page showed.
type secondRelease struct {
	Storage     map[string]string
	Backup      string
	Games       []releasedGame // the first has a savepoint
	AtSavepoint string
	Draft       struct{ ID, Link, Board string }
	Positions   []struct{ Link, Board string }
	Watch       []struct{ Name, Link, Title, Step, Engine string }
}

func readSecondRelease(t *testing.T) secondRelease {
	return readReleased[secondRelease](t, "4275dc7.json")
}

func (p releasedPage) checkSecondRelease(saved secondRelease) {
	p.t.Helper()
	for _, game := range saved.Games {
		p.openSaved(game.ID)
		p.checkGame(game)
	}
	p.openSaved(saved.Games[0].ID)
	p.Click(id("savepoint-back"))
	p.shows("the savepoint", releasedBoard, saved.AtSavepoint)

	p.openSaved(saved.Draft.ID)
	p.shows("the draft", releasedBoard, saved.Draft.Board)
	p.shows("the draft's state", releasedProperty("play", "dataset.state"), "draft")
	p.inDialog("share", func() {
		p.shows("the draft's rules", releasedProperty("export-link", `value.split("#")[1]`), saved.Draft.Link)
	})
}

func TestReleasedGamesDraftAndCourseOpenWhole(t *testing.T) {
	t.Parallel()
	saved := readSecondRelease(t)
	p := releasedPage{open(t, "/", withStorage(saved.Storage)), t}
	p.checkSecondRelease(saved)
	p.Go("/watch")
	p.WaitText(id("watch-start-course"), "Go on with the course: A pure literal")
}

func TestReleasedBackupRestoresWhole(t *testing.T) {
	t.Parallel()
	saved := readSecondRelease(t)
	p := releasedPage{open(t, "/"), t}
	p.Drop(browser.File{Name: "backup.json", Data: []byte(saved.Backup)})
	p.Wait(id("restored"))
	p.Click(id("dialog-close"))
	p.checkSecondRelease(saved)
}

func TestReleasedPositionAndWatchLinksOpenTheirFrames(t *testing.T) {
	t.Parallel()
	saved := readSecondRelease(t)
	p := releasedPage{open(t, "/"), t}
	for _, position := range saved.Positions {
		p.Go(position.Link)
		p.shows(position.Link, releasedBoard, position.Board)
	}
	for _, link := range saved.Watch {
		p.Go(link.Link)
		p.shows(link.Name, releasedProperty("watch-title", "textContent.trim()"), link.Title)
		p.shows(link.Name+", its step", releasedProperty("step-index", "textContent"), link.Step)
		p.shows(link.Name+", its engine",
			releasedProperty("watch-engine", `querySelector("[aria-checked=true]").dataset.value`), link.Engine)
		if p.Count(id("watch-link-differs")) > 0 {
			t.Errorf("%s: the solver's state differs from the link's", link.Name)
		}
	}
}
