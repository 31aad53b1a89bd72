package web

import (
	"cmp"
	"encoding/json"

	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/core/keys"
	"github.com/foyer-project/foyer/application/social"
	"github.com/foyer-project/foyer/application/sso"
	"github.com/foyer-project/foyer/domain/apikey"
)

// SSOError takes the code out of the query, so that the page's forms do not carry it on.
func (v *Request) SSOError() string {
	defer v.Frame.Query.Del("error")
	code := v.Frame.Query.Get("error")
	return cmp.Or(sso.Explain(code), social.Explain(code))
}

// Profile reads the fields of the user's own name and phone.
func (v *Request) Profile() account.Profile {
	return account.Profile{FirstName: v.Given("firstName"), LastName: v.Given("lastName"), Phone: v.Given("phone")}
}

// PasskeyResponse is the authenticator's answer. The page's script fetches a ceremony's options,
// and then sends the answer in an ordinary form.
func (v *Request) PasskeyResponse() []byte { return []byte(v.Field("response")) }

// SendOptions answers the script that begins a passkey ceremony.
func (v *Request) SendOptions(options json.RawMessage, err error) error {
	if err != nil {
		return err
	}
	return v.HTTP.JSON(options)
}

// KeyDetails reads a key's form, whose powers are the checkboxes of one name.
func (v *Request) KeyDetails(powers string) apikey.Details {
	return apikey.Details{Name: v.Field("name"), Powers: append([]string{}, v.Frame.Sent.Values[powers]...), ExpiresAt: v.Field("expiresAt")}
}

// ShowKey draws a new key's secret, with the address to go on to.
func (v *Request) ShowKey(made keys.Created, then string) error {
	return Render(v, "key-secret", struct {
		keys.Created
		Then string
	}{made, then})
}
