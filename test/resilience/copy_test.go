package resilience

import (
	"database/sql"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/files/blob"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/fake/authenticator"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/testdb"
)

func storageFile(t *testing.T, f *harness.Foyer, name string) *sql.DB {
	db, err := sql.Open("sqlite3", "file:"+filepath.Join(f.DataDir, "tenants", name+".db")+"?mode=rw")
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, db.Close()) })
	return db
}

func writeSQL(t *testing.T, dir, name, content string) {
	require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600))
}

func TestInACopyEverybodyStaysSignedInAndNothingThatWaitedIsLost(t *testing.T) {
	t.Parallel()
	files := t.TempDir()
	require.NoError(t, os.CopyFS(files, os.DirFS(harness.InRepo(t, "docs/examples/tenant-schema"))))
	old := harness.Start(t, harness.Set("APP_URL", storedURL), harness.Set("TENANT_SCHEMA_DIR", files))
	owner, _ := old.Buy("professional", "owner@example.com", "Café \\N Münster")
	owner.Enter(owner.With("X-Token-Transport", "body").TryLogin(harness.Password))
	passkey, options := authenticator.New(t, storedURL), owner.Post("/api/auth/passkeys/register-options", nil).Is(200).Body
	owner.Post("/api/auth/passkeys/register", harness.Body{"response": passkey.Register(options)}).Is(201)
	factor, storage := owner.EnrolTOTP(), owner.Organization.Schema
	testdb.Exec(t, storageFile(t, old, storage), `DELETE FROM accounts WHERE code = '6000';
INSERT INTO journal_entries VALUES ('e', '2026-01-31', 'rent'); INSERT INTO journal_lines VALUES ('e', 1, '1000', -9007199254740993)`)
	old.Idle()
	old.Mail.GoDown()
	owner.Post("/api/orgs/current/invites", harness.Body{"email": "queued@example.com", "role": "viewer"}).Is(201)
	old.Eventually("the mail has failed once", func() bool { return old.Count("river_job WHERE errors IS NOT NULL") > 0 })
	avatar := ports.Blob{ContentType: "image/png", Data: []byte("picture")}
	require.NoError(t, blob.NewDisk(filepath.Join(old.DataDir, "blobs")).Put(t.Context(), "acme.png", avatar))
	target := need.PgBouncer(t, need.Postgres(t))
	assert.Contains(t, old.Run("copy", "--to", target).Fails(), "stop it first")
	old.Stop()

	// The storage has not had this file yet, so the copy must leave it to foyer migrate.
	writeSQL(t, files, "003_notes.sql", "ALTER TABLE accounts ADD COLUMN note text DEFAULT 'new'")
	bucketURL := "s3://" + need.S3Writer + ":" + need.S3Secret + "@" + need.S3Bucket + "?endpoint=" + need.SeaweedFS(t)
	said := old.RunWith(map[string]string{"BLOB_URL": bucketURL}, "copy", "--to", target).OK()
	assert.Regexp(t, `(?m)^passkeys +1$`, said)
	assert.Regexp(t, `(?m)^storage of 1 organization +11$`, said)
	bucket, err := blob.NewS3(blob.S3Config{URL: bucketURL})
	require.NoError(t, err)
	moved, err := bucket.Get(t.Context(), "acme.png")
	require.NoError(t, err)
	assert.Equal(t, avatar, moved)
	assert.Contains(t, old.Run("copy", "--to", target).Fails(), "the target has data already")

	f := harness.Start(t, harness.On(target), harness.Set("APP_URL", storedURL), harness.Set("TENANT_SCHEMA_DIR", files),
		func(f *harness.Foyer) {
			f.Clock.Advance(old.Clock.Now().Sub(f.Clock.Now()))
		})
	f.Client().Accept(f.Token("queued@example.com", "/invite")).Is(200)
	again := f.Client()
	again.Email = owner.Email
	assert.Equal(t, "Café \\N Münster", harness.As[harness.Verdict](again.Bearer(owner.AccessToken).Check()).Organization.Name)
	again.Post("/api/auth/refresh", harness.Body{"refreshToken": owner.RefreshToken}).Is(200)
	demand := harness.As[harness.Outcome](again.TryLogin(harness.Password))
	again.Enter(again.Post("/api/auth/mfa/verify", harness.Body{
		"mfaToken": demand.MFAToken, "token": f.TOTP(factor.Secret), "method": "TOTP",
	}))
	options = again.Post("/api/auth/passkeys/login-options", nil).Is(200).Body
	again.Enter(again.Post("/api/auth/passkeys/login", harness.Body{"response": passkey.Login(options)}))

	f.Run("migrate").OK()
	assert.Equal(t, 6, f.Count(storage+".accounts WHERE note = 'new'"), "the deleted account is not seeded again")
	assert.Equal(t, 1, f.Count(storage+".journal_lines WHERE amount = -9007199254740993"))
	f.Buy("starter", "next@example.com", "Next")
}

func TestACopyOfAReleasedDatabaseSignsItsUsersIn(t *testing.T) {
	t.Parallel()
	fixture, target := filepath.Join("testdata", "schema-1", "sqlite"), need.Postgres(t)
	source := restore(t, "sqlite", string(read(t, fixture+".sql")))
	harness.Exec(t, harness.Command(t.TempDir(), map[string]string{"DATABASE_URL": source}, harness.Binary(t), "copy", "--to", target)).OK()
	signIn(t, target, fixture+".json")
}

