package checkapi

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/api"
)

func sampleCheck(text string, metadata []byte) CheckBody {
	return CheckBody{
		User: api.UserBody{
			ID: text, Email: text, Phone: api.OrNull(text), ContactChannels: []api.ContactChannelBody{{Label: text}}, Metadata: metadata,
		},
		Organization: &api.OrgBody{OrgID: text, Name: text, Schema: text, Plan: api.OrNull(text), Metadata: metadata},
		Permissions:  []string{text, "member:invite", "report:view"}, Limits: map[string]int64{text: -1, "seats": 50}, Features: []string{},
		PriceList: text,
	}
}

func FuzzACheckIsEncodedAsEncodingJSONWould(f *testing.F) {
	for _, text := range []string{"", "Büro", `"<a>&\`, "\x00\b\f\n\x7f", "\u2028", "\xff"} {
		f.Add(text, []byte(`{ "<a>": ["\u2028\\", 1.0e3, "ü & \"\""] }`))
	}
	f.Fuzz(func(t *testing.T, text string, metadata []byte) {
		if !json.Valid(metadata) {
			metadata = []byte("{}")
		}
		body := sampleCheck(text, metadata)
		want, err := json.Marshal(body)
		require.NoError(t, err)
		got, err := AppendJSON(nil, &body)
		require.NoError(t, err)
		require.Equal(t, string(want), string(got))
	})
}

func BenchmarkEncodingACheck(b *testing.B) {
	body := sampleCheck("0190a000-0000-7000-8000-000000000001", []byte(`{"region":"eu","tier":"gold"}`))
	b.Run("encoding/json", func(b *testing.B) {
		for b.Loop() {
			_, _ = json.Marshal(body)
		}
	})
	b.Run("appendJSON", func(b *testing.B) {
		var buffer []byte
		for b.Loop() {
			buffer, _ = AppendJSON(buffer[:0], &body)
		}
	})
}
