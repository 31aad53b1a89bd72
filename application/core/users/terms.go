package users

import "github.com/foyer-project/foyer/domain/user"

// Agree notes that somebody has made their own account by a form that links to the host's terms,
// where there are any. An account that the host makes for them has no such time. The caller saves the user.
func (s *Service) Agree(u *user.User) {
	if s.site.HasTerms() {
		u.TermsAgreedAt = s.clock.Now()
	}
}
