package blob

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"os"
	"strings"
	"time"

	"github.com/minio/minio-go/v7/pkg/credentials"
)

// credentialsTimeout is short, since off Amazon's machines the metadata service never answers.
const credentialsTimeout = 5 * time.Second

// chain finds credentials where Amazon's tools do when no key is set: in a profile of the shared files, and
// then in the role of the pod, task or instance. minio's own chain hides why it found none, and goes on unsigned.
type chain struct{ credentials.Provider }

func newChain() *credentials.Credentials {
	return credentials.New(&chain{&credentials.FileAWSCredentials{}})
}

func (c *chain) RetrieveWithCredContext(cc *credentials.CredContext) (credentials.Value, error) {
	profile := &credentials.FileAWSCredentials{}
	value, noProfile := profile.RetrieveWithCredContext(cc)
	if noProfile == nil && value.AccessKeyID != "" {
		c.Provider = profile
		return value, nil
	}
	noProfile = cmp.Or(noProfile, errors.New("it has no keys"))
	if name := os.Getenv("AWS_PROFILE"); name != "" && name != "default" {
		// Falling back would use another identity than the one asked for.
		return value, fmt.Errorf("read the AWS profile %s: %w", name, noProfile)
	}
	role, err := newRole()
	if err == nil {
		value, err = role.RetrieveWithCredContext(cc)
	}
	if err != nil {
		return value, fmt.Errorf("found no AWS credentials: AWS_ACCESS_KEY_ID is not set; the default profile: %w; the role: %w", noProfile, err)
	}
	c.Provider = role
	return value, nil
}

// newRole reads the variables that minio leaves out. Its one Endpoint stands for whichever service it asks.
func newRole() (*credentials.IAM, error) {
	role := &credentials.IAM{Client: &http.Client{Timeout: credentialsTimeout}}
	switch {
	case os.Getenv("AWS_WEB_IDENTITY_TOKEN_FILE") != "":
		role.Endpoint = os.Getenv("AWS_ENDPOINT_URL_STS")
		return role, nil
	case os.Getenv("AWS_CONTAINER_CREDENTIALS_RELATIVE_URI") != "", os.Getenv("AWS_CONTAINER_CREDENTIALS_FULL_URI") != "":
	case strings.EqualFold(os.Getenv("AWS_EC2_METADATA_DISABLED"), "true"):
		return nil, errors.New("AWS_EC2_METADATA_DISABLED is set")
	default:
		role.Endpoint = strings.TrimRight(os.Getenv("AWS_EC2_METADATA_SERVICE_ENDPOINT"), "/")
	}
	// These services are on the machine itself, so no HTTP proxy must be asked for them.
	role.Client.Transport = &http.Transport{DisableKeepAlives: true}
	return role, nil
}
