package importfile

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"errors"
	"io"

	"github.com/foyer-project/foyer/application/importexport"
	"github.com/foyer-project/foyer/domain/text"
)

// Export gives each record to write.
type Export func(write importexport.Write) error

// WriteCSV puts an apostrophe before what a spreadsheet would run as a formula. A Reader takes it off.
func WriteCSV(w io.Writer, columns []importexport.Column, export Export) error {
	out := csv.NewWriter(w)
	fields := make([]string, len(columns))
	for i, column := range columns {
		fields[i] = string(column)
	}
	if err := out.Write(fields); err != nil {
		return err
	}
	err := export(func(values map[importexport.Column]string) error {
		for i, column := range columns {
			fields[i] = text.GuardCell(values[column])
		}
		return out.Write(fields)
	})
	if err != nil {
		return err
	}
	out.Flush()
	return out.Error()
}

// WriteJSON writes a list with an object on each line. One that fails is left unclosed, so that it
// cannot pass for whole.
func WriteJSON(w io.Writer, columns []importexport.Column, export Export) error {
	out := bufio.NewWriter(w)
	line, separator := []byte("["), "\n"
	err := export(func(values map[importexport.Column]string) error {
		line, separator = append(line, separator+"  {"...), ",\n"
		for i, column := range columns {
			value, err := json.Marshal(values[column])
			if err != nil {
				return err
			}
			if column.IsFlag() {
				value = []byte(values[column])
			}
			if i > 0 {
				line = append(line, ", "...)
			}
			line = append(append(line, `"`+column+`": `...), value...)
		}
		_, err := out.Write(append(line, '}'))
		line = line[:0]
		return err
	})
	if err != nil {
		return err
	}
	_, err = out.Write(append(line, "\n]\n"...))
	return errors.Join(err, out.Flush())
}
