package proof

import "github.com/satdoku/satdoku/internal/text"

// Error says where a proof fails.
type Error struct {
	Cause text.Text // the sentence that says why
	Step  int64     // from 1, deletions included; for a proof that reaches no contradiction, the number of steps
	Line  int64     // from 1; 0 in a binary proof
	Text  string    // the clause, hint or word at fault, shortened
}

func (e *Error) Error() string { return e.Sentence().Error() }

// Sentence says it in each language.
func (e *Error) Sentence() *text.Error {
	switch {
	case e.Cause == text.ProofIncomplete:
		return e.Cause.Err(text.Number(e.Step))
	case e.Line == 0:
		return text.ProofAtStep.Err(text.Number(e.Step), e.Cause.Err(e.Text))
	}
	return text.ProofAtLine.Err(text.Number(e.Step), e.Line, e.Cause.Err(e.Text))
}
