// Package textfile reads text files as editors and spreadsheets save them.
package textfile

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// The causes for which a file is not read.
var (
	ErrBinary  = errors.New("there is a NUL byte, so this is not a text file, or is UTF-16 without a byte order mark; save it as UTF-8 text")
	ErrNotUTF8 = errors.New("the text is not UTF-8; save the file as UTF-8")
)

// Decode gives the text in UTF-8, with every line ending as "\n". A byte order mark says what the file is in. Without one it is
// in the given encoding, or in UTF-8 if that is nil. The whole file is checked first, so that nobody acts on half of it.
func Decode(file io.ReadSeeker, in encoding.Encoding) (io.Reader, error) {
	text := func() io.Reader {
		decoder := unicode.BOMOverride(cmp.Or(in, encoding.Nop).NewDecoder())
		return transform.NewReader(file, transform.Chain(decoder, encoding.UTF8Validator, &lineEndings{}))
	}
	var lines lineCounter
	if _, err := io.Copy(&lines, text()); errors.Is(err, encoding.ErrInvalidUTF8) {
		return nil, fmt.Errorf("line %d: %w", lines+1, ErrNotUTF8)
	} else if err != nil {
		return nil, fmt.Errorf("line %d: %w", lines+1, err)
	}
	_, err := file.Seek(0, io.SeekStart)
	return text(), err
}

// Bytes is Decode for a small file that is in memory.
func Bytes(raw []byte) ([]byte, error) {
	text, err := Decode(bytes.NewReader(raw), nil)
	if err != nil {
		return nil, err
	}
	return io.ReadAll(text)
}

// ReadFile is Decode for a small file on the disk.
func ReadFile(path string) ([]byte, error) {
	raw, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return Bytes(raw)
}

// lineCounter counts the lines up to the first NUL, which it refuses.
type lineCounter int

func (n *lineCounter) Write(text []byte) (int, error) {
	before, _, binary := bytes.Cut(text, []byte{0})
	if *n += lineCounter(bytes.Count(before, []byte("\n"))); binary {
		return len(before), ErrBinary
	}
	return len(text), nil
}

// lineEndings turns "\r\n" and a lone "\r" into "\n".
type lineEndings struct{ afterReturn bool }

func (l *lineEndings) Reset() { l.afterReturn = false }

func (l *lineEndings) Transform(dst, src []byte, _ bool) (written, read int, err error) {
	for _, c := range src {
		if written == len(dst) {
			return written, read, transform.ErrShortDst
		}
		read++
		skip := c == '\n' && l.afterReturn
		if l.afterReturn = c == '\r'; l.afterReturn {
			c = '\n'
		}
		if !skip {
			dst[written] = c
			written++
		}
	}
	return written, read, nil
}
