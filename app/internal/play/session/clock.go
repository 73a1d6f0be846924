package session

import (
	"fmt"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// saveGap is how much of the clock's time a crash can lose. Moves are saved at once.
const saveGap = 5 * time.Second

// clock measures the time that has not yet been added to a game.
type clock struct {
	since time.Time     // zero while the clock stands
	saved time.Duration // the game's time when it was last saved
	tick  *time.Timer
}

// start calls ticked once, when the time shown reaches its next whole second.
func (c *clock) start(shown time.Duration, ticked func()) {
	c.since, c.tick = time.Now(), time.AfterFunc(time.Second-shown%time.Second, ticked)
}

// stop returns the time since start.
func (c *clock) stop() time.Duration {
	if c.since.IsZero() {
		return 0
	}
	c.tick.Stop()
	ran := time.Since(c.since)
	c.since = time.Time{}
	return ran
}

// Today returns the local date. The browser knows the time zone; Go in wasm knows only its offset when the page was loaded.
func Today() string {
	now := app.Window().Get("Date").New()
	return fmt.Sprintf("%04d-%02d-%02d", now.Call("getFullYear").Int(), now.Call("getMonth").Int()+1, now.Call("getDate").Int())
}
