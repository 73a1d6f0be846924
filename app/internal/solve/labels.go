package solve

import (
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
)

// namedAtMost is how many literals a sentence names.
const namedAtMost = 12

// lit returns the literal of a variable that the model makes true.
func (j *job) lit(v int) cnf.Lit {
	if j.holds(cnf.Lit(v)) {
		return cnf.Lit(v)
	}
	return cnf.Lit(-v)
}

// label writes a literal of the user's by its name, or else its number.
func (j *job) label(l cnf.Lit) string {
	switch name := j.formula.Names[l.Var()]; {
	case name == "":
		return strconv.Itoa(int(l))
	case l < 0:
		return "-" + name
	default:
		return name
	}
}

func (j *job) labels(lits []cnf.Lit) string {
	var words []string
	for _, l := range lits[:min(len(lits), namedAtMost)] {
		words = append(words, j.label(l))
	}
	if rest := len(lits) - len(words); rest > 0 {
		return j.host.Tr(msg.SolveAndMore, strings.Join(words, ", "), msg.Count(rest))
	}
	return strings.Join(words, ", ")
}

// title gives a variable's number and whole name, since a cell may cut that short.
func (j *job) title(v int) string {
	return strings.TrimSpace(strconv.Itoa(v) + " " + j.formula.Names[v])
}

// verdict is the job's state in a word or two.
func (j *job) verdict() string {
	switch {
	case j.task.Waiting():
		return j.host.Tr(msg.SolveWaiting)
	case j.task.Busy() && j.formula == nil:
		return j.host.Tr(msg.SolveReadingNow)
	case j.task.Busy():
		return j.host.Tr(msg.SolveSolvingNow)
	case j.unreadable():
		return j.host.Tr(msg.SolveUnreadable)
	case j.task.Failed():
		return j.host.Tr(msg.SolveFailed)
	case j.result.Status == cnf.Sat && j.asItStands():
		return j.host.Tr(msg.SolveSatRelaxed)
	case j.result.Status == cnf.Unsat && j.asItStands():
		return j.host.Tr(msg.SolveUnsatRelaxed)
	case j.result.Status == cnf.Sat:
		return j.host.Tr(msg.SolveSat)
	case j.result.Status == cnf.Unsat:
		return j.host.Tr(msg.SolveUnsat)
	case shell.Stopped(j.task.Err):
		return j.host.Tr(msg.SolveStopped)
	}
	return j.host.Tr(msg.SolveTimedOut)
}

// failure says why the job ended in an error, and is empty if it did not.
func (j *job) failure() string {
	switch {
	case j.result.Problem != nil:
		return msg.FileProblem(j.host.Lang(), j.result.Problem)
	case j.result.Syntax != nil:
		return msg.SyntaxError(j.host.Lang(), j.result.Syntax)
	case j.task.Failed():
		return j.host.FailureText(j.task.Err)
	}
	return ""
}

func (j *job) warnings() []string {
	if j.formula == nil {
		return nil
	}
	var warnings []string
	for _, warning := range j.formula.Warnings {
		warnings = append(warnings, msg.FileProblem(j.host.Lang(), warning))
	}
	return warnings
}

// explanation is the sentence under the verdict.
func (j *job) explanation() string {
	method, took := j.host.Tr(methodNames[j.result.Method]), msg.Millis(j.solving())
	switch {
	case j.failure() != "":
		return j.failure()
	case j.task.Waiting():
		return j.host.Tr(msg.SolveWaitingText)
	case j.task.Busy() && j.formula == nil:
		return msg.Percent(j.progress.Read)
	case j.task.Busy() && j.cores > 1:
		return j.host.Tr(msg.SolveOnCores, took, msg.Count(j.cores))
	case j.task.Busy():
		return took
	case j.result.Status == cnf.Sat:
		return j.withCores(j.host.Tr(msg.SolveSatText, method, took))
	case j.result.Status == cnf.Unsat:
		return j.withCores(j.host.Tr(msg.SolveUnsatText, method, took))
	case j.formula == nil:
		return j.host.Tr(msg.SolveUnreadText)
	}
	return j.withCores(j.host.Tr(msg.SolveUnknownText, took))
}

// withCores adds to a sentence how many cores were at work, if several were.
func (j *job) withCores(sentence string) string {
	if j.mostCores > 1 {
		return j.host.Tr(msg.SolveAfterCores, sentence, msg.Count(j.mostCores))
	}
	return sentence
}

var methodNames = map[solver.Method]msg.Text{
	solver.ByCDCL: msg.SolveByCDCL, solver.ByDPLL: msg.SolveByDPLL,
	solver.ByGauss: msg.SolveByGauss, solver.ByWalk: msg.SolveByWalk,
	solver.ByGaussThenCDCL: msg.SolveByGaussThenCDCL, solver.ByCounting: msg.SolveByCounting, solver.ByTable: msg.SolveByTable,
}

// notKept asks for a file again.
func notKept(screen ui.Screen, file shell.File) string {
	return screen.Tr(msg.SolveNotKept, file.Name, msg.Count(shell.MaxKeptBytes>>20))
}
