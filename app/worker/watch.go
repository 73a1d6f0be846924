package main

import (
	"errors"
	"runtime/debug"

	"github.com/satdoku/satdoku/app/internal/calls"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/frames"
	"github.com/satdoku/satdoku/app/internal/watch/subject"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// watchGCPercent collects early: checkpoints fill the heap, and wasm never gives memory back.
const watchGCPercent = 40

// watched is the run that the Watch page shows.
var watched *frames.Session

func init() {
	calls.Handle(protocol.WatchOpen, watchOpen)
	calls.Handle(protocol.WatchShow, watchShow)
	calls.Handle(protocol.WatchTakeRecord, watchRecord)
	calls.Handle(protocol.WatchTakeHandout, watchHandout)
	calls.Handle(protocol.WatchCompare, watchCompare)
	calls.Handle(protocol.WatchExport, watchExport)
}

// watchOpen keeps the old session when the source is refused, so that a bad file costs the user nothing.
func watchOpen(request protocol.WatchOpenRequest, _ func(protocol.None)) (protocol.WatchOpened, error) {
	run, opened, move, err := frames.Open(request.Source, request.Record)
	if run == nil {
		return opened, err
	}
	if watched != nil {
		watched.Close()
	}
	watched = run
	debug.SetGCPercent(watchGCPercent)
	frame := run.Show(protocol.WatchRequest{Move: move, View: request.View})
	opened.Frame, opened.Graph = &frame, labLayOut(run.Graph())
	return opened, nil
}

func watchShow(request protocol.WatchRequest, _ func(protocol.None)) (protocol.WatchFrame, error) {
	if watched == nil { // the worker that held it has been replaced
		return protocol.WatchFrame{}, errors.New(msg.WorkerDied.In(request.View.Lang))
	}
	return watched.Show(request), nil
}

func watchRecord(protocol.None, func(protocol.None)) (protocol.WatchRecord, error) {
	if watched == nil {
		return protocol.WatchRecord{}, errors.New(msg.WorkerDied.En)
	}
	return watched.Record(), nil
}

func watchHandout(request protocol.WatchHandoutRequest, _ func(protocol.None)) (protocol.WatchHandout, error) {
	if watched == nil {
		return protocol.WatchHandout{}, errors.New(msg.WorkerDied.In(request.Lang))
	}
	return watched.Handout(request)
}

func watchCompare(source protocol.WatchSource, report func(protocol.WatchRun)) (protocol.None, error) {
	return protocol.None{}, subject.Compare(source, report)
}

func watchExport(request protocol.WatchExportRequest, progress func(int64)) (protocol.WatchExported, error) {
	return subject.Export(request, subject.MaxExport, progress)
}
