package apps

import (
	"cmp"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/text"
)

// DocumentLifetime is how long a client ID metadata document is trusted without being read again.
const DocumentLifetime = time.Hour

// maxName keeps a stranger from filling the consent page and an email with words of their own.
const maxName = 60

// Introduction is the metadata that a client supplies, by RFC 7591 or in a client ID metadata document. None of it is verified, so
// only what the protocol needs is kept.
type Introduction struct {
	ClientID       string
	Name           string
	RedirectURIs   []string
	PostLogoutURIs []string
	// AuthMethods lists its authentication methods, in order of preference.
	AuthMethods   []string
	GrantTypes    []string
	ResponseTypes []string
}

// BadMetadata reports invalid client metadata.
func BadMetadata(why string) *fault.Error { return refusal("invalid_client_metadata", why) }

// AuthMethod is the first of the client's methods that Foyer has, or empty. Naming none means client_secret_basic.
func (i Introduction) AuthMethod() string {
	for _, method := range i.AuthMethods {
		if slices.Contains([]string{"", "none", "client_secret_basic", "client_secret_post"}, method) {
			return cmp.Or(method, "client_secret_basic")
		}
	}
	return ""
}

// Register makes the app of a client that registers by RFC 7591, still without ids or a secret.
func (i Introduction) Register() (App, error) {
	switch i.AuthMethod() {
	case "":
		return App{}, BadMetadata("Use the token_endpoint_auth_method none, client_secret_basic or client_secret_post.")
	case "none":
		return i.app(Native, ByRegistration)
	}
	return i.app(Web, ByRegistration)
}

// Document makes the app of the document that was found at a client ID.
func (i Introduction) Document(clientID string) (App, error) {
	if i.ClientID != clientID {
		return App{}, BadMetadata("The client_id in the document is not the document's own address.")
	}
	if !slices.Contains(i.AuthMethods, "none") && !slices.Contains(i.AuthMethods, "") {
		return App{}, BadMetadata("A client with a metadata document must support the token_endpoint_auth_method none.")
	}
	a, err := i.app(Native, ByDocument)
	a.ClientID = clientID
	return a, err
}

func (i Introduction) app(t Type, source Source) (a App, err error) {
	a = App{Type: t, Source: source, Audience: Staff}
	if (len(i.GrantTypes) > 0 && !slices.Contains(i.GrantTypes, string(CodeFlow))) ||
		(len(i.ResponseTypes) > 0 && !slices.Contains(i.ResponseTypes, "code")) {
		return a, BadMetadata("A client that registers itself must use the grant type authorization_code and the response type code.")
	}
	if a.RedirectURIs, err = a.vetAll(i.RedirectURIs); err != nil {
		return a, refusal("invalid_redirect_uri", fault.From(err).Message)
	}
	if len(a.RedirectURIs) == 0 {
		return a, refusal("invalid_redirect_uri", "Give at least one of redirect_uris.")
	}
	if a.PostLogoutURIs, err = a.vetAll(i.PostLogoutURIs); err != nil {
		return a, BadMetadata(fault.From(err).Message)
	}
	a.Name = cmp.Or(text.SalvageLine(i.Name, maxName), text.SalvageLine(Destination(a.RedirectURIs[0]), maxName))
	return a, nil
}

// IsDocumentAddress reports a client ID that is the address of the client's metadata document.
func IsDocumentAddress(clientID string) bool {
	u, err := url.Parse(clientID)
	return err == nil && strings.HasPrefix(clientID, "https://") && len(clientID) <= maxURILen && plainURI.MatchString(clientID) &&
		u.Hostname() != "" && u.User == nil && len(u.Path) > 1 &&
		!slices.ContainsFunc(strings.Split(u.Path, "/"), func(segment string) bool { return segment == "." || segment == ".." })
}
