package config

import (
	"errors"
	"io/fs"
	"os"
	"strconv"
	"strings"

	"github.com/joho/godotenv"

	"github.com/foyer-project/foyer/adapters/textfile"
)

// Environment gives the process's variables on top of those of a .env file in the working folder.
func Environment() (map[string]string, error) {
	values := map[string]string{}
	text, err := textfile.ReadFile(".env")
	if err == nil {
		// The parser's own error quotes the rest of the file, secrets and all.
		if values, err = godotenv.UnmarshalBytes(text); err != nil {
			return nil, Problems{{Setting: ".env", Text: unreadableLine(string(text))}}
		}
	} else if !errors.Is(err, fs.ErrNotExist) {
		return nil, Problems{{Setting: ".env", Text: err.Error()}}
	}
	for _, entry := range os.Environ() {
		name, value, _ := strings.Cut(entry, "=")
		values[name] = value
	}
	return values, nil
}

// unreadableLine names the line after the longest beginning of the file that can be read.
func unreadableLine(text string) string {
	lines := strings.Split(text, "\n")
	good := len(lines) - 1
	for ; good > 0; good-- {
		if _, err := godotenv.Unmarshal(strings.Join(lines[:good], "\n") + "\n"); err == nil {
			break
		}
	}
	return "line " + strconv.Itoa(good+1) + " is not NAME=value, or opens a quote that is never closed"
}
