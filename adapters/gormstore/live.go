package gormstore

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/domain/wholesale"
	"github.com/foyer-project/foyer/ports/store"
)

// grantFields is what a check needs of a grant.
type grantFields struct {
	AppID           string
	OrgID           string
	SingleFactor    bool
	ConnectionID    string
	ConfinedTo      string
	SpeaksForOwners bool
	ExpiresAt       time.Time
}

var (
	grantTable = tableOf[grantFields]("g")

	memberColumns = userTable.selection + `, ` + tenantColumns + `, m.role`

	// A question is [realm, session, organization, grant], of which the last two may be empty.
	liveSessions = newLiveQuery(sessionTable.selection+`, `+memberColumns, `sessions s
JOIN users u ON u.id = s.user_id
LEFT JOIN memberships m ON m.user_id = s.user_id AND m.org_id = coalesce(nullif(asked.value->>2, ''), s.org_id)
LEFT JOIN tenants t ON t.id = m.org_id AND t.deleted_at IS NULL
WHERE s.id = asked.value->>1 AND s.realm = asked.value->>0 AND u.deleted_at IS NULL
AND (asked.value->>3 = '' OR EXISTS (SELECT 1 FROM oauth_grants g WHERE g.id = asked.value->>3))`, readLive)

	// A question is [realm, grant].
	liveGrants = newLiveQuery(`a.name, `+grantTable.selection+`, `+memberColumns, `oauth_grants g
JOIN oauth_apps a ON a.id = g.app_id
JOIN users u ON u.id = g.user_id
LEFT JOIN memberships m ON m.user_id = g.user_id AND m.org_id = g.org_id
LEFT JOIN tenants t ON t.id = m.org_id AND t.deleted_at IS NULL
WHERE g.id = asked.value->>1 AND g.realm = asked.value->>0 AND g.session_id IS NULL AND u.deleted_at IS NULL`, readLiveGrant)
)

func (r sessions) Live(ctx context.Context, in realm.ID, id, orgID string) (store.Live, error) {
	return liveReads(r).Session(ctx, in, "", id, orgID)
}

type liveReads struct{ *repos }

func (r liveReads) Session(ctx context.Context, in realm.ID, grantID, sessionID, orgID string) (store.Live, error) {
	return liveSessions.ask(ctx, r.repos, r.sessionChecks, string(in), sessionID, orgID, grantID)
}

func (r liveReads) Grant(ctx context.Context, in realm.ID, id string) (store.LiveGrant, error) {
	return liveGrants.ask(ctx, r.repos, r.grantChecks, string(in), id)
}

func (r liveReads) Key(ctx context.Context, in realm.ID, digest string) (store.LiveKey, error) {
	return liveKeys.ask(ctx, r.repos, r.keyChecks, string(in), digest)
}

func (r liveReads) Machine(ctx context.Context, in realm.ID, grantID string) (store.LiveMachine, error) {
	app, err := one[appRow](r.read(ctx).Where("id = (SELECT app_id FROM oauth_grants g WHERE g.realm = ? AND g.id = ?)", in, grantID))
	return store.LiveMachine{AppID: app.ID, ClientID: app.ClientID, Name: app.Name}, err
}

func (r liveReads) Tenant(ctx context.Context, slug string) (tenant.Tenant, error) {
	return r.Tenants().BySlug(ctx, realm.Platform, slug)
}

func (r liveReads) Wholesale(ctx context.Context, in realm.ID, userID string) (wholesale.Application, error) {
	found, err := applications(r).Of(ctx, in, userID)
	return found[userID], err
}

func readLive(values []any, in realm.ID) (live store.Live, err error) {
	if values, err = sessionTable.read((*sessionRow)(&live.Session), values); err != nil {
		return live, err
	}
	err = readMember(values, in, &live.User, &live.Org)
	return live, err
}

func readLiveGrant(values []any, in realm.ID) (live store.LiveGrant, err error) {
	var g grantFields
	live.AppName, _ = values[0].(string)
	if values, err = grantTable.read(&g, values[1:]); err != nil {
		return live, err
	}
	live.AppID, live.OrgID, live.ExpiresAt = g.AppID, g.OrgID, g.ExpiresAt
	live.SingleFactor, live.ConnectionID, live.ConfinedTo, live.SpeaksForOwners = g.SingleFactor, g.ConnectionID, g.ConfinedTo,
		g.SpeaksForOwners
	err = readMember(values, in, &live.User, &live.Org)
	return live, err
}

func readMember(values []any, in realm.ID, u *user.User, m *store.UserOrg) (err error) {
	if values, err = userTable.read((*userFields)(u), values); err != nil {
		return err
	}
	if values, err = tenantTable.read((*tenantFields)(&m.Tenant), values); err != nil {
		return err
	}
	if values, err = subscriptionTable.read((*subscriptionFields)(&m.Tenant.Subscription), values); err != nil {
		return err
	}
	role, _ := values[0].(string)
	if m.Role = membership.Role(role); m.Tenant.Realm != in {
		*m = store.UserOrg{}
	}
	return nil
}
