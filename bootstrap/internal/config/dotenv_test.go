package config

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/require"
)

func FuzzAQuotedValueReadsBackAndNoErrorShowsAFilesText(f *testing.F) {
	for _, seed := range []string{
		"pa$WORD#1", `a\"b'c`, "A=1\nB=${A}x # why\nexport C: 'x\ny'", "A=${B\nC=\"", "é =\u00a0#fff", `\`, "${}$", "a b=1\r\n",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		file := dotEnv{entries: map[string]entry{}}
		if err := file.read(text); err != nil {
			require.Regexp(t, `^line \d+ is not NAME=value, or opens a quote that is never closed$`, err.Error())
		}
		if !utf8.ValidString(text) {
			return
		}
		// These are the two ways in which foyer init quotes.
		spellings := []string{`"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`, `$`, `\$`).Replace(text) + `"`}
		if !strings.ContainsAny(text, `'\`) {
			spellings = append(spellings, "'"+text+"'")
		}
		for _, quoted := range spellings {
			file := dotEnv{process: map[string]string{"WORD": "x"}, entries: map[string]entry{}}
			require.NoError(t, file.read("A=1\nSECRET="+quoted+" # why\nZ='2'"))
			require.Equal(t, map[string]entry{"A": {value: "1"}, "SECRET": {value: text}, "Z": {value: "2"}}, file.entries)
		}
	})
}
