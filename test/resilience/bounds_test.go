package resilience

import (
	"bufio"
	"fmt"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/testdb"
)

// tightMemory is half of the 512 MiB that a small container has.
const tightMemory = 256 << 20

func measuredProcess(t *testing.T, options ...harness.Option) *harness.Foyer {
	if _, err := os.Stat("/proc/self/status"); err != nil {
		t.Skip("memory is read from /proc")
	}
	return harness.Start(t, append(options, harness.AsProcess(harness.Binary(t)))...)
}

func TestAFloodOfLoginsIsShedAndAKnownDeviceGetsIn(t *testing.T) {
	const flood = 2000
	f := measuredProcess(t, harness.Set("RATE_LIMITS", "on"), harness.Set("TRUSTED_PROXIES", "127.0.0.1"), harness.Set("GOMAXPROCS", "2"))
	regular := f.SignUp("regular@example.com", "Acme")
	var waiting []net.Conn
	for i := range flood {
		body := fmt.Sprintf(`{"email": "nobody%d@example.com", "password": "a wrong password"}`, i)
		waiting = append(waiting, send(t, f, fmt.Sprintf("POST /api/auth/login HTTP/1.1\r\nHost: localhost\r\nX-Forwarded-For: 10.1.%d.%d\r\n"+
			"Content-Type: application/json\r\nContent-Length: %d\r\n\r\n%s", i/250, i%250, len(body), body)))
	}
	began := time.Now()
	regular.Login()
	t.Log("the known device got in after", time.Since(began))
	const guessed = "events WHERE type = 'session.refused'"
	guessedBefore := f.Count(guessed)

	shed := 0
	for _, conn := range waiting {
		answer, err := http.ReadResponse(bufio.NewReader(conn), nil)
		require.NoError(t, err)
		require.NoError(t, answer.Body.Close())
		if answer.StatusCode == http.StatusServiceUnavailable {
			shed++
			require.Equal(t, "5", answer.Header.Get("Retry-After"))
		}
	}
	assert.Greater(t, shed, flood/2)
	assert.Less(t, guessedBefore, f.Count(guessed), "the known device did not wait for those who came before it")
	assert.Less(t, peakMemory(t, f.PID()), 2*tightMemory)
}

// fillDirectory gives an organization people in bulk, as copies of the one that it has, and gives their ids.
func fillDirectory(t *testing.T, f *harness.Foyer, d harness.Directory, n int) []string {
	first := d.Add("first@staff.example")
	f.CopyRows("users", "email = 'first@staff.example'", n, map[string]string{"id": "'u' || n", "email": "'p' || n || '@staff.example'"})
	f.CopyRows("memberships", "role <> 'owner'", n, map[string]string{"user_id": "'u' || n"})
	f.CopyRows("scim_users", "id = '"+first+"'", n, map[string]string{
		"id": "'00000000-0000-7000-8000-' || (100000000000 + n)", "user_id": "'u' || n", "email": "'p' || n || '@staff.example'",
		"name_key": "'p' || n", "person_id": "'p' || n",
	})
	return testdb.Column(t, f.SQL(), "SELECT id FROM scim_users WHERE id <> '"+first+"'")
}

func membersJSON(ids []string) string {
	return `[{"value":"` + strings.Join(ids, `"},{"value":"`) + `"}]`
}

func TestTwentyFiveThousandRolesChangeInBatchesWhileOthersWrite(t *testing.T) {
	need.EachDatabase(t, func(t *testing.T, databaseURL string) {
		const people = 25_000
		f := measuredProcess(t, harness.On(databaseURL))
		owner, other := f.SignUp("owner@staff.example", "Acme"), f.SignUp("other@example.com", "Other")
		d := connectDirectory(owner)
		owner.ConnectSAML(harness.Body{"groupRoles": harness.Body{"Admins": "admin"}})
		ids := fillDirectory(t, f, d, people)

		d.Call("POST", "/Groups", `{"displayName": "Admins", "members": `+membersJSON(ids)+`}`).Is(201)
		progress, slowest := map[int]bool{}, time.Duration(0)
		for changed := 0; changed < people; progress[changed] = true {
			before := changed
			f.Eventually("more have their role", func() bool {
				began := time.Now()
				other.Put("/api/orgs/current", harness.Body{"name": fmt.Sprint("Other ", len(progress))}).Is(200)
				slowest, changed = max(slowest, time.Since(began)), f.Count("memberships WHERE role = 'admin'")
				return changed > before
			})
		}
		assert.Greater(t, len(progress), 20, "another organization's writes came between the batches")
		assert.Equal(t, people, f.Count("events WHERE type = 'membership.updated'"))
		assert.Less(t, peakMemory(t, f.PID()), tightMemory)
		t.Log("the other organization's slowest write:", slowest)
	})
}

