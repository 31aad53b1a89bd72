package roster

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/foyer-project/foyer/application/transfer"
)

const (
	maxDepth = 3
	maxLine  = 1 << 20
)

var wrappedList = regexp.MustCompile(`(?i)^\s*\{\s*"(users|orgs|organizations|data|items)"\s*:\s*\[`)

func beginsJSON(text string) bool { return strings.IndexAny(strings.TrimSpace(text), "{[") == 0 }

func (k Kind) readJSON(r *bufio.Reader, head []byte, yield func(transfer.Row) bool) error {
	start := bytes.TrimSpace(head)
	firstLine, _, _ := bytes.Cut(start, []byte("\n"))
	switch {
	case start[0] == '[':
		return k.readValues(r, 1, yield)
	case wrappedList.Match(start):
		return k.readValues(r, 3, yield)
	case json.Valid(firstLine) || bytes.Contains(start, []byte("\n{\"")):
		return k.readLines(r, yield)
	}
	return k.readValues(r, 0, yield)
}

// readLines reads JSON Lines, in which a broken line spoils no other.
func (k Kind) readLines(r io.Reader, yield func(transfer.Row) bool) error {
	scanner := bufio.NewScanner(r)
	scanner.Buffer(nil, maxLine)
	line := 1
	for ; scanner.Scan(); line++ {
		if text := clean(scanner.Text()); text != "" && !yield(k.jsonRow(line, []byte(text))) {
			return nil
		}
	}
	if err := scanner.Err(); err != nil {
		return fmt.Errorf("line %d: %w", line, err)
	}
	return nil
}

// readValues reads the objects that follow a number of opening tokens, one at a time.
func (k Kind) readValues(r io.Reader, opening int, yield func(transfer.Row) bool) error {
	lines := &lineCounter{r: r}
	decoder := json.NewDecoder(lines)
	broken := func(err error) error {
		rest, _ := io.ReadAll(decoder.Buffered())
		next := decoder.InputOffset() + int64(len(rest)-len(bytes.TrimLeft(rest, ", \t\n")))
		if errors.Is(err, io.EOF) {
			err = io.ErrUnexpectedEOF
		}
		return fmt.Errorf("line %d: the JSON that begins here is broken: %w", lines.at(next), err)
	}
	for range opening {
		if _, err := decoder.Token(); err != nil {
			return broken(err)
		}
	}
	for decoder.More() {
		var object json.RawMessage
		if err := decoder.Decode(&object); err != nil {
			return broken(err)
		}
		if !yield(k.jsonRow(lines.at(decoder.InputOffset()-int64(len(object))), object)) {
			return nil
		}
	}
	// A list must be closed, or the file was cut off. After a bare list nothing may follow.
	if _, err := decoder.Token(); err != nil && (opening > 0 || !errors.Is(err, io.EOF)) {
		return broken(err)
	}
	if opening == 1 && decoder.More() {
		return broken(errors.New("more follows the end of the list"))
	}
	return nil
}

func (k Kind) jsonRow(line int, object []byte) transfer.Row {
	r := record{}
	if err := r.flatten("", object, 0); err != nil {
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			return transfer.Row{Line: line, Problem: "The JSON is broken: " + syntax.Error() + "."}
		}
		return transfer.Row{Line: line, Problem: "Expected a JSON object."}
	}
	return k.row(line, r)
}

// flatten adds an object's values, those of inner objects under the joined names.
func (r record) flatten(prefix string, object []byte, depth int) error {
	var fields map[string]json.RawMessage
	if err := json.Unmarshal(object, &fields); err != nil {
		return err
	}
	for key, raw := range fields {
		name, value := prefix+squash(key), string(raw)
		if raw[0] == '"' {
			if err := json.Unmarshal(raw, &value); err != nil {
				return err
			}
		}
		if r[name] = clean(value); depth < maxDepth && len(value) > 0 && value[0] == '{' {
			// A text that only begins like an object stays a text.
			_ = r.flatten(name, []byte(value), depth+1)
		}
	}
	return nil
}

// lineCounter tells the line of an offset, for offsets that are asked for in order.
type lineCounter struct {
	r      io.Reader
	read   int64
	ahead  []int64
	passed int
}

func (l *lineCounter) Read(p []byte) (int, error) {
	n, err := l.r.Read(p)
	for i, c := range p[:n] {
		if c == '\n' {
			l.ahead = append(l.ahead, l.read+int64(i))
		}
	}
	l.read += int64(n)
	return n, err
}

func (l *lineCounter) at(offset int64) int {
	for len(l.ahead) > 0 && l.ahead[0] < offset {
		l.ahead, l.passed = l.ahead[1:], l.passed+1
	}
	return l.passed + 1
}
