package api

import (
	"encoding/json"
	"time"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/ports/store"
)

type OrgBody struct {
	OrgID      string          `json:"orgId"`
	Name       string          `json:"name"`
	Slug       string          `json:"slug"`
	Type       string          `json:"type" enum:"tenant,business"`
	Status     string          `json:"status" enum:"pending,trialing,active,past_due,suspended,archived"`
	Plan       *string         `json:"plan"`
	Role       string          `json:"role"`
	AvatarURL  *string         `json:"avatarUrl"`
	Country    *string         `json:"country"`
	Currency   *string         `json:"currency"`
	RequireMFA bool            `json:"requireMfa"`
	Schema     string          `json:"schema,omitempty"`
	ExternalID *string         `json:"externalId"`
	Metadata   json.RawMessage `json:"metadata"`
}

func (a *API) ShapeOrg(o access.Org) OrgBody {
	body := OrgBody{
		OrgID: o.ID, Name: o.Name, Slug: o.Slug, Type: "tenant", Status: string(o.State), Plan: OrNull(o.Plan.PlanID),
		Role: string(o.Role), AvatarURL: OrNull(a.site.AvatarURL(o.AvatarKey)), Country: OrNull(o.Country),
		Currency: OrNull(o.Currency), RequireMFA: o.RequireMFA, Schema: o.StorageName, ExternalID: OrNull(o.ExternalID),
		Metadata: o.Metadata.JSON(),
	}
	if o.IsBusiness() {
		body.Type = "business"
	}
	return body
}

// OrgOrNull is ShapeOrg for an organization that may be absent.
func (a *API) OrgOrNull(o *access.Org) *OrgBody {
	if o == nil {
		return nil
	}
	return new(a.ShapeOrg(*o))
}

// OrgOrError is ShapeOrg for a use case's results.
func (a *API) OrgOrError(o access.Org, err error) (OrgBody, error) { return a.ShapeOrg(o), err }

type AuditEventBody struct {
	ID         string            `json:"id"`
	Type       string            `json:"type"`
	ActorID    *string           `json:"actorId"`
	ActorEmail *string           `json:"actorEmail"`
	OrgID      *string           `json:"orgId"`
	UserID     *string           `json:"userId"`
	IP         *string           `json:"ip"`
	Details    map[string]string `json:"details"`
	CreatedAt  time.Time         `json:"createdAt"`
}

func ShapeEvent(e event.Event) AuditEventBody {
	return AuditEventBody{
		ID: e.ID, Type: string(e.Type), ActorID: OrNull(e.ActorID), ActorEmail: OrNull(e.ActorEmail), OrgID: OrNull(e.OrgID),
		UserID: OrNull(e.UserID), IP: OrNull(e.IP), Details: OrEmpty(e.Detail), CreatedAt: e.At,
	}
}

type OrgInput struct {
	Name       *string `json:"name,omitempty"`
	Country    *string `json:"country,omitempty"`
	Currency   *string `json:"currency,omitempty"`
	RequireMFA *bool   `json:"requireMfa,omitempty"`
}

type MemberBody struct {
	UserID     string    `json:"userId"`
	Email      string    `json:"email"`
	FirstName  string    `json:"firstName"`
	LastName   string    `json:"lastName"`
	Role       string    `json:"role"`
	MFAEnabled bool      `json:"mfaEnabled"`
	JoinedAt   time.Time `json:"joinedAt"`
	NoSeat     bool      `json:"noSeat,omitempty"`
}

func ShapeMember(m store.Member) MemberBody {
	return MemberBody{
		UserID: m.User.ID, Email: string(m.User.Email), FirstName: m.User.FirstName, LastName: m.User.LastName,
		Role: string(m.Membership.Role), MFAEnabled: m.User.HasSecondFactor(), JoinedAt: m.Membership.CreatedAt, NoSeat: m.Unseated,
	}
}

type SeatInput struct {
	From string `json:"from"`
}

type InviteBody struct {
	ID        string    `json:"id"`
	Email     string    `json:"email"`
	Role      string    `json:"role"`
	InviterID string    `json:"inviterId"`
	CreatedAt time.Time `json:"createdAt"`
	ExpiresAt time.Time `json:"expiresAt"`
}

func ShapeInvite(i invite.Invite) InviteBody {
	return InviteBody{
		ID: i.ID, Email: string(i.Email), Role: string(i.Role), InviterID: i.InviterID, CreatedAt: i.CreatedAt, ExpiresAt: i.ExpiresAt,
	}
}

type OnboardingBody struct {
	CompletedSteps []string   `json:"completedSteps"`
	RequiredSteps  []string   `json:"requiredSteps"`
	CompletedAt    *time.Time `json:"completedAt"`
}

func ShapeOnboarding(o members.Onboarding, err error) (OnboardingBody, error) {
	return OnboardingBody{
		CompletedSteps: Each(o.Completed, AsString), RequiredSteps: Each(o.Required, AsString), CompletedAt: TimeOrNull(o.CompletedAt),
	}, err
}

type StepInput struct {
	Step string `json:"step"`
}
