package views

import (
	"math"
	"sort"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/run"
	"github.com/satdoku/satdoku/internal/text/msg"
)

const (
	// blankRowHeight is the room, in pixels, of a row that the frame does not hold.
	blankRowHeight = 36
	// tallestList keeps a list of millions within what a browser lays out, by giving those rows less.
	tallestList = 8_000_000
)

// rowList scrolls a list that lives in the worker. A frame holds the rows in view, which may differ in height, and
// padding stands for the others.
type rowList struct {
	run.Part
	id     string
	scroll *protocol.WatchScroll // in the run's view

	page    protocol.WatchPage // as rendered
	anchor  float64            // the row, with a fraction, that was at the top when the last frame arrived
	was     protocol.WatchPage // and the rows that were there
	placed  float64            // the scroll position last set here, which is not the user's doing
	settled app.Value          // the element in which it was set
}

func (l *rowList) blankHeight() float64 {
	return min(blankRowHeight, tallestList/float64(max(l.page.Total, 1)))
}

// render is given the list's element, with the rows of the page in it.
func (l *rowList) render(label msg.Text, page protocol.WatchPage, rows app.UI) app.UI {
	l.page = page
	before, after := float64(page.First)*l.blankHeight(), float64(page.Total-page.First-page.Size)*l.blankHeight()
	padding := ui.StyleNumber("padding-top", before, "px") + ";" + ui.StyleNumber("padding-bottom", after, "px")
	return scroller(l, label, app.Div().Attr("style", padding).Body(rows)).Class("watch-rows").DataSet("list", l.id).
		OnScroll(func(ctx app.Context, _ app.Event) {
			ctx.PreventUpdate()
			l.scrolled()
		}, app.EventScope(l.id))
}

// listBox is the list as it is laid out, in pixels from the top of what scrolls.
type listBox struct {
	element, rows       app.Value
	top, height         float64 // of the part in view
	rowsTop, rowsHeight float64
}

func (l *rowList) measure() (box listBox, shown bool) {
	box.element = ui.Document().Call("querySelector", `[data-list="`+l.id+`"]`)
	if !box.element.Truthy() || l.page.Size == l.page.Total {
		return box, false
	}
	box.rows = box.element.Get("firstElementChild").Get("firstElementChild")
	box.top, box.height = box.element.Get("scrollTop").Float(), box.element.Get("clientHeight").Float()
	box.rowsTop, box.rowsHeight = float64(l.page.First)*l.blankHeight(), box.rows.Get("offsetHeight").Float()
	return box, box.rowsHeight > 0
}

// edge returns where a row starts.
func (l *rowList) edge(box listBox, row int) float64 {
	switch i := row - l.page.First; {
	case i <= 0:
		return float64(row) * l.blankHeight()
	case i >= l.page.Size:
		return box.rowsTop + box.rowsHeight + float64(i-l.page.Size)*l.blankHeight()
	default:
		return box.rows.Get("children").Index(i).Get("offsetTop").Float()
	}
}

// topRow returns the row at the top of the view, with the fraction of it that has passed.
func (l *rowList) topRow(box listBox) float64 {
	row := sort.Search(l.page.Total-1, func(row int) bool { return l.edge(box, row+1) > box.top })
	start := l.edge(box, row)
	return float64(row) + (box.top-start)/(l.edge(box, row+1)-start)
}

// scrolled asks for the rows that the user is coming to.
func (l *rowList) scrolled() {
	box, shown := l.measure()
	if !shown || math.Abs(box.top-l.placed) < 1 {
		return
	}
	l.placed = -1
	first := max(0, int(l.topRow(box))-protocol.WatchSpareRows)
	if by := first - l.scroll.First; !l.scroll.Pinned || max(by, -by) >= protocol.WatchSpareRows/2 || first == 0 && by != 0 {
		l.scroll.First, l.scroll.Pinned = first, true
		l.Run.Refresh()
	}
}

// hold notes what the user is looking at, before a new frame is rendered.
func (l *rowList) hold() {
	if l.was = l.page; !l.scroll.Pinned {
		return
	}
	if box, shown := l.measure(); shown {
		l.anchor = l.topRow(box)
	}
}

// settle follows a render. It keeps the view on rows that are there, and asks for more if they do not fill it.
func (l *rowList) settle() {
	box, shown := l.measure()
	if !shown {
		return
	}
	// The user may have scrolled away so lately that the event is yet to come.
	if l.settled != nil && box.element.Equal(l.settled) && l.page.First == l.was.First && l.page.Total == l.was.Total && l.placed >= 0 &&
		math.Abs(box.top-l.placed) > box.height {
		l.scrolled()
		return
	}
	l.settled = box.element
	top := box.top
	if row := int(l.anchor); l.scroll.Pinned && l.page != l.was {
		start := l.edge(box, row)
		top = start + (l.anchor-float64(row))*(l.edge(box, row+1)-start)
	} else if !l.scroll.Pinned {
		top = max(box.rowsTop, min(top, box.rowsTop+box.rowsHeight-box.height))
	}
	if l.was = l.page; math.Abs(top-box.top) >= 1 {
		box.element.Set("scrollTop", top)
	}
	l.placed = box.element.Get("scrollTop").Float()
	asked := l.scroll.Rows
	l.scroll.Rows = 1 + int(math.Ceil(box.height*float64(l.page.Size)/box.rowsHeight))
	if box.rowsHeight < box.height && l.scroll.Rows > asked {
		l.Run.Refresh()
	}
}
