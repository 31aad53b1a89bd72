package scimapi

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/elimity-com/scim"
	"github.com/scim2/filter-parser/v2"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/fault"
)

func FuzzAFilterOrAPatchIsCarriedOutOrRefusedWithACause(f *testing.F) {
	f.Add(`emails[type eq "work"].value eq "a\"b"`, `"x"`)
	f.Add(`emails[type eq "work" or primary eq true].value`, `"x"`)
	f.Add(`not (id pr) and (((active eq 1e3)))`, `null`)
	f.Add(`URN:ietf:params:scim:schemas:core:2.0:user:NAME.givenName`, `["x"]`)
	f.Add(`addresses`, `[{"primary": "True"}, null]`)
	f.Add(``, `{"manager": "x", "emails.value": "y", "name": {"x": {}}}`)
	f.Fuzz(func(t *testing.T, expression, value string) {
		k := kinds()["Users"]
		refusedWell := func(err error) bool {
			require.True(t, err == nil || fault.Is(err, fault.KindMalformed), "%v", err)
			return err != nil
		}
		_, err := k.readFilter(expression)
		refusedWell(err)
		quotedPath, err := json.Marshal(expression)
		require.NoError(t, err)
		for _, op := range []string{"add", "replace", "remove"} {
			var values literals
			body, err := k.normalizePatch(fmt.Appendf(nil, `{"Operations": [{"op": %q, "path": %s, "value": %s}]}`, op, quotedPath, value), &values)
			if refusedWell(err) {
				continue
			}
			var patch patchBody
			require.NoError(t, json.Unmarshal(body, &patch))
			resource := object{"emails": []any{object{"type": "work"}}, "name": object{}}
			for _, o := range patch.Operations[1:] {
				path, err := filter.ParsePath([]byte(o.Path))
				require.NoError(t, err)
				refusedWell(k.apply(resource, scim.PatchOperation{Op: o.Op, Path: &path, Value: o.Value}, values))
			}
		}
	})
}

// BenchmarkTheDearestFilter has as many levels and comparisons as are allowed, and fails to parse at its very end.
func BenchmarkTheDearestFilter(b *testing.B) {
	dearest := "not (not (not (" + strings.Repeat(strings.Repeat("a", 80)+` eq "x" and `, maxComparisons-1) + "a eq"
	require.NoError(b, bounded(dearest, invalidFilter))
	for b.Loop() {
		_, err := kinds()["Users"].readFilter(dearest)
		require.Error(b, err)
	}
}
