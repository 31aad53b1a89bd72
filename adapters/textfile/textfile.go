// Package textfile reads text files in the encodings in which people's programs save them.
package textfile

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"os"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// ErrBinary refuses a file that is not text, such as a spreadsheet or an archive.
var ErrBinary = errors.New("this is not a text file; unpack it, or save it as CSV")

// Decode gives the text in UTF-8, without a byte-order mark and with every line ending as "\n".
// It takes UTF-8, UTF-16 and UTF-32, and reads anything that is not valid UTF-8 as Windows-1252.
func Decode(file io.ReadSeeker) (io.Reader, error) {
	found, err := detect(file)
	if err != nil {
		return nil, err
	}
	if _, err := file.Seek(0, io.SeekStart); err != nil {
		return nil, err
	}
	return transform.NewReader(file, transform.Chain(found.NewDecoder(), &lineEndings{})), nil
}

// ReadFile is Decode for a small file.
func ReadFile(path string) ([]byte, error) {
	raw, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	text, err := Decode(bytes.NewReader(raw))
	if err != nil {
		return nil, err
	}
	return io.ReadAll(text)
}

func detect(file io.Reader) (encoding.Encoding, error) {
	r := bufio.NewReader(file)
	head, _ := r.Peek(512)
	starts := func(prefix string) bool { return bytes.HasPrefix(head, []byte(prefix)) }
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), nil
	case starts("\xff\xfe"), starts("\xfe\xff"), len(head) > 3 && head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), nil
	case len(head) > 3 && head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM), nil
	case bytes.IndexByte(head, 0) >= 0:
		return nil, ErrBinary
	}
	for {
		c, size, err := r.ReadRune()
		switch {
		case errors.Is(err, io.EOF):
			return unicode.UTF8BOM, nil
		case err != nil:
			return nil, err
		case c == utf8.RuneError && size == 1:
			if starts("\xef\xbb\xbf") {
				return nil, errors.New("the file is marked as UTF-8 but is not; save it again")
			}
			return charmap.Windows1252, nil
		}
	}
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
