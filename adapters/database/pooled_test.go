package database_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/testdb"
)

func TestAPoolerIsRecognisedUnlessTheURLSaysOtherwise(t *testing.T) {
	direct := need.Postgres(t)
	pooler := need.PgBouncer(t, direct)
	for address, pooled := range map[string]bool{
		direct: false, pooler: true, with(t, direct, "pool_mode", "transaction"): true, with(t, pooler, "pool_mode", "session"): false,
	} {
		place, err := open(t, address, "").Placement(t.Context())
		require.NoError(t, err)
		assert.Equal(t, pooled, place.Pooled, address)
	}
}

func TestOnAPoolersConnectionsNeitherSideNoticesTheOthersSession(t *testing.T) {
	address := need.PgBouncer(t, need.Postgres(t))
	host := testdb.Plain(t, address)
	store, _ := testdb.Store(t, testdb.Open(t, address))
	require.NoError(t, store.Users().Create(t.Context(), user.User{ID: "u", Realm: realm.Platform}))
	// The pooler takes its few connections in turn, so these rounds see each.
	const rounds = 8
	for range rounds {
		assert.Equal(t, []string{`"$user", public`}, testdb.Column(t, host, `SELECT current_setting('search_path')
UNION ALL SELECT name FROM pg_prepared_statements UNION ALL SELECT pg_listening_channels()
UNION ALL SELECT mode FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()`))
	}

	for range rounds {
		testdb.Exec(t, host, "SET search_path TO nowhere; CREATE TEMP TABLE IF NOT EXISTS users (n int)")
	}
	store, _ = testdb.Store(t, testdb.Open(t, address))
	_, err := store.Users().ByID(t.Context(), realm.Platform, "u")
	assert.NoError(t, err)
}

func TestThroughAPoolerAStatementOutsideATransactionBehavesAsOnADirectConnection(t *testing.T) {
	directAndPooled(t, func(t *testing.T, through func(string) string) {
		pool := testdb.Open(t, through(need.Postgres(t))).SQL()
		pool.SetMaxOpenConns(1)
		testdb.Exec(t, pool, "CREATE TABLE once (n int UNIQUE DEFERRABLE INITIALLY DEFERRED); INSERT INTO once VALUES (1)")

		_, err := pool.Exec("INSERT INTO once VALUES ($1)", 1)
		assert.ErrorContains(t, err, "duplicate key")
		assert.ErrorContains(t, pool.QueryRow("INSERT INTO once VALUES (1) RETURNING n").Scan(new(int)), "duplicate key")
		_, err = database.Column(t.Context(), pool, "INSERT INTO once VALUES (1), (2) RETURNING n")
		assert.ErrorContains(t, err, "duplicate key")
		_, err = database.Column(t.Context(), pool, "SELECT 1 / (2 - n) FROM generate_series(1, 2) n")
		assert.ErrorContains(t, err, "division by zero")

		require.NoError(t, pool.QueryRow("INSERT INTO once VALUES (3), (4) RETURNING n").Scan(new(int)))
		testdb.Exec(t, pool, "REINDEX INDEX CONCURRENTLY foyer.river_job_args_index")
		assert.Equal(t, []string{"1", "3", "4"}, testdb.Column(t, pool, "SELECT n FROM once ORDER BY n"))
	})
}

func TestAReadOnlyDatabaseIsAnOutageThatTheDoctorShowsAndThatEndsByItself(t *testing.T) {
	address := need.Postgres(t)
	testdb.Open(t, address)
	plain := testdb.Plain(t, address)
	setting := "ALTER DATABASE " + testdb.Column(t, plain, "SELECT current_database()")[0] + " SET default_transaction_read_only TO "
	testdb.Exec(t, plain, setting+"on")
	db := open(t, address, "")
	store, _ := testdb.Store(t, db)
	create := func() error { return store.Users().Create(t.Context(), user.User{ID: "u", Realm: realm.Platform}) }

	assert.Contains(t, problems(t, db), "read-only")
	assert.True(t, fault.Is(create(), fault.KindUnavailable))
	// As after a failover, only new connections can write.
	testdb.Exec(t, plain, setting+"off")
	assert.NoError(t, create())
}
