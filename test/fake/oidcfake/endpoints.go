package oidcfake

import (
	"crypto/rand"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/golang-jwt/jwt/v5"
	"golang.org/x/oauth2"

	"github.com/foyer-project/foyer/test/fake"
)

const keyID = "fake-key"

// grant is what an authorization code stands for.
type grant struct {
	claims                        Claims
	flaw                          Flaw
	nonce, challenge, redirectURI string
}

func (p *Provider) issuer(directory string) string {
	if p.brand != microsoft {
		return p.URL
	}
	switch directory {
	case "common", "organizations":
		directory = "{tenantid}"
	case "consumers":
		directory = PersonalDirectory
	}
	if strings.Contains(directory, ".") {
		directory = Directory
	}
	return p.URL + "/" + directory + "/v2.0"
}

func (p *Provider) discovery(w http.ResponseWriter, r *http.Request) {
	fake.WriteJSON(w, http.StatusOK, struct {
		Issuer        string   `json:"issuer"`
		Authorization string   `json:"authorization_endpoint"`
		Token         string   `json:"token_endpoint"`
		Keys          string   `json:"jwks_uri"`
		UserInfo      string   `json:"userinfo_endpoint"`
		Algorithms    []string `json:"id_token_signing_alg_values_supported"`
	}{p.issuer(r.PathValue("directory")), p.URL + "/authorize", p.URL + "/token", p.URL + "/keys", p.URL + "/userinfo", []string{"RS256"}})
}

func (p *Provider) keys(w http.ResponseWriter, _ *http.Request) {
	p.mu.Lock()
	defer p.mu.Unlock()
	key, err := signingKey()
	if err != nil || p.keysDown {
		http.Error(w, "no keys", http.StatusServiceUnavailable)
		return
	}
	fake.WriteJSON(w, http.StatusOK, jose.JSONWebKeySet{Keys: []jose.JSONWebKey{{Key: key.Public(), KeyID: keyID, Use: "sig"}}})
}

func (p *Provider) authorize(w http.ResponseWriter, r *http.Request) {
	query := r.URL.Query()
	callback, err := url.Parse(query.Get("redirect_uri"))
	if err != nil || !callback.IsAbs() || query.Get("client_id") != ClientID || query.Get("response_type") != "code" ||
		query.Get("code_challenge_method") != "S256" || !slices.Contains(strings.Fields(query.Get("scope")), "openid") {
		http.Error(w, "the request needs the known client, a redirect_uri, response_type=code, PKCE and the scope openid", http.StatusBadRequest)
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	answer := callback.Query()
	answer.Set("state", query.Get("state"))
	if p.refusal != nil {
		maps.Copy(answer, p.refusal)
	} else {
		code := rand.Text()
		p.grants[code] = grant{p.claims, p.flaw, query.Get("nonce"), query.Get("code_challenge"), query.Get("redirect_uri")}
		answer.Set("code", code)
	}
	p.refusal, p.flaw = nil, ""
	callback.RawQuery = answer.Encode()
	http.Redirect(w, r, callback.String(), http.StatusFound)
}

func (p *Provider) token(w http.ResponseWriter, r *http.Request) {
	id, secret, basic := r.BasicAuth()
	if !basic {
		id, secret = r.PostFormValue("client_id"), r.PostFormValue("client_secret")
	}
	if id != ClientID || secret != ClientSecret {
		fake.WriteJSON(w, http.StatusUnauthorized, map[string]string{"error": "invalid_client"})
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	g, known := p.grants[r.PostFormValue("code")]
	delete(p.grants, r.PostFormValue("code"))
	if !known || g.redirectURI != r.PostFormValue("redirect_uri") ||
		g.challenge != oauth2.S256ChallengeFromVerifier(r.PostFormValue("code_verifier")) {
		fake.WriteJSON(w, http.StatusBadRequest, map[string]string{"error": "invalid_grant"})
		return
	}
	accessToken := rand.Text()
	p.issued[accessToken], p.keysDown = g, g.flaw == KeysDown
	idToken, err := p.idToken(g)
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	fake.WriteJSON(w, http.StatusOK, struct {
		AccessToken string `json:"access_token"`
		TokenType   string `json:"token_type"`
		ExpiresIn   int    `json:"expires_in"`
		IDToken     string `json:"id_token,omitempty"`
	}{accessToken, "Bearer", 3600, idToken})
}

func (p *Provider) userInfo(w http.ResponseWriter, r *http.Request) {
	p.mu.Lock()
	defer p.mu.Unlock()
	g, known := p.issued[strings.TrimPrefix(r.Header.Get("Authorization"), "Bearer ")]
	if !known || g.flaw == ThinAndRefused {
		http.Error(w, "unknown access token", http.StatusUnauthorized)
		return
	}
	if g.flaw == ThinAndMixedUp {
		g.claims.Subject = "somebody-else"
	}
	fake.WriteJSON(w, http.StatusOK, tokenClaims{Claims: g.claims, RegisteredClaims: jwt.RegisteredClaims{Subject: g.claims.Subject}})
}

type tokenClaims struct {
	Claims
	jwt.RegisteredClaims
	Nonce string `json:"nonce,omitempty"`
}

func (p *Provider) idToken(g grant) (string, error) {
	key, err := signingKey()
	if err != nil {
		return "", err
	}
	now := time.Now()
	claims := &tokenClaims{Claims: g.claims, Nonce: g.nonce, RegisteredClaims: jwt.RegisteredClaims{
		Subject:   g.claims.Subject,
		Issuer:    p.issuer(g.claims.TenantID),
		Audience:  jwt.ClaimStrings{ClientID},
		IssuedAt:  jwt.NewNumericDate(now),
		ExpiresAt: jwt.NewNumericDate(now.Add(time.Hour)),
	}}
	token := jwt.NewWithClaims(jwt.SigningMethodRS256, claims)
	token.Header["kid"] = keyID
	switch g.flaw {
	case WrongAudience:
		claims.Audience = jwt.ClaimStrings{"another-client"}
	case WrongIssuer:
		claims.Issuer = p.URL + "/" + ForeignDirectory + "/v2.0"
	case WrongNonce:
		claims.Nonce = rand.Text()
	case Expired:
		claims.ExpiresAt = jwt.NewNumericDate(now.Add(-time.Hour))
	case NoExpiry:
		claims.ExpiresAt = nil
	case WrongSignature:
		unsigned, err := token.SigningString()
		if err != nil {
			return "", err
		}
		signature, err := token.Method.Sign("something else", key)
		return unsigned + "." + token.EncodeSegment(signature), err
	case Unsigned:
		return jwt.NewWithClaims(jwt.SigningMethodNone, claims).SignedString(jwt.UnsafeAllowNoneSignatureType)
	case NoProfile:
		claims.Claims = Claims{}
	case Thin, ThinAndRefused, ThinAndMixedUp:
		claims.EmailVerified = false
	case NoIDToken:
		return "", nil
	}
	return token.SignedString(key)
}
