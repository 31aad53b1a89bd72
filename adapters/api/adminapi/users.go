package adminapi

import (
	"context"
	"encoding/json"
	"slices"
	"time"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/metadata"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
)

func (a *adminRoutes) userRoutes() []api.Route {
	action := func(name, id, summary string, do func(admin.Console, context.Context, admin.UserRef) error) api.Route {
		return api.On(api.AdminOnly, "POST /api/admin/users/{id}/"+name, id, summary, func(r *api.Request, _ api.None) (api.None, error) {
			return api.None{}, do(r.Console, r.Context, userRef(r))
		})
	}
	setDisabled := func(disabled bool) func(admin.Console, context.Context, admin.UserRef) error {
		return func(c admin.Console, ctx context.Context, u admin.UserRef) error {
			return c.SetDisabled(ctx, u, disabled)
		}
	}
	return inAnyRealm(api.Scoped(apikey.Read,
		api.On(api.AdminOnly, "GET /api/admin/users", "adminListUsers", "Search users by q, or find one by email or externalId", adminUsers).
			Asks("q", "email", "externalId").Paged(),
		api.On(api.AdminOnly, "GET /api/admin/users/{id}", "adminGetUser", "Read a user", a.adminUser),
	), api.Scoped(apikey.Write,
		api.On(api.AdminOnly, "POST /api/admin/users", "adminCreateUser", "Create a user", a.createUser).Creates(),
		api.On(api.AdminOnly, "PATCH /api/admin/users/{id}", "adminUpdateUser", "Change a user", a.updateUser),
		api.On(api.AdminOnly, "DELETE /api/admin/users/{id}", "adminDeleteUser",
			"Delete a user, with the organizations that they have to themselves", deleteUser),
		action("disable", "adminDisableUser", "Close an account", setDisabled(true)),
		action("enable", "adminEnableUser", "Open an account again", setDisabled(false)),
		action("unlock", "adminUnlockUser", "Lift the lockouts that wrong guesses have caused", admin.Console.Unlock),
		action("sign-out", "adminSignOutUser", "End a user's sessions", admin.Console.SignOut),
		action("resend-activation", "adminResendActivation", "Mail a new activation link", admin.Console.ResendActivation),
		action("send-reset", "adminSendReset", "Mail a link with which the user chooses a password", admin.Console.SendReset),
	), []api.Route{
		action("reset-mfa", "adminResetMfa", "Remove a user's second factors", admin.Console.ResetSecondFactor),
		api.On(api.AdminOnly, "POST /api/admin/users/{id}/impersonate", "adminImpersonate",
			"Make a one-time link that signs in as the user for 30 minutes", impersonate).Idempotent(),
	})
}

// inAnyRealm marks admin routes that also reach the customers of the organization in ?realm=.
func inAnyRealm(groups ...[]api.Route) []api.Route {
	return api.Each(slices.Concat(groups...), func(r api.Route) api.Route { return r.Asks("realm") })
}

type adminUserBody struct {
	api.UserBody
	PrivateMetadata json.RawMessage `json:"privateMetadata"`
	State           string          `json:"state" enum:"unverified,active,disabled"`
	Admin           bool            `json:"admin"`
	MFAEnabled      bool            `json:"mfaEnabled"`
	CreatedAt       time.Time       `json:"createdAt"`
	TermsAgreedAt   *time.Time      `json:"termsAgreedAt"`
	LastSignInAt    *time.Time      `json:"lastSignInAt"`
}

func shapeAdminUser(u user.User) adminUserBody {
	return adminUserBody{
		UserBody: api.ShapeUser(u), PrivateMetadata: u.PrivateMetadata.JSON(), State: string(u.State()), Admin: u.Admin,
		MFAEnabled: u.HasSecondFactor(),
		CreatedAt:  u.CreatedAt, TermsAgreedAt: api.TimeOrNull(u.TermsAgreedAt), LastSignInAt: api.TimeOrNull(u.LastSignInAt),
	}
}

