package journey

import (
	"crypto/rand"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

// office is an IP address with its people. Both are new for each test, since Redis outlives a test.
type office struct {
	replicas []*foyer
	ip, name string
}

// onEveryLimiter runs a test on two replicas that count in each database, and in Redis.
func onEveryLimiter(t *testing.T, test func(t *testing.T, o office), options ...harness.Option) {
	t.Parallel()
	run := func(t *testing.T, limiter harness.Option) {
		f := start(t, slices.Concat(limited, options, []harness.Option{limiter})...)
		test(t, office{replicas: []*foyer{f, f.Replica()}, ip: newNetwork(), name: strings.ToLower(rand.Text())})
	}
	need.EachDatabase(t, func(t *testing.T, databaseURL string) { run(t, harness.On(databaseURL)) })
	t.Run("redis", func(t *testing.T) { run(t, harness.Set("REDIS_URL", need.Redis(t))) })
}

func newNetwork() string {
	var random [4]byte
	_, _ = rand.Read(random[:])
	return fmt.Sprintf("2001:db8:%x:%x::1", random[:2], random[2:])
}

// person gives the nth person, on a new device, at one of the replicas.
func (o office) person(n int) *client {
	c := o.replicas[n%2].Client().With("X-Forwarded-For", o.ip)
	c.Email, c.Password = fmt.Sprintf("%s-%d@example.com", o.name, n), password
	return c
}

// hire makes the accounts of the first n people, and gives the first one's id.
func (o office) hire(n int, password *string) (firstID string) {
	for i := n - 1; i >= 0; i-- {
		record := body{"email": o.person(i).Email, "emailVerified": true, "password": password}
		firstID = harness.As[harness.User](o.replicas[0].Admin().Post("/api/admin/users", record).Is(201)).ID
	}
	return firstID
}

type lockout struct {
	Kind  string
	Until time.Time
}

func lockoutsOf(f *foyer, path string) []lockout {
	return harness.As[struct{ Lockouts []lockout }](f.Admin().Get(path)).Lockouts
}

func lockOut(t *testing.T, c *client) {
	t.Helper()
	exhaust(t, 5, 401, func(int) harness.Response { return guess(c, c.Email) })
}

func TestAResetLiftsTheLockoutOfThePasswordAtOnceAndEverywhere(t *testing.T) {
	onEveryLimiter(t, func(t *testing.T, o office) {
		o.hire(1, new(password))
		f, atWork := o.replicas[0], o.person(0)
		atHome := atWork.At(o.replicas[1]).With("X-Forwarded-For", newNetwork())
		lockOut(t, atWork)
		lockOut(t, atHome)
		const chosen = "copper-meadow-Signal-19"

		reset(atWork, resetToken(f, atWork), chosen).Is(204)

		atWork.TryLogin(chosen).Is(200)
		atHome.TryLogin(chosen).Is(200)
		lockOut(t, atWork)
		o.person(1).TryLogin(otherPassword).Is(429)
	})
}

func TestSupportSeesALockoutAndLiftsIt(t *testing.T) {
	onEveryLimiter(t, func(t *testing.T, o office) {
		f, c := o.replicas[1], o.person(0)
		path := "/api/admin/users/" + o.hire(1, new(password))
		for range 4 {
			guess(c, c.Email).Is(401)
		}
		assert.Empty(t, lockoutsOf(f, path))
		guess(c, c.Email).Is(401)
		assert.Equal(t, []lockout{{"password", f.Clock.Now().Add(15 * time.Minute)}}, lockoutsOf(f, path))

		f.Backend("read").Post(path+"/unlock", nil).Is(403)
		c.TryLogin(password).Is(429)
		for range 2 {
			f.Backend("write").Post(path+"/unlock", nil).Is(204)
		}

		assert.Empty(t, lockoutsOf(f, path))
		assert.Equal(t, 1, f.Count("events WHERE type = 'admin.lockout_lifted'"))
		c.Login()
		lockOut(t, c)
		f.Clock.Advance(15 * time.Minute)
		assert.Empty(t, lockoutsOf(f, path))
		f.Clock.Advance(9 * day)
		f.CleanUp()
		assert.Zero(t, f.Count("lockouts"))
	})
}

func TestACrowdWithRightPasswordsAllGetsInFromOneIP(t *testing.T) {
	onEveryLimiter(t, func(t *testing.T, o office) {
		const people = 16
		o.hire(people, new(password))
		guess(o.person(0), o.person(0).Email).Is(401)

		assert.Equal(t, map[int]int{200: people}, race(people, func(i int) harness.Response { return o.person(i).TryLogin(password) }))

		exhaust(t, 4, 401, func(i int) harness.Response { return o.person(i + 1).TryLogin(otherPassword) })
	})
}

func TestTwoHundredRightPasswordsAtOnceUseUpNoAllowance(t *testing.T) {
	f := harness.Start(t, limited...)
	o := office{replicas: []*foyer{f, f.Replica()}, ip: newNetwork(), name: "staff"}
	o.hire(10, new(password))

	answers := race(200, func(i int) harness.Response { return o.person(i % 10).TryLogin(password) })

	assert.Zero(t, answers[429])
	// A busy machine may not hash them all before their requests time out, which is no limit's doing.
	assert.Equal(t, 200, answers[200]+answers[503])
	lockOut(t, o.person(0))
}

func TestGuessesAmongRightPasswordsCannotOutrunTheLimitAndALockoutJudgesNone(t *testing.T) {
	onEveryLimiter(t, func(t *testing.T, o office) {
		o.hire(2, new(password))
		f := o.replicas[0]

		answers := race(40, func(i int) harness.Response {
			if i%4 == 0 {
				return o.person(1).TryLogin(password)
			}
			return o.person(0).At(o.replicas[i%2]).TryLogin(otherPassword)
		})

		assert.Equal(t, 5, answers[401])
		assert.Equal(t, 35, answers[200]+answers[429])
		f.Clock.Advance(2 * time.Minute)
		assert.Equal(t, map[int]int{429: 10}, race(10, func(int) harness.Response { return o.person(0).TryLogin(password) }))
		assert.Equal(t, 5, f.Count("events WHERE type = 'session.refused'"))
		o.person(1).Login()
	})
}

func TestAnOfficeOfTwoHundredLogsInByEmailWithinAnHour(t *testing.T) {
	onEveryLimiter(t, func(t *testing.T, o office) {
		const people, atATime = 200, 20
		o.hire(people, nil)
		codes := make([]string, people)
		for i := range people {
			o.person(i).Post("/api/auth/login/email", body{"email": o.person(i).Email}).Is(202)
		}
		for i := range people {
			codes[i] = o.replicas[0].Mail.Await(t, o.person(i).Email, "/login/email/verify").Code()
		}

		for first := 0; first < people; first += atATime {
			require.Equal(t, map[int]int{200: atATime}, race(atATime, func(i int) harness.Response {
				c := o.person(first + i)
				return c.Post("/api/auth/login/email/verify", body{"email": c.Email, "code": codes[first+i]})
			}))
		}
	}, harness.Set("EMAIL_SIGN_IN", "on"))
}
