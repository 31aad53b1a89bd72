// Package event holds what happened: the audit log, part of which also goes to the host app.
package event

import (
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/realm"
)

// Type names what happened.
type Type string

// Changes that are published to the host app.
const (
	UserCreated         Type = "user.created"
	UserVerified        Type = "user.verified"
	UserUpdated         Type = "user.updated"
	UserEmailChanged    Type = "user.email_changed"
	UserDisabled        Type = "user.disabled"
	UserEnabled         Type = "user.enabled"
	UserDeleted         Type = "user.deleted"
	OrgCreated          Type = "organization.created"
	OrgActivated        Type = "organization.activated"
	OrgUpdated          Type = "organization.updated"
	OrgStorageReady     Type = "organization.storage_ready"
	OrgOnboarded        Type = "organization.onboarded"
	OrgSuspended        Type = "organization.suspended"
	OrgRestored         Type = "organization.restored"
	OrgDeleted          Type = "organization.deleted"
	MemberAdded         Type = "membership.created"
	MemberRoleChanged   Type = "membership.updated"
	MemberRemoved       Type = "membership.deleted"
	SubscriptionUpdated Type = "subscription.updated"
	WholesaleApplied    Type = "wholesale.applied"
	WholesaleApproved   Type = "wholesale.approved"
	WholesaleRejected   Type = "wholesale.rejected"
	ConsentGranted      Type = "consent.granted"
	ConsentRevoked      Type = "consent.revoked"
)

// Events that stay in the audit log.
const (
	SignedIn             Type = "session.created"
	SignInFailed         Type = "session.refused"
	SignedOut            Type = "session.ended"
	LoginConfirmed       Type = "session.confirmed"
	SignedOutEverywhere  Type = "session.all_ended"
	RefreshReused        Type = "session.reuse_detected"
	PasswordChanged      Type = "password.changed"
	PasswordReset        Type = "password.reset"
	FactorEnabled        Type = "mfa.enabled"
	FactorDisabled       Type = "mfa.disabled"
	FactorRefused        Type = "mfa.refused"
	RecoveryCodesRenewed Type = "mfa.recovery_codes_renewed"
	RecoveryCodeUsed     Type = "mfa.recovery_code_used"
	PasskeyAdded         Type = "passkey.added"
	PasskeyRemoved       Type = "passkey.removed"
	SSOLinked            Type = "sso.linked"
	SSOUnlinked          Type = "sso.unlinked"
	InviteSent           Type = "invite.sent"
	InviteRevoked        Type = "invite.revoked"
	CustomersExported    Type = "customers.exported"
	UnknownPrice         Type = "billing.unknown_price"
	SurplusSubscription  Type = "billing.surplus_subscription"
	RefundSettled        Type = "billing.refund_settled"
	SubscriptionReplaced Type = "billing.subscription_replaced"
	AppSignedIn          Type = "app.signed_in"
	AppSignedOut         Type = "app.signed_out"
	AppTokenReused       Type = "app.reuse_detected"
	AppCreated           Type = "admin.app_created"
	AppUpdated           Type = "admin.app_updated"
	AppSecretRotated     Type = "admin.app_secret_rotated"
	AppDeleted           Type = "admin.app_deleted"
	AdminCreated         Type = "admin.created"
	ActivationResent     Type = "admin.activation_resent"
	EverybodySignedOut   Type = "admin.everybody_signed_out"
	JobRetried           Type = "admin.job_retried"
	Imported             Type = "admin.imported"
	BackupRestored       Type = "admin.backup_restored"
	KeysRotated          Type = "admin.keys_rotated"
)

// Published reports whether the host app is told.
func (t Type) Published() bool {
	switch topic, _, _ := strings.Cut(string(t), "."); topic {
	case "user", "organization", "membership", "subscription", "usage", "wholesale", "consent":
		return true
	}
	return false
}

// Detail holds an event's details by name. It never holds a secret.
type Detail map[string]string

// Event is one entry of the audit log.
type Event struct {
	ID    string
	Realm realm.ID
	Type  Type
	// ActorID and ActorEmail say who did it. Both are empty where Foyer itself did.
	ActorID    string
	ActorEmail string
	// OrgID and UserID say what it was done to. Either may be empty.
	OrgID  string
	UserID string
	IP     string
	Detail Detail
	At     time.Time
}
