package enterprise

import (
	"slices"
	"strings"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/sso"
	"github.com/foyer-project/foyer/domain/enterprise"
)

// vendor selects which instructions are shown. It is not stored, since all vendors of a protocol work alike.
type vendor struct {
	ID, Name string
	Protocol enterprise.Protocol
}

var vendors = []vendor{
	{"entra", "Microsoft Entra ID", enterprise.SAML}, {"okta", "Okta", enterprise.SAML}, {"google", "Google Workspace", enterprise.SAML},
	{"adfs", "Microsoft AD FS", enterprise.SAML}, {"saml", "Another SAML provider", enterprise.SAML},
	{"oidc", "An OpenID Connect provider", enterprise.OIDC},
}

type providerView struct {
	sso.Setup
	Vendors []vendor
	// Vendor is zero until one is picked.
	Vendor vendor
	// Present is the connection's provider where it speaks the same protocol, or zero.
	Present enterprise.Provider
}

func (p *pages) showProvider(r *web.Request) (err error) {
	data := providerView{Vendors: vendors}
	if data.Setup, err = p.sso.Setup(r.Ctx, r.Actor, access.Current); err != nil {
		return err
	}
	if p.site.Dev {
		data.Vendors = append([]vendor{{"demo", "The demonstration provider", enterprise.SAML}}, vendors...)
	}
	if i := slices.IndexFunc(data.Vendors, func(offered vendor) bool { return offered.ID == r.Field("vendor") }); i >= 0 {
		data.Vendor = data.Vendors[i]
	}
	if c := data.Connection; c != nil && c.Provider.Protocol == data.Vendor.Protocol {
		data.Present = c.Provider
	}
	r.AskStepUpUnlessFresh()
	return web.Render(r, "enterprise/provider", data)
}

// saveProvider leaves a new provider disabled until it is tested. Uploaded or pasted metadata wins over the URL, which may be left
// over in its field.
func (p *pages) saveProvider(r *web.Request) error {
	typed := sso.Settings{
		Protocol: r.Field("type"), MetadataURL: r.Field("metadataUrl"), BeginsOff: true,
		Issuer: r.Field("issuer"), ClientID: r.Field("clientId"), ClientSecret: r.Field("clientSecret"),
	}
	if typed.MetadataXML = r.File(); len(typed.MetadataXML) == 0 {
		typed.MetadataXML = []byte(strings.TrimSpace(r.Field("metadataXml")))
	}
	if len(typed.MetadataXML) > 0 {
		typed.MetadataURL = ""
	}
	_, err := p.sso.Save(r.Ctx, r.Actor, access.Current, typed, r.Proof())
	return done(r, err, "The provider is saved. Run a test sign-in next.")
}
