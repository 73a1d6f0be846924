//go:build !wasm

package main

import (
	"context"
	"fmt"
	"os"
	"strconv"
	"time"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
)

// Shorter runs would time the browser's compiler, and longer ones make the benchmark drag.
const (
	shortestTimed = 200 * time.Millisecond
	longestTimed  = 5 * time.Second
)

// session stands in for a test, for the browser harness.
type session struct{ cleanups []func() }

func (s *session) Helper()                           {}
func (s *session) Cleanup(f func())                  { s.cleanups = append(s.cleanups, f) }
func (s *session) Errorf(format string, args ...any) { s.Fatalf(format, args...) }
func (s *session) Fatalf(format string, args ...any) { panic(fmt.Sprintf(format, args...)) }

// worker compares the time of solving, without reading, on the Solve page and natively. The runs are the same
// step for step.
func (b *bench) worker() error {
	chromium, err := browser.Start()
	if err != nil {
		return err
	}
	defer chromium.Close()
	var native, inBrowser float64
	b.row("seconds\tnative\tChromium\tratio")
	err = b.eachInstance(func(in instance) error {
		ctx, cancel := context.WithTimeout(context.Background(), longestTimed)
		defer cancel()
		result, err := solver.Solve(ctx, in.formula, solver.Options{})
		took := result.Preprocess + result.Search
		if err != nil || result.Status == cnf.Unknown || took < shortestTimed {
			return err
		}
		in.answer = result.Status
		seconds, err := solveOnPage(chromium, in, 1)
		native, inBrowser = native+took.Seconds(), inBrowser+seconds
		b.row("%s\t%.2f\t%.2f\t%.2fx", in.name, took.Seconds(), seconds, seconds/took.Seconds())
		return err
	})
	b.row("together\t%.1f\t%.1f\t%.2fx", native, inBrowser, inBrowser/native)
	return err
}

// solveOnPage times a visit's first formula, after the moment that a user takes to find the file.
func solveOnPage(chromium *browser.Browser, in instance, cores int) (seconds float64, err error) {
	data, err := os.ReadFile(in.path)
	if err != nil {
		return 0, err
	}
	var s session
	defer func() {
		for i := len(s.cleanups) - 1; i >= 0; i-- {
			s.cleanups[i]()
		}
	}()
	page := chromium.Open(&s, "/solve", browser.Cores(cores))
	time.Sleep(3 * time.Second)
	page.Drop(browser.File{Name: "formula.cnf", Data: data})
	verdict := fmt.Sprintf(`[data-testid="verdict"][data-status="%v"]`, in.answer)
	page.Wait(verdict)
	milliseconds, err := strconv.ParseFloat(page.Attr(verdict, "data-ms"), 64)
	return milliseconds / 1000, err
}
