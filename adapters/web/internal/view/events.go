package view

import (
	"cmp"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/event"
)

// headlines holds labels for the events whose names do not read well.
var headlines = map[event.Type]string{
	event.UserCreated: "Account created", event.UserVerified: "Email address verified", event.UserUpdated: "Profile updated",
	event.UserEmailChanged: "Email address changed", event.UserDisabled: "Account disabled", event.UserEnabled: "Account enabled",
	event.UserDeleted: "Account deleted", event.OrgOnboarded: "Setup completed",
	event.MemberAdded: "Member joined", event.MemberRoleChanged: "Role changed", event.MemberRemoved: "Member removed",
	event.WholesaleApplied: "Applied for wholesale", event.SignedIn: "Signed in", event.SignInFailed: "Sign-in refused",
	event.SeatGiven:      "Seat given",
	event.LoginConfirmed: "Single sign-on confirmed",
	event.SignedOut:      "Signed out", event.SignedOutEverywhere: "Signed out everywhere",
	event.RefreshReused: "Reused token ended all sessions",
	event.FactorEnabled: "Second factor turned on", event.FactorDisabled: "Second factor turned off",
	event.FactorRefused:        "Wrong code entered",
	event.RecoveryCodesRenewed: "Recovery codes renewed", event.RecoveryCodeUsed: "Recovery code used",
	event.SSOLinked: "Single sign-on linked", event.SSOUnlinked: "Single sign-on unlinked",
	event.InviteSent: "Invitation sent", event.InviteRevoked: "Invitation withdrawn",
	event.UnknownPrice: "Unknown price seen", event.SurplusSubscription: "Surplus subscription cancelled",
	event.UsageLow: "Quota nearly used up", event.UsageExhausted: "Quota used up",
	event.UsageRefused: "Request too large for the quota", event.PlanChangeAsked: "Change of plan asked for",
	event.CancelAsked: "Subscription set to end", event.ResumeAsked: "Subscription resumed",
	event.DisputeOpened: "Payment disputed", event.DisputeClosed: "Dispute decided", event.ProblemSettled: "Payment problem settled",
	event.InvoiceFailed: "Invoice could not be issued", event.InvoiceResolved: "Invoice no longer stuck",
	event.TrialSet: "End of trial set", event.PlanGranted: "Plan granted", event.GrantRevoked: "Granted plan taken back",
	event.RefundSettled: "Refund settled", event.SubscriptionReplaced: "Old subscription cancelled for a new one",
	event.ActivationResent: "Activation link resent", event.EverybodySignedOut: "Everybody signed out", event.JobRetried: "Job retried",
	event.Imported:       "Data imported",
	event.KeysRotated:    "Keys rotated",
	event.ConsentGranted: "App allowed", event.ConsentRevoked: "App disconnected", event.AppSignedIn: "Signed in to an app",
	event.AppSignedOut:   "Signed out of an app",
	event.AppTokenReused: "Reused token ended an app's access", event.AppCreated: "App registered", event.AppUpdated: "App changed",
	event.AppSecretRotated: "App's secret replaced", event.AppDeleted: "App deleted",
	event.BackendKeyCreated: "Backend key made", event.BackendKeyDeleted: "Backend key deleted", event.OrgKeyCreated: "API key made",
	event.OrgKeyDeleted: "API key deleted",
	event.AdminCreated:  "Made a platform admin", event.AdminRemoved: "No longer a platform admin", event.ResetSent: "Reset link sent",
	event.ImpersonationAllowed: "Impersonation link made", event.ImpersonationStarted: "Support signed in as a user",
	event.LockoutLifted: "Lockout lifted",
	event.DataExported:  "Data downloaded", event.Erased: "Account erased",
	event.OrgKeyPaused: "API key paused", event.OrgKeyTakenOver: "API key taken over",
	event.DirectoryPaused: "SCIM token paused", event.EmailProposed: "New email address proposed",
	event.DirectoryConnected: "SCIM token created", event.DirectoryDisconnected: "SCIM token deleted",
	event.GroupCreated: "Directory group added", event.GroupRenamed: "Directory group renamed", event.GroupDeleted: "Directory group deleted",
	event.DomainVerified: "Domain verified", event.DomainRemoved: "Domain removed", event.ConnectionUpdated: "Single sign-on changed",
	event.ConnectionRemoved: "Single sign-on removed", event.ConnectionTested: "Single sign-on tested",
}

func happened(e event.Event) string { return cmp.Or(headlines[e.Type], Words(string(e.Type))) }

// particulars sums up the details that matter to a reader. The API gives all of them.
func particulars(e event.Event) string {
	d := e.Detail
	subject := d["email"]
	if subject == e.ActorEmail {
		subject = ""
	}
	parts := []string{
		subject, d["name"], d["app"], d["domain"], d["group"], d["issuer"], change(d["previousRole"], d["role"]),
		change(d["previousStatus"], d["status"]), change(d["previousPlan"], d["plan"]),
		nextPlan(d), Words(d["meter"]), Words(d["state"]),
		d["device"], Words(d["way"]), d["change"], d["companyName"], d["paymentTerms"], d["reason"], Words(d["refusal"]), Words(d["cause"]),
		d["priceId"], d["subscriptionId"], d["jobId"], d["host"],
	}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · ")
}

func change(from, to string) string {
	if from == "" || from == to {
		return Words(to)
	}
	return Words(from) + " → " + Words(to)
}
