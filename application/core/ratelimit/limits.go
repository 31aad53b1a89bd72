package ratelimit

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// Password counts a guess at a password. A device on which the user has signed in before is spared
// the limit on the address, so that a stranger's guesses cannot lock the owner out.
func (t *Limits) Password(ctx context.Context, in realm.ID, email user.Email, ip string, knownDevice bool) (Guess, error) {
	lock := ports.Rule{Limit: t.config.Auth, Window: 15 * time.Minute, Lockout: true}
	own := []counter{count("password-pair", lock, string(in), string(email), network(ip))}
	if !knownDevice {
		own = append(own, count("password-address", perHour(10*t.config.Auth), string(in), string(email)))
	}
	return t.guessAt(ctx, lockoutID(PasswordLock, in, string(email)), count("password-ip", perMinute(t.config.Auth), network(ip)), own...)
}

// Code counts a guess at a short code. The limit on the subject holds where the guesser has many
// addresses and can ask for new challenges. At a login's second factor, the subject is the user's id.
func (t *Limits) Code(ctx context.Context, in realm.ID, subject, ip string) (Guess, error) {
	return t.guessAt(ctx, lockoutID(SecondFactorLock, in, subject), count("code-ip", perMinute(t.config.Auth), network(ip)),
		count("code-subject", perHour(5*t.config.Auth), string(in), subject))
}

// SignInCode counts a guess at a code that signs in by itself. Anybody can ask for new codes for any
// address, so the allowance is by the day. The mail's link works when it is used up.
func (t *Limits) SignInCode(ctx context.Context, in realm.ID, email user.Email, ip string) (Guess, error) {
	return t.guessAt(ctx, lockoutID(EmailCodeLock, in, string(email)), count("code-ip", perMinute(t.config.Auth), network(ip)),
		count("sign-in-code", ports.Rule{Limit: 3 * t.config.Auth, Window: longestWindow}, string(in), string(email)))
}

// Register counts a registration, with the mail that it sends, if any.
func (t *Limits) Register(ctx context.Context, in realm.ID, email user.Email, ip string) error {
	return t.spend(ctx, t.shared, mailTo(in, email), t.mailToStrangers(ip), count("register", perMinute(t.config.Auth), network(ip)))
}

// Checkout counts a new checkout.
func (t *Limits) Checkout(ctx context.Context, ip string) error {
	return t.spend(ctx, t.shared, count("checkout", perMinute(t.config.Auth), network(ip)))
}

// Discovery counts a question whether an address is known.
func (t *Limits) Discovery(ctx context.Context, ip string) error {
	return t.spend(ctx, t.shared, count("discovery", perMinute(3), network(ip)))
}

// Mail counts a mail that anyone can trigger, whether or not the address is known. It goes only to somebody who has an
// account, so the allowance of an IP address is that of a large office.
func (t *Limits) Mail(ctx context.Context, in realm.ID, email user.Email, ip string) error {
	return t.spend(ctx, t.shared, mailTo(in, email), count("mail-ip", perHour(100*t.config.Auth), network(ip)))
}

// NewAddress counts a mail to an address that a user wants to move to, which may be anybody's.
func (t *Limits) NewAddress(ctx context.Context, in realm.ID, email user.Email, ip string) error {
	return t.spend(ctx, t.shared, mailTo(in, email), t.mailToStrangers(ip))
}

func mailTo(in realm.ID, email user.Email) counter {
	return count("mail-address", perHour(5), string(in), string(email))
}

func (t *Limits) mailToStrangers(ip string) counter {
	return count("mail-strangers-ip", perHour(10*t.config.Auth), network(ip))
}

// MailCode counts a second-factor code. It is apart from Mail, which a stranger can use up.
// Sessions count apart from signing in and from each other, so that a stolen one uses up only its own.
func (t *Limits) MailCode(ctx context.Context, userID, sessionID string) error {
	if sessionID == "" {
		return t.spend(ctx, t.shared, count("mail-code", perHour(10), userID))
	}
	return t.spend(ctx, t.shared, count("mail-code", perHour(10), sessionID), count("mail-code-sessions", perHour(30), userID))
}

