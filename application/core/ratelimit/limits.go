package ratelimit

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// Password counts a guess at a password. A device on which the user has logged in before is spared
// the limit on the address, so that a stranger's guesses cannot lock the owner out.
func (l *Limits) Password(ctx context.Context, in realm.ID, email user.Email, ip string, knownDevice bool) (Guess, error) {
	lock := ports.Rule{Limit: l.config.Auth, Window: 15 * time.Minute, Lockout: true}
	own := []counter{count("password-pair", lock, string(in), string(email), network(ip))}
	if !knownDevice {
		own = append(own, count("password-address", perHour(10*l.config.Auth), string(in), string(email)))
	}
	return l.guessAt(ctx, lockoutID(PasswordLock, in, string(email)), count("password-ip", perMinute(l.config.Auth), network(ip)), own...)
}

// Code counts a guess at a short code. The limit on the subject holds where the guesser has many
// addresses and can ask for new challenges. At a login's second factor, the subject is the user's id.
func (l *Limits) Code(ctx context.Context, in realm.ID, subject, ip string) (Guess, error) {
	return l.guessAt(ctx, lockoutID(SecondFactorLock, in, subject), count("code-ip", perMinute(l.config.Auth), network(ip)),
		count("code-subject", perHour(5*l.config.Auth), string(in), subject))
}

// SignInCode counts a guess at a code that logs in by itself. Anybody can ask for new codes for any address, so the allowance is by
// the day. The emailed link still works after that.
func (l *Limits) SignInCode(ctx context.Context, in realm.ID, email user.Email, ip string) (Guess, error) {
	return l.guessAt(ctx, lockoutID(EmailCodeLock, in, string(email)), count("code-ip", perMinute(l.config.Auth), network(ip)),
		count("sign-in-code", ports.Rule{Limit: 3 * l.config.Auth, Window: longestWindow}, string(in), string(email)))
}

// Register counts a registration, with the email that it sends, if any.
func (l *Limits) Register(ctx context.Context, in realm.ID, email user.Email, ip string) error {
	return l.spend(ctx, l.shared, mailTo(in, email), l.mailToStrangers(ip), count("register", perMinute(l.config.Auth), network(ip)))
}

// Checkout counts a new checkout.
func (l *Limits) Checkout(ctx context.Context, ip string) error {
	return l.spend(ctx, l.shared, count("checkout", perMinute(l.config.Auth), network(ip)))
}

// Discovery counts a question whether an address is known.
func (l *Limits) Discovery(ctx context.Context, ip string) error {
	return l.spend(ctx, l.shared, count("discovery", perMinute(3), network(ip)))
}

// Mail counts an email that anyone can trigger, whether or not the address is known. It goes only to somebody who has an
// account, so the allowance of an IP address is that of a large office.
func (l *Limits) Mail(ctx context.Context, in realm.ID, email user.Email, ip string) error {
	return l.spend(ctx, l.shared, mailTo(in, email), count("mail-ip", perHour(100*l.config.Auth), network(ip)))
}

// NewAddress counts an email to an address that a user wants to move to, which may be anybody's.
func (l *Limits) NewAddress(ctx context.Context, in realm.ID, email user.Email, ip string) error {
	return l.spend(ctx, l.shared, mailTo(in, email), l.mailToStrangers(ip))
}

func mailTo(in realm.ID, email user.Email) counter {
	return count("mail-address", perHour(5), string(in), string(email))
}

func (l *Limits) mailToStrangers(ip string) counter {
	return count("mail-strangers-ip", perHour(10*l.config.Auth), network(ip))
}

// MailCode counts an emailed second-factor code. It is separate from Mail, which a stranger can use up. Logins and each session have
// their own counters, so a stolen session exhausts only its own.
func (l *Limits) MailCode(ctx context.Context, userID, sessionID string) error {
	if sessionID == "" {
		return l.spend(ctx, l.shared, count("mail-code", perHour(10), userID))
	}
	return l.spend(ctx, l.shared, count("mail-code", perHour(10), sessionID), count("mail-code-sessions", perHour(30), userID))
}

