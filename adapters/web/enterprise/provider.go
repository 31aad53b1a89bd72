package enterprise

import (
	"slices"
	"strings"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/sso"
	"github.com/foyer-project/foyer/domain/enterprise"
)

// vendor picks the steps that are shown. It is not stored: all of a protocol work alike.
type vendor struct {
	ID, Name string
	Protocol enterprise.Protocol
}

var vendors = []vendor{
	{"entra", "Microsoft Entra ID", enterprise.SAML}, {"okta", "Okta", enterprise.SAML}, {"google", "Google Workspace", enterprise.SAML},
	{"adfs", "Microsoft AD FS", enterprise.SAML}, {"saml", "Another SAML provider", enterprise.SAML}, {"oidc", "An OpenID Connect provider", enterprise.OIDC},
}

type providerView struct {
	sso.Setup
	Vendors []vendor
	// Vendor is zero until one is picked.
	Vendor vendor
	// Present is the connection's provider where it speaks the same protocol, or zero.
	Present enterprise.Provider
}

func (p *pages) showProvider(v *web.Request) (err error) {
	data := providerView{Vendors: vendors}
	if data.Setup, err = p.sso.Setup(v.Ctx, v.Actor, access.Current); err != nil {
		return err
	}
	if p.site.Dev {
		data.Vendors = append([]vendor{{"demo", "The demonstration provider", enterprise.SAML}}, vendors...)
	}
	if i := slices.IndexFunc(data.Vendors, func(offered vendor) bool { return offered.ID == v.Field("vendor") }); i >= 0 {
		data.Vendor = data.Vendors[i]
	}
	if c := data.Connection; c != nil && c.Provider.Protocol == data.Vendor.Protocol {
		data.Present = c.Provider
	}
	v.AskStepUpUnlessFresh()
	return web.Render(v, "enterprise/provider", data)
}

// saveProvider leaves another provider switched off until it is tested. A file or pasted text goes before
// the address, which may stand in its field from before.
func (p *pages) saveProvider(v *web.Request) error {
	typed := sso.Settings{
		Protocol: v.Field("type"), MetadataURL: v.Field("metadataUrl"), BeginsOff: true,
		Issuer: v.Field("issuer"), ClientID: v.Field("clientId"), ClientSecret: v.Field("clientSecret"),
	}
	if typed.MetadataXML = v.File(); len(typed.MetadataXML) == 0 {
		typed.MetadataXML = []byte(strings.TrimSpace(v.Field("metadataXml")))
	}
	if len(typed.MetadataXML) > 0 {
		typed.MetadataURL = ""
	}
	_, err := p.sso.Save(v.Ctx, v.Actor, access.Current, typed, v.Proof())
	return done(v, err, "The provider is saved. Run a test sign-in next.")
}
