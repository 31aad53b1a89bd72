package api

import (
	"cmp"
	"net/http"
	"reflect"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/teams"
	"github.com/foyer-project/foyer/domain/user"
)

var mailOnItsWay = acceptedBody{Message: "If that address can receive this mail, it is on its way."}

// AccountRoutes register, activate and change an account.
type AccountRoutes struct {
	*API
	Accounts *account.Service
	Teams    *teams.Service
}

// Mount adds the routes.
func (a *AccountRoutes) Mount() {
	a.addToEveryRealm("Accounts", a.accountRoutes())
	a.addToEveryRealm("Sessions", a.mailSignInRoutes())
	a.addToPlatform("Accounts", a.activationRoutes())
}

func (a *AccountRoutes) accountRoutes() []route {
	return []route{
		on(anyone, "POST /api/auth/check-email", "checkEmail", "Say whether an address has an account", a.checkEmail),
		on(anyone, "POST /api/auth/register", "register", "Sign up", a.register).
			answers(http.StatusAccepted).writesJSON(reflect.TypeFor[acceptedBody]()).orAnswers(http.StatusCreated, reflect.TypeFor[signedInBody]()).issuesTokens(),
		on(anyone, "POST /api/auth/verify-email", "verifyEmail", "Prove an address by code or token, and sign in", a.verifyEmail).issuesTokens(),
		on(anyone, "POST /api/auth/resend-verification", "resendVerification", "Mail a new code and link", a.resendVerification).answers(http.StatusAccepted),
		on(anyone, "POST /api/auth/reset/request", "requestReset", "Mail a link that resets the password", a.requestReset).answers(http.StatusAccepted).leadsOut(),
		on(anyone, "POST /api/auth/reset/confirm", "confirmReset", "Set a new password and end every session", a.confirmReset).leadsOut(),
		on(bearer, "POST /api/auth/change-password", "changePassword", "Change the password and end the other sessions", a.changePassword).
			stepUp().within(access.Work).issuesTokens(),
		on(bearer, "POST /api/auth/change-email", "changeEmail", "Mail a confirmation link to a new address", a.changeEmail).answers(http.StatusAccepted).stepUp(),
		on(anyone, "POST /api/auth/change-email/confirm", "confirmEmailChange", "Move the account to the new address", a.confirmEmailChange),
		on(bearer, "GET /api/auth/change-email/proposals", "listEmailProposals", "List the addresses that wait for confirmation", a.proposals),
		on(bearer, "GET /api/auth/profile", "getProfile", "Read the profile", a.profile).within(access.Basics),
		on(bearer, "PUT /api/auth/profile", "updateProfile", "Change the profile", a.updateProfile).everyday().within(access.Personal).forSupport(),
		on(bearer, "GET /api/auth/export", "exportAccount", "Give all that is stored about the user", a.export).writesJSON(reflect.TypeFor[account.Export]()).leadsOut(),
		on(bearer, "DELETE /api/auth/account", "deleteAccount", "Delete the account", a.deleteAccount).stepUp().leadsOut(),
	}
}

type foundBody struct {
	Found bool `json:"found"`
}

func (a *AccountRoutes) checkEmail(r *request, in emailInput) (foundBody, error) {
	found, err := a.Accounts.Known(r.ctx, r.caller, in.Email)
	return foundBody{Found: found}, err
}

type registerInput struct {
	Email     string `json:"email"`
	Password  string `json:"password,omitempty"`
	FirstName string `json:"firstName"`
	LastName  string `json:"lastName,omitempty"`
	OrgName   string `json:"orgName,omitempty"`
	Country   string `json:"country,omitempty"`
	Currency  string `json:"currency,omitempty"`
	onward
}

func (a *AccountRoutes) register(r *request, in registerInput) (raw, error) {
	a.Server.MarkDevice(r.Ctx, &r.caller)
	out, err := a.Accounts.Register(r.ctx, r.caller, account.Registration{
		Email: in.Email, Password: in.Password, FirstName: in.FirstName, LastName: in.LastName,
		OrgName: in.OrgName, Country: in.Country, Currency: in.Currency,
	})
	if err != nil {
		return raw{}, err
	}
	if out.SignedIn == nil {
		return raw{}, r.JSON(acceptedBody{Message: "Check your email for a code and a link."})
	}
	body, _ := a.signedIn(r, *out.SignedIn, nil)
	return raw{}, r.Status(http.StatusCreated).JSON(body)
}

