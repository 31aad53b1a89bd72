package event

import (
	"strconv"
	"time"

	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/tenant"
)

// What happens to an organization's domains and its connection. Those that begin with organization are published.
const (
	DomainAdded       Type = "domain.added"
	DomainUpdated     Type = "domain.updated"
	DomainVerified    Type = "organization.domain_verified"
	DomainRemoved     Type = "organization.domain_removed"
	ConnectionUpdated Type = "organization.sso_updated"
	ConnectionRemoved Type = "organization.sso_removed"
	ConnectionTested  Type = "sso.tested"
)

// OfDomain describes something that happened to a domain.
func OfDomain(t Type, o tenant.Tenant, d enterprise.Domain, now time.Time) Event {
	return OfOrg(t, o, now).With("domain", d.Name).With("joinRole", string(d.JoinRole))
}

// OfConnection describes something that happened to a connection.
func OfConnection(t Type, o tenant.Tenant, c enterprise.Connection, now time.Time) Event {
	return OfOrg(t, o, now).With("protocol", string(c.Provider.Protocol)).With("issuer", c.Provider.Issuer).
		With("enabled", strconv.FormatBool(c.Enabled)).With("enforce", strconv.FormatBool(c.Enforce)).
		With("speaksForOwners", strconv.FormatBool(c.SpeaksForOwners))
}
