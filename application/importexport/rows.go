package importexport

import (
	"fmt"
	"iter"
)

// Row is one record of a file.
type Row struct {
	Line int
	// Values holds trimmed text, and no entry for a column that the record lacks.
	Values map[Column]string
	// Problem is set where the record could not be read. Values then holds what could.
	Problem string
	// NoPerson marks a service account, an anonymous visitor, or a record of something else.
	NoPerson bool
	// UnknownHash says why the record's password hash could not be put in a form that Foyer reads.
	UnknownHash string
	Remarks
}

// Remarks is what a reader knows of a user's record beyond its columns.
type Remarks struct {
	// Supplement marks a record, such as a row of a table of passwords, that adds to the user who
	// has its ExternalID.
	Supplement bool `json:",omitzero"`
	// GuessedID marks an ExternalID from a column that could also number rows or memberships.
	GuessedID bool `json:",omitzero"`
	// SharesAddress marks a source in which one person has an account for each way to log in.
	// Connection names that way, where the record does.
	SharesAddress bool   `json:",omitzero"`
	Connection    string `json:",omitzero"`
	// SecondFactor names the column which says that the user has one.
	SecondFactor string `json:",omitzero"`
	// Note is reported with the count of users who have it, and Gap with the count of those who
	// have it in all their records. Each continues a sentence that begins with "Users".
	Note string `json:",omitzero"`
	Gap  string `json:",omitzero"`
}

// Rows gives a file's records. An error ends the import: the rest of the file cannot be trusted.
type Rows = iter.Seq2[Row, error]

// File is one file of an import.
type File struct {
	Name string
	Rows Rows
}

func (f File) each(take func(Row) error) error {
	for row, err := range f.Rows {
		if err == nil {
			err = take(row)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", f.Name, err)
		}
	}
	return nil
}

// Position is a line of one of an import's files, which count from 0.
type Position struct {
	File int `json:",omitzero"`
	Line int
}

// In names the position, and its file where there are several.
func (p Position) In(files []File) string {
	if len(files) == 1 {
		return fmt.Sprintf("line %d", p.Line)
	}
	return fmt.Sprintf("line %d of %s", p.Line, files[p.File].Name)
}
