package saml_test

import (
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"github.com/foyer-project/foyer/adapters/identity/saml"
	"github.com/foyer-project/foyer/adapters/identity/saml/demo"
	"github.com/foyer-project/foyer/domain/fault"
)

const (
	entityID = "https://idp.example/saml"
	signIn   = `<SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="https://idp.example/post"/>
<SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="https://idp.example/sso?idpid=1&amp;a=b"/>`
)

var now = time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC)

// key is a KeyDescriptor whose certificate, in lines as PEM has them, ends in some years.
func key(t testing.TB, use string, years int) string {
	pair, err := demo.NewPair(now.AddDate(-5, 0, 0), now.AddDate(years, 0, 0))
	require.NoError(t, err)
	lines := regexp.MustCompile(`BEGIN CERTIFICATE-----([^-]+)`).FindStringSubmatch(pair)[1]
	return `<KeyDescriptor` + use + `><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>` + lines +
		`</ds:X509Certificate></ds:X509Data></ds:KeyInfo></KeyDescriptor>`
}

func role(name string, inner ...string) string {
	return `<` + name + ` protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol">` + strings.Join(inner, "\n") + `</` + name + `>`
}

func entity(roles ...string) string {
	return `<EntityDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata" entityID="` + entityID + `">` + strings.Join(roles, "\n") +
		`</EntityDescriptor>`
}

func list(entities ...string) string {
	return `<EntitiesDescriptor>` + strings.Join(entities, "") + `</EntitiesDescriptor>`
}

func TestMetadataIsTakenAsProvidersSaveIt(t *testing.T) {
	signing, other := key(t, ` use="signing"`, 1), key(t, "", 3)
	provider := role("IDPSSODescriptor", signing, signIn)
	plain := entity(provider)
	prefixed := regexp.MustCompile(`<(/?)([A-Z])`).ReplaceAllString(strings.Replace(plain, "xmlns=", "xmlns:ns0=", 1), "<${1}ns0:$2")
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(`<?xml version="1.0" encoding="utf-16"?>` + plain)
	require.NoError(t, err)
	federation := `<RoleDescriptor xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="fed:SecurityTokenServiceType">` + other +
		`</RoleDescriptor>`

	for name, saved := range map[string]string{
		"plain":                        plain,
		"with a byte order mark":       "\ufeff" + `<?xml version="1.0" encoding="utf-8"?>` + strings.ReplaceAll(plain, "\n", "\r\n"),
		"in UTF-16":                    utf16,
		"pasted with space around it":  "\n  " + `<?xml version="1.0"?><!-- saved -->` + plain + "\n\n",
		"with a prefix":                prefixed,
		"beside other roles":           entity(federation, role("SPSSODescriptor", other), provider),
		"beside a key for encryption":  entity(role("IDPSSODescriptor", key(t, ` use="encryption"`, 3), signing, signIn)),
		"with one certificate twice":   entity(role("IDPSSODescriptor", signing, signing, signIn)),
		"in a list with somebody else": list(entity(role("SPSSODescriptor", other)), list(plain)),
	} {
		p, err := saml.ServiceProvider{}.ReadMetadata([]byte(saved), now)
		require.NoError(t, err, name)
		assert.Equal(t, []string{entityID, "https://idp.example/sso?idpid=1&a=b"}, []string{p.Issuer, p.SignInURL}, name)
		assert.Len(t, p.Certificates, 1, name)
		assert.Equal(t, now.AddDate(1, 0, 0), p.ExpiresAt(), name)
	}

	p, err := saml.ServiceProvider{}.ReadMetadata([]byte(entity(role("IDPSSODescriptor", key(t, "", -1), other, signing, signIn))), now)
	require.NoError(t, err)
	assert.Len(t, p.Certificates, 3)
	assert.Equal(t, now.AddDate(3, 0, 0), p.ExpiresAt())
}

func TestOtherMetadataIsRefusedWithItsCause(t *testing.T) {
	signing := key(t, "", 1)
	plain := entity(role("IDPSSODescriptor", signing, signIn))
	for saved, cause := range map[string]string{
		"":                              "not XML",
		`{"issuer": "x"}`:               "not XML",
		"-----BEGIN CERTIFICATE-----":   "a certificate alone",
		entityID:                        "it is an address",
		"<!DOCTYPE html><html></html>":  "DOCTYPE",
		"<Response/>":                   `begins with the element "Response"`,
		plain[:len(plain)-30]:           "cut short",
		list(plain, plain):              "2 identity providers",
		entity():                        "no IDPSSODescriptor",
		entity(role("SPSSODescriptor")): "describes a service provider",

		entity(role("IDPSSODescriptor", signIn)):                                      "no signing certificate",
		entity(role("IDPSSODescriptor", key(t, "", -1), signIn)):                      "ended on 1 January 2025",
		strings.Replace(plain, "\nMI", "\n!!", 1):                                     "damaged",
		strings.Replace(plain, "HTTP-Redirect", "SOAP", 1):                            "HTTP-Redirect binding",
		strings.Replace(plain, entityID, "", 1):                                       "entityID is missing",
		strings.Replace(plain, "https://idp.example/sso", "javascript:alert(1)//", 1): "no https address",

		`<!DOCTYPE x [<!ENTITY a "a">]>` + plain: "DOCTYPE",
		entity(strings.Repeat("<a>", 33)):        "more than 32 deep",
		entity(strings.Repeat("<a/>", 20_000)):   "more than 20000 elements",
		entity(strings.Repeat(" ", 512<<10)):     "more than 512 KiB",
	} {
		_, err := saml.ServiceProvider{}.ReadMetadata([]byte(saved), now)
		assert.ErrorContains(t, err, cause, "%.80s", saved)
	}
}

func FuzzReadMetadata(f *testing.F) {
	f.Add([]byte(list(entity(role("IDPSSODescriptor", key(f, "", 1), signIn)))))
	f.Fuzz(func(t *testing.T, saved []byte) {
		p, err := saml.ServiceProvider{}.ReadMetadata(saved, now)
		if err != nil {
			require.True(t, fault.Is(err, fault.KindInvalid), "%v", err)
			return
		}
		require.True(t, p.ExpiresAt().After(now))
		require.Regexp(t, "(?i)^https?://", p.SignInURL)
	})
}
