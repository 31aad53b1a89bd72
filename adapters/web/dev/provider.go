package dev

import (
	"cmp"
	"strings"

	"github.com/foyer-project/foyer/adapters/identity/saml/demo"
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/domain/fault"
)

// ProviderPath is where the demonstration provider is.
const ProviderPath = "/dev/idp"

// ProviderPages are those of an identity provider that signs in whoever asks.
type ProviderPages struct {
	Core     *web.Core
	Provider demo.Provider
}

// Mount adds the pages.
func (p *ProviderPages) Mount() {
	r := p.Core.Platform()
	r.Page(ProviderPath, p.ask).Post("", p.answer)
	r.Page(ProviderPath+"/metadata", func(v *web.Request) error {
		document, err := p.Provider.Metadata()
		return cmp.Or(err, v.HTTP.Type("xml").Send(document))
	})
}

// providerView is zero until the person is named.
type providerView struct{ ACS, Response string }

func (p *ProviderPages) ask(v *web.Request) error {
	if _, err := demo.ReadRequest(v.Field("SAMLRequest")); err != nil {
		return err
	}
	return web.Render(v, "dev/provider", providerView{})
}

func (p *ProviderPages) answer(v *web.Request) error {
	request, err := demo.ReadRequest(v.Field("SAMLRequest"))
	if err != nil || !strings.HasPrefix(request.ACS, p.Core.Site.URL+"/") {
		return cmp.Or[error](err, fault.ErrNotFound)
	}
	who := demo.Person{Email: v.Field("email"), FirstName: v.Field("firstName"), LastName: v.Field("lastName"), Groups: strings.Split(v.Field("groups"), ",")}
	response, err := p.Provider.Answer(request, who)
	if err != nil {
		return err
	}
	return web.Render(v, "dev/provider", providerView{request.ACS, response})
}
