package login

import (
	"context"
	"encoding/json"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Entry is a user who has just proved who they are.
type Entry struct {
	// User was locked or created in the present transaction. Finish saves it.
	User user.User
	Options
	// BothFactors is set where the second factor was met too.
	BothFactors bool
	// MailedCode is set if the second factor was an emailed code, which an SSO provider cannot supply for the user.
	MailedCode bool
	// Impersonator is set if somebody is logging in as the user.
	Impersonator *session.Impersonator
}

// Options is how the user logged in and what they asked for. It is stored in the MFA challenge until the second factor arrives.
type Options struct {
	// Method names the first factor for the audit log, such as "password".
	Method   string `json:"way"`
	Remember bool   `json:"remember"`
	// ByMail is set where the first factor was an emailed code or link, so that the second cannot be one.
	ByMail bool `json:"byMail,omitempty"`
	// OrgID is the organization to start in, or empty.
	OrgID string `json:"orgId"`
	// AccountOnly is set if Caller.AccountOnly was, at any step of the login.
	AccountOnly bool `json:"accountOnly,omitempty"`
	// ConnectionID names the organization's identity provider that vouched for the user.
	// OrgID is then that organization.
	ConnectionID string `json:"connectionId,omitempty"`
	// SpeaksForOwners is the connection's setting at the time of the login.
	SpeaksForOwners bool `json:"speaksForOwners,omitempty"`
	// CredentialID names the passkey, the social provider or the admin key, if the user came by one.
	CredentialID string `json:"credentialId,omitempty"`
}

// Outcome is either a session or a demand for the second factor.
type Outcome struct {
	LoggedIn *LoggedIn
	MFA      *MFAChallenge
}

// MFAChallenge holds a token that is good only for submitting the second factor.
type MFAChallenge struct {
	Token   string
	Methods []credential.Method
}

// Finish runs prove in a transaction and, in the same one, decides on the second factor and opens
// the session. No other code creates a session.
func (s *Service) Finish(ctx context.Context, c access.Caller, prove func(tx store.Repos) (Entry, error)) (Outcome, error) {
	var out Outcome
	err := s.store.Tx(ctx, func(tx store.Repos) error {
		e, err := prove(tx)
		if err != nil {
			return err
		}
		if e.User.Blocked() || (s.site.RequireVerification && !e.User.EmailVerified) {
			return user.ErrInvalidCredentials
		}
		c.AccountOnly = c.AccountOnly || e.AccountOnly
		e.AccountOnly = c.AccountOnly
		if err := c.Admitted(); err != nil {
			return err
		}
		if e.User.HasSecondFactor() && !e.BothFactors {
			out.MFA, err = s.askForSecondFactor(ctx, tx, e)
		} else {
			out.LoggedIn, err = s.open(ctx, tx, c, &e)
		}
		if err != nil {
			return err
		}
		return tx.Users().Update(ctx, e.User)
	})
	if err != nil {
		return Outcome{}, err
	}
	if out.LoggedIn != nil {
		err = s.issueTokens(ctx, access.Actor{Caller: c}, out.LoggedIn)
	}
	return out, err
}

// Methods lists the second factors that a user has enrolled.
func Methods(u user.User) []credential.Method {
	methods := []credential.Method{}
	if u.TOTPEnabled {
		methods = append(methods, credential.TOTP)
	}
	if u.MailCodesEnabled {
		methods = append(methods, credential.Email)
	}
	return methods
}

func (s *Service) askForSecondFactor(ctx context.Context, tx store.Identity, e Entry) (*MFAChallenge, error) {
	options, err := json.Marshal(e.Options)
	if err != nil {
		return nil, err
	}
	token, err := s.challenges.IssueToken(ctx, tx, e.User.Realm, challenge.MFA, e.User.ID, string(options))
	return &MFAChallenge{Token: token, Methods: e.Methods(e.User)}, err
}
