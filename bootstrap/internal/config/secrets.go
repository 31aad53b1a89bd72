package config

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

const (
	// MinSecret is the least length of a secret.
	MinSecret = 32
	// DevSecretFile is where dev mode keeps its secret, in DATA_DIR.
	DevSecretFile = "dev-secret"

	makeSecret = "use at least 32 random characters, such as the output of: openssl rand -base64 32"
)

func (c *Config) loadSecrets(problems *Problems) {
	if c.Secret == "" && c.Mode != Production {
		problems.Check("DATA_DIR", c.loadDevSecret())
	} else if len(c.Secret) < MinSecret {
		problems.Add("FOYER_SECRET", makeSecret)
	}
	if c.PreviousSecret != "" && len(c.PreviousSecret) < MinSecret {
		problems.Add("FOYER_SECRET_PREVIOUS", "use the FOYER_SECRET that was in use before")
	}
	if c.JWTSecret != "" && len(c.JWTSecret) < MinSecret {
		problems.Add("JWT_SECRET", makeSecret)
	}
}

// loadDevSecret keeps dev mode's secret in the data folder, so that a restart logs nobody out.
func (c *Config) loadDevSecret() error {
	path := filepath.Join(c.DataDir, DevSecretFile)
	stored, err := os.ReadFile(path)
	if c.Secret = strings.TrimSpace(string(stored)); len(c.Secret) >= MinSecret {
		return nil
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if c.Secret, c.Throwaway = rand.Text()+rand.Text(), c.Mode == Tool; c.Throwaway {
		return nil
	}
	if err := os.MkdirAll(c.DataDir, 0o700); err != nil {
		return err
	}
	return os.WriteFile(path, []byte(c.Secret+"\n"), 0o600)
}
