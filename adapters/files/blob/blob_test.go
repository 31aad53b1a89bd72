package blob_test

import (
	"net/http"
	"os"
	"path/filepath"
	"sync/atomic"
	"testing"

	"github.com/johannesboyne/gofakes3"
	"github.com/johannesboyne/gofakes3/backend/s3mem"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/files/blob"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/contract/blobtest"
	"github.com/foyer-project/foyer/test/fake"
)

var note = ports.Blob{ContentType: "text/plain", Data: []byte("note")}

type s3 struct {
	fake.Service
	backend       *s3mem.Backend
	authorization atomic.Value
}

func startS3(t *testing.T) *s3 {
	s := &s3{backend: s3mem.New()}
	require.NoError(t, s.backend.CreateBucket("avatars"))
	handler := gofakes3.New(s.backend).Server()
	s.Serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		s.authorization.Store(r.Header.Get("Authorization"))
		handler.ServeHTTP(w, r)
	}))
	return s
}

func (s *s3) open(t *testing.T, location string) *blob.S3 {
	store, err := blob.NewS3(blob.S3Config{URL: "s3://" + location + "?endpoint=" + s.URL, AccessKey: "from-config", SecretKey: "secret"})
	require.NoError(t, err)
	return store
}

func TestDiskKeepsTheContract(t *testing.T) {
	blobtest.Run(t, func(t *testing.T) ports.BlobStore { return blob.NewDisk(filepath.Join(t.TempDir(), "blobs")) })
}

func TestS3KeepsTheContract(t *testing.T) {
	blobtest.Run(t, func(t *testing.T) ports.BlobStore { return startS3(t).open(t, "avatars") })
}

func TestS3TakesAPrefixAndCredentialsFromTheURL(t *testing.T) {
	server := startS3(t)
	require.NoError(t, server.open(t, "from-url:se%2Fcret@avatars/foyer/").Put(t.Context(), "a.png", note))
	_, err := server.backend.HeadObject("avatars", "foyer/a.png")
	require.NoError(t, err)
	assert.Contains(t, server.authorization.Load(), "Credential=from-url/")
}

func TestAnOutageIsUnavailableNotMissing(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	require.NoError(t, os.WriteFile(file, nil, 0o600))
	up, down := startS3(t), startS3(t)
	down.GoDown()
	for name, store := range map[string]ports.BlobStore{
		"no folder": blob.NewDisk(file), "no bucket": up.open(t, "other"), "down": down.open(t, "avatars"),
	} {
		_, err := store.Get(t.Context(), "a")
		assert.True(t, fault.Is(err, fault.KindUnavailable), "%s: %v", name, err)
		assert.True(t, fault.Is(store.Put(t.Context(), "a", note), fault.KindUnavailable), name)
	}
}

func TestInspectionLooksForTheBucket(t *testing.T) {
	server := startS3(t)
	assert.Empty(t, server.open(t, "avatars").Inspect(t.Context(), ports.Expectations{})[0].Problem)
	assert.Contains(t, server.open(t, "other").Inspect(t.Context(), ports.Expectations{})[0].Problem, "does not exist")
}

func TestABadURLIsNamedWithoutItsSecret(t *testing.T) {
	for _, url := range []string{"", "https://avatars", "s3://key:hunter%@avatars", "s3://key:hunter@avatars?endpoint=ftp://localhost",
		"s3://avatars?endpoint=http://localhost/path",
		"s3://avatars?credentials=iam", "s3://key:hunter@avatars?credentials=chain"} {
		_, err := blob.NewS3(blob.S3Config{URL: url})
		require.ErrorContains(t, err, "must look like", url)
		assert.NotContains(t, err.Error(), "hunter")
	}
}
