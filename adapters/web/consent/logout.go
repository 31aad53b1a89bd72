package consent

import (
	"cmp"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/oauth"
	"github.com/foyer-project/foyer/domain/fault"
)

func (p *pages) showLogout(v *web.Request) error {
	leaving, err := p.apps.ReadLeaving(v.Ctx, v.Actor, v.Frame.Query)
	switch {
	case err != nil:
		return p.explain(v, err)
	case v.SignedIn() && !leaving.Proved:
		return web.Render(v, "apps/logout", leaving)
	}
	return p.leave(v, leaving)
}

func (p *pages) logout(v *web.Request) error {
	leaving, err := p.apps.ReadLeaving(v.Ctx, v.Actor, v.Frame.Query)
	if err != nil {
		return err
	}
	return p.leave(v, leaving)
}

func (p *pages) leave(v *web.Request, leaving oauth.Leaving) error {
	if !v.SignedIn() {
		return v.Redirect(cmp.Or(leaving.Then, v.Frame.Link("/login")))
	}
	if err := p.login.SignOut(v.Ctx, v.Caller, v.Credential()); err != nil && !fault.Is(err, fault.KindUnauthorized) {
		return err
	}
	return v.SignedOut(nil, "You are signed out.", cmp.Or(leaving.Then, v.Frame.Link("/login")))
}
