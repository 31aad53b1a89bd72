package journey

import (
	"net"
	"net/url"
	"strings"
	"sync"
	"testing"

	"github.com/gofiber/fiber/v2"
	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/bootstrap"
	"github.com/foyer-project/foyer/test/harness"
)

const hostApp = "https://app.example.com"

func TestOnlyAllowedOriginsMayCallWithCredentials(t *testing.T) {
	c := start(t, harness.Set("ALLOWED_ORIGINS", hostApp)).Client()
	preflight := c.With("Access-Control-Request-Method", "POST")
	allowed := preflight.With("Origin", hostApp).Do("OPTIONS", "/api/auth/login", nil).Is(204).Header
	assert.Equal(t, hostApp, allowed.Get("Access-Control-Allow-Origin"))
	assert.Equal(t, "true", allowed.Get("Access-Control-Allow-Credentials"))
	assert.Contains(t, allowed.Get("Access-Control-Allow-Headers"), "X-Two-Factor-Code")
	assert.Equal(t, hostApp, c.With("Origin", hostApp).Check().Is(401).Header.Get("Access-Control-Allow-Origin"))
	for _, origin := range []string{"https://other.example", hostApp + ".other.example", "null"} {
		assert.Empty(t, preflight.With("Origin", origin).Do("OPTIONS", "/api/auth/login", nil).Header.Get("Access-Control-Allow-Origin"))
	}
}

func TestAnotherSiteCannotUseTheRefreshCookie(t *testing.T) {
	c := start(t, harness.Set("ALLOWED_ORIGINS", hostApp)).SignUp(userEmail, "Acme")
	for _, foreign := range []*client{c.With("Origin", "https://other.example"), c.With("Sec-Fetch-Site", "same-site")} {
		foreign.Bearer("").Post("/api/auth/refresh", nil).Fails(403, "CSRF_REJECTED")
		foreign.Bearer("").Post("/api/auth/logout", nil).Fails(403, "CSRF_REJECTED")
	}
	c.With("Origin", hostApp).With("Sec-Fetch-Site", "cross-site").Refresh().Check().Is(200)
}

func TestProductionSendsHSTSAndRedirectsWhatAProxyMarksAsPlain(t *testing.T) {
	f := start(t, harness.Set("APP_URL", "https://id.example.com"), harness.Set("TRUSTED_PROXIES", "127.0.0.1/32"))
	c := f.Client()
	assert.Contains(t, c.Get("/healthz").Header.Get("Strict-Transport-Security"), "max-age=")
	assert.Equal(t, "https://id.example.com/api/billing/plans?a=b",
		c.With("X-Forwarded-Proto", "http").Get("/api/billing/plans?a=b").Is(308).Header.Get("Location"))
	c.Get("/dev/mail").Is(404)

	c.With("X-Forwarded-Host", "other.example").Register(userEmail, password, "Acme").Is(202)
	assert.Contains(t, f.Link(userEmail, "/verify-email"), "https://id.example.com/verify-email?token=")
}

func TestMalformedRequestsGetAClear4xxAndChangeNothing(t *testing.T) {
	f := start(t)
	c, valid := f.Client(), `{"email":"user@example.com","password":"`+password+`","firstName":"A"}`
	send := func(c *client, contentType, text string) harness.Response {
		return c.Send("POST", "/api/auth/register", contentType, []byte(text))
	}
	for _, text := range []string{`{"email":`, `[]`, `"text"`, valid + valid, "{\"email\":\"\xff\"}"} {
		send(c, "application/json", text).Fails(400, "MALFORMED_REQUEST")
	}
	send(c, "text/plain", valid).Is(400)
	send(c, "application/x-www-form-urlencoded", "email=user%40example.com").Is(400)
	send(c.With("Content-Encoding", "gzip"), "application/json", valid).Is(400)
	send(c, "application/json", valid+strings.Repeat(" ", 64<<10)).Is(413)
	send(c, "application/json", `{"email":5}`).Rejects("email")
	c.Get("/api/nowhere").Fails(404, "NOT_FOUND")
	assert.Zero(t, f.Count("users"))
	send(c, "application/json; charset=utf-8", valid).Is(202)
}

