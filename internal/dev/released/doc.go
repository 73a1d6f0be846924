// Package released holds what the releases promised, so that a break fails CI.
//
// Its tests run the command line. testdata/flags.list lists the commands and flags, and the scripts beside it pin
// output formats, exit statuses, puzzle lines and exported formulas. They leave free what a better solver or generator
// changes: which model, the statistics, the puzzle of a seed, and the wording of help, errors and warnings.
// The routes, links and saved data are opened in Chromium by the released_* tests of the e2e package.
//
// Nothing that these tests expect is edited to make a change pass. Only main_test.go may follow the code.
//
// The folders under examples hold the Example functions as they were released. With the names in the manual, they are all
// that is promised of the Go API. At a release, new files here pin what that release adds.
package released
