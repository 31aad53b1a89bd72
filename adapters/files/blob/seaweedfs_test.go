package blob_test

import (
	"crypto/rand"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/files/blob"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/contract/blobtest"
	"github.com/foyer-project/foyer/test/fake"
	"github.com/foyer-project/foyer/test/need"
)

func bucket(t *testing.T, url string) *blob.S3 {
	store, err := blob.NewS3(blob.S3Config{URL: url})
	require.NoError(t, err)
	return store
}

func problem(t *testing.T, store *blob.S3) string {
	finding := store.Inspect(t.Context(), ports.Expectations{})[0]
	return finding.Problem + finding.Remedy
}

// roles stands in for the three services that hand out a role's credentials.
type roles struct {
	fake.Service
	asked   atomic.Int64
	expired atomic.Bool
}

// onlyLoopback takes away the machine's own AWS settings, and points every source of a role at the test's server.
func onlyLoopback(t *testing.T) *roles {
	r := &roles{}
	expiry := func() string {
		r.asked.Add(1)
		if r.expired.Load() {
			return "2020-01-01T00:00:00Z"
		}
		return time.Now().Add(time.Hour).UTC().Format(time.RFC3339)
	}
	keys := func(header, token string) http.HandlerFunc {
		return func(w http.ResponseWriter, req *http.Request) {
			if req.Header.Get(header) != token {
				w.WriteHeader(http.StatusUnauthorized)
				return
			}
			fmt.Fprintf(w, `{"Code": "Success", "AccessKeyId": %q, "SecretAccessKey": %q, "Expiration": %q}`, need.S3Writer, need.S3Secret, expiry())
		}
	}
	mux := http.NewServeMux()
	mux.HandleFunc("PUT /latest/api/token", func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "instance") })
	mux.HandleFunc("GET /latest/meta-data/iam/security-credentials/{$}", func(w http.ResponseWriter, _ *http.Request) {
		fmt.Fprint(w, "foyer")
	})
	mux.HandleFunc("GET /latest/meta-data/iam/security-credentials/foyer", keys("X-aws-ec2-metadata-token", "instance"))
	mux.HandleFunc("GET /container", keys("Authorization", "task"))
	mux.HandleFunc("POST /sts", func(w http.ResponseWriter, req *http.Request) {
		assert.Equal(t, "pod", req.FormValue("WebIdentityToken"))
		fmt.Fprintf(w, `<AssumeRoleWithWebIdentityResponse xmlns="https://sts.amazonaws.com/doc/2011-06-15/"><AssumeRoleWithWebIdentityResult>
<Credentials><AccessKeyId>%s</AccessKeyId><SecretAccessKey>%s</SecretAccessKey><Expiration>%s</Expiration></Credentials>
</AssumeRoleWithWebIdentityResult></AssumeRoleWithWebIdentityResponse>`, need.S3Writer, need.S3Secret, expiry())
	})
	r.Serve(t, mux)

	for _, variable := range os.Environ() {
		if name, _, _ := strings.Cut(variable, "="); strings.HasPrefix(name, "AWS_") {
			t.Setenv(name, "")
		}
	}
	t.Setenv("HOME", t.TempDir())
	t.Setenv("AWS_EC2_METADATA_SERVICE_ENDPOINT", r.URL)
	t.Setenv("AWS_ENDPOINT_URL_STS", r.URL+"/sts")
	return r
}

func setFile(t *testing.T, variable, content string) {
	path := filepath.Join(t.TempDir(), "file")
	require.NoError(t, os.WriteFile(path, []byte(content), 0o600))
	t.Setenv(variable, path)
}

func TestOnSeaweedFS(t *testing.T) {
	place := need.S3Bucket + "?endpoint=" + need.SeaweedFS(t)
	chain := "s3://" + place + "&credentials=chain"

	t.Run("S3 keeps the contract", func(t *testing.T) {
		blobtest.Run(t, func(t *testing.T) ports.BlobStore {
			return bucket(t, "s3://"+need.S3Writer+":"+need.S3Secret+"@"+strings.Replace(place, "?", "/"+rand.Text()+"?", 1))
		})
	})

	t.Run("a refusal is an outage that the doctor explains", func(t *testing.T) {
		for user, want := range map[string]string{
			need.S3Reader + ":" + need.S3Secret + "@": "Allow s3:PutObject", need.S3Writer + ":wrong@": "signature", "": "credentials=chain",
		} {
			store := bucket(t, "s3://"+user+place)
			assert.Contains(t, problem(t, store), want)
			for _, err := range []error{store.Put(t.Context(), "a", note), store.Delete(t.Context(), "a")} {
				assert.True(t, fault.Is(err, fault.KindUnavailable), "%s: %v", want, err)
			}
		}
	})

	for source, arrange := range map[string]func(t *testing.T, r *roles){
		"an instance": func(*testing.T, *roles) {},
		"a task": func(t *testing.T, r *roles) {
			t.Setenv("AWS_CONTAINER_CREDENTIALS_FULL_URI", r.URL+"/container")
			setFile(t, "AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE", "task")
			t.Setenv("AWS_EC2_METADATA_DISABLED", "true")
		},
		"a pod": func(t *testing.T, _ *roles) {
			setFile(t, "AWS_WEB_IDENTITY_TOKEN_FILE", "pod")
			t.Setenv("AWS_EC2_METADATA_DISABLED", "true")
		},
	} {
		t.Run("the role of "+source+" is kept until it expires", func(t *testing.T) {
			r := onlyLoopback(t)
			arrange(t, r)
			store := bucket(t, chain)
			r.GoDown()
			assert.Contains(t, problem(t, store), "found no AWS credentials")
			assert.True(t, fault.Is(store.Delete(t.Context(), "a"), fault.KindUnavailable))

			r.ComeBack()
			r.expired.Store(true)
			require.NoError(t, store.Put(t.Context(), "a", note))
			r.expired.Store(false)
			r.asked.Store(0)
			assert.Empty(t, problem(t, store))
			assert.EqualValues(t, 1, r.asked.Load())
		})
	}

	t.Run("keys and profiles come before a role, which is asked only where the URL says so", func(t *testing.T) {
		r := onlyLoopback(t)
		assert.NotEmpty(t, problem(t, bucket(t, "s3://"+place)))
		withKeys, err := blob.NewS3(blob.S3Config{URL: chain, AccessKey: need.S3Writer, SecretKey: need.S3Secret})
		require.NoError(t, err)
		assert.Empty(t, problem(t, withKeys))

		t.Setenv("AWS_EC2_METADATA_DISABLED", "true")
		assert.Contains(t, problem(t, bucket(t, chain)), "AWS_EC2_METADATA_DISABLED is set")
		t.Setenv("AWS_EC2_METADATA_DISABLED", "")

		setFile(t, "AWS_SHARED_CREDENTIALS_FILE", "[foyer]\naws_access_key_id = "+need.S3Writer+"\naws_secret_access_key = "+need.S3Secret)
		t.Setenv("AWS_PROFILE", "foyer")
		assert.Empty(t, problem(t, bucket(t, chain)))
		t.Setenv("AWS_PROFILE", "misspelt")
		assert.Contains(t, problem(t, bucket(t, chain)), "read the AWS profile misspelt")
		assert.Zero(t, r.asked.Load())
	})
}
