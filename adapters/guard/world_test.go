package guard_test

import (
	"context"
	"crypto/tls"
	"encoding/json"
	"io"
	"net"
	"net/http"
	"net/http/cookiejar"
	"net/http/httptest"
	"net/url"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/guard"
	"github.com/foyer-project/foyer/test/harness"
)

const (
	owner   = "owner@example.com"
	shopper = "shopper@example.com"
	appURL  = "https://app.example.com"
	secret  = "Jd8Kq2Lm5Nx7Pz1Rt4Vw6Yb9Cf3Gh0Sa"

	pastExpiry = 16 * time.Minute
	pastGrace  = time.Minute
)

type way func(guard.Config) (*guard.Guard, error)

func bothWays(t *testing.T, test func(*testing.T, way)) {
	t.Parallel()
	for name, by := range map[string]way{"check": guard.ByCheck, "key set": guard.ByKeySet} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, by)
		})
	}
}

// world is a Foyer with an organization, and an app whose every name leads to one server on loopback.
type world struct {
	*harness.Foyer
	t     *testing.T
	owner *harness.Client
	// front is where browsers reach the app. A test swaps it, as a load balancer would.
	front atomic.Pointer[httptest.Server]
	// between, where set, sees the guard's requests to Foyer first, and answers those that it wants to.
	between atomic.Pointer[func(*http.Request) *http.Response]
}

func newWorld(t *testing.T, options ...harness.Option) *world {
	f := harness.Start(t, options...)
	return &world{Foyer: f, t: t, owner: f.SignUp(owner, "Acme")}
}

func (w *world) RoundTrip(r *http.Request) (*http.Response, error) {
	if between := w.between.Load(); between != nil {
		if answer := (*between)(r); answer != nil {
			return answer, nil
		}
	}
	return (&http.Transport{DisableKeepAlives: true}).RoundTrip(r)
}

// fail makes Foyer's paths with an ending answer with a status. Zero fixes them.
func (w *world) fail(ending string, status int) {
	w.between.Store(new(func(r *http.Request) *http.Response {
		if status == 0 || !strings.HasSuffix(r.URL.Path, ending) {
			return nil
		}
		return &http.Response{StatusCode: status, Header: http.Header{}, Body: io.NopCloser(strings.NewReader("not now"))}
	}))
}

func (w *world) guard(by way) *guard.Guard {
	g, err := by(guard.Config{URL: w.URL, Client: &http.Client{Transport: w}})
	require.NoError(w.t, err)
	g.SetClock(w.Clock.Now)
	return g
}

func (w *world) suspend() {
	w.Admin().Post("/api/admin/orgs/"+w.owner.Organization.OrgID+"/suspend", nil).Is(200)
}
func (w *world) restore() {
	w.Admin().Post("/api/admin/orgs/"+w.owner.Organization.OrgID+"/restore", nil).Is(200)
}

// register adds an app at an address to Foyer, with whatever else the body says.
func (w *world) register(address string, body harness.Body) guard.SignInConfig {
	whole := harness.Body{"redirectUris": []string{address + "/callback"}, "postLogoutUris": []string{address + "/"}}
	for name, value := range body {
		whole[name] = value
	}
	app := w.AddApp(whole)
	return guard.SignInConfig{URL: address, ClientID: app.ClientID, ClientSecret: app.ClientSecret, Secrets: []string{secret}}
}

var echo = http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
	who, _ := guard.From(r.Context())
	_ = json.NewEncoder(w).Encode(who)
})

// run starts a replica of the app, and sends browsers to it.
func (w *world) run(g *guard.Guard, config guard.SignInConfig) *httptest.Server {
	signIn, err := g.SignIn(config)
	require.NoError(w.t, err)
	return w.serve(signIn.Routes(http.HandlerFunc(func(rw http.ResponseWriter, r *http.Request) {
		switch {
		case strings.HasSuffix(r.URL.Path, "/"):
			signIn.Optional(echo).ServeHTTP(rw, r)
		case strings.HasSuffix(r.URL.Path, "/billing"):
			signIn.Require(guard.HasPermission("billing:manage"))(echo).ServeHTTP(rw, r)
		default:
			signIn.RequireUser(echo).ServeHTTP(rw, r)
		}
	})))
}

func (w *world) serve(handler http.Handler) *httptest.Server {
	server := httptest.NewTLSServer(handler)
	w.t.Cleanup(server.Close)
	w.front.Store(server)
	return server
}

// signedIn runs the app for staff, and gives the owner's browser logged in to it.
func (w *world) signedIn(by way) *browser {
	w.run(w.guard(by), w.register(appURL, nil))
	b := w.browser()
	b.open(appURL + "/reports").signIn(owner).is(200)
	return b
}

// browser keeps cookies as a real one does, but for SameSite.
type browser struct {
	w      *world
	jar    http.CookieJar
	header http.Header
	// replica, where set, is the one that it reaches.
	replica *httptest.Server
}

