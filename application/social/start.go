package social

import (
	"cmp"
	"context"
	"encoding/json"
	"strings"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Action is what a visitor means to do at a provider.
type Action string

// The actions.
const (
	Login            Action = "login"
	Register         Action = "register"
	RegisterBusiness Action = "registerBusiness"
	Link             Action = "link"
)

// Intent is the input for starting a social login.
type Intent struct {
	Action   Action
	OrgName  string
	ReturnTo string
}

// loginState is stored in the state's challenge until the browser returns.
type loginState struct {
	Provider    credential.Provider `json:"provider"`
	Action      Action              `json:"action"`
	OrgName     string              `json:"orgName"`
	ReturnTo    string              `json:"returnTo"`
	AccountOnly bool                `json:"accountOnly,omitempty"`
	Nonce       string              `json:"nonce"`
	Verifier    string              `json:"verifier"`
	// Browser is the digest of the device cookie, so that nobody can finish their own login in somebody else's browser.
	Browser string `json:"browser"`
	// SessionID and Epoch name the session that began a link, which must still be live at its end.
	SessionID string `json:"sessionId,omitempty"`
	Epoch     int64  `json:"epoch,omitempty"`
}

// RealmOfState returns the slug of the customer realm in which a login began, or "" for the platform. All realms share one callback
// URL, so the state starts with the slug. That is safe, since the state is then looked up in that realm alone.
func RealmOfState(state string) string {
	if slug, _, found := strings.Cut(state, "."); found {
		return slug
	}
	return ""
}

// Start returns the provider's URL for a visitor who wants to log in or sign up.
func (s *Service) Start(ctx context.Context, c access.Caller, name credential.Provider, intent Intent) (string, error) {
	switch intent.Action = cmp.Or(intent.Action, Login); intent.Action {
	case Login:
	case Register, RegisterBusiness:
		if !s.site.SignupOpen(c.Realm) {
			return "", site.ErrSignupClosed
		}
	case Link:
		return "", fault.ErrUnauthorized
	default:
		return "", fault.Invalid("action", "Use the action login, register, registerBusiness or link.")
	}
	if err := s.limits.Ceremony(ctx, c.IP); err != nil {
		return "", err
	}
	url, keep, err := s.begin(ctx, c, name, intent, session.Session{})
	if err != nil {
		return "", err
	}
	return url, keep(s.store, user.User{})
}

// StartLink gives the provider's address for a user who wants to add it to their account.
func (s *Service) StartLink(
	ctx context.Context, a access.Actor, name credential.Provider, returnTo string, stepUp stepup.Credentials,
) (string, error) {
	url, keep, err := s.begin(ctx, a.Caller, name, Intent{Action: Link, ReturnTo: returnTo}, a.Session)
	if err != nil {
		return "", err
	}
	return url, s.stepUp.GuardedUnlessFresh(ctx, a, stepUp, keep)
}

func (s *Service) begin(
	ctx context.Context, c access.Caller, name credential.Provider, intent Intent, by session.Session,
) (string, func(store.Repos, user.User) error, error) {
	provider, err := s.Provider(name)
	if err != nil {
		return "", nil, err
	}
	t := loginState{
		Provider: name, Action: intent.Action, Nonce: s.random.Token(), Verifier: s.random.Token(),
		Browser: challenges.Digest(c.DeviceID), SessionID: by.ID, Epoch: by.Epoch, AccountOnly: c.AccountOnly,
	}
	if t.ReturnTo, err = s.site.Target(intent.ReturnTo); err != nil {
		return "", nil, err
	}
	if t.OrgName, err = text.Optional("orgName", intent.OrgName); err != nil {
		return "", nil, err
	}
	if t.Action == RegisterBusiness && t.OrgName == "" {
		return "", nil, fault.Invalid("orgName", "Enter the name of your business.")
	}
	state := s.random.Token()
	if !c.Realm.IsPlatform() {
		state = c.Realm.Slug + "." + state
	}
	payload, err := json.Marshal(t)
	if err != nil {
		return "", nil, err
	}
	url, err := provider.AuthURL(ctx, ports.SSOAttempt{State: state, Nonce: t.Nonce, Verifier: t.Verifier})
	return url, func(tx store.Repos, u user.User) error {
		return s.challenges.Keep(ctx, tx, c.Realm.ID, challenge.SSOState, u.ID, string(payload), state)
	}, err
}
