// Package accountapi has the routes by which users sign up, log in and manage their own account.
package accountapi

import (
	"cmp"
	"net/http"
	"reflect"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/teams"
	"github.com/foyer-project/foyer/domain/user"
)

var mailOnItsWay = api.AcceptedBody{Message: "If that address can receive this mail, it is on its way."}

// accountRoutes register, activate and change an account.
type accountRoutes struct {
	*api.API
	gate     *access.Gate
	server   *httpserver.Server
	accounts *account.Service
	teams    *teams.Service
}

// MountAccounts adds the routes.
func MountAccounts(core *api.API, gate *access.Gate, server *httpserver.Server, accounts *account.Service, teams *teams.Service) {
	a := &accountRoutes{core, gate, server, accounts, teams}
	a.AddToEveryRealm("Accounts", a.accountRoutes())
	a.AddToEveryRealm("Sessions", a.mailSignInRoutes())
	a.AddToPlatform("Accounts", a.activationRoutes())
}

func (a *accountRoutes) accountRoutes() []api.Route {
	return []api.Route{
		api.On(api.Anyone, "POST /api/auth/check-email", "checkEmail", "Say whether an address has an account", a.checkEmail),
		api.On(api.Anyone, "POST /api/auth/register", "register", "Sign up", a.register).
			Answers(http.StatusAccepted).WritesJSON(reflect.TypeFor[api.AcceptedBody]()).
			OrAnswers(http.StatusCreated, reflect.TypeFor[api.SignedInBody]()).IssuesTokens(),
		api.On(api.Anyone, "POST /api/auth/verify-email", "verifyEmail", "Prove an address by code or token, and sign in", a.verifyEmail).
			IssuesTokens(),
		api.On(api.Anyone, "POST /api/auth/resend-verification", "resendVerification", "Mail a new code and link", a.resendVerification).
			Answers(http.StatusAccepted),
		api.On(api.Anyone, "POST /api/auth/reset/request", "requestReset", "Mail a link that resets the password", a.requestReset).
			Answers(http.StatusAccepted).OpenWhenClosed(),
		api.On(api.Anyone, "POST /api/auth/reset/confirm", "confirmReset", "Set a new password and end every session", a.confirmReset).
			OpenWhenClosed(),
		api.On(api.Bearer, "POST /api/auth/change-password", "changePassword", "Change the password and end the other sessions",
			a.changePassword).
			TakesStepUp().Within(access.Work).IssuesTokens(),
		api.On(api.Bearer, "POST /api/auth/change-email", "changeEmail", "Mail a confirmation link to a new address", a.changeEmail).
			Answers(http.StatusAccepted).TakesStepUp(),
		api.On(api.Anyone, "POST /api/auth/change-email/confirm", "confirmEmailChange", "Move the account to the new address",
			a.confirmEmailChange),
		api.On(api.Bearer, "GET /api/auth/change-email/proposals", "listEmailProposals", "List the addresses that wait for confirmation",
			a.proposals),
		api.On(api.Bearer, "GET /api/auth/profile", "getProfile", "Read the profile", a.profile).Within(access.Basics),
		api.On(api.Bearer, "PUT /api/auth/profile", "updateProfile", "Change the profile", a.updateProfile).Everyday().Within(access.Personal).
			ForSupport(),
		api.On(api.Bearer, "GET /api/auth/export", "exportAccount", "Give all that is stored about the user", a.export).
			WritesJSON(reflect.TypeFor[account.Export]()).OpenWhenClosed(),
		api.On(api.Bearer, "DELETE /api/auth/account", "deleteAccount", "Delete the account", a.deleteAccount).TakesStepUp().OpenWhenClosed(),
	}
}

type foundBody struct {
	Found bool `json:"found"`
}

func (a *accountRoutes) checkEmail(r *api.Request, in api.EmailInput) (foundBody, error) {
	found, err := a.accounts.Known(r.Context, r.Caller, in.Email)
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
	api.Onward
}

func (a *accountRoutes) register(r *api.Request, in registerInput) (api.Raw, error) {
	a.server.MarkDevice(r.Ctx, &r.Caller)
	out, err := a.accounts.Register(r.Context, r.Caller, account.Registration{
		Email: in.Email, Password: in.Password, FirstName: in.FirstName, LastName: in.LastName,
		OrgName: in.OrgName, Country: in.Country, Currency: in.Currency,
	})
	if err != nil {
		return api.Raw{}, err
	}
	if out.LoggedIn == nil {
		return api.Raw{}, r.JSON(api.AcceptedBody{Message: "Check your email for a code and a link."})
	}
	body, _ := a.SignedIn(r, *out.LoggedIn, nil)
	return api.Raw{}, r.Status(http.StatusCreated).JSON(body)
}

