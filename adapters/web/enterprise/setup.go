package enterprise

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/sso"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/page"
)

// spareRows is how many more groups the form takes at a time.
const spareRows = 3

type setupView struct {
	sso.Setup
	InPlan, Demo bool
	Domains      enterprise.Domains
	// Test is the last one with this connection, or nil.
	Test     *enterprise.Report
	Failures page.Of[enterprise.Report]
}

func (p *pages) showSetup(r *web.Request) (err error) {
	data := setupView{InPlan: p.sso.InPlan(r.Ctx, r.Actor.Org.Tenant), Demo: p.site.Dev}
	if data.Setup, err = p.sso.Setup(r.Ctx, r.Actor, access.Current); err != nil {
		return err
	}
	if data.Domains, err = p.sso.Domains(r.Ctx, r.Actor, access.Current); err != nil {
		return err
	}
	tests, err := p.sso.Reports(r.Ctx, r.Actor, access.Current, page.Request{Limit: 1}, enterprise.Test)
	if err != nil {
		return err
	}
	if last := tests.Items; len(last) > 0 && data.Connection != nil && !last[0].At.Before(data.Connection.CreatedAt) {
		data.Test = &last[0]
	}
	request, err := page.Parse("10", r.Frame.Query.Get("cursor"))
	if err != nil {
		return err
	}
	data.Failures, err = p.sso.Reports(r.Ctx, r.Actor, access.Current, request, enterprise.FailedSignIn, enterprise.FailedSync)
	if err != nil {
		return err
	}
	return web.Render(r, "enterprise/setup", data)
}

func (p *pages) test(r *web.Request) error {
	return r.Away(p.sso.TestLink(r.Ctx, r.Actor, access.Current))
}

type accessView struct {
	Connection enterprise.Connection
	Roles      []view.Option
	// Rows holds each group as the value, and its role as the label.
	Rows []view.Option
}

func (p *pages) showAccess(r *web.Request) error {
	setup, err := p.sso.Setup(r.Ctx, r.Actor, access.Current)
	if err != nil {
		return err
	}
	if setup.Connection == nil {
		return r.Redirect(r.Frame.OrgLink(home))
	}
	data := accessView{Connection: *setup.Connection, Roles: p.roleOptions(r)}
	for _, group := range slices.Sorted(maps.Keys(data.Connection.Roles.Groups)) {
		data.Rows = append(data.Rows, view.Option{Value: group, Label: string(data.Connection.Roles.Groups[group])})
	}
	data.Rows = append(data.Rows, make([]view.Option, spareRows)...)
	r.AskStepUpUnlessFresh()
	return web.Render(r, "enterprise/access", data)
}

func (p *pages) saveAccess(r *web.Request) error {
	groups := map[string]string{}
	for row := 0; r.Given(fmt.Sprint("group", row)) != nil; row++ {
		if name := strings.TrimSpace(r.Field(fmt.Sprint("group", row))); name != "" {
			groups[name] = r.Field(fmt.Sprint("role", row))
		}
	}
	_, err := p.sso.Save(r.Ctx, r.Actor, access.Current, sso.Settings{
		DefaultRole: r.Field("defaultRole"), GroupRoles: groups, Enabled: new(r.Field("mode") != "off"),
		Enforce: new(r.Field("mode") == "required"),
	}, r.Proof())
	return done(r, err, "Single sign-on is saved.")
}

// showConfirmation asks about the provider that its link names, so that one swapped in meanwhile is not confirmed.
func (p *pages) showConfirmation(r *web.Request) error {
	setup, err := p.sso.Setup(r.Ctx, r.Actor, access.Current)
	if err != nil {
		return err
	}
	if setup.Connection == nil {
		return r.Redirect(r.Frame.OrgLink(home))
	}
	r.AskStepUpUnlessFresh()
	return r.Ask(web.Question{
		Title: "Let this provider sign owners in?", Button: "Confirm provider", Back: home,
		Text: "Whoever controls " + setup.Connection.Provider.Issuer + " and its keys can then act as an owner. " +
			"Confirm it only if you trust the person who connected it.",
	})
}

func (p *pages) confirm(r *web.Request) error {
	_, err := p.sso.Confirm(r.Ctx, r.Actor, access.Current, r.Field("fingerprint"), r.Proof())
	return done(r, err, "Owners can now sign in through the provider.")
}

func (p *pages) showRemoval(r *web.Request) error {
	if _, err := p.connections.Enter(r.Ctx, r.Actor, access.Current); err != nil {
		return err
	}
	r.AskStepUpUnlessFresh()
	return r.Ask(web.Question{
		Title: "Remove single sign-on?", Button: "Remove single sign-on", Danger: true, Back: home,
		Text: "Members stay, but are signed out if they came this way. " +
			"Those who have no password must choose one, by “Forgot password?” on the sign-in page.",
	})
}

func (p *pages) remove(r *web.Request) error {
	return done(r, p.sso.Remove(r.Ctx, r.Actor, access.Current, r.Proof()), "Single sign-on is removed.")
}
