package setup

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"strings"
)

const fileName = ".env"

var errExists = errors.New("there is a .env here already, and init overwrites nothing: it may hold the only copy of FOYER_SECRET. " +
	"Edit it, or move it away")

var plainValue = regexp.MustCompile(`^[\w@:/.,+%-]+$`)

// NeedNoFile fails if the file exists. Call it before asking any questions.
func NeedNoFile() error {
	if _, err := os.Lstat(fileName); err == nil {
		return errExists
	}
	return nil
}

// Write makes the .env of the working folder, which only its owner can read.
func Write(values Values) error {
	file, err := os.OpenFile(fileName, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if errors.Is(err, fs.ErrExist) {
		return errExists
	} else if err != nil {
		return err
	}
	_, err = file.WriteString(render(values))
	if err = errors.Join(err, file.Sync(), file.Close()); err != nil {
		return errors.Join(err, os.Remove(fileName))
	}
	return nil
}

func render(values Values) string {
	var b strings.Builder
	b.WriteString("# The settings of Foyer, from foyer init. They hold secrets: keep this file out of version control.\n" +
		"# docs/settings.md has all the others. Put single quotes around a value with $ or # in it.\n")
	for _, s := range Settings() {
		if value := values[s.Name]; value == "" {
			fmt.Fprintf(&b, "\n# %s.\n# %s=\n", s.Help, s.Name)
		} else {
			fmt.Fprintf(&b, "\n# %s.\n%s=%s\n", s.Help, s.Name, quoted(value))
		}
	}
	return b.String()
}

// quoted writes a value so that Foyer, Docker Compose and systemd all read the same.
func quoted(value string) string {
	switch {
	case plainValue.MatchString(value):
		return value
	case !strings.ContainsAny(value, `'\`):
		return "'" + value + "'"
	}
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`, `$`, `\$`).Replace(value) + `"`
}
