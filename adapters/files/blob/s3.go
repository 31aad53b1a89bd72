package blob

import (
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"net/url"
	"path"
	"strings"
	"time"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"

	"github.com/foyer-project/foyer/adapters/internal/outbound"
	"github.com/foyer-project/foyer/adapters/tracing/spans"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

const (
	s3Timeout  = 20 * time.Second
	s3Attempts = 2
)

// S3Config is how to reach a bucket.
type S3Config struct {
	// URL is s3://[key:secret@]bucket[/prefix][?endpoint=https://host&region=name&credentials=chain].
	// Without an endpoint it means Amazon's.
	URL string
	// These are used where the URL holds no credentials.
	AccessKey    string
	SecretKey    string
	SessionToken string
}

// S3 implements ports.BlobStore and ports.Inspector.
type S3 struct {
	client         *minio.Client
	bucket, prefix string
}

// NewS3 checks the settings. Its errors never quote the URL, which may hold a secret.
func NewS3(config S3Config) (*S3, error) {
	u, err := url.Parse(strings.TrimSpace(config.URL))
	if err != nil || u.Scheme != "s3" || u.Host == "" {
		return nil,
			errors.New("the blob URL must look like s3://bucket?endpoint=https://host, with special characters in a secret percent-encoded")
	}
	address := cmp.Or(u.Query().Get("endpoint"), "s3.amazonaws.com")
	if !strings.Contains(address, "://") {
		address = "https://" + address
	}
	endpoint, err := url.Parse(address)
	if err != nil || !outbound.IsWebURL(address) || strings.Trim(endpoint.Path, "/") != "" {
		return nil, errors.New("the endpoint in the blob URL must look like https://host, without a path")
	}
	if secret, given := u.User.Password(); given {
		config.AccessKey, config.SecretKey, config.SessionToken = u.User.Username(), secret, ""
	}
	creds := credentials.NewStaticV4(config.AccessKey, config.SecretKey, config.SessionToken)
	switch source := u.Query().Get("credentials"); {
	case source != "" && (source != "chain" || u.User != nil):
		return nil, errors.New("the blob URL must look like s3://bucket?credentials=chain, with no key in it, to use a profile or an IAM role")
	case source == "chain" && config.AccessKey == "":
		creds = newChain()
	}
	transport, err := minio.DefaultTransport(endpoint.Scheme == "https")
	if err != nil {
		return nil, err
	}
	client, err := minio.New(endpoint.Host, &minio.Options{
		Creds: creds, Transport: spans.Transport{Base: transport},
		Secure: endpoint.Scheme == "https", Region: u.Query().Get("region"), MaxRetries: s3Attempts,
	})
	if err != nil {
		return nil, fmt.Errorf("the endpoint in the blob URL is wrong: %w", err)
	}
	return &S3{client, u.Host, strings.Trim(u.Path, "/")}, nil
}

// Put stores or replaces a blob.
func (s *S3) Put(ctx context.Context, key string, b ports.Blob) error {
	if !valid(key) {
		return fault.ErrNotFound
	}
	ctx, cancel := context.WithTimeout(ctx, s3Timeout)
	defer cancel()
	// Not every S3-compatible store reads signed chunks. The MD5 guards the content instead.
	_, err := s.client.PutObject(ctx, s.bucket, path.Join(s.prefix, key), bytes.NewReader(b.Data), int64(len(b.Data)),
		minio.PutObjectOptions{ContentType: b.ContentType, DisableContentSha256: true, SendContentMd5: true})
	return unavailable(err)
}

// Get reads a blob. A missing bucket is an outage, not a missing blob.
func (s *S3) Get(ctx context.Context, key string) (ports.Blob, error) {
	if !valid(key) {
		return ports.Blob{}, fault.ErrNotFound
	}
	ctx, cancel := context.WithTimeout(ctx, s3Timeout)
	defer cancel()
	body, info, _, err := minio.Core{Client: s.client}.GetObject(ctx, s.bucket, path.Join(s.prefix, key), minio.GetObjectOptions{})
	if minio.ToErrorResponse(err).Code == minio.NoSuchKey {
		return ports.Blob{}, fault.ErrNotFound
	}
	if err != nil {
		return ports.Blob{}, unavailable(err)
	}
	defer body.Close()
	data, err := io.ReadAll(body)
	return ports.Blob{ContentType: info.ContentType, Data: data}, unavailable(err)
}

// Delete removes a blob.
func (s *S3) Delete(ctx context.Context, key string) error {
	if !valid(key) {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, s3Timeout)
	defer cancel()
	return unavailable(s.client.RemoveObject(ctx, s.bucket, path.Join(s.prefix, key), minio.RemoveObjectOptions{}))
}

// Inspect writes, reads and deletes a small object, since a policy may allow any one of these without the others.
func (s *S3) Inspect(ctx context.Context, _ ports.Expectations) []ports.Finding {
	finding := ports.Finding{Subject: "S3 bucket " + s.bucket}
	key := "doctor-" + strings.ToLower(rand.Text())
	step, err := "Writing", s.Put(ctx, key, ports.Blob{ContentType: "text/plain", Data: []byte("foyer doctor")})
	if err == nil {
		_, unread := s.Get(ctx, key)
		if step, err = "Deleting", s.Delete(ctx, key); unread != nil {
			step, err = "Reading", unread
		}
	}
	if err == nil {
		return []ports.Finding{finding}
	}
	cause := cmp.Or(errors.Unwrap(err), err)
	finding.Problem = step + " an object failed: " + cause.Error()
	switch minio.ToErrorResponse(cause).Code {
	case minio.NoSuchBucket:
		finding.Problem, finding.Remedy = "The bucket does not exist.", "Create it, or correct its name in BLOB_URL."
	case minio.AccessDenied:
		finding.Remedy = "Allow s3:PutObject, s3:GetObject and s3:DeleteObject on the bucket. " +
			"To use an IAM role, add credentials=chain to BLOB_URL."
	default:
		finding.Remedy = "Check the endpoint, the region and the credentials of BLOB_URL."
	}
	return []ports.Finding{finding}
}
