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
func (r *Request) SSOError() string {
	defer r.Frame.Query.Del("error")
	code := r.Frame.Query.Get("error")
	return cmp.Or(sso.Explain(code), social.Explain(code))
}

// Profile reads the fields of the user's own name and phone.
func (r *Request) Profile() account.Profile {
	return account.Profile{FirstName: r.Given("firstName"), LastName: r.Given("lastName"), Phone: r.Given("phone")}
}

// PasskeyResponse is the authenticator's answer. The page's script fetches a ceremony's options,
// and then sends the answer in an ordinary form.
func (r *Request) PasskeyResponse() []byte { return []byte(r.Field("response")) }

// SendOptions answers the script that begins a passkey ceremony.
func (r *Request) SendOptions(options json.RawMessage, err error) error {
	if err != nil {
		return err
	}
	return r.HTTP.JSON(options)
}

// KeyDetails reads a key's form, whose powers are the checkboxes of one name.
func (r *Request) KeyDetails(powers string) apikey.Details {
	return apikey.Details{Name: r.Field("name"), Powers: append([]string{}, r.Frame.Sent.Values[powers]...), ExpiresAt: r.Field("expiresAt")}
}

// ShowKey shows a new key's secret, with a link to continue.
func (r *Request) ShowKey(made keys.Created, then string) error {
	return Render(r, "key-secret", struct {
		keys.Created
		Then string
	}{made, then})
}
