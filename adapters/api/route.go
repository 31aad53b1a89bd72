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
	anyone guard = iota
	// bearer routes get an actor.
	bearer
	// maybeBearer routes read a credential themselves, where they need one.
	maybeBearer
	// adminOnly routes get a console.
	adminOnly
)

// none is the input or the output of a route that has no body.
type none struct{}

// raw is the output of a route that writes its own answer.
type raw struct{}

type route struct {
	method, path string
	// id is the operation's name in generated clients.
	id, summary, tag string
	guard            guard
	in, out          reflect.Type
	status           int
	// other holds further answers by status.
	other map[int]reflect.Type
	// alsoNames is a shape that only the description refers to.
	alsoNames reflect.Type
	// media is the content type of a raw answer, and upload marks a multipart request.
	media  string
	upload bool
	query  []string
	header []string
	// sends holds the headers of answers, by status.
	sends map[int][]string
	// refusalPage marks a route that refuses a browser in HTML.
	refusalPage bool
	// below marks a route that answers for every path below its own too.
	below bool
	// consumes marks a GET that changes something, which a HEAD must not.
	consumes bool
	// wayOut marks a route that a closed customer realm still answers.
	wayOut bool
	// checks marks a route that stands before every request of the host app.
	checks bool
	// impersonable marks a change that an impersonated session may make.
	impersonable bool
	// area is what a session must reach, and proof what a change takes besides the access token.
	area  access.Area
	proof proofRule
	// needs is the scope of an adminOnly route, and repeatable marks one that honours an idempotency key.
	needs      apikey.Scope
	repeatable bool
	run        func(*request) error
}

// on declares a route, such as "POST /api/auth/login". It answers 200, or 204 without an output.
func on[In, Out any](g guard, pattern, id, summary string, handle func(*request, In) (Out, error)) route {
	r := route{guard: g, id: id, summary: summary, in: reflect.TypeFor[In](), out: reflect.TypeFor[Out](), status: http.StatusOK, needs: apikey.Admin}
	r.method, r.path, _ = strings.Cut(pattern, " ")
	if strings.Contains(r.path, "{org}") {
		r.area = access.Work
	}
	hasInput, hasOutput := r.in != reflect.TypeFor[none](), r.out != reflect.TypeFor[none]() && r.out != reflect.TypeFor[raw]()
	if r.out == reflect.TypeFor[none]() {
		r.status = http.StatusNoContent
	}
	r.run = func(req *request) error {
		var in In
		if hasInput {
			if err := decode(req, &in); err != nil {
				return err
			}
			if err := heed(req, in); err != nil {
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

func (r route) answers(status int) route {
	r.status = status
	return r
}

func (r route) orAnswers(status int, body reflect.Type) route {
	r.other = map[int]reflect.Type{status: body}
	return r
}

func (r route) writes(media string) route {
	r.media = media
	return r
}

// writesJSON gives the shape of a raw answer.
func (r route) writesJSON(body reflect.Type) route {
	r.out = body
	return r
}

func (r route) takesFile() route {
	r.upload = true
	return r
}

func (r route) redirects() route {
	r.status, r.consumes = http.StatusFound, true
	return r
}

func (r route) leadsOut() route {
	r.wayOut = true
	return r
}

func (r route) isCheck() route {
	r.checks = true
	return r
}

// forSupport opens a change to an impersonated session, which can otherwise only read.
func (r route) forSupport() route {
	r.impersonable = true
	return r
}

func (r route) asks(query ...string) route {
	r.query = slices.Concat(r.query, query)
	return r
}

func (r route) paged() route { return r.asks("limit", "cursor") }

func (r route) reads(header ...string) route {
	r.header = slices.Concat(r.header, header)
	return r
}

func (r route) issuesTokens() route { return r.reads(headerTransport) }

func (r route) fiberPath() string {
	path := strings.NewReplacer("{", ":", "}", "").Replace(r.path)
	if r.below {
		path += "/*"
	}
	return path
}

func tagged(tag string, routes []route) []route {
	for i := range routes {
		routes[i].tag = tag
	}
	return routes
}

func inCustomerRealm(routes []route) []route {
	for i, r := range routes {
		routes[i].path = "/org/{slug}" + r.path
		routes[i].id = "customer" + strings.ToUpper(r.id[:1]) + r.id[1:]
		routes[i].tag = "Customer realms"
	}
	return routes
}

func (a *API) handler(r route) fiber.Handler {
	callerOf := a.Server.Caller
	if r.checks {
		callerOf = a.Server.CallerOfCheck
	}
	return func(c *fiber.Ctx) (err error) {
		req := &request{Ctx: c, ctx: c.UserContext(), site: &a.Site, route: &r}
		if req.caller, err = callerOf(c); r.wayOut && errors.Is(err, tenant.ErrSuspended) {
			req.caller.RealmClosed, err = true, nil
		}
		if err != nil {
			return err
		}
		if r.checks {
			return r.run(req)
		}
		req.asker = &asker{}
		req.caller.TokensInBody = strings.EqualFold(c.Get(headerTransport), "body")
		switch {
		case r.guard == bearer:
			err = a.authenticate(req)
		case r.guard == adminOnly:
			err = a.admit(req, r)
		case r.guard == maybeBearer && req.token() != "":
			err = req.readConfirmation()
		default:
			err = req.refuseMisspelt()
		}
		if err != nil {
			return err
		}
		c.Status(r.status)
		err = r.run(req)
		if attempt := req.console.Attempt(); attempt != nil && attempt.Replayed {
			c.Set(headerReplayed, "true")
		}
		return err
	}
}
