package event

import (
	"maps"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/apikey"
)

// What the host's backend and support do. These stay in the audit log.
const (
	BackendKeyCreated    Type = "admin.key_created"
	BackendKeyDeleted    Type = "admin.key_deleted"
	OrgKeyCreated        Type = "key.created"
	OrgKeyDeleted        Type = "key.deleted"
	OrgKeyPaused         Type = "key.paused"
	OrgKeyTakenOver      Type = "key.taken_over"
	AdminRemoved         Type = "admin.removed"
	ImpersonationAllowed Type = "impersonation.allowed"
	ImpersonationStarted Type = "impersonation.started"
	ResetSent            Type = "admin.reset_sent"
	PasswordSet          Type = "password.set"
	DataExported         Type = "account.exported"
	Erased               Type = "account.erased"
)

// OfKey describes something that happened to a key of either kind.
func OfKey(t Type, k apikey.Key) Event {
	var powers []string
	for _, s := range k.Scopes {
		powers = append(powers, string(s))
	}
	for _, p := range k.Permissions {
		powers = append(powers, string(p))
	}
	e := Event{Type: t, Realm: k.Realm, OrgID: k.OrgID, Detail: Detail{"name": k.Name, "keyId": k.ID}}
	return e.With("scope", strings.Join(powers, " ")).WithTime("expiresAt", k.ExpiresAt)
}

// Data is what the host app is told, by webhook and in the feed alike.
func (e Event) Data() Detail {
	data := Detail{}
	maps.Copy(data, e.Detail)
	data["realm"] = string(e.Realm)
	for name, id := range map[string]string{"orgId": e.OrgID, "userId": e.UserID, "actorId": e.ActorID} {
		if id != "" {
			data[name] = id
		}
	}
	return data
}

// impersonal lists the details that hold no personal data. All others are removed when a user is erased.
var impersonal = []string{
	"accountType", "actorKeyId", "app", "cause", "clientId", "impersonatedBy", "previousRole", "refusal", "role", "scope", "state",
	"subscriptionId", "way",
}

// WithoutSubject returns the event without the personal data of the user whom it is about. Ids stay, but no longer lead anywhere.
func (e Event) WithoutSubject() Event {
	e.Detail = maps.Clone(e.Detail)
	maps.DeleteFunc(e.Detail, func(name, _ string) bool { return !slices.Contains(impersonal, name) })
	if e.ActorID == e.UserID && e.ActorID != "" || e.ActorEmail == "" {
		return e.WithoutActor()
	}
	return e
}

// WithoutActor returns the event without its actor's personal data.
func (e Event) WithoutActor() Event {
	e.ActorEmail, e.IP = "", ""
	return e
}
