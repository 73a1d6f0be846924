package app

import (
	"io"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/sniff"
)

var (
	// dragDepth counts the elements that a dragged file has entered and not left.
	dragDepth int
	// takePicked receives the next picked files in place of routeFiles.
	takePicked func([]userFile)
)

func listenForDrops() {
	onFiles := func(event string, react func(app.Event)) {
		listen(app.Window(), event, func(e app.Event) {
			if data := e.Get("dataTransfer"); data.Truthy() && data.Get("types").Call("includes", "Files").Bool() {
				e.PreventDefault()
				react(e)
			}
		})
	}
	onFiles("dragenter", func(app.Event) { setDragDepth(dragDepth + 1) })
	onFiles("dragleave", func(e app.Event) {
		// An element that was removed under the drag is never left, so leaving the overlay settles the count.
		if closest(e.Get("target"), "#drop-overlay").Truthy() {
			setDragDepth(0)
		} else {
			setDragDepth(max(0, dragDepth-1))
		}
	})
	onFiles("dragover", func(e app.Event) { e.Get("dataTransfer").Set("dropEffect", "copy") })
	onFiles("drop", func(e app.Event) {
		setDragDepth(0)
		identifyFiles(e.Get("dataTransfer").Get("files"), routeFiles)
	})
}

// setDragDepth shows the overlay at once, without a render, to give the drag a target that stays:
// a drop on an element that the page has just replaced reaches no listener.
func setDragDepth(depth int) {
	dragDepth = depth
	app.Window().GetElementByID("drop-overlay").Set("hidden", depth == 0)
}

func renderDropOverlay() app.UI {
	return app.Aside().ID("drop-overlay").Class("drop-overlay").DataSet("testid", "drop-overlay").Hidden(true).
		OnClick(func(app.Context, app.Event) { setDragDepth(0) }).
		Body(emptyState(iconUpload, tr(msg.DropTitle), tr(msg.DropText)))
}

// pickFiles opens the browser's file picker. With a nil take, the files open as if they were dropped.
func pickFiles(take func([]userFile)) {
	takePicked = take
	app.Window().GetElementByID("file-input").Call("click")
}

func renderFileInput() app.UI {
	return app.Input().ID("file-input").DataSet("testid", "file-input").Type("file").Multiple(true).
		Class("sr-only").TabIndex(-1).Aria("label", tr(msg.OpenFile)).
		On("cancel", func(app.Context, app.Event) { takePicked = nil }).
		OnChange(func(ctx app.Context, _ app.Event) {
			take := takePicked
			takePicked = nil
			if take == nil {
				take = routeFiles
			}
			identifyFiles(ctx.JSSrc().Get("files"), take)
			ctx.JSSrc().Set("value", "") // so that the same file can be picked again
		})
}

// identified closes when the latest batch of files has been delivered, which keeps batches in order.
var identified chan struct{}

// identifyFiles looks at the head of each file in a FileList, and gives the readable ones to take.
func identifyFiles(list app.Value, take func([]userFile)) {
	files := make([]userFile, list.Length())
	for i := range files {
		files[i] = userFile{Name: list.Index(i).Get("name").String(), Blob: blobOf(list.Index(i))}
	}
	earlier, done := identified, make(chan struct{})
	identified = done
	go func() {
		defer close(done)
		if earlier != nil {
			<-earlier
		}
		var readable []userFile
		for _, file := range files {
			head, err := io.ReadAll(file.Blob.Head(sniff.HeadSize).Reader())
			if err != nil {
				notify(noticeWarning, tr(msg.DropUnreadable, file.Name))
				continue
			}
			file.Kind = sniff.Guess(file.Name, head)
			readable = append(readable, file)
		}
		if len(readable) > 0 {
			update(func() { take(readable) })
		}
	}()
}

// routeFiles opens each file on the page where it belongs, and ends on the page of the first.
func routeFiles(files []userFile) {
	groups := map[route][]userFile{}
	for _, file := range files {
		groups[file.home()] = append(groups[file.home()], file)
	}
	first := files[0].home()
	for _, r := range routeOrder {
		if group := groups[r]; r != first && len(group) > 0 {
			openFiles(r, group)
			notifyWith(noticeInfo, tr(msg.DropElsewhere, group[0].Name, pageTitle(r)),
				tr(msg.DropShow), func() { navigate(r) })
		}
	}
	openFiles(first, groups[first])
}
