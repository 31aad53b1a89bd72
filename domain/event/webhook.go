package event

// What admins do to webhook endpoints. These stay in the audit log.
const (
	WebhookCreated       Type = "admin.webhook_created"
	WebhookUpdated       Type = "admin.webhook_updated"
	WebhookDeleted       Type = "admin.webhook_deleted"
	WebhookSecretRotated Type = "admin.webhook_secret_rotated"
	WebhookTested        Type = "admin.webhook_tested"
	WebhookReplayed      Type = "admin.webhook_replayed"
)

// WebhookTest is posted to one endpoint when an admin asks for it, and is never stored.
const WebhookTest Type = "webhook.test"

// PublishedTypes lists the types that an endpoint can ask for.
func PublishedTypes() []Type {
	return []Type{
		DirectoryConnected, DirectoryDisconnected, DomainVerified, DomainRemoved, ConnectionUpdated, ConnectionRemoved, UserCreated,
		UserVerified, UserUpdated, UserEmailChanged, UserDisabled, UserEnabled, UserDeleted, OrgCreated, OrgActivated, OrgUpdated,
		OrgStorageReady, OrgOnboarded, OrgSuspended, OrgRestored, OrgDeleted, MemberAdded, MemberRoleChanged, MemberRemoved,
		SubscriptionUpdated, WholesaleApplied, WholesaleApproved, WholesaleRejected, ConsentGranted, ConsentRevoked, DisputeOpened,
		DisputeClosed, InvoiceFailed, InvoiceResolved, UsageLow, UsageRefused, UsageExhausted,
	}
}
