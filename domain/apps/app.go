// Package apps holds the apps that log in with Foyer, what they may ask for, and what they were granted.
package apps

import (
	"slices"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/text"
)

// Type says where an app runs, and so whether it can keep a secret.
type Type string

// The types.
const (
	Web     Type = "web"
	SPA     Type = "spa"
	Native  Type = "native"
	Machine Type = "machine"
)

// Source says who registered an app.
type Source string

// The sources.
const (
	ByAdmin        Source = "admin"
	ByRegistration Source = "registration"
	ByDocument     Source = "document"
	ByDevMode      Source = "example"
)

// Audience says whose users an app logs in.
type Audience string

// The audiences.
const (
	Staff     Audience = "platform"
	Customers Audience = "customers"
)

// Flow is a grant type, by its name in the protocol.
type Flow string

// The flows.
const (
	CodeFlow    Flow = "authorization_code"
	RefreshFlow Flow = "refresh_token"
	DeviceFlow  Flow = "urn:ietf:params:oauth:grant-type:device_code"
	MachineFlow Flow = "client_credentials"
)

// The faults of managing apps.
var (
	ErrNoApp         = fault.New(fault.KindNotFound, fault.ErrNotFound.Code, "That app does not exist.")
	ErrClientIDTaken = fault.New(fault.KindConflict, "CLIENT_ID_TAKEN", "Another app has this client ID.")
	ErrNoSecret      = fault.New(fault.KindConflict, "APP_HAS_NO_SECRET", "Only web and machine apps have a secret.")
	errNotTheAdmins  = fault.New(fault.KindConflict, "APP_SELF_REGISTERED",
		"This app registered itself, so it can be deleted but not changed.")
)

// App is an OAuth client.
type App struct {
	ID       string
	ClientID string
	Name     string
	Type     Type
	Source   Source
	// FirstParty marks the host's own app, which needs no consent and acts as the user's session.
	FirstParty     bool
	Audience       Audience
	RedirectURIs   []string
	PostLogoutURIs []string
	// Scopes holds the permissions that it may ask for. Where it is empty, a machine has none, and any other app
	// may ask its user for any.
	Scopes       []string
	SecretDigest string
	// Used is set once a user has authorized a self-registered app, which spares it from the purge.
	Used      bool
	CreatedAt time.Time
	UpdatedAt time.Time
}

// Details is an admin's input for an app. A nil field stays as it is.
type Details struct {
	Name *string
	// Type and Audience cannot change once they are set.
	Type           *Type
	Audience       *Audience
	FirstParty     *bool
	RedirectURIs   *[]string
	PostLogoutURIs *[]string
	Scopes         *[]string
}

// NewApp makes an admin's app, still without ids or a secret.
func NewApp(d Details, roles membership.Roles) (App, error) {
	a := App{Type: or(d.Type, ""), Source: ByAdmin, FirstParty: true, Audience: or(d.Audience, Staff)}
	wrong := fault.Fields{}
	if !slices.Contains([]Type{Web, SPA, Native, Machine}, a.Type) {
		wrong["type"] = "Choose one of these types: web, spa, native, machine."
	}
	if a.Audience != Staff && a.Audience != Customers {
		wrong["realm"] = "Choose the realm platform or customers."
	}
	a.apply(d, roles, wrong)
	return a, wrong.Err()
}

// Change applies an admin's changes.
func (a *App) Change(d Details, roles membership.Roles) error {
	if a.SelfRegistered() {
		return errNotTheAdmins
	}
	wrong := fault.Fields{}
	if or(d.Type, a.Type) != a.Type {
		wrong["type"] = "An app keeps its type. Register another."
	}
	if or(d.Audience, a.Audience) != a.Audience {
		wrong["realm"] = "An app keeps its realm. Register another."
	}
	a.apply(d, roles, wrong)
	return wrong.Err()
}

