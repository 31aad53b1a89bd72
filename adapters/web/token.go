package web

import (
	"strconv"
	"strings"
	"time"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/domain/fault"
)

const (
	formPurpose = "form"
	tokenField  = "csrf"
)

var (
	errOtherUser   = fault.OutOfDate("you have signed in to another account")
	errFormExpired = fault.OutOfDate("more than a week has passed")
)

// formToken goes into every form of a page. It is written as nonce.drawnAt.userID.signature.
type formToken struct {
	// nonce is new for each rendering, which distinguishes a form filled in again from a repeat.
	nonce   string
	drawnAt time.Time
	// userID is the user whom the page was rendered for, or empty.
	userID    string
	signature string
}

// newFormToken signs the device cookie and the session's id. The cookie ties the token to a browser before there is a
// session, which guards the login itself. The id makes it useless to somebody who managed to plant a device cookie.
func (r *Request) newFormToken() string {
	signature := r.core.keyring.Sign(formPurpose, r.Caller.DeviceID, r.Actor.Session.ID)
	return strings.Join([]string{r.core.random.Token(), strconv.FormatInt(r.Frame.Now.Unix(), 10), r.Actor.User.ID, signature}, ".")
}

// readFormToken returns the zero token for a malformed one. Only the signature protects against attackers. The rest protects users
// from their own stale pages, so forging it gains nothing.
func readFormToken(raw string) formToken {
	parts := strings.SplitN(raw, ".", 4)
	if len(parts) != 4 {
		return formToken{}
	}
	seconds, _ := strconv.ParseInt(parts[1], 10, 64)
	return formToken{nonce: parts[0], drawnAt: time.Unix(seconds, 0), userID: parts[2], signature: parts[3]}
}

// checkSender refuses a form from another browser, or one rendered for another user. The signature is checked only if the client
// does not report the request's origin, as browsers do.
func (r *Request) checkSender(source httpserver.Source) error {
	if source == httpserver.SourceUnknown && !r.core.keyring.Signed(r.token.signature, formPurpose, r.Caller.DeviceID, r.Actor.Session.ID) {
		return httpserver.ErrCrossSite
	}
	if r.token.userID != "" && r.SignedIn() && r.token.userID != r.Actor.User.ID {
		return errOtherUser
	}
	return nil
}

// expired reports a form so old that it may have been sent before, and forgotten since.
func (t formToken) expired(now time.Time) bool {
	return t.nonce != "" && now.Sub(t.drawnAt) >= idempotency.FormLifetime
}
