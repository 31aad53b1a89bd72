package user

import (
	"time"

	"github.com/foyer-project/foyer/domain/client"
)

// SignUpLifetime is how long a registration waits for its address to be proved.
const SignUpLifetime = 30 * 24 * time.Hour

// SignUp is a registration whose address is not proved yet. Anybody can have made it. It is stored
// under these field names.
type SignUp struct {
	By client.Mark `json:"by"`
	// Org is the organization to create once the address is proved, or nil.
	Org *OrgDraft `json:"org,omitempty"`
	// ReturnTo is where to send the visitor afterwards, or empty.
	ReturnTo string `json:"returnTo,omitempty"`
	// Passwordless is set where the newest form for the address had no password.
	Passwordless bool `json:"passwordless,omitempty"`
	// Rival is the newest form for the same address that somebody else may have sent, or nil.
	Rival *Rival `json:"rival,omitempty"`
}

// Rival is a later sign-up form, with the names that came on it.
type Rival struct {
	By        client.Mark `json:"by"`
	Org       OrgDraft    `json:"org"`
	ReturnTo  string      `json:"returnTo,omitempty"`
	FirstName string      `json:"firstName"`
	LastName  string      `json:"lastName"`
}

// OrgDraft is an organization as a sign-up form gave it.
type OrgDraft struct {
	Name     string `json:"name"`
	Country  string `json:"country"`
	Currency string `json:"currency"`
}

// RegisterAgain records another sign-up for an unverified address, without changing the password. The original client may correct
// its own form. Anybody else's is stored beside it, since either could be a stranger's.
func (u *User) RegisterAgain(form User) {
	samePassword := u.HasPassword() && u.PasswordHash == form.PasswordHash
	u.Contested = u.Contested || !samePassword
	if !u.OnlyRegistered() || u.SignUp.Org == nil || form.SignUp.Org == nil {
		return
	}
	later := Rival{
		By: form.SignUp.By, Org: *form.SignUp.Org, ReturnTo: form.SignUp.ReturnTo, FirstName: form.FirstName, LastName: form.LastName,
	}
	if samePassword || u.RegisteredBy(later.By) {
		u.adopt(later)
	} else {
		u.SignUp.Rival = &later
	}
	u.SignUp.Passwordless = form.SignUp.Passwordless
}

// PickSignUp chooses the form to use when somebody verifies the address without the first form's password: the newest, unless they
// sent the first.
func (u *User) PickSignUp(prover client.Mark) {
	if u.SignUp != nil && u.SignUp.Rival != nil && !u.RegisteredBy(prover) {
		u.adopt(*u.SignUp.Rival)
	}
}

func (u *User) adopt(form Rival) {
	u.SignUp = &SignUp{By: form.By, Org: &form.Org, ReturnTo: form.ReturnTo, Rival: u.SignUp.Rival}
	u.FirstName, u.LastName = form.FirstName, form.LastName
}

// RegisteredBy reports whether a client made the registration that awaits verification.
func (u User) RegisteredBy(c client.Mark) bool { return u.SignUp != nil && u.SignUp.By.Knows(c) }

// OnlyRegistered reports an account that is no more than a sign-up form: nobody has proved its
// address, or used it.
func (u User) OnlyRegistered() bool { return u.SignUp != nil && u.LastSignInAt.IsZero() }

// Unproved reports an account that anybody can have registered: it came from the sign-up form, and
// its address is not verified.
func (u User) Unproved() bool { return u.SignUp != nil && !u.EmailVerified }

// Abandoned reports whether a registration has expired unverified. A disabled one stays, to keep its address blocked.
func (u User) Abandoned(now time.Time) bool {
	return u.OnlyRegistered() && !u.Blocked() && now.Sub(u.CreatedAt) >= SignUpLifetime
}

// WantsNoPassword reports whether whoever proves the address has chosen no password, as far as is known.
func (u User) WantsNoPassword() bool {
	if u.SignUp != nil {
		return u.SignUp.Passwordless
	}
	return !u.HasPassword()
}
