package gormstore

import (
	"context"
	"database/sql"

	"gorm.io/driver/postgres"
	"gorm.io/driver/sqlite"
	"gorm.io/gorm"
	"gorm.io/gorm/logger"

	"github.com/foyer-project/foyer/ports"
)

// JobInserter adds a job to the queue as part of a transaction.
type JobInserter interface {
	Insert(ctx context.Context, tx *sql.Tx, job ports.Job) error
}

// Store implements ports.Store.
type Store struct {
	*repos
	changes *changeLog
}

var _ ports.Store = (*Store)(nil)

// New makes the store of a database. Migrate the database before the first call.
func New(db *Database, jobs JobInserter) (*Store, error) {
	registerSerializers()
	dialector := postgres.New(postgres.Config{Conn: db.writer})
	if db.engine == SQLite {
		dialector = sqlite.New(sqlite.Config{Conn: db.writer})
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
		return nil, Translate(err)
	}
	pools := &repos{db: db, orm: orm, jobs: jobs, reader: conn{db.reader}, writer: conn{db.writer}}
	pools.sessionChecks, pools.grantChecks, pools.keyChecks = liveSessions.batcher(pools), liveGrants.batcher(pools), liveKeys.batcher(pools)
	return &Store{pools, newChangeLog(pools)}, nil
}

// Tx implements ports.Store.
func (s *Store) Tx(ctx context.Context, fn func(tx ports.Repos) error) error {
	return s.atomically(ctx, func(tx *repos) error { return fn(tx) })
}

// Ping implements ports.Store.
func (s *Store) Ping(ctx context.Context) error { return s.db.Ping(ctx) }

// repos runs statements on one transaction, or on the pools where tx is nil.
type repos struct {
	db             *Database
	orm            *gorm.DB
	jobs           JobInserter
	reader, writer conn
	tx             *sql.Tx
	// The batchers are nil in a transaction.
	sessionChecks *batcher[*question[ports.Live]]
	grantChecks   *batcher[*question[ports.LiveGrant]]
	keyChecks     *batcher[*question[ports.LiveKey]]
}

func (r *repos) Live() ports.LiveReads          { return liveReads{r} }
func (r *repos) Users() ports.Users             { return users{r} }
func (r *repos) Sessions() ports.Sessions       { return sessions{r} }
func (r *repos) Challenges() ports.Challenges   { return challenges{r} }
func (r *repos) Factors() ports.Factors         { return factors{r} }
func (r *repos) Passkeys() ports.Passkeys       { return passkeys{r} }
func (r *repos) Identities() ports.Identities   { return identities{r} }
func (r *repos) Tenants() ports.Tenants         { return tenants{r} }
func (r *repos) Memberships() ports.Memberships { return memberships{r} }
func (r *repos) Invites() ports.Invites         { return invites{r} }
func (r *repos) Onboarding() ports.Onboarding   { return progress{r} }
func (r *repos) Checkouts() ports.Checkouts     { return checkouts{r} }
func (r *repos) Wholesale() ports.Wholesale     { return applications{r} }
func (r *repos) Events() ports.Events           { return events{r} }
func (r *repos) Mails() ports.Mails             { return mails{r} }
func (r *repos) SigningKeys() ports.SigningKeys { return signingKeys{r, "signing_keys"} }
func (r *repos) AppKeys() ports.SigningKeys     { return signingKeys{r, "oauth_keys"} }
func (r *repos) Apps() ports.Apps               { return oauthApps{r} }
func (r *repos) Grants() ports.Grants           { return grants{r} }

func (r *repos) Enqueue(ctx context.Context, job ports.Job) error {
	return r.atomically(ctx, func(tx *repos) error { return Translate(tx.jobs.Insert(ctx, tx.tx, job)) })
}

// AdvisoryLock has nothing to do on SQLite, where a transaction holds the only writing connection.
func (r *repos) AdvisoryLock(ctx context.Context, name string) error {
	if r.db.engine == SQLite {
		return nil
	}
	return done(r.write(ctx).Exec("SELECT pg_advisory_xact_lock('users'::regclass::int, hashtext(?))", name))
}

// atomically runs fn in the present transaction, or else in a new one.
func (r *repos) atomically(ctx context.Context, fn func(tx *repos) error) error {
	if r.tx != nil {
		return fn(r)
	}
	tx, err := r.db.writer.BeginTx(ctx, nil)
	if err != nil {
		return Translate(err)
	}
	defer func() { _ = tx.Rollback() }()

	if err := fn(&repos{db: r.db, orm: r.orm, jobs: r.jobs, reader: conn{tx}, writer: conn{tx}, tx: tx}); err != nil {
		return err
	}
	return Translate(tx.Commit())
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