func userRef(r *api.Request) admin.UserRef {
	return admin.UserRef{Realm: r.Query("realm"), ID: r.Params("id")}
}

// exact returns nil for an absent parameter. An empty one must match nothing, rather than everything.
func exact(r *api.Request, name string) *string {
	if !r.Request().URI().QueryArgs().Has(name) {
		return nil
	}
	return new(r.Query(name))
}

func adminUsers(r *api.Request, _ api.None) (api.List[adminUserBody], error) {
	q := admin.UserQuery{Realm: r.Query("realm"), Text: r.Query("q"), Email: exact(r, "email"), ExternalID: exact(r, "externalId")}
	return api.ListOf(r, func(p page.Request) (page.Of[user.User], error) { return r.Console.Users(r.Context, q, p) }, shapeAdminUser)
}

type adminProfileBody struct {
	adminUserBody
	Organizations []api.OrgBody `json:"organizations"`
	Sessions      int           `json:"sessions"`
	Lockouts      []lockoutBody `json:"lockouts"`
}

type lockoutBody struct {
	Kind  string    `json:"kind" enum:"password,second_factor,email_code"`
	Until time.Time `json:"until"`
}

func (a *adminRoutes) profile(p admin.Profile, err error) (adminProfileBody, error) {
	return adminProfileBody{
		adminUserBody: shapeAdminUser(p.User), Organizations: api.Each(p.Orgs, a.ShapeOrg), Sessions: p.Sessions,
		Lockouts: api.Each(p.Lockouts, func(l ratelimit.Lockout) lockoutBody { return lockoutBody{Kind: string(l.Lock), Until: l.Until} }),
	}, err
}

func (a *adminRoutes) adminUser(r *api.Request, _ api.None) (adminProfileBody, error) {
	return a.profile(r.Console.User(r.Context, userRef(r)))
}

// attached is what the host's backend keeps on a user or an organization.
type attached struct {
	ExternalID      api.Clearable  `json:"externalId,omitempty"`
	Metadata        api.MergePatch `json:"metadata,omitempty"`
	PrivateMetadata api.MergePatch `json:"privateMetadata,omitempty"`
}

func (in attached) change() metadata.Change {
	return metadata.Change{ExternalID: in.ExternalID.Value, Public: in.Metadata, Private: in.PrivateMetadata}
}

type userDetails struct {
	FirstName     *string `json:"firstName,omitempty"`
	LastName      *string `json:"lastName,omitempty"`
	Password      *string `json:"password,omitempty"`
	PasswordHash  *string `json:"passwordHash,omitempty"`
	EmailVerified *bool   `json:"emailVerified,omitempty"`
	attached
}

func (in userDetails) record(email *string) users.Record {
	return users.Record{
		Email: email, FirstName: in.FirstName, LastName: in.LastName, Password: in.Password, PasswordHash: in.PasswordHash,
		EmailVerified: in.EmailVerified, Change: in.change(),
	}
}

type newUserInput struct {
	Email string `json:"email"`
	userDetails
}

type userChangeInput struct {
	Email *string `json:"email,omitempty"`
	userDetails
}

func (a *adminRoutes) createUser(r *api.Request, in newUserInput) (adminProfileBody, error) {
	return a.profile(r.Console.CreateUser(r.Context, r.Query("realm"), in.record(&in.Email)))
}

func (a *adminRoutes) updateUser(r *api.Request, in userChangeInput) (adminProfileBody, error) {
	return a.profile(r.Console.UpdateUser(r.Context, userRef(r), in.record(in.Email)))
}

func deleteUser(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, r.Console.DeleteUser(r.Context, userRef(r))
}

type impersonateInput struct {
	Reason string `json:"reason"`
}

type impersonationLinkBody struct {
	URL       string    `json:"url"`
	ExpiresAt time.Time `json:"expiresAt"`
}

func impersonate(r *api.Request, in impersonateInput) (impersonationLinkBody, error) {
	pass, err := r.Console.Impersonate(r.Context, userRef(r), in.Reason)
	return impersonationLinkBody(pass), err
}
