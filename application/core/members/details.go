package members

import (
	"context"
	"strconv"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

var errOwnFactor = fault.New(fault.KindForbidden, tenant.ErrMFARequired.Code,
	"Set up a second factor for yourself, or sign in with the one that you have, before you require one of everybody.").On("requireMfa")

// Details is an organization's form as it was typed. A nil field stays as it is.
type Details struct {
	Name       *string
	Country    *string
	Currency   *string
	RequireMFA *bool
}

func (d Details) write(wrong fault.Fields, t *tenant.Tenant) {
	draft := orgs.Draft(wrong, "name", or(d.Name, t.Name), or(d.Country, t.Country), or(d.Currency, t.Currency))
	if draft.Name == "" && wrong["name"] == "" {
		wrong["name"] = "Enter the organization's name."
	}
	t.Name, t.Country, t.Currency, t.RequireMFA = draft.Name, draft.Country, draft.Currency, or(d.RequireMFA, t.RequireMFA)
}

// Apply validates the details and writes them to the organization. Only a user who has a second factor can require one.
func (d Details) Apply(t *tenant.Tenant, by access.Actor) error {
	wrong := fault.Fields{}
	if d.write(wrong, t); len(wrong) == 0 && t.RequireMFA && by.NeedSecondFactor() != nil {
		return errOwnFactor
	}
	return wrong.Err()
}

func or[T any](given *T, present T) T {
	if given == nil {
		return present
	}
	return *given
}

// SaveDetails is Save after Apply. It seeds tenant storage once the country is known.
func (s *Service) SaveDetails(ctx context.Context, tx store.Organizations, by event.Origin, before, t tenant.Tenant) error {
	if before.Country == "" && t.Country != "" {
		// Only now can its country's seed be applied.
		if err := s.orgs.QueueStorage(ctx, tx, t); err != nil {
			return err
		}
	}
	return s.Save(ctx, tx, by, t)
}

// Save stores an organization, and records that it was updated.
func (s *Service) Save(ctx context.Context, tx store.Organizations, by event.Origin, t tenant.Tenant) error {
	if err := tx.Tenants().Update(ctx, t); err != nil {
		return err
	}
	return s.audit.Record(ctx, tx, by, event.OfOrg(event.OrgUpdated, t, s.clock.Now()).
		With("country", t.Country).With("currency", t.Currency).
		With("avatarUrl", s.site.AvatarURL(t.AvatarKey)).With("requireMfa", strconv.FormatBool(t.RequireMFA)))
}
