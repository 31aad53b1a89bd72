package apps

import (
	"crypto/sha256"
	"crypto/subtle"
	"encoding/base64"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/foyer-project/foyer/domain/session"
)

const (
	// maxValue leaves room for frameworks that pack their own data into the state parameter.
	maxValue      = 4096
	maxShortValue = 512
)

var (
	challengeShape = regexp.MustCompile(`^[A-Za-z0-9_-]{43}$`)
	verifierShape  = regexp.MustCompile(`^[A-Za-z0-9._~-]{43,128}$`)
)

// Request is an authorization request. It is stored in a challenge while the user logs in or signs up.
type Request struct {
	ClientID    string
	RedirectURI string
	State       string
	Nonce       string
	// Challenge is the S256 code challenge, or empty.
	Challenge string
	Ask
	LoginHint string
	// UserID is the user whom id_token_hint named, or empty.
	UserID string

	Silent, SignUp, AskConsent, AskOrg bool
	// SignedInSince is the earliest acceptable login time, or zero.
	SignedInSince time.Time
	// Before is the browser's session at the time of the request, or empty. Anew requires a different one.
	Before string
	Anew   bool
}

// Single refuses parameters that are too long to store, or repeated, since two parsers might pick different values. The protocol
// allows only resource to repeat, and that is checked separately.
func Single(params url.Values) error {
	for name, values := range params {
		if len(values) > 1 && name != "resource" {
			return InvalidRequest("Send each parameter once.")
		}
		if slices.ContainsFunc(values, func(v string) bool { return len(v) > maxValue || !utf8.ValidString(v) }) {
			return InvalidRequest("Send each parameter as UTF-8 of at most 4096 bytes.")
		}
	}
	return nil
}

// Request parses the request of an app whose redirect URI has been accepted. Even with an error, the result has the redirect URI and
// state. sessionID is the current session, or empty.
func (o Offer) Request(a App, params url.Values, sessionID string, now time.Time) (r Request, err error) {
	r = Request{
		ClientID: a.ClientID, RedirectURI: params.Get("redirect_uri"), State: params.Get("state"), Nonce: params.Get("nonce"),
		Challenge: params.Get("code_challenge"), LoginHint: params.Get("login_hint"), SignUp: params.Get("screen_hint") == "signup",
		Before: sessionID,
	}
	if err := supported(params); err != nil {
		return r, err
	}
	if r.Ask, err = o.Ask(a, params); err != nil {
		return r, err
	}
	if err := r.bound(a, params.Get("code_challenge_method")); err != nil {
		return r, err
	}
	err = r.readPrompt(strings.Fields(params.Get("prompt")), params.Get("max_age"), now)
	return r, err
}

func supported(params url.Values) error {
	switch mode := params.Get("response_mode"); {
	case params.Get("request") != "":
		return refusal("request_not_supported", "Send the parameters in the query, not as a request object.")
	case params.Get("request_uri") != "":
		return refusal("request_uri_not_supported", "Send the parameters in the query, not as a request_uri.")
	case params.Get("response_type") == "":
		return InvalidRequest("Send response_type=code.")
	case params.Get("response_type") != "code":
		return refusal("unsupported_response_type", "Only response_type=code is supported.")
	case mode != "" && mode != "query":
		return InvalidRequest("Only response_mode=query is supported.")
	}
	for _, name := range []string{"nonce", "login_hint", "organization"} {
		if len(params.Get(name)) > maxShortValue {
			return InvalidRequest("Send a " + name + " of at most 512 bytes.")
		}
	}
	return Single(params)
}

// bound requires something that ties the code to the browser: PKCE or, for an app with a secret, a nonce. A nonce counts only if
// there is an ID token to return it in.
func (r Request) bound(a App, method string) error {
	switch {
	case r.Challenge == "" && method == "" && a.Type == Web && r.Nonce != "" && r.Scopes.Has(OpenID):
		return nil
	case method != "S256" || !challengeShape.MatchString(r.Challenge):
		return InvalidRequest("PKCE is required: send a code_challenge of 43 characters and code_challenge_method=S256.")
	}
	return nil
}

func (r *Request) readPrompt(prompts []string, maxAge string, now time.Time) error {
	has := func(prompt string) bool { return slices.Contains(prompts, prompt) }
	r.Silent, r.AskConsent, r.AskOrg, r.SignUp = has("none"), has("consent"), has("select_account"), r.SignUp || has("create")
	if r.Silent && len(prompts) > 1 {
		return InvalidRequest("Send prompt=none without other values.")
	}
	if maxAge != "" {
		seconds, err := strconv.ParseUint(maxAge, 10, 32)
		if err != nil {
			return InvalidRequest("Send max_age as a number of seconds.")
		}
		r.SignedInSince = now.Add(-time.Duration(seconds) * time.Second)
	}
	if has("login") || r.SignedInSince.Equal(now) {
		r.SignedInSince, r.Anew = now, true
	}
	return nil
}

// MetBy reports whether a session is of the right user, and recent enough.
func (r Request) MetBy(s session.Session) bool {
	return s.ID != "" && (!r.Anew || s.ID != r.Before) && !s.CreatedAt.Before(r.SignedInSince) && (r.UserID == "" || r.UserID == s.UserID)
}

// AnsweredByAnother reports that somebody has logged in since the request, but not the user whom it names.
func (r Request) AnsweredByAnother(s session.Session) bool {
	return s.ID != "" && s.ID != r.Before && r.UserID != "" && r.UserID != s.UserID
}

// Reply builds the redirect back to the app. It names the issuer, so that an app with several issuers cannot be tricked into sending
// one's code to another.
func (r Request) Reply(issuer string, values url.Values) string {
	values.Set("iss", issuer)
	if r.State != "" {
		values.Set("state", r.State)
	}
	return Answer(r.RedirectURI, values)
}

// Code is what an authorization code stands for.
type Code struct {
	Grant                         Grant
	RedirectURI, Challenge, Nonce string
	// Unasked is set if no consent page was shown. A third party's code then depends on an earlier consent, and ends with it.
	Unasked bool
}

// Check refuses a code that comes from anybody but the app and the browser that asked for it. A
// verifier without a challenge means that somebody stripped the challenge from the request.
func (c Code) Check(a App, redirectURI, verifier string) error {
	sum := sha256.Sum256([]byte(verifier))
	proved := verifierShape.MatchString(verifier) &&
		subtle.ConstantTimeCompare([]byte(base64.RawURLEncoding.EncodeToString(sum[:])), []byte(c.Challenge)) == 1
	switch {
	case c.Grant.AppID != a.ID:
		return InvalidGrant("The code was issued to another client.")
	case c.RedirectURI != redirectURI:
		return InvalidGrant("The redirect_uri is not that of the authorization request.")
	case !proved && (c.Challenge != "" || verifier != ""):
		return InvalidGrant("The code_verifier does not match the code_challenge.")
	}
	return nil
}
