package cli

import (
	"context"
	"errors"
	"math/big"
	"time"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/source"
)

// questionFlags are common to the commands that ask about one formula, and answer in part if they are cut short.
type questionFlags struct {
	timeout time.Duration
	reading dimacs.Options
	assume  assumptions
}

func (f *questionFlags) add(cmd *cobra.Command) {
	addTimeoutFlag(cmd, &f.timeout, 0, "answer with what is known after this long, reading included, such as 20s")
	addReadingFlags(cmd, &f.reading)
	f.assume.add(cmd)
}

// ask reads the formula and calls answer, all within the time limit. The file is nil if reading was stopped.
func (f *questionFlags) ask(cmd *cobra.Command, path string, answer func(*cobra.Command, *source.File) error) error {
	if f.timeout < 0 {
		return errNegativeTimeout
	}
	if f.timeout > 0 {
		ctx, cancel := context.WithTimeout(cmd.Context(), f.timeout)
		defer cancel()
		cmd.SetContext(ctx)
	}
	file, err := readFormula(cmd, path, f.reading)
	if err != nil && cmd.Context().Err() == nil {
		return err
	}
	return answer(cmd, file)
}

func stopReason(cmd *cobra.Command) string {
	if errors.Is(cmd.Context().Err(), context.Canceled) {
		return "interrupted"
	}
	return "time limit reached"
}

// modelLimit is a flag for a number of models, of any size. It is nil for none, which 0 stands for.
type modelLimit struct{ models *big.Int }

func (*modelLimit) Type() string { return "N" }

func (l *modelLimit) String() string {
	if l.models == nil {
		return ""
	}
	return l.models.String()
}

func (l *modelLimit) Set(text string) error {
	models, ok := new(big.Int).SetString(text, 10)
	if !ok || models.Sign() < 0 {
		return errors.New("want a whole number, or 0 for no limit")
	}
	if l.models = models; models.Sign() == 0 {
		l.models = nil
	}
	return nil
}
