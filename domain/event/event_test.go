package event_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/domain/event"
)

func TestTheHostAppHearsOfChangesButNotOfSignIns(t *testing.T) {
	for _, published := range []event.Type{
		event.UserCreated, event.OrgDeleted, event.MemberAdded, event.SubscriptionUpdated, event.WholesaleApproved,
	} {
		assert.True(t, published.Published(), published)
	}
	for _, private := range []event.Type{event.SignedIn, event.SignInFailed, event.PasswordReset, event.FactorEnabled, event.InviteSent} {
		assert.False(t, private.Published(), private)
	}
}

func TestAddingADetailLeavesTheOriginalAloneAndSkipsEmptyOnes(t *testing.T) {
	original := event.Event{Detail: event.Detail{"a": "1"}}
	added := original.With("b", "2").With("c", "").WithTime("d", time.Time{})
	assert.Equal(t, event.Detail{"a": "1", "b": "2"}, added.Detail)
	assert.Equal(t, event.Detail{"a": "1"}, original.Detail)
}
