package api

import (
	"errors"
	"net/http"
	"reflect"
	"slices"
	"strings"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/tenant"
)

// guard is the credential that a route takes.
type guard int

const (
	Anyone guard = iota
	// Bearer routes get an actor.
	Bearer
	// MaybeBearer routes read a credential themselves, where they need one.
	MaybeBearer
	// AdminOnly routes get a console.
	AdminOnly
)

// None is the input or the output of a route that has no body.
type None struct{}

// Raw is the output of a route that writes its own answer.
type Raw struct{}

// Route is one operation of the API. On makes one, and its methods refine it.
type Route struct {
	method, path string
	// ID is the operation's name in generated clients.
	ID, summary, tag string
	guard            guard
	in, out          reflect.Type
	status           int
	// other holds further answers by status.
	other map[int]reflect.Type
	// AlsoNames is a shape that only the description refers to.
	AlsoNames reflect.Type
	// media is the content type of a raw answer, and upload marks a multipart request.
	media  string
	upload bool
	query  []string
	header []string
	// Sends holds the headers of answers, by status.
	Sends map[int][]string
	// RefusalPage marks a route that refuses a browser in HTML.
	RefusalPage bool
	// Below marks a route that answers for every path below its own too.
	Below bool
	// consumes marks a GET that changes something, which a HEAD must not.
	consumes bool
	// openWhenClosed marks a route that still works in a closed customer realm.
	openWhenClosed bool
	// checks marks the check's routes, which run before every request to the host app.
	checks bool
	// impersonable marks a change that an impersonated session may make.
	impersonable bool
	// area is the area that the session must be allowed in, and proof is what a change needs besides the access token.
	area  access.Area
	proof proofRule
	// needs is the scope of an AdminOnly route, and repeatable marks one that honours an idempotency key.
	needs      apikey.Scope
	repeatable bool
	run        func(*Request) error
}

// On declares a route, such as "POST /api/auth/login". It answers 200, or 204 without an output.
func On[In, Out any](g guard, pattern, id, summary string, handle func(*Request, In) (Out, error)) Route {
	r := Route{
		guard: g, ID: id, summary: summary, in: reflect.TypeFor[In](), out: reflect.TypeFor[Out](), status: http.StatusOK, needs: apikey.Admin,
	}
	r.method, r.path, _ = strings.Cut(pattern, " ")
	if strings.Contains(r.path, "{org}") {
		r.area = access.Work
	}
	hasInput, hasOutput := r.in != reflect.TypeFor[None](), r.out != reflect.TypeFor[None]() && r.out != reflect.TypeFor[Raw]()
	if r.out == reflect.TypeFor[None]() {
		r.status = http.StatusNoContent
	}
	r.run = func(req *Request) error {
		var in In
		if hasInput {
			if err := decode(req, &in); err != nil {
				return err
			}
			if err := applyCallerFields(req, in); err != nil {
				return err
			}
		}
		out, err := handle(req, in)
		if err != nil || !hasOutput {
			return err
		}
		return req.JSON(out)
	}
	return r
}

// Answers sets the status of a success.
func (r Route) Answers(status int) Route {
	r.status = status
	return r
}

// OrAnswers describes a second kind of success.
func (r Route) OrAnswers(status int, body reflect.Type) Route {
	r.other = map[int]reflect.Type{status: body}
	return r
}

// Writes gives the content type of a raw answer.
func (r Route) Writes(media string) Route {
	r.media = media
	return r
}

// WritesJSON gives the shape of a raw answer.
func (r Route) WritesJSON(body reflect.Type) Route {
	r.out = body
	return r
}

// TakesFile marks a multipart upload.
func (r Route) TakesFile() Route {
	r.upload = true
	return r
}

// Redirects marks a route that answers with a redirect.
func (r Route) Redirects() Route {
	r.status, r.consumes = http.StatusFound, true
	return r
}

// OpenWhenClosed marks a route that still works in a closed customer realm.
func (r Route) OpenWhenClosed() Route {
	r.openWhenClosed = true
	return r
}

// IsCheck marks a route that authenticates by itself, from cached reads.
func (r Route) IsCheck() Route {
	r.checks = true
	return r
}

// ForSupport opens a change to an impersonated session, which can otherwise only read.
func (r Route) ForSupport() Route {
	r.impersonable = true
	return r
}

// Asks declares parameters of the query.
func (r Route) Asks(query ...string) Route {
	r.query = slices.Concat(r.query, query)
	return r
}

// Paged declares the parameters of a list.
func (r Route) Paged() Route { return r.Asks("limit", "cursor") }

// Reads declares request headers.
func (r Route) Reads(header ...string) Route {
	r.header = slices.Concat(r.header, header)
	return r
}

// IssuesTokens declares the header that chooses how the refresh token is delivered.
func (r Route) IssuesTokens() Route { return r.Reads(headerTransport) }

func (r Route) fiberPath() string {
	path := strings.NewReplacer("{", ":", "}", "").Replace(r.path)
	if r.Below {
		path += "/*"
	}
	return path
}

func tagged(tag string, routes []Route) []Route {
	for i := range routes {
		routes[i].tag = tag
	}
	return routes
}

func inCustomerRealm(routes []Route) []Route {
	for i, r := range routes {
		routes[i].path = "/org/{slug}" + r.path
		routes[i].ID = "customer" + strings.ToUpper(r.ID[:1]) + r.ID[1:]
		routes[i].tag = "Customer realms"
	}
	return routes
}

func (a *API) handler(r Route) fiber.Handler {
	callerOf := a.server.Caller
	if r.checks {
		callerOf = a.server.CallerOfCheck
	}
	return func(c *fiber.Ctx) (err error) {
		req := &Request{Ctx: c, Context: c.UserContext(), site: &a.site, route: &r}
		if req.Caller, err = callerOf(c); r.openWhenClosed && errors.Is(err, tenant.ErrSuspended) {
			req.Caller.RealmClosed, err = true, nil
		}
		if err != nil {
			return err
		}
		if r.checks {
			return r.run(req)
		}
		req.asker = &asker{}
		req.Caller.TokensInBody = strings.EqualFold(c.Get(headerTransport), "body")
		switch {
		case r.guard == Bearer:
			err = a.Authenticate(req)
		case r.guard == AdminOnly:
			err = a.admit(req, r)
		case r.guard == MaybeBearer && req.BearerToken() != "":
			err = req.readConfirmation()
		default:
			err = req.refuseMisspelt()
		}
		if err != nil {
			return err
		}
		c.Status(r.status)
		err = r.run(req)
		if attempt := req.Console.Attempt(); attempt != nil && attempt.Replayed {
			c.Set(headerReplayed, "true")
		}
		return err
	}
}
