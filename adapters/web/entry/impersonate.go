package entry

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/session"
)

const resumePurpose = "resume"

// showImpersonation asks first, so that a chat's link preview uses nothing up and gets no session.
func (p *pages) showImpersonation(v *web.Request) error {
	u, err := p.admin.PeekImpersonation(v.Ctx, v.Caller, v.Field("token"))
	if err != nil {
		return v.DeadLink(err, web.NextStep{Label: "Sign in", Path: "/login"})
	}
	return web.Render(v, "entry/impersonate", u)
}

// beginImpersonation sets the browser's own session aside, since the new one takes its cookie.
func (p *pages) beginImpersonation(v *web.Request) error {
	out, err := p.admin.BeginImpersonation(v.Ctx, v.Caller, v.Field("token"))
	if err == nil && v.Actor.User.Admin {
		own := p.keyring.Seal(resumePurpose, []byte(p.gate.PageCookieOf(v.Actor)))
		p.server.ResumeCookie().Write(v.HTTP, own, session.ImpersonationLifetime)
	}
	return v.Land(out, err, "")
}

func (p *pages) stopImpersonation(v *web.Request) error {
	if !v.Actor.Session.Impersonated() {
		return v.GoTo("/dashboard")
	}
	if err := p.login.Revoke(v.Ctx, v.Actor, v.Actor.Session.ID); err != nil {
		return err
	}
	in, notice := v.Caller.Realm, "You are no longer signed in as "+string(v.Actor.User.Email)+"."
	back := site.WithQuery("/admin/users/"+v.Actor.User.ID, "realm", in.Slug)
	own, err := p.keyring.Open(resumePurpose, p.server.ResumeCookie().Read(v.HTTP))
	if err != nil || !in.IsPlatform() {
		return v.SignedOut(nil, notice, back)
	}
	p.server.RefreshCookie(in).Clear(v.HTTP)
	p.server.ResumeCookie().Clear(v.HTTP)
	p.server.PageCookie(in).Write(v.HTTP, string(own), session.MaxAge)
	return v.DoneAt(nil, notice, back)
}
