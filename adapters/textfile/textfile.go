// Package textfile reads text files in the encodings in which people's programs save them.
package textfile

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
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
var ErrBinary = errors.New("there is a NUL byte, so this is not a text file; unpack it, or save it as plain text")

// longestWesternRun is how many characters beyond ASCII stand together in a Western word, as in “Ää.
const longestWesternRun = 3

// Decode gives the text in UTF-8, without a byte-order mark and with every line ending as "\n".
// It takes UTF-8, UTF-16, UTF-32 and Windows-1252.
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
	}
	return detectEightBit(r, starts("\xef\xbb\xbf"))
}

// detectEightBit tells UTF-8 from Windows-1252. Any bytes can be read as the latter, so it refuses
// what would come out garbled: UTF-8 with stray bytes, and the code pages of other scripts.
func detectEightBit(r *bufio.Reader, marked bool) (encoding.Encoding, error) {
	var wellFormed, stray, firstStrayLine, run int
	foreign := false
	for line := 1; ; {
		c, size, err := r.ReadRune()
		switch {
		case errors.Is(err, io.EOF) && stray == 0:
			return unicode.UTF8BOM, nil
		// Two letters of Windows-1252 can pass for one of UTF-8, but seldom do.
		case errors.Is(err, io.EOF) && !marked && !foreign && wellFormed*10 < stray:
			return charmap.Windows1252, nil
		case errors.Is(err, io.EOF):
			return nil, fmt.Errorf("line %d: the text is neither UTF-8 nor Windows-1252; save the file as UTF-8", firstStrayLine)
		case err != nil:
			return nil, err
		case c == 0:
			return nil, fmt.Errorf("line %d: %w", line, ErrBinary)
		case c == '\n':
			line, run = line+1, 0
		case c < utf8.RuneSelf:
			run = 0
		case c != utf8.RuneError || size > 1:
			wellFormed, run = wellFormed+1, run+size
		default:
			stray, firstStrayLine, run = stray+1, cmp.Or(firstStrayLine, line), run+1
			// The rune just read can always be put back, and read again as a byte.
			_ = r.UnreadRune()
			b, _ := r.ReadByte()
			foreign = foreign || run > longestWesternRun || charmap.Windows1252.DecodeByte(b) == utf8.RuneError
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
