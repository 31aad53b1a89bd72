package invite_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
)

var (
	now     = time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)
	invited = user.User{ID: "user", Realm: realm.Platform, Email: "invited@example.com"}
)

func issued() invite.Invite {
	i := invite.Invite{Realm: realm.Platform, OrgID: "org", Email: invited.Email, Role: "viewer"}
	i.Issue("digest", now)
	return i
}

func TestAnInviteGivesItsRoleOnce(t *testing.T) {
	i := issued()
	m, err := i.Accept(invited, now)
	require.NoError(t, err)
	assert.Equal(t, membership.Membership{OrgID: "org", UserID: "user", Role: "viewer", CreatedAt: now}, m)
	_, err = i.Accept(invited, now)
	assert.ErrorIs(t, err, invite.ErrUsed)
}

func TestAnInviteIsForOneAddressInOneRealm(t *testing.T) {
	i := issued()
	for _, other := range []user.User{{Realm: realm.Platform, Email: "other@example.com"}, {Realm: "shop", Email: invited.Email}} {
		_, err := i.Accept(other, now)
		assert.ErrorIs(t, err, invite.ErrOtherAddress)
	}
	assert.NoError(t, i.Check(now))
}

func TestAnInviteLastsSevenDaysFromItsLastSending(t *testing.T) {
	i, end := issued(), now.AddDate(0, 0, 7)
	assert.NoError(t, i.Check(end.Add(-time.Second)))
	assert.ErrorIs(t, i.Check(end), invite.ErrExpired)
	i.Issue("newer", end)
	assert.NoError(t, i.Check(end.AddDate(0, 0, 6)))
}
