package need

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"
	"github.com/stretchr/testify/require"
)

// The bucket and the identities of SeaweedFS. The writer may do anything, and the reader only read.
const (
	S3Bucket = "avatars"
	S3Writer = "writer"
	S3Reader = "reader"
	S3Secret = "harbour-plum-secret"
)

const seaweedIdentities = `{"identities": [
	{"name": "writer", "credentials": [{"accessKey": "` + S3Writer + `", "secretKey": "` + S3Secret +
	`"}], "actions": ["Admin", "Read", "Write", "List"]},
	{"name": "reader", "credentials": [{"accessKey": "` + S3Reader + `", "secretKey": "` + S3Secret + `"}], "actions": ["Read", "List"]}
]}`

// SeaweedFS starts an S3 server that checks signatures, and returns its endpoint.
func SeaweedFS(t testing.TB) string {
	t.Helper()
	path := program(t, "FOYER_TEST_SEAWEEDFS", "install SeaweedFS (conda-forge's seaweedfs)", "weed")
	dir, port := t.TempDir(), FreePort(t)
	require.NoError(t, os.WriteFile(filepath.Join(dir, "s3.json"), []byte(seaweedIdentities), 0o600))
	args := []string{
		"-logtostderr", "server", "-dir=.", "-ip=127.0.0.1", "-ip.bind=127.0.0.1", "-master.telemetry=false", "-master.peers=none",
		"-master.volumeSizeLimitMB=16", "-volume.max=32", "-volume.minFreeSpace=0", "-filer.localSocket=filer.sock",
		"-s3", "-s3.config=s3.json", "-s3.ip.bind=127.0.0.1", "-s3.port=" + port, "-s3.port.iceberg=0", "-s3.localSocket=s3.sock",
	}
	for _, flag := range []string{
		"master.port", "master.port.grpc", "volume.port", "volume.port.grpc", "filer.port", "filer.port.grpc", "s3.port.grpc",
	} {
		args = append(args, "-"+flag+"="+FreePort(t))
	}
	server := exec.Command(path, args...)
	// It would take AWS's variables for one more identity.
	server.Dir, server.Env = dir, []string{"HOME=" + dir}
	serve(t, server, port)

	client, err := minio.New("127.0.0.1:"+port, &minio.Options{
		Creds: credentials.NewStaticV4(S3Writer, S3Secret, ""), Region: "us-east-1", MaxRetries: 1,
	})
	require.NoError(t, err)
	await(t, "SeaweedFS makes a bucket", func() bool { return client.MakeBucket(t.Context(), S3Bucket, minio.MakeBucketOptions{}) == nil })
	await(t, "SeaweedFS stores an object", func() bool {
		_, err := client.PutObject(t.Context(), S3Bucket, "ready", strings.NewReader("!"), 1, minio.PutObjectOptions{})
		return err == nil
	})
	return "http://127.0.0.1:" + port
}
