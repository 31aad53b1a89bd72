package consent

import (
	"cmp"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/oauth"
	"github.com/foyer-project/foyer/domain/fault"
)

func (p *pages) showLogout(r *web.Request) error {
	leaving, err := p.apps.ReadLogoutRequest(r.Ctx, r.Actor, r.Frame.Query)
	switch {
	case err != nil:
		return p.explain(r, err)
	case r.SignedIn() && !leaving.Proved:
		return web.Render(r, "apps/logout", leaving)
	}
	return p.leave(r, leaving)
}

func (p *pages) logout(r *web.Request) error {
	leaving, err := p.apps.ReadLogoutRequest(r.Ctx, r.Actor, r.Frame.Query)
	if err != nil {
		return err
	}
	return p.leave(r, leaving)
}

func (p *pages) leave(r *web.Request, leaving oauth.LogoutRequest) error {
	if !r.SignedIn() {
		return r.Redirect(cmp.Or(leaving.Then, r.Frame.Link("/login")))
	}
	if err := p.login.LogOut(r.Ctx, r.Caller, r.Credential()); err != nil && !fault.Is(err, fault.KindUnauthorized) {
		return err
	}
	return r.SignedOut(nil, "You are signed out.", cmp.Or(leaving.Then, r.Frame.Link("/login")))
}
