package api

import (
	"cmp"
	"reflect"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/stepup"
)

// proofRule says what a change needs from a logged-in caller, besides the access token.
type proofRule int

const (
	// needsProof is the default: a secret of the client that logged in, or else a step-up.
	needsProof proofRule = iota
	// useCaseDecides leaves it to the use case, which knows what is being changed.
	useCaseDecides
	// tokenIsEnough is for everyday work.
	tokenIsEnough
)

// Everyday marks a change that an access token alone may make, because nothing that it gives outlasts the token.
func (r Route) Everyday() Route {
	r.proof = tokenIsEnough
	return r
}

// TakesStepUp marks a change whose use case receives Request.StepUp, and decides whether one is needed.
func (r Route) TakesStepUp() Route {
	r.proof = useCaseDecides
	return r
}

// Within overrides the route's area. The default is access.Account, or access.Work for a path with {org}.
func (r Route) Within(area access.Area) Route {
	r.area = area
	return r
}

func (r Route) changes() bool { return r.method != fiber.MethodGet || r.consumes }

// confirmation is what every logged-in change accepts beside its own fields.
type confirmation struct {
	Password string `json:"password,omitempty"`
	// RefreshToken is how a client that keeps no cookies shows that it is the one that logged in. It is not spent.
	RefreshToken string `json:"refreshToken,omitempty"`
}

// Authenticate admits the caller of a logged-in route.
func (a *API) Authenticate(r *Request) (err error) {
	unread := r.readConfirmation()
	if r.Actor, err = a.gate.Authenticate(r.Context, r.Caller, a.credential(r)); err != nil {
		return err
	}
	if !r.route.changes() {
		return a.gate.Reach(r.Context, r.Actor, r.route.area)
	}
	if !r.route.impersonable {
		err = r.Actor.Session.NeedOwn()
	}
	if err := cmp.Or(err, unread); err != nil {
		return err
	}
	if r.Shown.Password != "" && r.Actor.User.HasPassword() {
		if err := a.stepUp.ConfirmByPassword(r.Context, &r.Actor, r.Shown.Password); err != nil {
			return err
		}
	}
	if err := a.gate.Reach(r.Context, r.Actor, r.route.area); err != nil || r.route.proof != needsProof {
		return err
	}
	return a.stepUp.NeedProof(r.Context, r.Actor, r.StepUp())
}

// readConfirmation takes the confirmation out of the body of a change, and refuses a field that the route does not have.
func (r *Request) readConfirmation() error {
	if !r.route.changes() || r.route.upload {
		return nil
	}
	if err := decode(r, &r.Shown); err != nil {
		return err
	}
	if _, own := fieldsOf(r.route.in)["password"]; own {
		// The route has its own password field, which is not a step-up.
		r.Shown.Password = ""
	}
	return refuseUnknown(r.JSONBody(), r.route.in, reflect.TypeFor[confirmation]())
}

// credential is the access token, with the secrets that show which client sent it. Those authenticate nobody here, since another
// site can make a browser send its cookies.
func (a *API) credential(r *Request) access.Credential {
	token := r.BearerToken()
	if token == "" {
		return access.Credential{}
	}
	in := r.Caller.Realm
	cred := access.Credential{Token: token, Cookies: a.server.PageCookie(in).All(r.Ctx), RefreshTokens: a.server.RefreshCookie(in).All(r.Ctx)}
	if r.asker != nil && r.Shown.RefreshToken != "" {
		cred.RefreshTokens = append(cred.RefreshTokens, r.Shown.RefreshToken)
	}
	return cred
}

// StepUp is the step-up that the request offers.
func (r *Request) StepUp() stepup.Credentials {
	return stepup.Credentials{Method: r.Get(headerFactorMethod), Code: r.Get(headerFactorCode), Password: r.Shown.Password}
}
