package jobs

import (
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
)

// namedAtMost is how many literals a sentence names.
const namedAtMost = 12

// Lit returns the literal of a variable that the model makes true.
func (j *Job) Lit(v int) cnf.Lit {
	if j.Holds(cnf.Lit(v)) {
		return cnf.Lit(v)
	}
	return cnf.Lit(-v)
}

// Label writes a literal of the user's by its name, or else its number.
func (j *Job) Label(l cnf.Lit) string {
	switch name := j.Formula.Names[l.Var()]; {
	case name == "":
		return strconv.Itoa(int(l))
	case l < 0:
		return "-" + name
	default:
		return name
	}
}

func (j *Job) Labels(lits []cnf.Lit) string {
	var words []string
	for _, l := range lits[:min(len(lits), namedAtMost)] {
		words = append(words, j.Label(l))
	}
	if rest := len(lits) - len(words); rest > 0 {
		return j.Host.Tr(msg.SolveAndMore, strings.Join(words, ", "), msg.Count(rest))
	}
	return strings.Join(words, ", ")
}

// Title gives a variable's number and whole name, since a cell may cut that short.
func (j *Job) Title(v int) string {
	return strings.TrimSpace(strconv.Itoa(v) + " " + j.Formula.Names[v])
}

// Verdict is the job's state in a word or two.
func (j *Job) Verdict() string { return j.Host.Tr(j.VerdictText()) }

// VerdictText is the verdict in each language.
func (j *Job) VerdictText() msg.Text {
	switch {
	case j.Task.Waiting():
		return msg.SolveWaiting
	case j.Task.Busy() && j.Formula == nil:
		return msg.SolveReadingNow
	case j.Task.Busy():
		return msg.SolveSolvingNow
	case j.Unreadable():
		return msg.SolveUnreadable
	case j.Task.Failed():
		return msg.SolveFailed
	case j.Result.Status == cnf.Sat && j.AsItStands():
		return msg.SolveSatRelaxed
	case j.Result.Status == cnf.Unsat && j.AsItStands():
		return msg.SolveUnsatRelaxed
	case j.Result.Status == cnf.Sat:
		return msg.SolveSat
	case j.Result.Status == cnf.Unsat:
		return msg.SolveUnsat
	case shell.Stopped(j.Task.Err):
		return msg.SolveStopped
	}
	return msg.SolveTimedOut
}

// Failure says why the job ended in an error, and is empty if it did not.
func (j *Job) Failure() string {
	switch {
	case j.Result.Refusal != nil:
		return j.Result.Refusal.In(j.Host.Lang())
	case j.Task.Failed():
		return j.Host.FailureText(j.Task.Err)
	}
	return ""
}

func (j *Job) Warnings() []string {
	if j.Formula == nil {
		return nil
	}
	var warnings []string
	for _, warning := range j.Formula.Warnings {
		warnings = append(warnings, warning.Sentence().In(j.Host.Lang()))
	}
	return warnings
}

// Explanation is the sentence under the verdict.
func (j *Job) Explanation() string {
	method, took := j.Host.Tr(methodNames[j.Result.Method]), msg.Millis(j.Solving())
	switch {
	case j.Failure() != "":
		return j.Failure()
	case j.Task.Waiting():
		return j.Host.Tr(msg.SolveWaitingText)
	case j.Task.Busy() && j.Formula == nil:
		return msg.Percent(j.Progress.Read)
	case j.Task.Busy() && j.cores > 1:
		return j.Host.Tr(msg.SolveOnCores, took, msg.Count(j.cores))
	case j.Task.Busy():
		return took
	case j.Result.Status == cnf.Sat:
		return j.WithCores(j.Host.Tr(msg.SolveSatText, method, took))
	case j.Result.Status == cnf.Unsat:
		return j.WithCores(j.Host.Tr(msg.SolveUnsatText, method, took))
	case j.Formula == nil:
		return j.Host.Tr(msg.SolveUnreadText)
	}
	return j.WithCores(j.Host.Tr(msg.SolveUnknownText, took))
}

// WithCores adds to a sentence how many cores were at work, if several were.
func (j *Job) WithCores(sentence string) string {
	if j.MostCores > 1 {
		return j.Host.Tr(msg.SolveAfterCores, sentence, msg.Count(j.MostCores))
	}
	return sentence
}

var methodNames = map[solver.Method]msg.Text{
	solver.ByCDCL: msg.SolveByCDCL, solver.ByDPLL: msg.SolveByDPLL,
	solver.ByGauss: msg.SolveByGauss, solver.ByWalk: msg.SolveByWalk,
	solver.ByGaussThenCDCL: msg.SolveByGaussThenCDCL, solver.ByCounting: msg.SolveByCounting, solver.ByTable: msg.SolveByTable,
}

// NotKept asks for a file again.
func NotKept(screen ui.Screen, file shell.File) string {
	return screen.Tr(msg.SolveNotKept, file.Name, msg.Count(shell.MaxKeptBytes>>20))
}