func (a *App) apply(d Details, roles membership.Roles, wrong fault.Fields) {
	var err error
	a.FirstParty = or(d.FirstParty, a.FirstParty)
	a.Name, err = text.Required("name", or(d.Name, a.Name), "the app's name")
	wrong.Check("name", err)
	a.RedirectURIs, err = a.vetAll(or(d.RedirectURIs, a.RedirectURIs))
	wrong.Check("redirectUris", err)
	if err == nil && len(a.RedirectURIs) == 0 && (a.Type == Web || a.Type == SPA) {
		wrong["redirectUris"] = "Give at least one redirect URI, such as https://app.example.com/callback."
	}
	a.PostLogoutURIs, err = a.vetAll(or(d.PostLogoutURIs, a.PostLogoutURIs))
	wrong.Check("postLogoutUris", err)
	if d.Scopes != nil {
		a.Scopes = set(*d.Scopes)
		if i := slices.IndexFunc(a.Scopes, func(scope string) bool { return !isPermission(roles, scope) }); i >= 0 {
			wrong["scopes"] = "No role has the permission " + text.Salvage(a.Scopes[i]) + "."
		}
	}
}

func or[T any](given *T, otherwise T) T {
	if given == nil {
		return otherwise
	}
	return *given
}

// Confidential reports whether the app has a secret.
func (a App) Confidential() bool { return a.Type == Web || a.Type == Machine }

// SelfRegistered reports whether the app registered itself, without an admin.
func (a App) SelfRegistered() bool { return a.Source == ByRegistration || a.Source == ByDocument }

// Serves reports whether the app is known in a realm. A client ID metadata document is the same
// wherever it is shown, so a self-registered app is known in all.
func (a App) Serves(in realm.ID) bool {
	return a.SelfRegistered() || (a.Audience == Staff) == (in == realm.Platform)
}

// Flows lists what the app may use. Whoever knows a public client's id can start a device flow in
// its name and talk a user into finishing it, so only the apps that need that flow have it.
func (a App) Flows() []Flow {
	switch {
	case a.Type == Machine:
		return []Flow{MachineFlow}
	case a.Type == SPA || a.SelfRegistered():
		return []Flow{CodeFlow, RefreshFlow}
	}
	return []Flow{CodeFlow, RefreshFlow, DeviceFlow}
}

// Permit refuses a flow that the app may not use.
func (a App) Permit(f Flow) error {
	if slices.Contains(a.Flows(), f) {
		return nil
	}
	return refusal("unauthorized_client", "This app may not use the grant type "+string(f)+".")
}

// MayInspect reports whether the app may introspect a client's tokens. A confidential first-party app may for any client.
func (a App) MayInspect(clientID string) bool {
	return a.Confidential() && (a.FirstParty || a.ClientID == clientID)
}

// asksForAny reports whether the app may ask its user for any permission. A machine app has no user to ask.
func (a App) asksForAny() bool { return len(a.Scopes) == 0 && a.Type != Machine }

// CanBePosedAs reports whether another program could impersonate the app: it has no secret, and the redirect goes to the user's own
// device. Dev mode's example pages are exempt, since the dev mailbox gives away as much.
func (a App) CanBePosedAs(redirectURI string) bool {
	return !a.Confidential() && OnDevice(redirectURI) && (a.Source != ByDevMode || a.Type != SPA)
}

// Inherits reports whether an app's existing grants stay valid after a change to the app.
func (a App) Inherits(before App) bool {
	return a.FirstParty == before.FirstParty && (a.asksForAny() || (!before.asksForAny() && Scopes(a.Scopes).Covers(before.Scopes)))
}

// Upholds reports whether a user's grant belongs to this app, and could still be issued to it.
func (a App) Upholds(g Grant) bool {
	return g.AppID == a.ID && g.UserID != "" && g.FirstParty() == a.FirstParty &&
		(a.asksForAny() || Scopes(a.Scopes).With(identityScopes).Covers(g.Scopes))
}