// Invite counts an invitation.
func (l *Limits) Invite(ctx context.Context, inviterID string, email user.Email) error {
	return l.spend(ctx, l.shared,
		count("invite-address", perHour(5), inviterID, string(email)), count("invite", perHour(200), inviterID))
}

// Ceremony counts the start of an SSO, passkey or device's login, each of which stores a challenge.
func (l *Limits) Ceremony(ctx context.Context, ip string) error {
	return l.spend(ctx, l.frequent, count("ceremony", perMinute(l.config.General), network(ip)))
}

// AdminKey counts a guess at the admin key.
func (l *Limits) AdminKey(ctx context.Context, ip string) (Refund, error) {
	return l.take(ctx, l.frequent, count("admin-key", perMinute(l.config.General), network(ip)))
}

// TestWebhook counts a request that an admin has Foyer send to an endpoint.
func (l *Limits) TestWebhook(ctx context.Context) error {
	return l.spend(ctx, l.frequent, count("test-webhook", perMinute(30), "all"))
}

// Poll counts a query to the payment provider that a visitor triggered.
func (l *Limits) Poll(ctx context.Context, subject string) error {
	return l.spend(ctx, l.frequent, count("poll", perMinute(40), subject))
}

// Refresh counts new tokens for a user's sessions, for a grant or for a machine.
func (l *Limits) Refresh(ctx context.Context, holderID string) error {
	return l.spend(ctx, l.frequent, count("refresh", perMinute(l.config.General), holderID))
}

// Call counts any other logged-in call.
func (l *Limits) Call(ctx context.Context, userID string) error {
	return l.spend(ctx, l.frequent, count("call", perMinute(l.config.General), userID))
}

// Client counts an app's attempt to authenticate. A success is refunded, since one server logs in all of its users from one IP
// address. appID is empty until the app is known.
func (l *Limits) Client(ctx context.Context, appID, ip string) (Guess, error) {
	byIP := count("client", perMinute(l.config.General), appID, network(ip))
	return l.guess(ctx, l.frequent, byIP, byIP)
}

// Authorization counts an authorization request that must be stored, as those are kept for days.
func (l *Limits) Authorization(ctx context.Context, ip string) error {
	return l.spend(ctx, l.frequent, count("authorization", perMinute(l.config.General), network(ip)),
		count("authorizations", perHour(10*l.config.General), network(ip)))
}

// Lookup counts a stranger's request that reads the database and changes nothing.
func (l *Limits) Lookup(ctx context.Context, ip string) (Refund, error) {
	return l.take(ctx, l.frequent, count("lookup", perMinute(10*l.config.General), network(ip)))
}

// DevicePoll counts a poll in the device flow. It allows slightly faster polling than devices are told to use.
func (l *Limits) DevicePoll(ctx context.Context, deviceID string) error {
	return l.spend(ctx, l.frequent, count("device-poll", ports.Rule{Limit: 1, Window: apps.PollEvery - time.Second}, deviceID))
}

// Introduction counts an app that registers itself, or whose metadata document has to be fetched.
func (l *Limits) Introduction(ctx context.Context, ip string) error {
	return l.spend(ctx, l.shared, count("introduction", perMinute(4*l.config.Auth), network(ip)))
}

// Directory counts a request by SCIM. A first sync makes several for each person, as fast as it can.
func (l *Limits) Directory(ctx context.Context, orgID string) error {
	return l.spend(ctx, l.frequent, count("directory", perMinute(60*l.config.General), orgID))
}

// Export counts a user's download of their data, which reads their whole history.
func (l *Limits) Export(ctx context.Context, userID string) error {
	return l.spend(ctx, l.shared, count("export", perHour(10), userID))
}

// OpenForm counts a form that anybody may send. Its use case has stricter limits where there is something to guess.
func (l *Limits) OpenForm(ctx context.Context, ip string) error {
	return l.spend(ctx, l.frequent, count("open-form", perMinute(10*l.config.General), network(ip)))
}
