// Package gormstore implements the repositories with GORM, in a file each.
package gormstore

import (
	"context"
	"database/sql"

	"gorm.io/driver/postgres"
	"gorm.io/driver/sqlite"
	"gorm.io/gorm"
	"gorm.io/gorm/logger"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// JobInserter adds a job to the queue as part of a transaction.
type JobInserter interface {
	Insert(ctx context.Context, tx *sql.Tx, job ports.Job) error
}

// Store implements store.Store.
type Store struct {
	*repos
	changes *changeLog
}

var _ store.Store = (*Store)(nil)

// New makes the store of a database. Migrate the database before the first call.
func New(db *database.Database, jobs JobInserter) (*Store, error) {
	registerSerializers()
	dialector := postgres.New(postgres.Config{Conn: db.SQL()})
	if db.Engine() == database.SQLite {
		dialector = sqlite.New(sqlite.Config{Conn: db.SQL()})
	}
	orm, err := gorm.Open(dialector, &gorm.Config{
		// GORM's logger prints parameters, which include password hashes.
		Logger:                 logger.Discard,
		SkipDefaultTransaction: true,
		DisableAutomaticPing:   true,
		// Named columns keep prepared statements valid while a newer replica adds one.
		QueryFields: true,
	})
	if err != nil {
		return nil, database.Translate(err)
	}
	pools := &repos{db: db, orm: orm, jobs: jobs, reader: conn{db.Reader()}, writer: conn{db.SQL()}}
	pools.sessionChecks, pools.grantChecks, pools.keyChecks = liveSessions.batcher(pools), liveGrants.batcher(pools), liveKeys.batcher(pools)
	return &Store{pools, newChangeLog(pools)}, nil
}

// Tx implements store.Store.
func (s *Store) Tx(ctx context.Context, fn func(tx store.Repos) error) error {
	return s.atomically(ctx, func(tx *repos) error { return fn(tx) })
}

// Ping implements store.Store.
func (s *Store) Ping(ctx context.Context) error { return s.db.Ping(ctx) }

// repos runs statements on one transaction, or on the pools where tx is nil.
type repos struct {
	db             *database.Database
	orm            *gorm.DB
	jobs           JobInserter
	reader, writer conn
	tx             *sql.Tx
	// The batchers are nil in a transaction.
	sessionChecks *batcher[*question[store.Live]]
	grantChecks   *batcher[*question[store.LiveGrant]]
	keyChecks     *batcher[*question[store.LiveKey]]
}

func (r *repos) Live() store.LiveReads          { return liveReads{r} }
func (r *repos) Users() store.Users             { return users{r} }
func (r *repos) Sessions() store.Sessions       { return sessions{r} }
func (r *repos) Challenges() store.Challenges   { return challenges{r} }
func (r *repos) Factors() store.Factors         { return factors{r} }
func (r *repos) Passkeys() store.Passkeys       { return passkeys{r} }
func (r *repos) Identities() store.Identities   { return identities{r} }
func (r *repos) Tenants() store.Tenants         { return tenants{r} }
func (r *repos) Memberships() store.Memberships { return memberships{r} }
func (r *repos) Invites() store.Invites         { return invites{r} }
func (r *repos) Onboarding() store.Onboarding   { return progress{r} }
func (r *repos) Checkouts() store.Checkouts     { return checkouts{r} }
func (r *repos) Wholesale() store.Wholesale     { return applications{r} }
func (r *repos) Events() store.Events           { return events{r} }
func (r *repos) Mails() store.Mails             { return mails{r} }
func (r *repos) SigningKeys() store.SigningKeys { return signingKeys{r, "signing_keys"} }
func (r *repos) AppKeys() store.SigningKeys     { return signingKeys{r, "oauth_keys"} }
func (r *repos) Apps() store.Apps               { return oauthApps{r} }
func (r *repos) Grants() store.Grants           { return grants{r} }

func (r *repos) Enqueue(ctx context.Context, job ports.Job) error {
	return r.atomically(ctx, func(tx *repos) error { return database.Translate(tx.jobs.Insert(ctx, tx.tx, job)) })
}

// AdvisoryLock has nothing to do on SQLite, where a transaction holds the only writing connection.
func (r *repos) AdvisoryLock(ctx context.Context, name string) error {
	if r.db.Engine() == database.SQLite {
		return nil
	}
	return done(r.write(ctx).Exec("SELECT pg_advisory_xact_lock('users'::regclass::int, hashtext(?))", name))
}

// atomically runs fn in the present transaction, or else in a new one.
func (r *repos) atomically(ctx context.Context, fn func(tx *repos) error) error {
	if r.tx != nil {
		return fn(r)
	}
	tx, err := r.db.SQL().BeginTx(ctx, nil)
	if err != nil {
		return database.Translate(err)
	}
	defer func() { _ = tx.Rollback() }()

	if err := fn(&repos{db: r.db, orm: r.orm, jobs: r.jobs, reader: conn{tx}, writer: conn{tx}, tx: tx}); err != nil {
		return err
	}
	return database.Translate(tx.Commit())
}

func (r *repos) read(ctx context.Context) *gorm.DB  { return r.on(ctx, r.reader) }
func (r *repos) write(ctx context.Context) *gorm.DB { return r.on(ctx, r.writer) }

func (r *repos) on(ctx context.Context, c conn) *gorm.DB {
	session := r.orm.WithContext(ctx)
	session.Statement.ConnPool = c
	return session
}

// run makes several writes with the same arguments, all or none.
func (r *repos) run(ctx context.Context, statements []string, args ...any) error {
	return r.atomically(ctx, func(tx *repos) error {
		for _, statement := range statements {
			if err := done(tx.write(ctx).Exec(statement, args...)); err != nil {
				return err
			}
		}
		return nil
	})
}
