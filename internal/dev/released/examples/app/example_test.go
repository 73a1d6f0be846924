package app_test

import "github.com/satdoku/satdoku/app"

// Run is the whole of the browser build's main function. Natively it returns at once.
func ExampleRun() {
	app.Run()
	// Output:
}
