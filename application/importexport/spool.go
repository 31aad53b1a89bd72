package importexport

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"

	"github.com/foyer-project/foyer/ports"
)

// spool keeps values on disk, in the order in which they came.
type spool[T entry | person] struct {
	file ports.Scratch
	out  *bufio.Writer
	size int64
}

func newSpool[T entry | person](file ports.Scratch) *spool[T] {
	return &spool[T]{file: file, out: bufio.NewWriterSize(file, 64<<10)}
}

// span is where a spool holds a value.
type span struct {
	at   int64
	size int32
}

func (s *spool[T]) put(value T) (span, error) {
	encoded, err := json.Marshal(value)
	if err != nil {
		return span{}, err
	}
	put := span{s.size, int32(len(encoded))}
	s.size += int64(len(encoded))
	_, err = s.out.Write(encoded)
	return put, spoolError(err)
}

func (s *spool[T]) get(at span) (value T, err error) {
	encoded := make([]byte, at.size)
	if err := s.out.Flush(); err != nil {
		return value, spoolError(err)
	}
	if _, err := s.file.ReadAt(encoded, at.at); err != nil {
		return value, spoolError(err)
	}
	return value, json.Unmarshal(encoded, &value)
}

// batches hands all values over, some at a time.
func (s *spool[T]) batches(size int, use func([]T) error) error {
	if err := s.out.Flush(); err != nil {
		return spoolError(err)
	}
	decoder := json.NewDecoder(bufio.NewReaderSize(io.NewSectionReader(s.file, 0, s.size), 64<<10))
	for decoder.InputOffset() < s.size {
		batch := make([]T, 0, size)
		for len(batch) < size && decoder.InputOffset() < s.size {
			batch = batch[:len(batch)+1]
			if err := decoder.Decode(&batch[len(batch)-1]); err != nil {
				return spoolError(err)
			}
		}
		if err := use(batch); err != nil {
			return err
		}
	}
	return nil
}

func spoolError(err error) error {
	if err != nil {
		return fmt.Errorf("the import's temporary file (TMPDIR says where): %w", err)
	}
	return nil
}
