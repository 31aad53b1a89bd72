package smtp

import (
	"regexp"
	"strings"
)

var (
	fullName = regexp.MustCompile(`^([a-z0-9]([a-z0-9-]*[a-z0-9])?\.)+[a-z][a-z0-9-]*[a-z0-9]$`)
	// madeUpName matches the default domains of a machine that has no real name.
	madeUpName = regexp.MustCompile(`\.(local|localdomain|localhost|internal|lan)$`)
)

// greeting picks the first fully qualified name, as RFC 5321 demands of EHLO. Where there is none it
// allows an address in brackets.
func greeting(names ...string) string {
	for _, name := range names {
		if name = strings.TrimSuffix(strings.ToLower(name), "."); fullName.MatchString(name) && !madeUpName.MatchString(name) {
			return name
		}
	}
	return "[127.0.0.1]"
}
