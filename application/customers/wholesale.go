package customers

import (
	"context"
	"slices"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/domain/wholesale"
	"github.com/foyer-project/foyer/ports/store"
)

const maxReason = 1000

// Application reads the acting customer's own application.
func (s *Service) Application(ctx context.Context, a access.Actor) (wholesale.Application, error) {
	if a.Realm.IsPlatform() {
		return wholesale.Application{}, fault.ErrNotFound
	}
	return s.store.Live().Wholesale(ctx, a.User.Realm, a.User.ID)
}

// Apply asks for trade terms, and tells the staff who can grant them.
func (s *Service) Apply(
	ctx context.Context, a access.Actor, rawCompany, rawType, rawTaxID string,
) (application wholesale.Application, err error) {
	if a.Realm.IsPlatform() {
		return application, fault.ErrNotFound
	}
	wrong := fault.Fields{}
	company, err := text.Required("companyName", rawCompany, "your company's name")
	wrong.Check("companyName", err)
	businessType, err := text.Required("businessType", rawType, "your type of business")
	wrong.Check("businessType", err)
	taxID, err := text.Optional("taxId", rawTaxID)
	wrong.Check("taxId", err)
	if err := wrong.Err(); err != nil {
		return application, err
	}
	err = s.gate.ChangeUser(ctx, a, func(tx store.Repos, u user.User) error {
		if application, err = tx.Live().Wholesale(ctx, u.Realm, u.ID); err != nil {
			return err
		}
		if err := application.Submit(company, businessType, taxID, s.clock.Now()); err != nil {
			return err
		}
		if err := s.save(ctx, tx, a, event.WholesaleApplied, Customer{User: u, Wholesale: application}); err != nil {
			return err
		}
		return s.tellStaff(ctx, tx, a.Realm, u, company)
	})
	return application, err
}

func (s *Service) tellStaff(ctx context.Context, tx store.Organizations, in realm.Realm, applicant user.User, company string) error {
	roles := slices.DeleteFunc(s.roles.Names(), func(r membership.Role) bool { return !s.roles.Allows(r, membership.CustomerManage) })
	staff, err := tx.Memberships().WithRoles(ctx, string(in.ID), roles...)
	if err != nil {
		return err
	}
	for _, member := range user.Counted(staff) {
		l := email.Message{
			Template: email.WholesaleApplied, To: member.Email, Org: in.Name, Person: applicant.DisplayName(), Detail: company,
			Link: s.site.URL + "/settings/customers/" + applicant.ID + "?org=" + string(in.ID),
		}
		if err := s.outbox.Mail(ctx, tx, s.site.Platform(), l); err != nil {
			return err
		}
	}
	return nil
}

// Approve grants a pending application, or corrects the terms of an approved one. seen is the Version that the reviewer saw, or
// empty.
func (s *Service) Approve(ctx context.Context, a access.Actor, orgID, id, seen, rawTerms, rawPriceList string) (Customer, error) {
	return s.change(ctx, a, orgID, id, func(tx store.Repos, in realm.Realm, c *Customer) error {
		if err := c.Wholesale.NeedVersion(seen); err != nil {
			return err
		}
		wrong := fault.Fields{}
		terms, err := text.Required("paymentTerms", rawTerms, "the payment terms, such as Net 30")
		wrong.Check("paymentTerms", err)
		priceList, err := text.Required("priceList", rawPriceList, "the name of a price list")
		wrong.Check("priceList", err)
		if err := wrong.Err(); err != nil {
			return err
		}
		if err := c.Wholesale.Approve(terms, priceList, s.clock.Now()); err != nil {
			return err
		}
		return s.decided(ctx, tx, a, in, event.WholesaleApproved, *c, email.Message{Template: email.WholesaleApproved, Detail: terms})
	})
}

// Reject turns a pending application down, or withdraws an approved one. The customer is given the reason.
func (s *Service) Reject(ctx context.Context, a access.Actor, orgID, id, seen, rawReason string) (Customer, error) {
	return s.change(ctx, a, orgID, id, func(tx store.Repos, in realm.Realm, c *Customer) error {
		if err := c.Wholesale.NeedVersion(seen); err != nil {
			return err
		}
		reason, err := text.Line("reason", rawReason, maxReason)
		if err != nil {
			return err
		}
		if reason == "" {
			return fault.Invalid("reason", "Enter the reason, which the customer will see.")
		}
		template := email.WholesaleRejected
		if c.Wholesale.Status == wholesale.Approved {
			template = email.WholesaleWithdrawn
		}
		if err := c.Wholesale.Reject(reason, s.clock.Now()); err != nil {
			return err
		}
		return s.decided(ctx, tx, a, in, event.WholesaleRejected, *c, email.Message{Template: template, Detail: reason})
	})
}

func (s *Service) decided(
	ctx context.Context, tx store.Organizations, a access.Actor, in realm.Realm, t event.Type, c Customer, l email.Message,
) error {
	if err := s.save(ctx, tx, a, t, c); err != nil || c.User.Blocked() {
		return err
	}
	l.To, l.Link = c.User.Email, s.site.Link(in, "/wholesale/status")
	return s.outbox.Mail(ctx, tx, in, l)
}

func (s *Service) save(ctx context.Context, tx store.Organizations, a access.Actor, t event.Type, c Customer) error {
	w := c.Wholesale
	if err := tx.Wholesale().Save(ctx, w); err != nil {
		return err
	}
	return s.audit.Record(ctx, tx, a.Origin(), event.OfWholesale(t, c.User, w))
}
