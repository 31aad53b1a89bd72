package token

import (
	"strconv"
	"strings"

	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/ports"
)

const (
	refreshVersion = "r1"
	cookieVersion  = "s1"
)

// Sessions makes the two opaque tokens of a session. Both are "version.id.number.signature".
//
// A refresh token's number is the session's counter, and its signature covers the realm, the id,
// the number and the session's salt. So no token is stored, a rotation is one UPDATE, the
// successor of a token can be given out again, and an old token is still recognised as genuine,
// which is what tells a replay from a guess. The database alone lacks the key, and the key alone
// lacks the salt.
//
// A page cookie's number is the session's epoch. Its signature leaves the salt out, so that a
// forged cookie is refused without a query.
type Sessions struct {
	Keyring ports.Keyring
}

// Refresh implements ports.SessionTokens.
func (t Sessions) Refresh(s session.Session) string {
	counter := strconv.FormatInt(s.Counter, 10)
	return refreshVersion + "." + s.ID + "." + counter + "." + t.Keyring.Sign("refresh", string(s.Realm), s.ID, counter, s.Salt)
}

// ReadRefresh implements ports.SessionTokens.
func (Sessions) ReadRefresh(token string) (sessionID string, counter int64, ok bool) {
	p, ok := split(token, refreshVersion)
	return p.id, p.number, ok
}

// GenuineRefresh implements ports.SessionTokens.
func (t Sessions) GenuineRefresh(token string, s session.Session) bool {
	p, ok := split(token, refreshVersion)
	return ok && p.id == s.ID && t.Keyring.Signed(p.signature, "refresh", string(s.Realm), s.ID, p.digits, s.Salt)
}

// Cookie implements ports.SessionTokens.
func (t Sessions) Cookie(s session.Session) string {
	epoch := strconv.FormatInt(s.Epoch, 10)
	return cookieVersion + "." + s.ID + "." + epoch + "." + t.Keyring.Sign("cookie", string(s.Realm), s.ID, epoch)
}

// ReadCookie implements ports.SessionTokens.
func (t Sessions) ReadCookie(cookie string, in realm.ID) (sessionID string, epoch int64, ok bool) {
	p, ok := split(cookie, cookieVersion)
	if !ok || !t.Keyring.Signed(p.signature, "cookie", string(in), p.id, p.digits) {
		return "", 0, false
	}
	return p.id, p.number, true
}

type parts struct {
	id, digits, signature string
	number                int64
}

func split(token, version string) (parts, bool) {
	fields := strings.SplitN(token, ".", 4)
	if len(fields) != 4 || fields[0] != version {
		return parts{}, false
	}
	number, err := strconv.ParseUint(fields[2], 10, 63)
	return parts{id: fields[1], digits: fields[2], signature: fields[3], number: int64(number)}, err == nil
}
