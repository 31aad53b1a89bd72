package main

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"strings"

	"github.com/foyer-project/foyer/test/load/drive"
)

const (
	resource = "https://mcp.example.com"
	callback = "https://app.example.com/callback"
	verifier = "Hq3vN8sLw2Zk7Rb5Tc1Yx9Md4Pf6Gj0Ua-Ee_Oi.Kn~Vt"
)

var (
	appRefresh = work{"token endpoint: refresh, with an ID token", func(v *visitor) error {
		return v.token("grant_type=refresh_token&refresh_token=" + v.refreshToken)
	}}
	machineToken = work{"token endpoint: client credentials", func(v *visitor) error { return v.token("grant_type=client_credentials") }}
)

// token demands new tokens of the token endpoint. An app's visitor has its client's credentials.
func (v *visitor) token(form string) error {
	body, err := v.Do("POST", "/oauth/token", form+"&"+v.credentials, "Content-Type", "application/x-www-form-urlencoded")
	if err != nil {
		return err
	}
	var answer struct {
		Access  string `json:"access_token"`
		Refresh string `json:"refresh_token"`
	}
	if err := json.Unmarshal(body, &answer); err != nil {
		return err
	}
	if answer.Access == "" || (v.refreshToken != "" && answer.Refresh == v.refreshToken) {
		return errors.New("the token endpoint gave no new tokens")
	}
	v.bearer, v.refreshToken = "Bearer "+answer.Access, answer.Refresh
	return nil
}

// addApp gives a visitor of a new app for each user, logged in unless it is a machine.
func (s *server) addApp(fields string, users []*visitor) ([]*visitor, error) {
	body, err := users[0].Do("POST", "/api/admin/apps", `{"name": "Load", `+fields+`}`, "Authorization", "Bearer "+s.secret)
	if err != nil {
		return nil, err
	}
	var app struct{ ClientID, ClientSecret, Type string }
	if err := json.Unmarshal(body, &app); err != nil {
		return nil, err
	}
	visitors := make([]*visitor, len(users))
	for i, user := range users {
		visitors[i] = &visitor{
			Conn: drive.Dial(s.port), id: user.id, credentials: "client_id=" + app.ClientID + "&client_secret=" + app.ClientSecret,
		}
		var code string
		if app.Type == "machine" {
			visitors[i].id, err = []byte(app.ClientID), machineToken.step(visitors[i])
		} else if code, err = s.authorize(app.ClientID, user); err == nil {
			err = visitors[i].token("grant_type=authorization_code&redirect_uri=" + callback + "&code_verifier=" + verifier + "&code=" + code)
		}
		if err != nil {
			return nil, err
		}
	}
	return visitors, nil
}

// authorize logs a user in on the pages, says yes where it is asked, and gives the code.
func (s *server) authorize(clientID string, user *visitor) (code string, err error) {
	var account struct{ Email, Password string }
	if err := json.Unmarshal([]byte(user.credentials), &account); err != nil {
		return "", err
	}
	jar, _ := cookiejar.New(nil)
	browser := http.Client{Jar: jar, CheckRedirect: func(next *http.Request, _ []*http.Request) error {
		if code = next.URL.Query().Get("code"); next.URL.Hostname() != "localhost" {
			return http.ErrUseLastResponse
		}
		return nil
	}}
	challenge := sha256.Sum256([]byte(verifier))
	at := "http://localhost:" + s.port + "/oauth/authorize?" + url.Values{
		"client_id": {clientID}, "redirect_uri": {callback}, "response_type": {"code"}, "scope": {"openid email offline_access report:view"},
		"resource":       {resource},
		"code_challenge": {base64.RawURLEncoding.EncodeToString(challenge[:])}, "code_challenge_method": {"S256"},
	}.Encode()
	// Each page is sent back with the user's address and password: the request, the login and the consent.
	for _, method := range []string{"GET", "POST", "POST"} {
		request, err := http.NewRequest(method, at,
			strings.NewReader(url.Values{"email": {account.Email}, "password": {account.Password}}.Encode()))
		if err != nil {
			return "", err
		}
		request.Header.Set("Sec-Fetch-Site", "same-origin")
		answer, err := browser.Do(request)
		if err != nil {
			return "", err
		}
		if at = answer.Request.URL.String(); answer.Body.Close() == nil && code != "" {
			return code, nil
		}
	}
	return "", fmt.Errorf("an authorization ended at %s", at)
}

// appVisitors are a first party, a third party and a machine for each user.
type appVisitors struct{ own, other, machines []*visitor }

func (s *server) addApps(users []*visitor) (all appVisitors, err error) {
	const web = `"type": "web", "redirectUris": ["` + callback + `"]`
	for fields, into := range map[string]*[]*visitor{
		web: &all.own, web + `, "firstParty": false`: &all.other, `"type": "machine"`: &all.machines,
	} {
		if *into, err = s.addApp(fields, users); err != nil {
			break
		}
	}
	return all, err
}

// tokens measures the token endpoint.
func (b bench) tokens(s *server) error {
	team, err := s.register(connections)
	if err != nil {
		return err
	}
	apps, err := s.addApps(team)
	if err != nil {
		return err
	}
	results, err := drive.InTurns(connections, b.length, 3, appRefresh.by(apps.own), machineToken.by(apps.machines))
	if err != nil {
		return err
	}
	for i, w := range []work{appRefresh, machineToken} {
		fmt.Fprintf(b.out, "%s: %.0f a second, p99 %s\n", w.name, results[i].PerSecond, brief(results[i].P99))
	}
	return nil
}
