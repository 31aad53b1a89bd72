package dev

import (
	"cmp"
	"strings"

	"github.com/foyer-project/foyer/adapters/identity/saml/demo"
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/fault"
)

// ProviderPath is where the demonstration provider is.
const ProviderPath = "/dev/idp"

// providerPages are those of an identity provider that logs in whoever asks.
type providerPages struct {
	core     *web.Core
	site     site.Site
	provider demo.Provider
}

// MountProvider adds the pages.
func MountProvider(core *web.Core, site site.Site, provider demo.Provider) {
	p := &providerPages{core, site, provider}
	r := p.core.Platform()
	r.Page(ProviderPath, p.ask).Post("", p.answer)
	r.Page(ProviderPath+"/metadata", func(req *web.Request) error {
		document, err := p.provider.Metadata()
		return cmp.Or(err, req.HTTP.Type("xml").Send(document))
	})
}

// providerView is zero until the person is named.
type providerView struct{ ACS, Response string }

func (p *providerPages) ask(r *web.Request) error {
	if _, err := demo.ReadRequest(r.Field("SAMLRequest")); err != nil {
		return err
	}
	return web.Render(r, "dev/provider", providerView{})
}

func (p *providerPages) answer(r *web.Request) error {
	request, err := demo.ReadRequest(r.Field("SAMLRequest"))
	if err != nil || !strings.HasPrefix(request.ACS, p.site.URL+"/") {
		return cmp.Or[error](err, fault.ErrNotFound)
	}
	who := demo.Person{
		Email: r.Field("email"), FirstName: r.Field("firstName"), LastName: r.Field("lastName"), Groups: strings.Split(r.Field("groups"), ","),
	}
	response, err := p.provider.Answer(request, who)
	if err != nil {
		return err
	}
	return web.Render(r, "dev/provider", providerView{request.ACS, response})
}
