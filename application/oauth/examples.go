package oauth

import (
	"context"
	"errors"

	"github.com/foyer-project/foyer/domain/apps"
)

// AddExamples registers the apps of dev mode, where they are missing. None has a secret, and each
// takes any port of this machine.
func (s *Service) AddExamples(ctx context.Context) error {
	here := func(path string) []string { return []string{"http://localhost" + path, "http://127.0.0.1" + path} }
	for _, a := range []apps.App{
		{ClientID: "example", Name: "Example app", Type: apps.SPA, Audience: apps.Staff},
		{ClientID: "example-storefront", Name: "Example storefront", Type: apps.SPA, Audience: apps.Customers},
		{ClientID: "example-cli", Name: "Example command line", Type: apps.Native, Audience: apps.Staff},
	} {
		if a.Audience == apps.Customers && !s.site.Customers {
			continue
		}
		a.Source, a.FirstParty, a.RedirectURIs, a.PostLogoutURIs = apps.ByDevMode, true, here("/callback"), here("/")
		if err := s.store.Apps().Create(ctx, s.issue(a).App); err != nil && !errors.Is(err, apps.ErrClientIDTaken) {
			return err
		}
	}
	return nil
}
