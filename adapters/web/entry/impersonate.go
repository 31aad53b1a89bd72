package entry

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/session"
)

const resumePurpose = "resume"

// showImpersonation asks first, so that a chat's link preview uses nothing up and gets no session.
func (p *Pages) showImpersonation(v *web.Request) error {
	u, err := p.Admin.PeekImpersonation(v.Ctx, v.Caller, v.Field("token"))
	if err != nil {
		return v.DeadLink(err, web.NextStep{Label: "Sign in", Path: "/login"})
	}
	return web.Render(v, "entry/impersonate", u)
}

// beginImpersonation sets the browser's own session aside, since the new one takes its cookie.
func (p *Pages) beginImpersonation(v *web.Request) error {
	out, err := p.Admin.BeginImpersonation(v.Ctx, v.Caller, v.Field("token"))
	if err == nil && v.Actor.User.Admin {
		own := p.Keyring.Seal(resumePurpose, []byte(p.Gate.PageCookieOf(v.Actor)))
		p.Server.ResumeCookie().Write(v.HTTP, own, session.ImpersonationLifetime)
	}
	return v.Land(out, err, "")
}

func (p *Pages) stopImpersonation(v *web.Request) error {
	if !v.Actor.Session.Impersonated() {
		return v.GoTo("/dashboard")
	}
	if err := p.SignIn.Revoke(v.Ctx, v.Actor, v.Actor.Session.ID); err != nil {
		return err
	}
	in, notice := v.Caller.Realm, "You are no longer signed in as "+string(v.Actor.User.Email)+"."
	back := site.WithQuery("/admin/users/"+v.Actor.User.ID, "realm", in.Slug)
	own, err := p.Keyring.Open(resumePurpose, p.Server.ResumeCookie().Read(v.HTTP))
	if err != nil || !in.IsPlatform() {
		return v.SignedOut(nil, notice, back)
	}
	p.Server.RefreshCookie(in).Clear(v.HTTP)
	p.Server.ResumeCookie().Clear(v.HTTP)
	p.Server.PageCookie(in).Write(v.HTTP, string(own), session.MaxAge)
	return v.DoneAt(nil, notice, back)
}
