package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/gormstore"
	"github.com/foyer-project/foyer/adapters/identity/token"
	"github.com/foyer-project/foyer/adapters/jobs"
	"github.com/foyer-project/foyer/adapters/system"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
	"github.com/foyer-project/foyer/test/load/drive"
)

const (
	usersPerOrg  = 10
	orgsPerBatch = 100
	crowdSize    = 10_000
)

// seed writes straight to the server's database, since so many password hashes would take hours.
func (s *server) seed(fill func(ctx context.Context, store store.Store) error) (err error) {
	ctx := context.Background()
	db, err := database.OpenSchema(ctx, s.database, s.schema)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, db.Close()) }()
	if err := db.Migrate(ctx, slog.New(slog.DiscardHandler)); err != nil {
		return err
	}
	queue, err := jobs.NewQueue(db, slog.Default())
	if err != nil {
		return err
	}
	store, err := gormstore.New(db, queue)
	if err == nil {
		err = fill(ctx, store)
	}
	if err == nil && db.Engine() == database.Postgres {
		// Autovacuum would do this in the middle of a run.
		_, err = db.SQL().ExecContext(ctx, "VACUUM ANALYZE")
	}
	return err
}

// crowd adds users who are all logged in.
func (s *server) crowd() (callers []drive.Caller, err error) {
	err = s.seed(func(ctx context.Context, store store.Store) error {
		keys := token.NewKeys(store.SigningKeys(), token.NewKeyring(s.secret, ""), system.Random{}, time.Hour)
		tokens, err := token.NewAccess("http://localhost:"+s.port, keys, "", membership.DefaultRoles())
		if err != nil {
			return err
		}
		sessions, err := seedOrgs(ctx, store, crowdSize/usersPerOrg, usersPerOrg)
		for i := 0; i < len(sessions) && err == nil; i++ {
			var signed string
			live := sessions[i]
			signed, _, err = tokens.Issue(ctx,
				ports.Claims{Realm: live.Realm, UserID: live.UserID, SessionID: live.ID, OrgID: live.OrgID}, time.Now())
			callers = append(callers, drive.Caller{Authorization: "Bearer " + signed, Expects: []byte(live.UserID)})
		}
		return err
	})
	return callers, err
}

// seedOrgs adds organizations of ten members, each with one audit event and some members logged in.
func seedOrgs(ctx context.Context, db store.Store, orgs, signedIn int) (sessions []session.Session, err error) {
	for first := 0; first < orgs && err == nil; first += orgsPerBatch {
		err = db.Tx(ctx, func(tx store.Repos) error {
			added, err := seedBatch(ctx, tx, first, signedIn)
			sessions = append(sessions, added...)
			return err
		})
	}
	return sessions, err
}

func seedBatch(ctx context.Context, tx store.Repos, first, signedIn int) (sessions []session.Session, err error) {
	random, now := system.Random{}, system.Clock{}.Now()
	users, err := seedUsers(ctx, tx, realm.Platform, first)
	members := make([]membership.Membership, len(users))
	for n := 0; n < orgsPerBatch && err == nil; n++ {
		slug := fmt.Sprint("org-", first+n)
		org := tenant.Tenant{
			ID: random.ID(), Realm: realm.Platform, Name: slug, Slug: slug,
			Subscription: tenant.Subscription{Standing: tenant.Active, PlanID: planID}, CreatedAt: now,
		}
		created := event.OfOrg(event.OrgCreated, org, now)
		created.ID, created.At = random.ID(), now
		err = errors.Join(tx.Tenants().Create(ctx, org), tx.Events().Append(ctx, created))
		for i := n * usersPerOrg; i < (n+1)*usersPerOrg; i++ {
			members[i] = membership.Membership{OrgID: org.ID, UserID: users[i].ID, Role: membership.Owner, CreatedAt: now}
			if i%usersPerOrg < signedIn {
				sessions = append(sessions, session.Session{
					ID: random.ID(), Realm: realm.Platform, UserID: users[i].ID, OrgID: org.ID, Device: slug, Salt: slug,
					CreatedAt: now, RotatedAt: now, LastSeenAt: now, ExpiresAt: now.Add(24 * time.Hour),
				})
				err = errors.Join(err, tx.Sessions().Create(ctx, sessions[len(sessions)-1]))
			}
		}
	}
	if err != nil {
		return nil, err
	}
	return sessions, tx.Memberships().CreateAll(ctx, members)
}

// seedUsers adds as many users as one batch of organizations has.
func seedUsers(ctx context.Context, tx store.Repos, in realm.ID, firstOrg int) ([]user.User, error) {
	users := make([]user.User, orgsPerBatch*usersPerOrg)
	for i := range users {
		email := user.Email(fmt.Sprintf("user%d@org%d.example", i, firstOrg+i/usersPerOrg))
		users[i] = user.User{
			ID: system.Random{}.ID(), Realm: in, Email: email, FirstName: "Seeded", EmailVerified: true, CreatedAt: system.Clock{}.Now(),
		}
	}
	return users, tx.Users().CreateAll(ctx, users)
}

// enrolAdmin gives the admin, and the sessions that they have, the second factor which the console takes.
func enrolAdmin(ctx context.Context, store store.Store) error {
	admin, err := store.Users().ByEmail(ctx, realm.Platform, adminEmail)
	if err != nil {
		return err
	}
	sessions, err := store.Sessions().Alive(ctx, admin.ID, time.Now())
	for _, s := range sessions {
		err = errors.Join(err, store.Sessions().MeetSecondFactor(ctx, s.ID))
	}
	admin.MailCodesEnabled = true
	return errors.Join(err, store.Users().Update(ctx, admin))
}
