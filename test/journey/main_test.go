package journey

import (
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

func TestMain(m *testing.M) {
	// Journeys mostly wait for background jobs, so more of them than there are cores can run at
	// once. Flags on the command line still win.
	_ = flag.Set("test.parallel", "6")
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "12")
	m.Run()
}

type (
	body   = harness.Body
	client = harness.Client
	foyer  = harness.Foyer
)

const (
	day           = 24 * time.Hour
	ownerEmail    = "owner@example.com"
	userEmail     = "user@example.com"
	password      = harness.Password
	otherPassword = "amber-lantern-Evening-77"
)

func start(t *testing.T, options ...harness.Option) *foyer {
	t.Helper()
	t.Parallel()
	return harness.Start(t, options...)
}

func onBothDatabases(t *testing.T, test func(t *testing.T, f *foyer), options ...harness.Option) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, databaseURL string) {
		test(t, start(t, append(slices.Clip(options), harness.On(databaseURL))...))
	})
}

// inBothRealms runs a test for a visitor of the platform, and for one of a customer realm. Neither
// has an account yet.
func inBothRealms(t *testing.T, test func(t *testing.T, f *foyer, c *client), options ...harness.Option) {
	t.Parallel()
	for _, kind := range []string{"platform", "customers"} {
		t.Run(kind, func(t *testing.T) {
			f := start(t, options...)
			c := f.Client()
			if kind == "customers" {
				staff, _ := f.Buy("starter", "staff@example.com", "Roastery")
				c = f.ClientIn(staff.Organization.Slug)
			}
			c.Email, c.Password = userEmail, password
			test(t, f, c)
		})
	}
}

// race makes n requests at the same moment, and counts the answers by status.
func race(n int, call func(i int) harness.Response) map[int]int {
	counts := map[int]int{}
	for _, r := range harness.AtOnce(n, call) {
		counts[r.Status]++
	}
	return counts
}

// emails gives all that an address was sent with a phrase in its subject, once the queue is empty.
func mails(f *foyer, address, subject string) []fake.Mail {
	f.Idle()
	return slices.DeleteFunc(f.Mail.To(address), func(m fake.Mail) bool { return !strings.Contains(m.Subject, subject) })
}

func pluck[T, V any](items []T, field func(T) V) []V {
	values := make([]V, len(items))
	for i, item := range items {
		values[i] = field(item)
	}
	return values
}

func numbered(i int) string { return fmt.Sprintf("user%d@example.com", i) }

// wrong gives a six-digit code that is not the given one.
func wrong(code string) string { return string('0'+(code[0]-'0'+1)%10) + code[1:] }

func claimsOf(t *testing.T, accessToken string) jwt.MapClaims {
	claims := jwt.MapClaims{}
	_, _, err := jwt.NewParser().ParseUnverified(accessToken, claims)
	require.NoError(t, err)
	return claims
}

func verdict(c *client) harness.Verdict { return harness.As[harness.Verdict](c.Check()) }

// native gives a copy that takes its refresh token in the body.
func native(c *client) *client { return c.With("X-Token-Transport", "body") }

func refresh(c *client, token string) harness.Response {
	return c.Post("/api/auth/refresh", body{"refreshToken": token})
}

func resetToken(f *foyer, c *client) string {
	c.Post("/api/auth/reset/request", body{"email": c.Email}).Is(202)
	return f.Token(c.Email, "/reset-password")
}

func reset(c *client, token, newPassword string) harness.Response {
	return c.Post("/api/auth/reset/confirm", body{"token": token, "password": newPassword})
}

func verifyCode(c *client, code string) harness.Response {
	return c.Post("/api/auth/verify-email", body{"email": c.Email, "code": code})
}

func verifyLink(c *client, token string) harness.Response {
	return c.Post("/api/auth/verify-email", body{"token": token})
}

// verifyElsewhere opens the link on another device than the one that signed up, which takes the password.
func verifyElsewhere(f *foyer, token string) harness.Response {
	return f.Client().Post("/api/auth/verify-email", body{"token": token, "password": password})
}

// verification waits for the next verification mail, and gives its code and its link's token.
func verification(t *testing.T, f *foyer, address string) (code, token string) {
	mail := f.Mail.Await(t, address, "/verify-email?token=")
	return mail.Code(), harness.TokenOf(mail.Link("/verify-email"))
}

func auditTypes(r harness.Response) []string {
	return pluck(harness.Items[harness.AuditEvent](r), func(e harness.AuditEvent) string { return e.Type })
}
