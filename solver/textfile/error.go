package textfile

import "github.com/satdoku/satdoku/internal/text"

// Cause is why a file cannot be opened.
type Cause string

// The causes of an [Error].
const (
	CutOff      Cause = "cut-off"     // an archive ends early
	Damaged     Cause = "damaged"     // an archive does not decode, or fails its checksum
	Unsupported Cause = "unsupported" // an archive of a kind that is not read, such as zip
	TooLarge    Cause = "too-large"   // more than MaxSize bytes
)

// Error is a fault of the file itself, as opposed to a failure to read it.
type Error struct {
	Cause  Cause
	Format string // the kind of archive, such as "gzip"; empty for TooLarge
}

func (e *Error) Error() string { return e.Sentence().Error() }

// Sentence says it in each language.
func (e *Error) Sentence() *text.Error {
	switch e.Cause {
	case CutOff:
		return text.ArchiveCutOff.Err(e.Format)
	case Damaged:
		return text.ArchiveDamaged.Err(e.Format)
	case Unsupported:
		return text.ArchiveUnsupported.Err(e.Format)
	}
	return text.FileTooLarge.Err(text.Number(MaxSize >> 20))
}
