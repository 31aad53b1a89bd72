package sso

import (
	"context"
	"errors"
	"time"

	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// metadataLasts is how long fetched metadata is used before it is fetched again.
const metadataLasts = 24 * time.Hour

// Maintain purges old reports, and has a job check each SAML connection that is due.
func (s *Service) Maintain(ctx context.Context) error {
	now := s.clock.Now()
	err := s.connections.Each(ctx, func(c enterprise.Connection) error {
		if c.Provider.Protocol != enterprise.SAML || now.Sub(c.CheckedAt) < metadataLasts {
			return nil
		}
		return s.store.Enqueue(ctx, ports.Job{Kind: ports.JobCheckConnection, Subject: c.OrgID})
	})
	return errors.Join(err, s.store.Reports().Purge(ctx, now.Add(-enterprise.ReportLifetime)))
}

// Check fetches a provider's new certificates, and warns the owners before the last one expires. If the metadata cannot be fetched,
// or is another provider's, the old stays in use.
func (s *Service) Check(ctx context.Context, orgID string) error {
	seen, err := s.store.Connections().Of(ctx, orgID)
	if err != nil {
		return fault.Replace(err, nil)
	}
	now, fetched := s.clock.Now(), seen.Provider
	if address := seen.Provider.MetadataURL; address != "" {
		if fetched, err = s.saml.FetchMetadata(ctx, address, now); err == nil && !fetched.Same(seen.Provider) {
			err = enterprise.Refusal("It names another entity ID. If that is right, save the address anew.")
		}
		if err != nil {
			fetched = seen.Provider
			cause := "The metadata could not be renewed, so the old stays in use. " + fault.From(err).Message
			if err := s.connections.Report(ctx, enterprise.Report{OrgID: orgID, Kind: enterprise.FailedSignIn, Cause: cause}); err != nil {
				return err
			}
		}
	}
	return s.connections.ChangeConnection(ctx, orgID, func(tx store.Repos, org tenant.Tenant, c *enterprise.Connection) error {
		if c.CheckedAt.Equal(seen.CheckedAt) {
			c.Provider, c.CheckedAt = fetched, now
		}
		if !c.Warn(now) {
			return nil
		}
		return s.connections.TellOwners(ctx, tx, org,
			"The last signing certificate of your identity provider ends on "+c.Provider.ExpiresAt().Format("2 January 2006")+
				". From then on nobody can sign in through it. Add a new certificate there, and give us its metadata again.")
	})
}
