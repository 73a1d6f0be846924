package source

// levelsPerStack keeps the frames of one goroutine to a few hundred.
const levelsPerStack = 32

// nesting lets a recursion go to any depth. In a browser Go's calls run on the browser's stack, which ends at a few
// thousand frames, but each goroutine starts at the bottom of it.
type nesting struct{ level int }

// deeper runs the next level of a recursion, and waits for it.
func (n *nesting) deeper(step func()) {
	if n.level++; n.level%levelsPerStack != 0 {
		step()
	} else {
		done := make(chan struct{})
		go func() {
			step()
			close(done)
		}()
		<-done
	}
	n.level--
}
