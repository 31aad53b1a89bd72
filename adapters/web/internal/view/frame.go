package view

import (
	"html/template"
	"maps"
	"math"
	"net/url"
	"strings"
	"time"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/user"
)

// Layout is what surrounds a page.
type Layout string

// The layouts.
const (
	// Card is one narrow card under the realm's name.
	Card Layout = "card"
	// Wide has a bar at the top.
	Wide Layout = "wide"
	// App has the navigation of a logged-in user.
	App Layout = "app"
)

func (l Layout) path() string { return "layouts/" + string(l) + ".html" }

// Page is the dot of a page's template and of its layout.
type Page[T any] struct {
	*Frame
	Data T
	// Body is the rendered page. Only the layout has it.
	Body template.HTML
}

// Frame is what every page knows.
type Frame struct {
	Layout Layout
	Site   site.Site
	Realm  realm.Realm
	Now    time.Time
	// Here is the page's path within the realm, also while it answers a form sent below it.
	Here  string
	Query url.Values
	// Token goes into every form, and FormOrg too where it is set.
	Token   string
	FormOrg string
	Notice  string
	// Sent is the form that this page answers, or nil.
	Sent   *Submission
	StepUp StepUp

	// User is nil for a visitor, and Org for a user who has no organization.
	User  *user.User
	Org   *access.Org
	Orgs  []access.Org
	Roles membership.Roles
	// Session is zero for a visitor.
	Session session.Session
	// AdminNeedsFactor is set for a platform admin who can do nothing until they have a second factor.
	AdminNeedsFactor bool
	// Invitations lists those that the user can accept.
	Invitations []members.Invitation
	// HostApp is the way back to the host's own product, or empty.
	HostApp string
	// RealmClosed is set on the pages that a closed customer realm still shows.
	RealmClosed bool

	Charging bool
	// Mailbox and Sandbox are set where those dev pages exist.
	Mailbox, Sandbox bool
	PasswordHint     string

	shown *shown
}

// StepUp says which step-up fields a form shows.
type StepUp struct {
	Password bool
	// Methods lists the second factors to choose from, and is empty where no code is asked.
	Methods []Option
	CanMail bool
	// SignIn is set where only logging in again will do.
	SignIn bool
}

// Link places a path in the realm.
func (f *Frame) Link(path string) string { return f.Realm.Path(path) }

// OrgLink is Link for a page that must be about the organization that is shown now.
func (f *Frame) OrgLink(path string) string { return f.Link(path) + "?org=" + f.Org.ID }

// Onward is Link, keeping returnTo and accountOnly.
func (f *Frame) Onward(path string) string {
	return f.Address(path, url.Values{"returnTo": f.Query["returnTo"], "accountOnly": f.Query["accountOnly"]})
}

// WayOut is Link with accountOnly set, for somebody whose organization or realm is closed.
func (f *Frame) WayOut(path string) string {
	return f.Address(path, url.Values{"accountOnly": {"true"}})
}

// Address is Link with a query.
func (f *Frame) Address(path string, query url.Values) string {
	if encoded := query.Encode(); encoded != "" {
		return f.Link(path) + "?" + encoded
	}
	return f.Link(path)
}

// Self is this page's address.
func (f *Frame) Self() string { return f.Address(f.Here, f.Query) }

// SignupOpen reports whether anybody may register in the realm.
func (f *Frame) SignupOpen() bool { return f.Site.SignupOpen(f.Realm) }

// Selling reports whether a visitor can buy a plan.
func (f *Frame) Selling() bool {
	return f.Realm.IsPlatform() && f.Charging && f.Site.Signup != site.SignupInvite
}

// Can decides only what a page shows. The use cases decide what is allowed.
func (f *Frame) Can(permission string) bool {
	return f.Org != nil && f.Roles.Allows(f.Org.Role, membership.Permission(permission))
}

// DaysUntil counts a part of a day as one.
func (f *Frame) DaysUntil(t time.Time) int { return int(math.Ceil(t.Sub(f.Now).Hours() / 24)) }

// NavItem is a link of the navigation.
type NavItem struct {
	URL, Label, Icon string
	Current          bool
}

// Nav makes a link that is marked on its page and on those below it.
func (f *Frame) Nav(path, label, icon string) NavItem {
	current := f.Here == path || (strings.Count(path, "/") > 1 && strings.HasPrefix(f.Here, path+"/"))
	return NavItem{URL: f.Link(path), Label: label, Icon: icon, Current: current}
}

// Pager holds the addresses of a list's first and next page. Either may be empty.
type Pager struct{ First, Next string }

// Pager pages the list whose cursor is the given parameter, and keeps the rest of the query.
func (f *Frame) Pager(parameter, next string) (p Pager) {
	query := maps.Clone(f.Query)
	if query.Has(parameter) {
		query.Del(parameter)
		p.First = f.Address(f.Here, query)
	}
	if next != "" {
		query.Set(parameter, next)
		p.Next = f.Address(f.Here, query)
	}
	return p
}

// SSOStart logs the user in at an organization's provider, and leads back to this page.
func (f *Frame) SSOStart(orgID string) string { return f.SSOStartFor(orgID, f.Self()) }

// SSOStartFor is SSOStart that leads elsewhere.
func (f *Frame) SSOStartFor(orgID, returnTo string) string {
	start := enterprise.AddressesOf(f.Site.URL, orgID).Start
	return site.Onward(site.WithQuery(start, "login_hint", string(f.User.Email)), returnTo)
}