// Invite counts an invitation.
func (t *Limits) Invite(ctx context.Context, inviterID string, email user.Email) error {
	return t.spend(ctx, t.shared,
		count("invite-address", perHour(5), inviterID, string(email)), count("invite", perHour(200), inviterID))
}

// Ceremony counts the start of an SSO, passkey or device's sign-in, each of which stores a challenge.
func (t *Limits) Ceremony(ctx context.Context, ip string) error {
	return t.spend(ctx, t.frequent, count("ceremony", perMinute(t.config.General), network(ip)))
}

// AdminKey counts a guess at the admin key.
func (t *Limits) AdminKey(ctx context.Context, ip string) (Refund, error) {
	return t.take(ctx, t.frequent, count("admin-key", perMinute(t.config.General), network(ip)))
}

// Poll counts a question to the payment provider that a visitor caused.
func (t *Limits) Poll(ctx context.Context, subject string) error {
	return t.spend(ctx, t.frequent, count("poll", perMinute(40), subject))
}

// Refresh counts new tokens for a user's sessions, for a grant or for a machine.
func (t *Limits) Refresh(ctx context.Context, holderID string) error {
	return t.spend(ctx, t.frequent, count("refresh", perMinute(t.config.General), holderID))
}

// Call counts any other signed-in call.
func (t *Limits) Call(ctx context.Context, userID string) error {
	return t.spend(ctx, t.frequent, count("call", perMinute(t.config.General), userID))
}

// Client counts a request of an app that has not proved who it is. One that succeeds is given back,
// since a server signs all of its users in from one address. appID is empty until the app is known.
func (t *Limits) Client(ctx context.Context, appID, ip string) (Guess, error) {
	byIP := count("client", perMinute(t.config.General), appID, network(ip))
	return t.guess(ctx, t.frequent, byIP, byIP)
}

// Authorization counts an app's request that has to be stored, which it then is for days.
func (t *Limits) Authorization(ctx context.Context, ip string) error {
	return t.spend(ctx, t.frequent, count("authorization", perMinute(t.config.General), network(ip)), count("authorizations", perHour(10*t.config.General), network(ip)))
}

// Lookup counts a stranger's request that reads the database and changes nothing.
func (t *Limits) Lookup(ctx context.Context, ip string) (Refund, error) {
	return t.take(ctx, t.frequent, count("lookup", perMinute(10*t.config.General), network(ip)))
}

// DevicePoll counts a device's question whether the user has answered. It allows a little more
// than the interval that devices are told.
func (t *Limits) DevicePoll(ctx context.Context, deviceID string) error {
	return t.spend(ctx, t.frequent, count("device-poll", ports.Rule{Limit: 1, Window: apps.PollEvery - time.Second}, deviceID))
}

// Introduction counts an app that registers itself, or whose metadata document has to be fetched.
func (t *Limits) Introduction(ctx context.Context, ip string) error {
	return t.spend(ctx, t.shared, count("introduction", perMinute(4*t.config.Auth), network(ip)))
}

// Directory counts a request by SCIM. A first sync makes several for each person, as fast as it is let.
func (t *Limits) Directory(ctx context.Context, orgID string) error {
	return t.spend(ctx, t.frequent, count("directory", perMinute(60*t.config.General), orgID))
}

// Export counts a user's download of their data, which reads their whole history.
func (t *Limits) Export(ctx context.Context, userID string) error {
	return t.spend(ctx, t.shared, count("export", perHour(10), userID))
}

// OpenForm counts a form that anybody may send. Its use case has stricter limits where there is something to guess.
func (t *Limits) OpenForm(ctx context.Context, ip string) error {
	return t.spend(ctx, t.frequent, count("open-form", perMinute(10*t.config.General), network(ip)))
}
