// Package shell is the frame around the pages: routing, notices, the language, dropped files, hand-overs and workers.
// It knows the pages only by the Page interface, and they know it only by Host.
package shell

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/ui"
)

// A Page is what one route shows. It is not a component: it lives as long as the tab does,
// so its state and its workers outlast navigation, while only the current page is in the DOM.
type Page interface {
	Render() app.UI
	// Enter runs before the page is shown, and again when the URL's fragment, given still escaped, changes.
	Enter(fragment string)
	Leave()
}

// Host is all that a page may use of the world around it. A part that needs less takes one of the narrower interfaces.
type Host interface {
	ui.Screen
	Notifier
	Navigator
	Workers

	// PickFiles opens the browser's file picker. With a nil take, the files open as if they were dropped.
	PickFiles(take func([]File))
	// Version names the release that the page was built from.
	Version() string
}

// Notifier shows messages above the page, and reads them out.
type Notifier interface {
	Notify(severity ui.Severity, text string)
	// NotifyWith is Notify with one button.
	NotifyWith(severity ui.Severity, text, actionLabel string, action func())
	// Warn tells of trouble that goes on until ended is called. The action may be nil.
	Warn(text, actionLabel string, action func()) (ended func())
	// OfferUndo says what was deleted or replaced, with a button that brings it back.
	OfferUndo(text string, undo func())
	// DismissErrors clears what went wrong with earlier attempts, when the user makes another or leaves the page.
	DismissErrors()
}

// Navigator reads and changes the address, and hands work to other pages.
type Navigator interface {
	Route() Route
	// Fragment is the part of the address after the #, still escaped.
	Fragment() string
	// ReplaceFragment rewrites the address without a history entry, and without entering the page again.
	ReplaceFragment(fragment string)
	// Navigate shows a route. A page of this program has been entered when Navigate returns.
	Navigate(to Route)

	OpenInSolve(files ...File)
	OpenFormulaInWatch(formula FormulaHandover)
	OpenPuzzleInWatch(puzzle PuzzleHandover)
}

// Workers starts Web Workers, and words their failures.
type Workers interface {
	NewWorker() *Worker
	// FailureText says why a call failed.
	FailureText(err error) string
	// Failed reports whether a call failed, and says why in a notice unless the page itself stopped it.
	Failed(err error) bool
}