func TestACopyThatFailedSaysWhyAndCanBeRunAgain(t *testing.T) {
	t.Parallel()
	files, target := t.TempDir(), need.Postgres(t)
	writeSQL(t, files, "001_notes.sql",
		`CREATE TABLE Notes (id integer PRIMARY KEY AUTOINCREMENT, body text, done boolean, due timestamp, scan blob, tags text, price real);
CREATE TABLE a_links (note integer REFERENCES notes (id)); CREATE TABLE log (body text); INSERT INTO log VALUES ('made');
CREATE TRIGGER logged AFTER INSERT ON notes BEGIN INSERT INTO log VALUES (new.body); END;`)
	f := harness.Start(t, harness.Set("TENANT_SCHEMA_DIR", files))
	names := []string{f.SignUp("one@example.com", "One").Organization.Schema, f.SignUp("two@example.com", "Two").Organization.Schema}
	f.Idle()
	f.Stop()
	firstName, lastName := min(names[0], names[1]), max(names[0], names[1])
	first, last := storageFile(t, f, firstName), storageFile(t, f, lastName)
	testdb.Exec(t, last,
		`INSERT INTO notes VALUES (7, 'a'||char(9, 10, 13)||'\.', 1, '2026-01-31 12:00:00', x'00ff', '["x\"", null]', 0.1), (9, '', 0,
			'soon', NULL, NULL, NULL);
INSERT INTO a_links VALUES (7)`)
	fails := func(changed map[string]string) string { return f.RunWith(changed, "copy", "--to", target).Fails() }

	assert.Contains(t, f.Run("copy").Fails(), "name the target")
	assert.Contains(t, f.Run("copy", "--to", "sqlite:other.db").Fails(), "starts with postgres://")
	assert.Contains(t, fails(map[string]string{"DATABASE_URL": target}), "from SQLite to PostgreSQL only")
	assert.Contains(t, fails(map[string]string{"TENANT_SCHEMA_DIR": ""}), "set TENANT_SCHEMA_DIR")
	assert.Contains(t, fails(map[string]string{"DATA_DIR": t.TempDir()}), "set DATA_DIR as for the server")
	assert.Regexp(t, "must run on PostgreSQL: .*001_notes.sql:3", fails(nil))
	const forPostgres = `CREATE TABLE notes (id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY, body text, done boolean,
		due timestamptz, scan bytea, tags text[], price float8);
CREATE TABLE a_links (note integer REFERENCES notes (id)); CREATE TABLE log (body text); INSERT INTO log VALUES ('made');
CREATE FUNCTION logged() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$ BEGIN INSERT INTO log VALUES
	(new.body); RETURN new; END; $$;
CREATE TRIGGER logged AFTER INSERT ON notes FOR EACH ROW EXECUTE FUNCTION logged();`
	writeSQL(t, files, "001_notes.sql", strings.Replace(forPostgres, ", price float8", "", 1))
	assert.Contains(t, fails(nil), "the column price has no counterpart")
	writeSQL(t, files, "001_notes.sql", forPostgres)
	assert.Regexp(t, lastName+`: copy the table notes: .*"soon".* line 2, column due`, fails(nil))
	testdb.Exec(t, last, "DELETE FROM notes WHERE id = 9")
	writeSQL(t, files, "001_notes.sql", forPostgres+"ALTER TABLE notes INHERIT log;")
	assert.Contains(t, fails(nil), "the counts of the table log differ: 3 on SQLite, 4 on PostgreSQL")
	writeSQL(t, files, "001_notes.sql", forPostgres)
	testdb.Exec(t, f.SQL(), "CREATE TABLE later (id text, user_id text); INSERT INTO later SELECT 'l', id FROM users")
	assert.Contains(t, fails(nil), "the table later has no counterpart")
	assert.Contains(t, f.RunWith(map[string]string{"DATABASE_URL": target}, "migrate").Fails(), "a copy into this database did not finish")

	// This is what a later migration would do on both sides.
	plain := testdb.Plain(t, target)
	testdb.Exec(t, plain, "CREATE TABLE foyer.later (id text, user_id text REFERENCES foyer.users)")
	testdb.Exec(t, first, "INSERT INTO log VALUES ('between the tries')")
	assert.Regexp(t, `(?m)^later +2$`, f.Run("copy", "--to", target).OK())
	assert.Equal(t, []string{"between the tries", "made"}, testdb.Column(t, plain, "SELECT body FROM "+firstName+".log ORDER BY 1"))
	assert.Equal(t, []string{"a\t\n\r\\."}, testdb.Column(t, plain, "SELECT body FROM "+lastName+`.notes
WHERE done AND due = '2026-01-31 12:00:00Z' AND scan = '\x00ff' AND tags = ARRAY['x"', NULL] AND price = 0.1`))
	assert.Equal(t, []string{"10"}, testdb.Column(t, plain, "INSERT INTO "+lastName+".notes (body) VALUES ('next') RETURNING id"))
	assert.Len(t, testdb.Column(t, plain, "SELECT body FROM "+lastName+".log"), 4, "the trigger slept during the copy, and works again")
}
