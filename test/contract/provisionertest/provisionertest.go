// Package provisionertest holds an implementation of ports.TenantProvisioner to what its comments
// promise. A host app that writes its own can run it too.
package provisionertest

import (
	"context"
	"crypto/rand"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/ports"
)

// Subject is a provisioner, and a way to see what it made.
type Subject struct {
	Provisioner ports.TenantProvisioner
	// Country is one for which the provisioner has starting data, or empty.
	Country string
	// Contents describes what a storage holds, and is empty where there is none. It must show
	// anything that was made twice, and leave out names and times that differ between storages.
	Contents func(t *testing.T, s ports.TenantStorage) []string
}

// NewStorage names a storage that does not exist yet.
func NewStorage(country string) ports.TenantStorage {
	return ports.TenantStorage{OrgID: uuid.NewString(), Name: "tenant_" + strings.ToLower(rand.Text()[:12]), Country: country}
}

// Run runs the contract.
func Run(t *testing.T, subject Subject) {
	provision := subject.Provisioner.Provision
	reference, other := NewStorage(subject.Country), NewStorage(subject.Country)
	require.NoError(t, provision(t.Context(), reference))
	whole := subject.Contents(t, reference)
	require.NotEmpty(t, whole, "provisioning made nothing")
	require.Empty(t, subject.Contents(t, other), "provisioning touched another organization's storage")

	t.Run("a second call changes nothing", func(t *testing.T) {
		require.NoError(t, provision(t.Context(), reference))
		assert.Equal(t, whole, subject.Contents(t, reference))
	})

	t.Run("racing calls all succeed and do the work once", func(t *testing.T) {
		s := NewStorage(subject.Country)
		var group sync.WaitGroup
		for range 6 {
			group.Go(func() { assert.NoError(t, provision(t.Context(), s)) })
		}
		group.Wait()
		assert.Equal(t, whole, subject.Contents(t, s))
	})

	t.Run("an interrupted call is resumed", func(t *testing.T) {
		for patience := time.Duration(0); patience < 50*time.Millisecond; patience = 2*patience + time.Millisecond {
			s := NewStorage(subject.Country)
			ctx, cancel := context.WithTimeout(t.Context(), patience)
			// Wherever the call is cut off, or if it is not, the next must end in the same state.
			_ = provision(ctx, s)
			cancel()
			require.NoError(t, provision(t.Context(), s))
			assert.Equal(t, whole, subject.Contents(t, s))
		}
	})

	t.Run("an organization needs no country", func(t *testing.T) {
		s := NewStorage("")
		require.NoError(t, provision(t.Context(), s))
		assert.NotEmpty(t, subject.Contents(t, s))
	})
}
