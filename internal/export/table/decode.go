package table

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/emend-ocr/emend/internal/source/charset"
)

// MaxBytes is the size of the largest file that is read.
const MaxBytes = 512 << 20

var errTooLarge = fmt.Errorf("it is larger than the limit of %d MiB", MaxBytes>>20)

var containers = []struct{ magic, advice string }{
	{"PK\x03\x04", "it is a workbook or a zip archive; save it as CSV or text"},
	{"\xd0\xcf\x11\xe0", "it is an Office file; save it as CSV or text"},
	{"\x1f\x8b", "it is compressed; unpack it first"},
	{"\xfd7zXZ", "it is compressed; unpack it first"},
	{"\x28\xb5\x2f\xfd", "it is compressed; unpack it first"},
	{"%PDF-", "it is a PDF file; save it as text"},
	{`{\rtf`, "it is rich text; save it as plain text"},
}

// Decode returns a text file's content as NFC with "\n" line ends. A file that
// is not Unicode is read in the legacy encoding, by default Windows-1252.
func Decode(data []byte, legacy string) (string, error) {
	if len(data) > MaxBytes {
		return "", errTooLarge
	}
	for _, c := range containers {
		if bytes.HasPrefix(data, []byte(c.magic)) {
			return "", errors.New(c.advice)
		}
	}
	decoded, err := charset.Decode(data, legacy)
	if errors.Is(err, charset.ErrAmbiguous) {
		return "", errors.New("it is neither Unicode nor Windows-1252; save it as UTF-8")
	}
	if err != nil {
		return "", err
	}
	// Files that were joined end to end have byte order marks inside.
	text := strings.ReplaceAll(unguardParts(strings.TrimSuffix(decoded.Text, "\x1a")), "\uFEFF", "")
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	}
	return strings.Clone(norm.NFC.String(text)), nil // It must not share the caller's bytes.
}

// ReadFile returns a file's bytes, and refuses one past [MaxBytes] unread.
func ReadFile(path string) ([]byte, error) {
	if info, err := os.Stat(path); err == nil && info.Size() > MaxBytes {
		return nil, fmt.Errorf("%s: %w", path, errTooLarge)
	}
	return os.ReadFile(path)
}
