package text_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/text"
)

func TestANameBecomesOneTidyLine(t *testing.T) {
	long := strings.Repeat("字", 200)
	for typed, want := range map[string]string{"  Two \r\n lines ": "Two lines", "Cafe\u0301": "Caf\u00e9", "<b>&": "<b>&", long: long} {
		got, err := text.Required("name", typed, "a name")
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
}

func TestEmptyLongAndUnprintableNamesAreRefusedOnTheirField(t *testing.T) {
	for _, typed := range []string{" ", strings.Repeat("a", 201), "a\x00b", "a\u202eb", "\xff"} {
		_, err := text.Required("name", typed, "a name")
		assert.Contains(t, fault.From(err).Details, "name", "%q", typed)
	}
}

func TestInitialsComeFromAnyScript(t *testing.T) {
	for name, want := range map[string]string{"north wind traders": "NW", "élan": "É", "& 株式 会社": "株会", "!!": "#"} {
		assert.Equal(t, want, text.Initials(name))
	}
}

func FuzzSalvagedTextIsAlwaysAValidName(f *testing.F) {
	for _, seed := range []string{"a\x00b", "\xff\u202e", strings.Repeat("ab ", 100), "e\u0301"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, raw string) {
		_, err := text.Optional("name", text.Salvage(raw))
		require.NoError(t, err)
	})
}
