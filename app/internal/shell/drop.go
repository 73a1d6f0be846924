package shell

import (
	"io"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// inbox takes the files that are dropped on the page or picked, and sends each where it belongs.
type inbox struct {
	screen   ui.Screen
	notifier Notifier
	router   *router
	workers  Workers

	dragDepth  int           // the elements that a dragged file has entered and not left
	takePicked func([]File)  // receives the next picked files in place of routeFiles
	identified chan struct{} // closes when the latest batch of files has been delivered, which keeps batches in order
}

func (in *inbox) listenForDrops() {
	onFiles := func(event string, react func(app.Event)) {
		in.router.listen(event, func(e app.Event) {
			if data := e.Get("dataTransfer"); data.Truthy() && data.Get("types").Call("includes", "Files").Bool() {
				e.PreventDefault()
				react(e)
			}
		})
	}
	onFiles("dragenter", func(app.Event) { in.setDragDepth(in.dragDepth + 1) })
	onFiles("dragleave", func(e app.Event) {
		// An element that was removed under the drag is never left, so leaving the overlay settles the count.
		if ui.Closest(e.Get("target"), "#drop-overlay").Truthy() {
			in.setDragDepth(0)
		} else {
			in.setDragDepth(max(0, in.dragDepth-1))
		}
	})
	onFiles("dragover", func(e app.Event) { e.Get("dataTransfer").Set("dropEffect", "copy") })
	onFiles("drop", func(e app.Event) {
		in.setDragDepth(0)
		in.identifyFiles(e.Get("dataTransfer").Get("files"), in.routeFiles)
	})
}

// setDragDepth shows the overlay at once, without a render, to give the drag a target that stays:
// a drop on an element that the page has just replaced reaches no listener.
func (in *inbox) setDragDepth(depth int) {
	in.dragDepth = depth
	app.Window().GetElementByID("drop-overlay").Set("hidden", depth == 0)
}

func (in *inbox) renderDropOverlay() app.UI {
	return app.Aside().ID("drop-overlay").Class("drop-overlay").DataSet("testid", "drop-overlay").Hidden(true).
		OnClick(func(app.Context, app.Event) { in.setDragDepth(0) }).
		Body(ui.EmptyState(ui.IconUpload, in.screen.Tr(msg.DropTitle), in.screen.Tr(msg.DropText)))
}

func (in *inbox) PickFiles(take func([]File)) {
	in.takePicked = take
	app.Window().GetElementByID("file-input").Call("click")
}

func (in *inbox) renderFileInput() app.UI {
	return app.Input().ID("file-input").DataSet("testid", "file-input").Type("file").Multiple(true).
		Class("sr-only").TabIndex(-1).Aria("label", in.screen.Tr(msg.OpenFile)).
		On("cancel", func(app.Context, app.Event) { in.takePicked = nil }).
		OnChange(func(ctx app.Context, _ app.Event) {
			take := in.takePicked
			in.takePicked = nil
			in.identifyFiles(ctx.JSSrc().Get("files"), func(files []File) {
				if take == nil {
					in.routeFiles(files)
				} else if files = in.readable(files); len(files) > 0 {
					take(files)
				}
			})
			ctx.JSSrc().Set("value", "") // so that the same file can be picked again
		})
}

// identifyFiles looks at the head of each file in a FileList, and gives them to take. An unreadable one has no Blob.
func (in *inbox) identifyFiles(list app.Value, take func([]File)) {
	files := make([]File, list.Length())
	for i := range files {
		files[i] = File{Name: list.Index(i).Get("name").String(), Blob: blobOf(list.Index(i))}
	}
	earlier, done := in.identified, make(chan struct{})
	in.identified = done
	go func() {
		defer close(done)
		if earlier != nil {
			<-earlier
		}
		reader := in.workers.NewWorker()
		defer in.screen.Update(reader.Stop)
		room := int64(MaxKeptBytes)
		for i := range files {
			file := &files[i]
			if size := file.Blob.Size(); size <= room {
				file.Blob, room = copyOf(file.Blob), room-size
			}
			head, err := io.ReadAll(file.Blob.Head(identify.HeadSize).Reader())
			if err != nil || file.Blob.IsZero() {
				file.Blob = protocol.Blob{}
			} else if file.Kind = identify.AtSight(file.Name, head); file.Kind == identify.Unknown {
				file.Kind = in.identify(reader, protocol.FileHead{Name: file.Name, Head: head})
			}
		}
		in.screen.Update(func() { take(files) })
	}()
}

// readable tells the user of the files that could not be read, and returns the others.
func (in *inbox) readable(files []File) []File {
	in.notifier.DismissErrors()
	return slices.DeleteFunc(files, func(file File) bool {
		if file.Blob.IsZero() {
			in.notifier.Notify(ui.Warning, in.screen.Tr(msg.DropUnreadable, file.Name))
		}
		return file.Blob.IsZero()
	})
}

// copyOf waits, off the UI loop, for a copy of a file that no change on the disk can touch. It is zero if reading fails.
func copyOf(file protocol.Blob) protocol.Blob {
	return blobOf(await(keptFiles().Call("copy", blobValue(file))))
}

// identify waits, off the UI loop, for a worker's guess. If the worker fails, the file goes to Solve, which says why.
func (in *inbox) identify(reader *Worker, file protocol.FileHead) identify.Kind {
	guess := make(chan identify.Kind, 1)
	in.screen.Update(func() {
		Call(reader, protocol.Identify, file, nil, func(kind identify.Kind, _ error) { guess <- kind })
	})
	return <-guess
}

// routeFiles shows the page of the first file, and opens each on the page where it belongs.
func (in *inbox) routeFiles(files []File) {
	if first := slices.IndexFunc(files, func(file File) bool { return !file.Blob.IsZero() }); first >= 0 {
		in.handOver(parcel{To: files[first].home(), Files: files, Dropped: true})
	} else {
		in.readable(files)
	}
}

// sendElsewhere delivers the files that do not belong on a page, and returns those that do.
func (in *inbox) sendElsewhere(files []File, here Route) []File {
	groups := map[Route][]File{}
	for _, file := range files {
		groups[file.home()] = append(groups[file.home()], file)
	}
	for _, r := range routeOrder {
		if group := groups[r]; r != here && len(group) > 0 {
			in.deliver(parcel{To: r, Files: group})
			in.notifier.NotifyWith(ui.Info, in.screen.Tr(msg.DropElsewhere, group[0].Name, in.screen.Tr(r.title())),
				in.screen.Tr(msg.DropShow), func() { in.router.Navigate(r) })
		}
	}
	return groups[here]
}
