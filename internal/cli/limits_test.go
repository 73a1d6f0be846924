package cli

import (
	"bytes"
	"compress/gzip"
	"context"
	"fmt"
	"math/big"
	"os/exec"
	"runtime"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/solver/explore"
)

func TestTextOverTheLimitIsRefusedWithinAGigabyte(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs Linux's ulimit -v")
	}
	var mebibyte bytes.Buffer
	w := gzip.NewWriter(&mebibyte)
	_, _ = w.Write(bytes.Repeat([]byte("1 2 3 0\n"), 1<<17))
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	const reservedByGo, gigabyte = 1536 << 10, 1_000_000 // in KiB
	count := exec.Command("sh", "-c", fmt.Sprintf("ulimit -v %d && exec satdoku count -", reservedByGo+gigabyte))
	count.Env = append(count.Environ(), "GOMAXPROCS=2", "MALLOC_ARENA_MAX=1") // each thread reserves more
	count.Stdin = bytes.NewReader(bytes.Repeat(mebibyte.Bytes(), 513))
	if out, err := count.CombinedOutput(); count.ProcessState.ExitCode() != 1 || !bytes.Contains(out, []byte("limit of 512 MiB")) {
		t.Errorf("%v: %.300s", err, out)
	}
}

func TestAHugeCountPastItsTimeIsALowerBound(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	models := new(big.Int).Lsh(big.NewInt(1), 2*quickBits)
	digits, isBound := strings.CutPrefix(inDecimal(ended, explore.Count{Models: models, Exact: true}), ">=")
	if want := "1" + strings.Repeat("0", len(models.String())-1); !isBound || digits != want {
		t.Errorf("got %d digits, starting %.9s, want %d", len(digits), digits, len(want))
	}
}

func TestAnInterruptIsSaidPlainly(t *testing.T) {
	var out strings.Builder
	cmd := new(cobra.Command)
	cmd.SetErr(&out)
	printError(cmd, fmt.Errorf("a.cnf: %w", context.Canceled))
	if out.String() != "satdoku: a.cnf: interrupted\n" {
		t.Errorf("got %q", out.String())
	}
}
