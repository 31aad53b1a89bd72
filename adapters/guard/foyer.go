package guard

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/golang-jwt/jwt/v5"
)

// foyer is the client for one installation. Guards derived from one another share it.
type foyer struct {
	Config
	// sessionKeys sign the host's own access tokens. appKeys sign ID tokens and the access tokens of
	// others, and are the same in every realm. Each set is fetched when it is first needed.
	sessionKeys, appKeys *keys
}

func reach(c Config) (*foyer, error) {
	c.URL = strings.TrimRight(c.URL, "/")
	c.InternalURL = cmp.Or(strings.TrimRight(c.InternalURL, "/"), c.URL)
	if webURL(c.URL) == nil || webURL(c.InternalURL) == nil {
		return nil, errors.New("guard: give Foyer's address as a URL, such as https://id.example.com")
	}
	if c.Client == nil {
		c.Client = &http.Client{
			Timeout:       5 * time.Second,
			Transport:     &http.Transport{MaxIdleConnsPerHost: 100, IdleConnTimeout: time.Minute, ForceAttemptHTTP2: true},
			CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		}
	}
	return &foyer{
		Config:      c,
		sessionKeys: newKeys(c.InternalURL+"/.well-known/jwks.json", jwt.SigningMethodES256, c.Client),
		appKeys:     newKeys(c.InternalURL+"/oauth/jwks", jwt.SigningMethodRS256, c.Client),
	}, nil
}

// webURL gives nil for anything but a whole http or https address.
func webURL(raw string) *url.URL {
	u, err := url.Parse(raw)
	if err != nil || u.Host == "" || (u.Scheme != "http" && u.Scheme != "https") {
		return nil
	}
	return u
}

func (f *foyer) issuer(in customers) string { return f.URL + in.prefix() }

// post sends a form in an app's name to an endpoint of a realm, and gives the body of a 200.
func (f *foyer) post(ctx context.Context, in customers, path, clientID, secret string, form url.Values) ([]byte, error) {
	if form.Set("client_id", clientID); secret != "" {
		form.Set("client_secret", secret)
	}
	ask, err := http.NewRequestWithContext(ctx, http.MethodPost, f.InternalURL+in.prefix()+path, strings.NewReader(form.Encode()))
	if err != nil {
		return nil, err
	}
	ask.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	answer, err := f.Client.Do(ask)
	if err != nil {
		return nil, err
	}
	defer answer.Body.Close()
	if answer.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("%s answered %s", path, answer.Status)
	}
	return io.ReadAll(io.LimitReader(answer.Body, maxAnswer))
}