func TestOddTextInAnyParameterOfAnyRouteIsNeverAServerError(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		for _, owner := range []*client{f.SignUp(ownerEmail, "Acme"), f.ClientIn("acme").SignUp(userEmail, "Corner Cafe")} {
			for _, route := range routesOf(f, owner) {
				for _, odd := range []string{"a\x00b", "' OR '1'='1"} {
					query := url.Values{}
					for _, parameter := range f.Operation(route.name).Parameters {
						query.Set(parameter.Value.Name, odd+"\xff")
					}
					values := body{"{org}": "current", "{id}": "%00", "{userId}": "%27", "{provider}": "%ff"}
					for _, name := range f.Inputs(route.name) {
						// A field of another type is refused before any text is looked at.
						if f.Operation(route.name).RequestBody.Value.Content.Get("application/json").Schema.Value.Properties[name].Value.Type.Includes(
							"string") {
							values[name] = odd
						}
					}
					path, input := route.fill(values)
					if owner.Check().Status != 200 {
						owner.Login()
					}
					c := owner
					if strings.HasPrefix(path, "/api/admin") {
						c = f.Admin()
					}
					for _, address := range []string{path, path + "?" + query.Encode()} {
						answer := c.Do(route.method, address, input)
						assert.Less(t, answer.Status, 500, "%s", answer)
					}
				}
			}
			owner.Login().Get("/api/auth/profile").Is(200)
		}
		for _, path := range []string{"/avatars/..%2f..", "/avatars/%00", "/org/%00/api/public", "/org/%ff/api/auth/check"} {
			f.Client().Get(path).Is(404)
		}
	}, harness.WithSSO())
}

func TestMailedLinksSurviveAScannerAndWorkOnAnyDevice(t *testing.T) {
	f := start(t)
	owner := f.SignUp(ownerEmail, "Acme")
	scanned := func(address, page string) string {
		link := f.Link(address, page)
		assert.Less(t, f.Client().Do("HEAD", link, nil).Status, 500)
		assert.Less(t, f.Client().Get(link).Status, 500)
		return harness.TokenOf(link)
	}
	f.Pay("starter", numbered(1), "Paid")
	f.Deliver()
	f.Client().Activate(scanned(numbered(1), "/activate")).Is(200)
	f.Client().Register(numbered(2), password, "").Is(202)
	phone, token := f.Client().Elsewhere(), scanned(numbered(2), "/verify-email")
	verifyLink(phone, token).Fails(422, "PASSWORD_REQUIRED")
	phone.Post("/api/auth/verify-email", body{"token": token, "password": password}).Is(200)
	owner.Post("/api/orgs/current/invites", body{"email": numbered(3), "role": "viewer"}).Is(201)
	f.Client().Accept(scanned(numbered(3), "/invite")).Is(200)
	owner.Post("/api/auth/change-email", body{"email": numbered(4), "password": password}).Is(202)
	f.Client().Post("/api/auth/change-email/confirm", body{"token": scanned(numbered(4), "/confirm-email")}).Is(204)
	owner.Post("/api/auth/reset/request", body{"email": numbered(4)}).Is(202)
	reset(f.Client(), scanned(numbered(4), "/reset-password"), otherPassword).Is(204)
}

func TestARequestThatIsUnderWayFinishesDuringAShutdown(t *testing.T) {
	begun, release := make(chan struct{}), make(chan struct{})
	f := start(t, harness.With(bootstrap.WithRoutes(func(r fiber.Router) {
		r.Get("/slow", func(c *fiber.Ctx) error {
			close(begun)
			<-release
			return c.UserContext().Err()
		})
	})))
	f.Client().Get("/readyz").Is(200)
	var running sync.WaitGroup
	running.Go(func() { assert.Equal(t, 200, f.Client().Get("/slow").Status) })
	<-begun
	running.Go(f.Stop)
	f.Eventually("no new connection is taken", func() bool {
		conn, err := net.Dial("tcp4", strings.TrimPrefix(f.URL, "http://"))
		return err != nil || conn.Close() != nil
	})
	close(release)
	running.Wait()
}
