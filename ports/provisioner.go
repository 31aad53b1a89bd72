package ports

import "context"

// TenantProvisioner prepares the host app's storage for an organization.
type TenantProvisioner interface {
	// Provision brings the storage up to date. It is called again after a failure and by each
	// `foyer migrate`, perhaps twice at once, and must do only what is still to do.
	Provision(ctx context.Context, s TenantStorage) error
}

// TenantStorage says whose storage to prepare.
type TenantStorage struct {
	OrgID string
	// Name is "tenant_" and 12 random lower-case letters and digits. It never changes.
	Name string
	// Country is an ISO 3166-1 code, or empty.
	Country string
}
