package metadata_test

import (
	"encoding/json"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/metadata"
)

func TestAPatchMergesByRFC7396(t *testing.T) {
	for _, c := range []struct{ before, patch, after string }{
		{`{"tier":"gold"}`, `{"tier": "tin"}`, `{"tier":"tin"}`},
		{`{"tier":"gold"}`, `{"area": "eu"}`, `{"area":"eu","tier":"gold"}`},
		{`{"area":"eu","tier":"gold"}`, `{"area": null}`, `{"tier":"gold"}`},
		{`{"tier":"gold"}`, `{"tier": null}`, ``},
		{`{"tags":[{"a":1},2]}`, `{"tags": [ null, 3 ]}`, `{"tags":[null,3]}`},
		{`{"crm":{"id":1,"stage":"won"}}`, `{"crm": {"stage": null, "rep": "x"}}`, `{"crm":{"id":1,"rep":"x"}}`},
		{`{"crm":7}`, `{"crm": {"deep": {"gone": null}}}`, `{"crm":{"deep":{}}}`},
		{``, `{"id": 9007199254740993, "url": "/?a=1&b=2"}`, `{"id":9007199254740993,"url":"/?a=1&b=2"}`},
		{`{"tier":"gold"}`, `null`, ``},
		{`{"tier":"gold"}`, `{}`, `{"tier":"gold"}`},
		{`{"tier":"gold"}`, ``, `{"tier":"gold"}`},
	} {
		after, err := metadata.Object(c.before).Merge("metadata", []byte(c.patch))
		require.NoError(t, err, c.patch)
		require.Equal(t, c.after, string(after), "%s with %s", c.before, c.patch)
	}
}

func TestAWrongPatchNamesItsFieldAndChangesNothing(t *testing.T) {
	full := metadata.Object(`{"a":"` + strings.Repeat("x", metadata.MaxSize-8) + `"}`)
	_, err := metadata.Object("").Merge("metadata", []byte(full))
	require.NoError(t, err)
	for _, patch := range []string{
		`[]`, `"text"`, `{`, `{"b":1}`, `{"a":null,"b":` + strings.Repeat(`{"a":`, 32) + "1" + strings.Repeat("}", 33),
	} {
		after, err := full.Merge("privateMetadata", []byte(patch))
		require.Contains(t, fault.From(err).Details, "privateMetadata", patch)
		require.Equal(t, full, after)
	}
}

func FuzzMerge(f *testing.F) {
	f.Add(`{"a":{"b":[1,null]},"c":null}`)
	f.Fuzz(func(t *testing.T, patch string) {
		once, err := metadata.Object(`{"a":{"z":1},"c":2}`).Merge("metadata", []byte(patch))
		if err != nil || !utf8.ValidString(patch) {
			return
		}
		require.True(t, json.Valid(once.JSON()))
		twice, err := once.Merge("metadata", []byte(patch))
		require.NoError(t, err)
		require.Equal(t, once, twice)
	})
}

func TestAnEditChangesOnlyWhatWasEdited(t *testing.T) {
	const shown, stored = "{\n  \"a\": 1,\n  \"b\": {\"c\": [1, 2], \"d\": 3}\n}", metadata.Object(`{"a":9,"b":{"c":[7],"d":3},"new":true}`)
	for edited, want := range map[string]string{
		shown:                         string(stored),
		`{"a": 2, "b": {"c": [1,2]}}`: `{"a":2,"b":{"c":[7]},"new":true}`,
		" ":                           `{"new":true}`,
	} {
		after, err := stored.Merge("metadata", metadata.Edited(shown, edited))
		require.NoError(t, err)
		require.Equal(t, want, string(after), edited)
	}
	_, err := stored.Merge("metadata", metadata.Edited(shown, "{broken"))
	require.Error(t, err)
}
