package harness

import (
	"net/http"
	"net/url"
	"time"

	"github.com/pquerna/otp/totp"
	"github.com/stretchr/testify/require"
)

// Password is what the helpers choose for every account.
const Password = "violet-kettle-Morning-42"

// Admin gives a client that holds the admin key.
func (f *Foyer) Admin() *Client { return f.Client().Bearer(AdminKey) }

// Link waits for the next mail to an address with a one-time link to a page, such as "/activate".
func (f *Foyer) Link(address, page string) string {
	f.t.Helper()
	return f.Mail.Await(f.t, address, page+"?token=").Link(page + "?token=")
}

// Token is Link for the token alone.
func (f *Foyer) Token(address, page string) string {
	f.t.Helper()
	return TokenOf(f.Link(address, page))
}

// TokenOf takes the token out of a link.
func TokenOf(link string) string {
	u, err := url.Parse(link)
	if err != nil {
		return ""
	}
	return u.Query().Get("token")
}

// SignUp registers and verifies an operator with an organization, and gives them logged in.
func (f *Foyer) SignUp(email, orgName string) *Client {
	f.t.Helper()
	return f.Client().SignUp(email, orgName)
}

// SignUp registers and verifies an account in the client's realm, and signs the client in.
func (c *Client) SignUp(email, orgName string) *Client {
	c.f.t.Helper()
	c.Email, c.Password = email, Password
	c.Register(email, Password, orgName).Is(http.StatusAccepted)
	return c.Enter(c.Post("/api/auth/verify-email", Body{"token": c.f.Token(email, c.page("/verify-email"))}))
}

func (c *Client) page(path string) string {
	if c.Slug == "" {
		return path
	}
	return "/org/" + c.Slug + path
}

// Register sends the sign-up form.
func (c *Client) Register(email, password, orgName string) Response {
	return c.Post("/api/auth/register", Body{
		"email": email, "password": password, "firstName": "Test", "lastName": "User", "orgName": orgName,
	})
}

// Enter demands that an answer is a session, and takes it.
func (c *Client) Enter(r Response) *Client {
	c.f.t.Helper()
	c.SignedIn = As[SignedIn](r)
	require.NotEmpty(c.f.t, c.AccessToken, "%s", r)
	return c
}

// TryLogin offers a password for the client's address.
func (c *Client) TryLogin(password string) Response {
	return c.Post("/api/auth/login", Body{"email": c.Email, "password": password})
}

// Login logs in with the client's password.
func (c *Client) Login() *Client {
	c.f.t.Helper()
	return c.Enter(c.finish(c.TryLogin(c.Password)))
}

// Refresh takes a new access token by the refresh cookie.
func (c *Client) Refresh() *Client {
	c.f.t.Helper()
	c.AccessToken = As[SignedIn](c.Post("/api/auth/refresh", nil)).AccessToken
	return c
}

// Check asks the session check.
func (c *Client) Check() Response { return c.Get("/api/auth/check") }

// Invite invites an address to the active organization, and gives the token from the mail.
func (c *Client) Invite(email, role string) (Invite, string) {
	c.f.t.Helper()
	invite := As[Invite](c.Post("/api/orgs/current/invites", Body{"email": email, "role": role}).Is(http.StatusCreated))
	return invite, c.f.Token(email, "/invite")
}

// Accept takes up an invitation as a new user.
func (c *Client) Accept(token string) Response {
	return c.Post("/api/invites/accept", Body{"token": token, "password": Password, "fullName": "Test Colleague"})
}

// AddMember invites a new user to the active organization, and gives them logged in.
func (c *Client) AddMember(email, role string) *Client {
	c.f.t.Helper()
	_, token := c.Invite(email, role)
	member := c.f.ClientIn(c.Slug)
	member.Email, member.Password = email, Password
	return member.Enter(member.Accept(token))
}

// Factor is an enrolled second factor.
type Factor struct {
	// Secret is empty for mail codes.
	Secret        string
	RecoveryCodes []string
}

// EnrolTOTP turns an authenticator app on, in a fresh session.
func (c *Client) EnrolTOTP() Factor {
	c.f.t.Helper()
	secret := As[Factor](c.Post("/api/auth/mfa/setup", nil)).Secret
	factor := As[Factor](c.Post("/api/auth/mfa/enable", Body{"token": c.f.TOTP(secret)}))
	factor.Secret = secret
	return factor
}

// EnrolMailCodes turns mail codes on, in a fresh session.
func (c *Client) EnrolMailCodes() Factor {
	c.f.t.Helper()
	return As[Factor](c.Post("/api/auth/mfa/enable", Body{"method": "EMAIL", "token": c.MailCode(Body{"purpose": "ENABLE"})}))
}

// MailCode asks for a security code and reads it from the mail.
func (c *Client) MailCode(request Body) string {
	c.f.t.Helper()
	c.Post("/api/auth/mfa/email/send-code", request).Is(http.StatusAccepted)
	return c.f.Mail.Await(c.f.t, c.Email, "security code").Code()
}

// TOTP moves the clock one step on and gives the code that an app then shows, which is thus unused.
func (f *Foyer) TOTP(secret string) string {
	f.t.Helper()
	f.Clock.Advance(30 * time.Second)
	code, err := totp.GenerateCode(secret, f.Clock.Now())
	require.NoError(f.t, err)
	return code
}

// StepUp gives a copy that offers a second factor with each request.
func (c *Client) StepUp(method, code string) *Client {
	return c.With("X-Two-Factor-Method", method).With("X-Two-Factor-Code", code)
}
