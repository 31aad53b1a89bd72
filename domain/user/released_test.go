package user_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/domain/user"
)

func TestAReleasedAddressKeepsItsDomainAndCannotBeTyped(t *testing.T) {
	const former user.Email = "john.released-@acme.example"
	released := former.ReleasedBy("0190a000-0000-7000-8000-3fa2b1c4d5e6")
	assert.Equal(t, former+".released-3fa2b1c4d5e6.invalid", released)
	assert.Equal(t, []any{true, former, "acme.example"}, []any{released.Released(), released.Former(), released.Domain()})
	assert.Equal(t, released, released.ReleasedBy("3fa2b1c4d5e6"))
	assert.False(t, user.Email("a.released-b@example.invalid").Released())

	_, err := user.ParseEmail(string(released))
	assert.Error(t, err)
	imported, err := user.ParseExported(string(released))
	assert.NoError(t, err)
	assert.Equal(t, released, imported)
	_, err = user.ParseExported("a@acme.example.released-<b>.invalid")
	assert.Error(t, err)
}