func TestALargeDirectoryIsDeletedInBatchesAfterItsOrganization(t *testing.T) {
	need.EachDatabase(t, func(t *testing.T, databaseURL string) {
		f := harness.Start(t, harness.On(databaseURL))
		owner := f.SignUp("owner@staff.example", "Acme")
		d := connectDirectory(owner)
		d.AddGroup("Staff", fillDirectory(t, f, d, 700)[699])
		other := f.SignUp("owner@other.example", "Other")
		other.AddDomain("other.example", harness.Body{"joinRole": "viewer"})
		other.ConnectDirectory().Add("kept@other.example")

		owner.Delete("/api/orgs/current", harness.Body{"password": harness.Password}).Is(204)
		d.Call("GET", "/Users", "").Is(401)
		f.Idle()
		assert.Equal(t, 1, f.Count("river_job WHERE kind = 'delete_directory'"))
		assert.Equal(t, []int{1, 1, 0, 0},
			[]int{f.Count("scim_directories"), f.Count("scim_users"), f.Count("scim_groups"), f.Count("scim_members")})
	})
}

func TestLargeSCIMRequestsAreRefusedOrCostWhatTheirSizeDoes(t *testing.T) {
	f := measuredProcess(t)
	d := connectDirectory(f.SignUp("owner@staff.example", "Acme"))
	ids := fillDirectory(t, f, d, 10_000)

	emails := strings.Repeat(`{"value":"a@b.c"},`, 66_000)
	assert.Contains(t, d.Call("POST", "/Users", `{"userName": "many", "emails": [`+emails+`{}]}`).Is(400).String(), "may have 100 values")
	assert.Contains(t, d.Call("POST", "/Groups", `{"displayName": "x", "members": [`+strings.Repeat("{},", 400_000)+`{}]}`).Is(400).String(),
		"may have 32000 values")
	long := fmt.Sprintf(`{"op": "remove", "path": "members[value eq \"%s\"]"}`, strings.Repeat("x", 940))
	group := d.AddGroup("Few", ids[0])
	began := time.Now()
	d.Change("/Groups/"+group, slices.Repeat([]string{long}, 1500)...).Is(204)
	t.Log("1,500 operations with long paths took", time.Since(began))

	fill := func(from, to int) {
		for i := from; i < to; i++ {
			testdb.Exec(t, f.SQL(), fmt.Sprintf("INSERT OR IGNORE INTO scim_members (group_id, person_id) SELECT '%s', id FROM scim_users",
				d.AddGroup(fmt.Sprint("Group ", i), ids[0])))
		}
	}
	fill(0, 30)
	assert.Equal(t, 30*10_001+1, strings.Count(string(d.Call("GET", "/Groups", "").Is(200).Body), `"value"`))
	fill(30, 51)
	assert.Contains(t, d.Call("GET", "/Groups", "").Is(400).String(), "excludedAttributes=members")
	d.Call("GET", "/Groups?excludedAttributes=members", "").Is(200)
	assert.Less(t, peakMemory(t, f.PID()), tightMemory)
	t.Logf("peak memory: %d MiB", peakMemory(t, f.PID())>>20)
}

func TestAnImportRefusesAHugeRecordByItsLine(t *testing.T) {
	t.Parallel()
	commas := strings.Repeat(",", 10<<20)
	for name, c := range map[string]struct{ content, want string }{
		"a row":         {"email,name\na@example.com,A\n" + commas + "\n", "line 3: the record that begins here is over 1 MiB"},
		"an open quote": {"email,name\na@example.com,\"" + strings.Repeat("x\n", 5<<20), "line 2: the record that begins here is over 1 MiB"},
		"the header":    {"email,name" + commas + "\n", "line 1: the header is over 64 KiB"},
		"JSON Lines": {
			`{"email": "a@example.com"}` + "\n" + `{"name": "` + commas + `"}`, "line 2: the record that begins here is over 1 MiB",
		},
		"JSON": {"[\n" + `{"email": "a@example.com", "name": "` + commas + `"}]`, "The record is over 1 MiB"},
		"endless JSON": {
			`[{"email": "a@example.com", "name": "` + commas + commas + commas, "line 1: the record that begins here is over 1 MiB",
		},
	} {
		dir := t.TempDir()
		require.NoError(t, os.WriteFile(filepath.Join(dir, "users"), []byte(c.content), 0o600))
		cmd := harness.Command(dir, map[string]string{"FOYER_SECRET": harness.Secret}, harness.Binary(t), "import", "users", "users")
		assert.Contains(t, harness.Exec(t, cmd).Fails(), c.want, name)
	}
}

func connectDirectory(owner *harness.Client) harness.Directory {
	owner.AddDomain("staff.example", harness.Body{"joinRole": "viewer"})
	return owner.ConnectDirectory()
}