type verifyEmailInput struct {
	Token    string `json:"token,omitempty"`
	Email    string `json:"email,omitempty"`
	Code     string `json:"code,omitempty"`
	Password string `json:"password,omitempty"`
	api.WayOut
}

func (a *accountRoutes) verifyEmail(r *api.Request, in verifyEmailInput) (api.OutcomeBody, error) {
	return a.LogIn(r, func() (login.Outcome, error) {
		return a.accounts.Verify(r.Context, r.Caller, account.Verification{
			Token: in.Token, Email: in.Email, Code: in.Code, Password: in.Password,
		})
	})
}

func (a *accountRoutes) resendVerification(r *api.Request, in api.EmailInput) (api.AcceptedBody, error) {
	return mailOnItsWay, a.accounts.ResendVerification(r.Context, r.Caller, in.Email)
}

func (a *accountRoutes) requestReset(r *api.Request, in api.EmailInput) (api.AcceptedBody, error) {
	return mailOnItsWay, a.accounts.RequestReset(r.Context, r.Caller, in.Email)
}

type resetInput struct {
	Token    string `json:"token"`
	Password string `json:"password"`
}

func (a *accountRoutes) confirmReset(r *api.Request, in resetInput) (api.None, error) {
	return api.None{}, a.accounts.Reset(r.Context, r.Caller, in.Token, in.Password)
}

type changePasswordInput struct {
	CurrentPassword string `json:"currentPassword,omitempty"`
	NewPassword     string `json:"newPassword"`
}

func (a *accountRoutes) changePassword(r *api.Request, in changePasswordInput) (api.SignedInBody, error) {
	r.Shown.Password = cmp.Or(in.CurrentPassword, r.Shown.Password)
	session, err := a.accounts.ChangePassword(r.Context, r.Actor, r.Shown.Password, in.NewPassword, r.StepUp())
	if err == nil && a.gate.PageCookieOf(r.Actor) != "" {
		// Without a new cookie, re-keying would log this browser out of the pages.
		a.server.PageCookie(r.Caller.Realm).Write(r.Ctx, session.Cookie, httpserver.BrowserLifetime(session.Lifetime))
	}
	return a.SignedIn(r, session, err)
}

type changeEmailInput struct {
	Email string `json:"email"`
	api.Onward
}

func (a *accountRoutes) changeEmail(r *api.Request, in changeEmailInput) (api.AcceptedBody, error) {
	return mailOnItsWay, a.accounts.RequestEmailChange(r.Context, r.Actor, in.Email, r.StepUp())
}

func (a *accountRoutes) confirmEmailChange(r *api.Request, in api.TokenInput) (api.None, error) {
	return api.None{}, a.accounts.ConfirmEmailChange(r.Context, r.Caller, in.Token)
}

func (a *accountRoutes) profile(r *api.Request, _ api.None) (api.UserBody, error) {
	return api.ShapeUser(r.Actor.User), nil
}

type profileInput struct {
	FirstName       *string                   `json:"firstName,omitempty"`
	LastName        *string                   `json:"lastName,omitempty"`
	Phone           *string                   `json:"phone,omitempty"`
	ContactChannels *[]api.ContactChannelBody `json:"contactChannels,omitempty"`
}

func (a *accountRoutes) updateProfile(r *api.Request, in profileInput) (api.UserBody, error) {
	p := account.Profile{FirstName: in.FirstName, LastName: in.LastName, Phone: in.Phone}
	if in.ContactChannels != nil {
		p.ContactChannels = new(api.Each(*in.ContactChannels, func(c api.ContactChannelBody) user.ContactChannel {
			return user.ContactChannel{Type: user.ChannelType(c.Type), Label: c.Label, Value: c.Value}
		}))
	}
	u, err := a.accounts.UpdateProfile(r.Context, r.Actor, p)
	return api.ShapeUser(u), err
}

func (a *accountRoutes) deleteAccount(r *api.Request, _ api.None) (api.None, error) {
	return a.SignedOut(r, a.accounts.Delete(r.Context, r.Actor, r.StepUp()))
}

func (a *accountRoutes) export(r *api.Request, _ api.None) (api.Raw, error) {
	write, err := a.accounts.Export(r.Context, r.Actor, account.ForPrograms)
	if err != nil {
		return api.Raw{}, err
	}
	r.Response().Header.SetContentType(fiber.MIMEApplicationJSON)
	return api.Raw{}, a.server.Download(r.Ctx, write)
}