func (w *world) browser() *browser {
	jar, err := cookiejar.New(nil)
	require.NoError(w.t, err)
	return &browser{
		w: w, jar: jar, header: http.Header{"Sec-Fetch-Mode": {"navigate"}, "Sec-Fetch-Site": {"same-origin"}, "User-Agent": {harness.UserAgent}},
	}
}

// with gives a copy that sends other headers, in pairs of names and values.
func (b *browser) with(pairs ...string) *browser {
	c := *b
	c.header = b.header.Clone()
	for pair := range slices.Chunk(pairs, 2) {
		c.header.Set(pair[0], pair[1])
	}
	return &c
}

func (b *browser) script() *browser { return b.with("Sec-Fetch-Mode", "cors") }

// frozen gives a copy that goes on sending the cookies that the browser has now for an address.
func (b *browser) frozen(address string) *browser {
	r := httptest.NewRequest(http.MethodGet, address, nil)
	for _, c := range b.jar.Cookies(r.URL) {
		r.AddCookie(c)
	}
	c := b.with("Cookie", r.Header.Get("Cookie"))
	c.jar = nil
	return c
}

func (b *browser) dial(ctx context.Context, network, address string) (net.Conn, error) {
	_, port, _ := net.SplitHostPort(address)
	switch {
	case port != "443":
		address = "127.0.0.1:" + port
	case b.replica != nil:
		address = b.replica.Listener.Addr().String()
	default:
		address = b.w.front.Load().Listener.Addr().String()
	}
	return new(net.Dialer).DialContext(ctx, network, address)
}

type page struct {
	by      *browser
	status  int
	header  http.Header
	cookies []*http.Cookie
	url     *url.URL
	body    string
}

// send follows no redirect.
func (b *browser) send(method, address, form string) page {
	t := b.w.t
	r, err := http.NewRequestWithContext(t.Context(), method, address, strings.NewReader(form))
	require.NoError(t, err)
	r.Header = b.header.Clone()
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	trusted := b.w.front.Load().Client().Transport.(*http.Transport).TLSClientConfig.RootCAs
	client := http.Client{
		Jar: b.jar, CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		Transport: &http.Transport{
			DialContext: b.dial, DisableKeepAlives: true, TLSClientConfig: &tls.Config{RootCAs: trusted, ServerName: "example.com"},
		},
	}
	answer, err := client.Do(r)
	if !assert.NoError(t, err) {
		return page{by: b}
	}
	defer answer.Body.Close()
	body, err := io.ReadAll(answer.Body)
	assert.NoError(t, err)
	return page{by: b, status: answer.StatusCode, header: answer.Header, cookies: answer.Cookies(), url: r.URL, body: string(body)}
}

func (b *browser) get(address string) page  { return b.send(http.MethodGet, address, "") }
func (b *browser) post(address string) page { return b.send(http.MethodPost, address, "") }
func (b *browser) open(address string) page { return b.get(address).follow() }

func (p page) target() *url.URL {
	p.by.w.t.Helper()
	require.Equal(p.by.w.t, 3, p.status/100, "%s: %s", p.url, p.body)
	to, err := p.url.Parse(p.header.Get("Location"))
	require.NoError(p.by.w.t, err)
	return to
}

func (p page) follow() page { return p.until("no path") }

// until follows redirects, and stops before one to a path with an ending.
func (p page) until(ending string) page {
	p.by.w.t.Helper()
	for hops := 0; p.status/100 == 3 && !strings.HasSuffix(p.target().Path, ending); hops++ {
		require.Less(p.by.w.t, hops, 12, "a loop at %s", p.url)
		p = p.by.get(p.target().String())
	}
	return p
}

// submit sends the form of one of Foyer's pages.
func (p page) submit(pairs ...string) page {
	p.by.w.t.Helper()
	return p.is(200).by.send(http.MethodPost, p.url.String(), harness.Form(pairs...).Encode())
}

func (p page) offer(email string) page { return p.submit("email", email, "password", harness.Password) }

func (p page) signIn(email string) page { return p.offer(email).follow() }

// answer logs in, and gives the address by which Foyer would send the browser back.
func (p page) answer(email string) *url.URL { return p.offer(email).until("/callback").target() }

func (p page) is(status int) page {
	p.by.w.t.Helper()
	require.Equal(p.by.w.t, status, p.status, "%s: %.400s", p.url, p.body)
	return p
}

func (p page) who() (who guard.Identity) {
	p.by.w.t.Helper()
	require.NoError(p.by.w.t, json.Unmarshal([]byte(p.is(200).body), &who), "%s", p.url)
	return who
}

func inParallel(n int, do func(i int)) {
	var all sync.WaitGroup
	for i := range n {
		all.Go(func() { do(i) })
	}
	all.Wait()
}
