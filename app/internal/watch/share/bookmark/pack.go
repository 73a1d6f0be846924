package bookmark

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"errors"
	"io"

	"github.com/satdoku/satdoku/app/internal/protocol"
)

const (
	// MaxPacked is the most characters of a link that a formula may take. Every browser accepts an address that long.
	MaxPacked = 60_000
	// maxFormula is the largest file that is tried: more would not shrink enough, and packing holds up the page.
	maxFormula = 512 << 10
)

// Pack returns a file as text for a link, or "" if it is too large or cannot be read any more.
func Pack(file protocol.Blob) string {
	if file.Size() > maxFormula {
		return ""
	}
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	_, err := io.Copy(packer, file.Reader())
	if errors.Join(err, packer.Close()) != nil || base64.RawURLEncoding.EncodedLen(packed.Len()) > MaxPacked {
		return ""
	}
	return base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

// unpack relies on gzip's checksum to tell a damaged formula from another formula.
func unpack(text string) ([]byte, error) {
	packed, err := base64.RawURLEncoding.DecodeString(text)
	if err != nil {
		return nil, err
	}
	unpacker, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, err
	}
	formula, err := io.ReadAll(io.LimitReader(unpacker, maxFormula+1))
	if len(formula) > maxFormula {
		return nil, errors.New("the formula is larger than a link holds")
	}
	return formula, err
}
