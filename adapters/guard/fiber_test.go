package guard_test

import (
	"crypto/tls"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/gofiber/fiber/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/guard"
	"github.com/foyer-project/foyer/adapters/guard/fiberguard"
	"github.com/foyer-project/foyer/test/harness"
)

// onFiber gives a browser that reaches a Fiber app, with the certificate of the other servers.
func (w *world) onFiber(mount func(*fiber.App)) *browser {
	app := fiber.New(fiber.Config{DisableStartupMessage: true})
	mount(app)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(w.t, err)
	secured := tls.NewListener(listener, w.serve(http.NotFoundHandler()).TLS)
	go func() { _ = app.Listener(secured) }()
	w.t.Cleanup(func() { _ = listener.Close() })
	b := w.browser()
	b.replica = &httptest.Server{Listener: listener}
	return b
}

func echoOnFiber(c *fiber.Ctx) error {
	who, _ := fiberguard.From(c)
	who.PriceList = c.FormValue("list")
	return c.JSON(who)
}

func TestSignInWorksOnFiber(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	w.ClientIn("acme").SignUp(shopper, "")
	signIn, err := w.guard(guard.ByCheck).SignIn(w.register("https://{slug}.example.com", harness.Body{"realm": "customers"}))
	require.NoError(t, err)
	b := w.onFiber(func(app *fiber.App) {
		app.Use(fiberguard.Adapt(signIn.Routes))
		app.Get("/", fiberguard.Adapt(signIn.Optional), echoOnFiber)
		app.All("/orders", fiberguard.Adapt(signIn.RequireUser), echoOnFiber)
	})
	const shop = "https://acme.example.com"

	back := b.open(shop + "/orders?q=a%2Bb").signIn(shopper)
	assert.Equal(t, []string{shop + "/orders?q=a%2Bb", shopper}, []string{back.url.String(), back.who().Email})
	assert.Equal(t, []string{"text/html; charset=utf-8"},
		b.with("Sec-Fetch-Site", "cross-site").post(shop+"/orders").is(403).header.Values("Content-Type"))

	w.Clock.Advance(pastExpiry)
	upload := b.send(http.MethodPost, shop+"/orders", "list=trade&x="+strings.Repeat("x", 200<<10))
	assert.Equal(t, "trade", upload.who().PriceList)
	assert.Len(t, upload.cookies, 1)
	assert.Empty(t, b.post(shop+"/logout").follow().who().UserID)
	assert.Equal(t, "/org/acme/login", b.open(shop+"/orders").url.Path)
}

func TestAResourceWorksOnFiber(t *testing.T) {
	t.Parallel()
	w := newWorld(t, withResources)
	resource, err := w.guard(guard.ByKeySet).Resource(guard.ResourceConfig{URL: mcp})
	require.NoError(t, err)
	b := w.onFiber(func(app *fiber.App) {
		app.Use(fiberguard.Adapt(resource.Routes))
		app.Post("/mcp", fiberguard.Adapt(resource.RequireUser), echoOnFiber)
		app.Post("/mcp/released", fiberguard.RequireUser(w.guard(guard.ByCheck)), echoOnFiber)
	})
	app := w.thirdParty("platform")
	agent := b.with("Authorization", "Bearer "+w.owner.Browser().Connect(app, "resource", mcp).Access)

	assert.Equal(t, "Bearer "+challenge, b.post(mcp).is(401).header.Get("WWW-Authenticate"))
	assert.Contains(t, b.get(metadataURL).is(200).body, w.URL)
	assert.Equal(t, app.ClientID, agent.post(mcp).who().ClientID)
	agent.post(mcp + "/released?audience=" + mcp).is(401)
}
