package livecache

import (
	"cmp"
	"context"
	"strconv"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/domain/wholesale"
	"github.com/foyer-project/foyer/ports/store"
)

// usualWeight is what an answer takes without its metadata, in bytes, as measured of a paying member's session.
const usualWeight = 2560

// seatWeight is about what the answer to HasSeat takes, which is nearly all its question.
const seatWeight = 512

// Source is the database behind a cache.
type Source interface {
	store.LiveReads
	// CatchUp returns once the cache has been told of all changes that were committed before the call.
	CatchUp(ctx context.Context) error
}

// reads serves one request, and catches up once, before the first kept answer that it uses.
type reads struct {
	cache    *Cache
	source   Source
	caughtUp bool
}

// Reads gives the reads of one request, as store.Store.CachedReads promises them.
func (c *Cache) Reads(source Source) store.LiveReads { return &reads{cache: c, source: source} }

// basis says what an answer depends on. An answer without subjects is not cached.
type basis struct {
	subjects []string
	metadata int
}

func recall[T any](ctx context.Context, r *reads, q question, read func() (T, error), restsOn func(*T) basis) (none T, err error) {
	kept, round := r.cache.find(q)
	if kept != nil && !r.caughtUp {
		if err := r.source.CatchUp(ctx); err != nil {
			return none, err
		}
		r.caughtUp = true
		kept, round = r.cache.find(q)
	}
	if kept != nil {
		return *kept.value.(*T), nil
	}
	value, err := read()
	if err != nil {
		return none, err
	}
	if b := restsOn(&value); len(b.subjects) > 0 {
		r.cache.keep(q, &answer{value: &value, weight: usualWeight + b.metadata, askedIn: round}, b.subjects)
	}
	return value, nil
}

// ofMember strips the secrets, which no check needs. It caches nothing for a user who is not a member of the requested organization,
// so the log need not record inserts, of which an import makes millions.
func ofMember(u *user.User, m *store.UserOrg, orgID string, others ...string) basis {
	u.PasswordHash, u.PrivateMetadata = "", ""
	org := ofTenant(&m.Tenant, append(others, u.ID)...)
	if orgID != "" && m.Role == "" {
		return basis{}
	}
	org.metadata += len(u.Metadata)
	return org
}

func ofTenant(t *tenant.Tenant, others ...string) basis {
	t.PrivateMetadata = ""
	return basis{subjects: append(others, t.ID), metadata: len(t.Metadata)}
}

func (r *reads) Session(ctx context.Context, in realm.ID, grantID, sessionID, orgID string) (store.Live, error) {
	return recall(ctx, r, question{"session", string(in), grantID, sessionID, orgID},
		func() (store.Live, error) { return r.source.Session(ctx, in, grantID, sessionID, orgID) },
		func(l *store.Live) basis {
			return ofMember(&l.User, &l.Org, cmp.Or(orgID, l.Session.OrgID), sessionID, grantID)
		})
}

func (r *reads) Grant(ctx context.Context, in realm.ID, id string) (store.LiveGrant, error) {
	return recall(ctx, r, question{"grant", string(in), id},
		func() (store.LiveGrant, error) { return r.source.Grant(ctx, in, id) },
		func(g *store.LiveGrant) basis { return ofMember(&g.User, &g.Org, g.OrgID, id, g.AppID) })
}

func (r *reads) Machine(ctx context.Context, in realm.ID, grantID string) (store.LiveMachine, error) {
	return recall(ctx, r, question{"machine", string(in), grantID},
		func() (store.LiveMachine, error) { return r.source.Machine(ctx, in, grantID) },
		func(m *store.LiveMachine) basis { return basis{subjects: []string{grantID, m.AppID}} })
}

func (r *reads) Key(ctx context.Context, in realm.ID, digest string) (store.LiveKey, error) {
	return recall(ctx, r, question{"key", string(in), digest},
		func() (store.LiveKey, error) { return r.source.Key(ctx, in, digest) },
		func(k *store.LiveKey) basis { return ofTenant(&k.Tenant, k.Key.ID) })
}

func (r *reads) Tenant(ctx context.Context, slug string) (tenant.Tenant, error) {
	return recall(ctx, r, question{"tenant", slug},
		func() (tenant.Tenant, error) { return r.source.Tenant(ctx, slug) },
		func(t *tenant.Tenant) basis { return ofTenant(t) })
}

func (r *reads) Wholesale(ctx context.Context, in realm.ID, userID string) (wholesale.Application, error) {
	return recall(ctx, r, question{"wholesale", string(in), userID},
		func() (wholesale.Application, error) { return r.source.Wholesale(ctx, in, userID) },
		func(*wholesale.Application) basis { return basis{subjects: []string{userID}} })
}

// HasSeat caches only a yes, so the log need not record changes that free a seat.
func (r *reads) HasSeat(ctx context.Context, orgID, userID string, seats int64) (bool, error) {
	return recall(ctx, r, question{"seat", orgID, userID, strconv.FormatInt(seats, 10)},
		func() (bool, error) { return r.source.HasSeat(ctx, orgID, userID, seats) },
		func(has *bool) basis {
			if !*has {
				return basis{}
			}
			return basis{subjects: []string{userID, "seats:" + orgID}, metadata: seatWeight - usualWeight}
		})
}

func (r *reads) Plans(ctx context.Context) (billing.Catalog, error) { return r.source.Plans(ctx) }
