// Package blobtest holds every ports.BlobStore to the port's promises.
package blobtest

import (
	"bytes"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// Run runs the suite, with an empty store for each test.
func Run(t *testing.T, open func(t *testing.T) ports.BlobStore) {
	picture := ports.Blob{ContentType: "image/png", Data: bytes.Repeat([]byte("\x89PNG\r\n\x00\xff"), 20_000)}
	note := ports.Blob{ContentType: "text/plain", Data: []byte("note")}

	t.Run("the last blob put under a key comes back", func(t *testing.T) {
		store := open(t)
		for _, blob := range []ports.Blob{picture, note} {
			require.NoError(t, store.Put(t.Context(), "avatar-1.png", blob))
			got, err := store.Get(t.Context(), "avatar-1.png")
			require.NoError(t, err)
			assert.Equal(t, blob, got)
		}
	})
	t.Run("deleting removes one blob and can be repeated", func(t *testing.T) {
		store := open(t)
		require.NoError(t, store.Delete(t.Context(), "a"))
		require.NoError(t, store.Put(t.Context(), "a", note))
		require.NoError(t, store.Put(t.Context(), "a.b", note))
		require.NoError(t, store.Delete(t.Context(), "a"))
		require.NoError(t, store.Delete(t.Context(), "a"))
		_, err := store.Get(t.Context(), "a")
		assert.True(t, fault.Missing(err), err)
		_, err = store.Get(t.Context(), "a.b")
		assert.NoError(t, err)
	})
	t.Run("a key of another shape is not found", func(t *testing.T) {
		store := open(t)
		require.NoError(t, store.Put(t.Context(), "a", note))
		for _, key := range []string{"", ".", "..", "../a", "./a", "b/../a", "/a", "A", "a\n", "a\x00", "-a", strings.Repeat("a", 2000)} {
			_, err := store.Get(t.Context(), key)
			assert.True(t, fault.Missing(err), "getting %q", key)
			assert.True(t, fault.Missing(store.Put(t.Context(), key, picture)), "putting %q", key)
			assert.NoError(t, store.Delete(t.Context(), key))
		}
		got, err := store.Get(t.Context(), "a")
		require.NoError(t, err)
		assert.Equal(t, note, got)
	})
}