type verifyEmailInput struct {
	Token    string `json:"token,omitempty"`
	Email    string `json:"email,omitempty"`
	Code     string `json:"code,omitempty"`
	Password string `json:"password,omitempty"`
	wayOut
}

func (a *AccountRoutes) verifyEmail(r *request, in verifyEmailInput) (outcomeBody, error) {
	return a.enter(r, func() (login.Outcome, error) {
		return a.Accounts.Verify(r.ctx, r.caller, account.Verification{Token: in.Token, Email: in.Email, Code: in.Code, Password: in.Password})
	})
}

func (a *AccountRoutes) resendVerification(r *request, in emailInput) (acceptedBody, error) {
	return mailOnItsWay, a.Accounts.ResendVerification(r.ctx, r.caller, in.Email)
}

func (a *AccountRoutes) requestReset(r *request, in emailInput) (acceptedBody, error) {
	return mailOnItsWay, a.Accounts.RequestReset(r.ctx, r.caller, in.Email)
}

type resetInput struct {
	Token    string `json:"token"`
	Password string `json:"password"`
}

func (a *AccountRoutes) confirmReset(r *request, in resetInput) (none, error) {
	return none{}, a.Accounts.Reset(r.ctx, r.caller, in.Token, in.Password)
}

type changePasswordInput struct {
	CurrentPassword string `json:"currentPassword,omitempty"`
	NewPassword     string `json:"newPassword"`
}

func (a *AccountRoutes) changePassword(r *request, in changePasswordInput) (signedInBody, error) {
	r.shown.Password = cmp.Or(in.CurrentPassword, r.shown.Password)
	session, err := a.Accounts.ChangePassword(r.ctx, r.actor, r.shown.Password, in.NewPassword, r.proof())
	if err == nil && a.Gate.PageCookieOf(r.actor) != "" {
		// The re-keying would otherwise sign this browser out of the pages.
		a.Server.PageCookie(r.caller.Realm).Write(r.Ctx, session.Cookie, httpserver.BrowserLifetime(session.Lifetime))
	}
	return a.signedIn(r, session, err)
}

type changeEmailInput struct {
	Email string `json:"email"`
	onward
}

func (a *AccountRoutes) changeEmail(r *request, in changeEmailInput) (acceptedBody, error) {
	return mailOnItsWay, a.Accounts.RequestEmailChange(r.ctx, r.actor, in.Email, r.proof())
}

func (a *AccountRoutes) confirmEmailChange(r *request, in tokenInput) (none, error) {
	return none{}, a.Accounts.ConfirmEmailChange(r.ctx, r.caller, in.Token)
}

func (a *AccountRoutes) profile(r *request, _ none) (userBody, error) {
	return shapeUser(r.actor.User), nil
}

type profileInput struct {
	FirstName       *string               `json:"firstName,omitempty"`
	LastName        *string               `json:"lastName,omitempty"`
	Phone           *string               `json:"phone,omitempty"`
	ContactChannels *[]contactChannelBody `json:"contactChannels,omitempty"`
}

func (a *AccountRoutes) updateProfile(r *request, in profileInput) (userBody, error) {
	p := account.Profile{FirstName: in.FirstName, LastName: in.LastName, Phone: in.Phone}
	if in.ContactChannels != nil {
		p.ContactChannels = new(each(*in.ContactChannels, func(c contactChannelBody) user.ContactChannel {
			return user.ContactChannel{Type: user.ChannelType(c.Type), Label: c.Label, Value: c.Value}
		}))
	}
	u, err := a.Accounts.UpdateProfile(r.ctx, r.actor, p)
	return shapeUser(u), err
}

func (a *AccountRoutes) deleteAccount(r *request, _ none) (none, error) {
	return a.signedOut(r, a.Accounts.Delete(r.ctx, r.actor, r.proof()))
}

func (a *AccountRoutes) export(r *request, _ none) (raw, error) {
	write, err := a.Accounts.Export(r.ctx, r.actor, account.ForPrograms)
	if err != nil {
		return raw{}, err
	}
	r.Response().Header.SetContentType(fiber.MIMEApplicationJSON)
	return raw{}, a.Server.Download(r.Ctx, write)
}
