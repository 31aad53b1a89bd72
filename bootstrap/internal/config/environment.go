package config

import (
	"errors"
	"io/fs"
	"os"

	"github.com/caarlos0/env/v11"

	"github.com/foyer-project/foyer/adapters/files/textfile"
)

// Environment gives the process's variables on top of those of a .env file in the working folder.
func Environment() (map[string]string, error) {
	process := env.ToMap(os.Environ())
	text, err := textfile.ReadFile(".env")
	if errors.Is(err, fs.ErrNotExist) {
		return process, nil
	}
	file := dotEnv{process: process, entries: map[string]entry{}}
	if err == nil {
		err = file.read(string(text))
	}
	if err != nil {
		return nil, Problems{{Setting: ".env", Text: err.Error()}}
	}
	if err := file.refuseDoubts(); err != nil {
		return nil, err
	}
	for name, e := range file.entries {
		if _, overridden := process[name]; !overridden {
			process[name] = e.value
		}
	}
	return process, nil
}

// refuseDoubts refuses an ambiguous setting, since a guess could silently change a secret. Other names are left alone, since the
// file may be the host app's too.
func (f dotEnv) refuseDoubts() error {
	var problems Problems
	for _, name := range settingNames {
		if _, overridden := f.process[name]; !overridden && f.entries[name].doubt != "" {
			problems.Add(name, f.entries[name].doubt)
		}
	}
	if len(problems) > 0 {
		return problems
	}
	return nil
}
