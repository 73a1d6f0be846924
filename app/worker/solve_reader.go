package main

import (
	"hash"
	"hash/crc32"
	"io"
	"os"
	"path"
	"time"

	"github.com/satdoku/satdoku/app/internal/calls"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/source"
	"github.com/satdoku/satdoku/solver/textfile"
)

const solveReportPeriod = 100 * time.Millisecond

// lastRead is the formula that the page asked about last. No call changes it.
var lastRead struct {
	id      int
	relaxed bool
	file    *source.File
}

// readSource parses a formula, unless it was the last to be asked about.
func readSource(formula protocol.SolveSource) (file *source.File, err error) {
	if lastRead.file != nil && lastRead.id == formula.ID && lastRead.relaxed == formula.Relaxed {
		return lastRead.file, nil
	}
	lastRead.id, lastRead.relaxed, lastRead.file = formula.ID, formula.Relaxed, nil // so that the last one's memory is free for this
	file, err = readWithRules(newSolveReader(formula.Blob, func(float64) {}), formula, false)
	if err == nil && formula.ID != 0 {
		lastRead.file = file
	}
	return file, err
}

// handleAbout registers the answer to a question about a formula, which is given that formula parsed.
func handleAbout[Asked, Progress, Result any](
	call protocol.Call[protocol.About[Asked], Progress, Result], answer func(*source.File, Asked, func(Progress)) (Result, error),
) {
	calls.Handle(call, func(request protocol.About[Asked], progress func(Progress)) (none Result, err error) {
		file, err := readSource(request.File)
		if err != nil {
			return none, err
		}
		return answer(file, request.Asked, progress)
	})
}

func readWithRules(r io.Reader, formula protocol.SolveSource, strict bool) (*source.File, error) {
	file, err := source.Read(r, dimacs.Options{Name: path.Base(formula.Name), Strict: strict, Relaxed: formula.Relaxed})
	if err != nil || formula.Rules == "" {
		return file, err
	}
	return file.With(formula.Rules)
}

// solveReader reads a blob, says now and then how far it is, and fails past a deadline.
type solveReader struct {
	r                  io.Reader
	sum                hash.Hash32
	size, read         int64
	report             func(share float64)
	reported, deadline time.Time
}

func newSolveReader(blob protocol.Blob, report func(share float64)) *solveReader {
	sum := crc32.NewIEEE()
	return &solveReader{r: io.TeeReader(blob.Reader(), sum), sum: sum, size: blob.Size(), report: report, reported: time.Now()}
}

// checksum is that of the whole blob, however much of it has been read.
func (s *solveReader) checksum() (uint32, error) {
	_, err := io.Copy(io.Discard, s.r)
	return s.sum.Sum32(), err
}

// Len lets textfile refuse an oversized file before any of it is read.
func (s *solveReader) Len() int { return int(s.size - s.read) }

func (s *solveReader) Read(p []byte) (int, error) {
	now := time.Now()
	if !s.deadline.IsZero() && now.After(s.deadline) {
		return 0, os.ErrDeadlineExceeded
	}
	if now.Sub(s.reported) >= solveReportPeriod && s.size > 0 {
		s.report(float64(s.read) / float64(s.size))
		s.reported = now
	}
	n, err := s.r.Read(p)
	s.read += int64(n)
	return n, err
}

// unpackingReader holds the unpacked text to the deadline too: one read of an archive can be seconds of text.
type unpackingReader struct {
	packed *solveReader // not embedded: its Len is not the length of the text
	plain  io.Reader
}

func (u *unpackingReader) Read(p []byte) (n int, err error) {
	if time.Now().After(u.packed.deadline) {
		return 0, os.ErrDeadlineExceeded
	}
	if u.plain == nil {
		if u.plain, err = textfile.Decompress(u.packed); err != nil {
			return 0, err
		}
	}
	return u.plain.Read(p)
}
