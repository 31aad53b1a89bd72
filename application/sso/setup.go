package sso

import (
	"cmp"
	"context"
	"fmt"
	"reflect"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

var (
	errChangedMeanwhile = fault.New(fault.KindConflict, "SSO_CHANGED", "Somebody has just changed the connection. Look at it, and try again.")
	errNotOwner         = fault.New(fault.KindForbidden, membership.ErrForbidden.Code, "Only an owner can let a provider sign owners in.")
)

// Setup is an organization's single sign-on as its owners see it.
type Setup struct {
	enterprise.Addresses
	// Connection is nil where there is none.
	Connection *enterprise.Connection
}

// Settings is a connection's form as it was typed. What is empty or nil stays as it is.
type Settings struct {
	Protocol                       string
	MetadataXML                    []byte
	MetadataURL                    string
	Issuer, ClientID, ClientSecret string
	DefaultRole                    string
	GroupRoles                     map[string]string
	Enabled, Enforce               *bool
	// BeginsOff makes a new provider start disabled. A new provider is never enforced at first.
	BeginsOff bool
}

// Setup reads an organization's SSO setup.
func (s *Service) Setup(ctx context.Context, a access.Actor, orgID string) (Setup, error) {
	org, err := s.connections.Enter(ctx, a, orgID)
	if err != nil {
		return Setup{}, err
	}
	setup := Setup{Addresses: enterprise.AddressesOf(s.site.URL, org.ID)}
	c, err := s.store.Connections().Of(ctx, org.ID)
	if err == nil {
		setup.Connection = &c
	}
	return setup, fault.Replace(err, nil)
}

// Save makes or changes the connection. Another provider is another connection, which begins untested.
func (s *Service) Save(ctx context.Context, a access.Actor, orgID string, typed Settings, stepUp stepup.Credentials) (Setup, error) {
	org, err := s.connections.Enter(ctx, a, orgID)
	if err != nil {
		return Setup{}, err
	}
	seen, err := s.store.Connections().Of(ctx, org.ID)
	if fault.Missing(err) {
		err = s.connections.NeedPlan(ctx, s.store, org.Tenant)
	}
	if err != nil {
		return Setup{}, err
	}
	// Contact the provider outside the transaction, and validate everything before a step-up code is used up.
	met, err := s.loadProvider(ctx, org.ID, seen, typed)
	if err == nil {
		_, err = s.apply(ctx, s.store, org, seen, met, typed)
	}
	if err != nil {
		return Setup{}, err
	}
	err = s.connections.Change(ctx, a, org.ID, stepUp, func(tx store.Repos, org access.Org) error {
		before, err := tx.Connections().Of(ctx, org.ID)
		if fault.Replace(err, nil) != nil || before.ID != seen.ID {
			return cmp.Or[error](fault.Replace(err, nil), errChangedMeanwhile)
		}
		c, err := s.apply(ctx, tx, org, before, met, typed)
		if err != nil {
			return err
		}
		if err := tx.Connections().Save(ctx, c); err != nil {
			return err
		}
		if !reflect.DeepEqual(before.Roles, c.Roles) {
			if err := s.followNewRoles(ctx, tx, org.Tenant, a.Origin()); err != nil {
				return err
			}
		}
		did := whatChanged(before, c)
		if did != "" && !c.SpeaksForOwners {
			did += ". Owners cannot sign in through it until one of them confirms it in the settings"
		}
		return s.announce(ctx, tx, a, org.Tenant, event.ConnectionUpdated, c, did)
	})
	if err != nil {
		return Setup{}, err
	}
	return s.Setup(ctx, a, org.ID)
}

// apply applies a form, and the provider that it named if any, to a connection, which is zero where there was none.
func (s *Service) apply(
	ctx context.Context, repos store.Common, org access.Org, c enterprise.Connection, met *loadedProvider, typed Settings,
) (_ enterprise.Connection, err error) {
	before := c
	if met != nil && !met.provider.Same(c.Provider) {
		c = enterprise.Connection{OrgID: org.ID, ID: s.random.ID(), Roles: c.Roles, Enabled: !typed.BeginsOff, CreatedAt: s.clock.Now()}
	}
	if met != nil {
		c.Trust(met.provider, org.Role)
		c.Sealed, c.CheckedAt = met.sealed, s.clock.Now()
	}
	wrong := fault.Fields{}
	c.Roles.Default, err = enterprise.ParseRole(s.roles, org.Role, "defaultRole",
		cmp.Or(typed.DefaultRole, string(s.connections.RolesOf(c).Default)))
	wrong.Check("defaultRole", err)
	if typed.GroupRoles != nil {
		c.Roles.Groups, err = enterprise.ParseGroups(s.roles, org.Role, typed.GroupRoles)
		wrong.Check("groupRoles", err)
	}
	enabled := *cmp.Or(typed.Enabled, &c.Enabled)
	if err := cmp.Or(wrong.Err(), c.Switch(enabled, *cmp.Or(typed.Enforce, new(c.Enforce && enabled)))); err != nil {
		return c, err
	}
	if c.ID != before.ID || (c.Enforce && !before.Enforce) {
		return c, s.connections.NeedPlan(ctx, repos, org.Tenant)
	}
	return c, nil
}

// whatChanged describes a change that affects who can log in, or returns "".
func whatChanged(before, c enterprise.Connection) string {
	switch {
	case before.ID != c.ID:
		return "connected the identity provider " + c.Provider.Issuer
	case before.Enforce != c.Enforce && c.Enforce:
		return "made single sign-on required"
	case before.Enforce != c.Enforce:
		return "made single sign-on optional"
	case !reflect.DeepEqual(before.Provider, c.Provider):
		return "replaced the identity provider's certificates or addresses"
	}
	return ""
}

func (s *Service) announce(
	ctx context.Context, tx store.Repos, a access.Actor, org tenant.Tenant, t event.Type, c enterprise.Connection, did string,
) error {
	if err := s.connections.Enforce(ctx, tx, org); err != nil {
		return err
	}
	if err := s.audit.Record(ctx, tx, a.Origin(), event.OfConnection(t, org, c, s.clock.Now())); err != nil || did == "" {
		return err
	}
	return s.connections.TellOwners(ctx, tx, org, fmt.Sprintf("%s %s.", a.User.Email, did))
}

// Confirm records an owner's approval for the provider to log owners in too. fingerprint identifies the provider that they reviewed.
func (s *Service) Confirm(ctx context.Context, a access.Actor, orgID, fingerprint string, stepUp stepup.Credentials) (Setup, error) {
	err := s.connections.Change(ctx, a, orgID, stepUp, func(tx store.Repos, org access.Org) error {
		c, err := tx.Connections().Of(ctx, org.ID)
		switch {
		case err != nil:
			return fault.Replace(err, enterprise.ErrNoConnection)
		case org.Role != membership.Owner:
			return errNotOwner
		case fingerprint == "":
			return fault.Invalid("fingerprint", "Send the fingerprint of the connection, as you have read it.")
		case c.Provider.Fingerprint() != fingerprint:
			return errChangedMeanwhile
		case c.SpeaksForOwners:
			return nil
		}
		c.Trust(c.Provider, org.Role)
		if err := tx.Connections().Save(ctx, c); err != nil {
			return err
		}
		return s.announce(ctx, tx, a, org.Tenant, event.ConnectionUpdated, c, "confirmed that "+c.Provider.Issuer+" may sign owners in")
	})
	if err != nil {
		return Setup{}, err
	}
	return s.Setup(ctx, a, orgID)
}

// Remove ends the connection, and the sessions that depend only on it. Members stay, and those without a password can reset one.
func (s *Service) Remove(ctx context.Context, a access.Actor, orgID string, stepUp stepup.Credentials) error {
	return s.connections.Change(ctx, a, orgID, stepUp, func(tx store.Repos, org access.Org) error {
		c, err := tx.Connections().Of(ctx, org.ID)
		if err != nil {
			return fault.Replace(err, enterprise.ErrNoConnection)
		}
		if err := tx.Connections().Delete(ctx, org.ID); err != nil {
			return err
		}
		c.Enabled, c.Enforce = false, false
		return s.announce(ctx, tx, a, org.Tenant, event.ConnectionRemoved, c, "removed single sign-on")
	})
}

// InPlan reports whether an organization's plan includes single sign-on.
func (s *Service) InPlan(ctx context.Context, org tenant.Tenant) bool {
	return s.connections.NeedPlan(ctx, s.store, org) == nil
}
