// Package realm names the pools of users. No credential crosses from one to another.
package realm

// ID is Platform, or the id of the organization whose customers the realm holds.
type ID string

// Platform is the realm of staff, who pay for and run organizations.
const Platform ID = "platform"

// Realm is a pool of users, with the public identity that its pages and emails carry.
type Realm struct {
	ID        ID
	Slug      string
	Name      string
	AvatarKey string
}

// IsPlatform reports whether this is the staff realm.
func (r Realm) IsPlatform() bool { return r.ID == Platform }

// Path places a path, which starts with a slash, in this realm.
func (r Realm) Path(path string) string {
	if r.IsPlatform() {
		return path
	}
	return "/org/" + r.Slug + path
}
