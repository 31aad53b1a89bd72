package api

import (
	"cmp"
	"reflect"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/stepup"
)

// proofRule says what a change takes of a logged-in caller, besides the access token.
type proofRule int

const (
	// needsProof is the default: a secret of the client that logged in, or else a step-up.
	needsProof proofRule = iota
	// useCaseDecides leaves it to the use case, which knows what is being changed.
	useCaseDecides
	// tokenIsEnough is for everyday work.
	tokenIsEnough
)

// everyday marks a change that an access token alone may make, because nothing that it gives outlasts the token.
func (r route) everyday() route {
	r.proof = tokenIsEnough
	return r
}

// stepUp marks a change whose use case takes request.proof, and asks for it where it has to.
func (r route) stepUp() route {
	r.proof = useCaseDecides
	return r
}

// within places a route in another area than access.Account, or than access.Work for one below an organization.
func (r route) within(area access.Area) route {
	r.area = area
	return r
}

func (r route) changes() bool { return r.method != fiber.MethodGet || r.consumes }

// confirmation is what every logged-in change accepts beside its own fields.
type confirmation struct {
	Password string `json:"password,omitempty"`
	// RefreshToken is how a client that keeps no cookies shows that it is the one that logged in. It is not spent.
	RefreshToken string `json:"refreshToken,omitempty"`
}

// authenticate admits the caller of a logged-in route.
func (a *API) authenticate(r *request) (err error) {
	unread := r.readConfirmation()
	if r.actor, err = a.Gate.Authenticate(r.ctx, r.caller, a.credential(r)); err != nil {
		return err
	}
	if !r.route.changes() {
		return a.Gate.Reach(r.ctx, r.actor, r.route.area)
	}
	if !r.route.impersonable {
		err = r.actor.Session.NeedOwn()
	}
	if err := cmp.Or(err, unread); err != nil {
		return err
	}
	if r.shown.Password != "" && r.actor.User.HasPassword() {
		if err := a.StepUp.ConfirmByPassword(r.ctx, &r.actor, r.shown.Password); err != nil {
			return err
		}
	}
	if err := a.Gate.Reach(r.ctx, r.actor, r.route.area); err != nil || r.route.proof != needsProof {
		return err
	}
	return a.StepUp.NeedProof(r.ctx, r.actor, r.proof())
}

// readConfirmation takes the confirmation out of the body of a change, and refuses a field that the route does not have.
func (r *request) readConfirmation() error {
	if !r.route.changes() || r.route.upload {
		return nil
	}
	if err := decode(r, &r.shown); err != nil {
		return err
	}
	if _, own := fieldsOf(r.route.in)["password"]; own {
		// It is one that the route sets.
		r.shown.Password = ""
	}
	return refuseUnknown(r.body(), r.route.in, reflect.TypeFor[confirmation]())
}

// credential is the access token, with the secrets that show which client sent it. Those sign
// nobody in here, since another site can make a browser send its cookies.
func (a *API) credential(r *request) access.Credential {
	token := r.token()
	if token == "" {
		return access.Credential{}
	}
	in := r.caller.Realm
	cred := access.Credential{Token: token, Cookies: a.Server.PageCookie(in).All(r.Ctx), RefreshTokens: a.Server.RefreshCookie(in).All(r.Ctx)}
	if r.asker != nil && r.shown.RefreshToken != "" {
		cred.RefreshTokens = append(cred.RefreshTokens, r.shown.RefreshToken)
	}
	return cred
}

// proof is the step-up that the request offers.
func (r *request) proof() stepup.Credentials {
	return stepup.Credentials{Method: r.Get(headerFactorMethod), Code: r.Get(headerFactorCode), Password: r.shown.Password}
}
