package entry

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/session"
)

const resumePurpose = "resume"

// showImpersonation asks first, so that a chat's link preview uses nothing up and gets no session.
func (p *pages) showImpersonation(r *web.Request) error {
	u, err := p.admin.PeekImpersonation(r.Ctx, r.Caller, r.Field("token"))
	if err != nil {
		return r.DeadLink(err, web.NextStep{Label: "Sign in", Path: "/login"})
	}
	return web.Render(r, "entry/impersonate", u)
}

// beginImpersonation saves the admin's own session in another cookie, since the new session takes the page cookie.
func (p *pages) beginImpersonation(r *web.Request) error {
	out, err := p.admin.BeginImpersonation(r.Ctx, r.Caller, r.Field("token"))
	if err == nil && r.Actor.User.Admin {
		own := p.keyring.Seal(resumePurpose, []byte(p.gate.PageCookieOf(r.Actor)))
		p.server.ResumeCookie().Write(r.HTTP, own, session.ImpersonationLifetime)
	}
	return r.Land(out, err, "")
}

func (p *pages) stopImpersonation(r *web.Request) error {
	if !r.Actor.Session.Impersonated() {
		return r.GoTo("/dashboard")
	}
	if err := p.login.Revoke(r.Ctx, r.Actor, r.Actor.Session.ID); err != nil {
		return err
	}
	in, notice := r.Caller.Realm, "You are no longer signed in as "+string(r.Actor.User.Email)+"."
	back := site.WithQuery("/admin/users/"+r.Actor.User.ID, "realm", in.Slug)
	own, err := p.keyring.Open(resumePurpose, p.server.ResumeCookie().Read(r.HTTP))
	if err != nil || !in.IsPlatform() {
		return r.SignedOut(nil, notice, back)
	}
	p.server.RefreshCookie(in).Clear(r.HTTP)
	p.server.ResumeCookie().Clear(r.HTTP)
	p.server.PageCookie(in).Write(r.HTTP, string(own), session.MaxAge)
	return r.DoneAt(nil, notice, back)
}
