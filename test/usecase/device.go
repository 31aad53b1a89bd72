package usecase

import (
	"crypto/rand"
	"fmt"
	"strconv"
	"time"

	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/keys"
	"github.com/foyer-project/foyer/application/core/login"
)

// What the tests call their people, and the passwords that those choose.
const (
	Owner         = "owner@example.com"
	User          = "user@example.com"
	Password      = "violet-kettle-Morning-42"
	OtherPassword = "amber-lantern-Evening-77"
)

// Day is 24 hours.
const Day = 24 * time.Hour

// Numbered gives the address of one more person.
func Numbered(n int) string { return fmt.Sprintf("user%d@example.com", n) }

// Wrong gives a six-digit code that is not the given one.
func Wrong(code string) string { return string('0'+(code[0]-'0'+1)%10) + code[1:] }

// Device is one person's browser in one realm.
type Device struct {
	// LoggedIn is the last session that Enter took.
	login.LoggedIn
	// Email and Password are what the person signs up and logs in with.
	Email, Password string
	// Slug names the customer realm, and is empty for the platform.
	Slug string

	f                 *Foyer
	ip, agent, cookie string
}

// Device gives a visitor of the platform.
func (f *Foyer) Device(email string) *Device {
	return &Device{f: f, Email: email, Password: Password, ip: "192.0.2.250", agent: "A laptop", cookie: rand.Text()}
}

func (d *Device) with(change func(*Device)) *Device {
	changed := *d
	change(&changed)
	return &changed
}

// In gives a copy that visits a customer realm.
func (d *Device) In(slug string) *Device { return d.with(func(d *Device) { d.Slug = slug }) }

// From gives a copy at the nth IP address.
func (d *Device) From(n int) *Device {
	return d.with(func(d *Device) { d.ip = "192.0.2." + strconv.Itoa(n) })
}

// At gives a copy that uses the installation after a Restart.
func (d *Device) At(f *Foyer) *Device { return d.with(func(d *Device) { d.f = f }) }

// Bearer gives a copy that shows another access token.
func (d *Device) Bearer(token string) *Device { return d.with(func(d *Device) { d.Access = token }) }

// Thief gives somebody at the same place who has the access token, and no cookie.
func (d *Device) Thief() *Device { return d.with(func(d *Device) { d.cookie = "" }) }

// NewDevice gives the same person on another device, not logged in.
func (d *Device) NewDevice() *Device {
	return d.with(func(d *Device) { d.LoggedIn, d.cookie = login.LoggedIn{}, rand.Text() })
}

// Elsewhere is NewDevice with another make of browser.
func (d *Device) Elsewhere() *Device {
	return d.NewDevice().with(func(d *Device) { d.agent = "A phone" })
}

// Neighbour gives another visitor of the same realm.
func (d *Device) Neighbour(email string) *Device { return d.f.Device(email).In(d.Slug) }

func (d *Device) caller(c access.Caller) (_ access.Caller, err error) {
	c.Realm, c.IP, c.UserAgent, c.DeviceID = d.f.Site.Platform(), d.ip, d.agent, d.cookie
	if d.Slug != "" {
		c.Realm, err = d.f.Gate.CustomerRealm(d.f.Ctx, c, d.Slug)
	}
	return c, err
}

// Caller is the device as a use case sees it. Its realm must be open.
func (d *Device) Caller() access.Caller {
	d.f.t.Helper()
	return Must(d.caller(access.Caller{}))(d.f.t)
}

// Authenticate shows the access token to the gate.
func (d *Device) Authenticate() (access.Actor, error) {
	d.f.t.Helper()
	return d.f.Gate.Authenticate(d.f.Ctx, d.Caller(), access.Credential{Token: d.Access})
}

// Actor is the logged-in user as they are now.
func (d *Device) Actor() access.Actor {
	d.f.t.Helper()
	return Must(d.Authenticate())(d.f.t)
}

// Ref names the user to the console.
func (d *Device) Ref() admin.UserRef { return admin.UserRef{Realm: d.Slug, ID: d.User.ID} }

func (d *Device) check() (access.Verdict, error) {
	c, err := d.caller(d.f.Gate.ForCheck())
	if err != nil {
		return access.Verdict{}, err
	}
	return d.f.Gate.Check(d.f.Ctx, c, access.Credential{Token: d.Access}, access.Question{})
}

// Check asks the session check.
func (d *Device) Check() Result { return d.f.Try(d.check()) }

// Verdict is the answer of a check that must pass.
func (d *Device) Verdict() access.Verdict {
	d.f.t.Helper()
	return Must(d.check())(d.f.t)
}

// CheckKey asks the check about an organization key, in the device's realm.
func (d *Device) CheckKey(key keys.Created) (access.KeyVerdict, error) {
	c, err := d.caller(d.f.Gate.ForCheck())
	if err != nil {
		return access.KeyVerdict{}, err
	}
	v, _, err := d.f.Gate.CheckKey(d.f.Ctx, c, key.Plain, access.Question{})
	return v, err
}
