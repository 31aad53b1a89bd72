// Package clientmeta reads what an OAuth client says of itself. A registration by RFC 7591 and a
// client ID metadata document have the same fields.
package clientmeta

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"

	"github.com/foyer-project/foyer/adapters/network/safefetch"
	"github.com/foyer-project/foyer/domain/apps"
)

// MaxBytes is far more than the fields that Foyer reads can need.
const MaxBytes = 16 << 10

// Fields are those that Foyer reads, and gives back after a registration.
type Fields struct {
	ClientID       string   `json:"client_id"`
	Name           string   `json:"client_name"`
	RedirectURIs   []string `json:"redirect_uris"`
	PostLogoutURIs []string `json:"post_logout_redirect_uris,omitempty"`
	AuthMethod     string   `json:"token_endpoint_auth_method"`
	// AuthMethods is how a client that prefers a method of its own offers others.
	AuthMethods   []string `json:"token_endpoint_auth_methods_supported,omitempty"`
	GrantTypes    []string `json:"grant_types"`
	ResponseTypes []string `json:"response_types"`
}

// Parse reads the JSON, and ignores the fields that it does not know.
func Parse(body []byte) (apps.Introduction, error) {
	var f Fields
	if len(body) > MaxBytes {
		return apps.Introduction{}, apps.BadMetadata("The client's metadata may have 16 KiB.")
	}
	err := json.Unmarshal(bytes.TrimPrefix(body, []byte("\ufeff")), &f)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && wrong.Field != "" {
		return apps.Introduction{}, apps.BadMetadata("The field " + wrong.Field + " of the client's metadata has the wrong type.")
	}
	if err != nil {
		return apps.Introduction{}, apps.BadMetadata("The client's metadata is not a JSON object.")
	}
	return apps.Introduction{
		ClientID: f.ClientID, Name: f.Name, RedirectURIs: f.RedirectURIs, PostLogoutURIs: f.PostLogoutURIs,
		AuthMethods: append([]string{f.AuthMethod}, f.AuthMethods...), GrantTypes: f.GrantTypes, ResponseTypes: f.ResponseTypes,
	}, nil
}

// Documents implements ports.ClientDocuments.
type Documents struct{ Client *safefetch.Client }

// Read implements ports.ClientDocuments.
func (d Documents) Read(ctx context.Context, clientID string) (apps.Introduction, error) {
	body, err := d.Client.Fetch(ctx, clientID, "application/json", MaxBytes)
	if err != nil {
		return apps.Introduction{}, apps.BadMetadata("The app's metadata document cannot be read: " + err.Error() + ".")
	}
	return Parse(body)
}
