// Package staff says which account belongs to a person whom an organization's provider names, by SSO or by SCIM.
//
// A person is known by an id: their entry in the directory, its externalId, or their SSO subject. An address finds only an
// account that no id claims for somebody else. Where one does, that account releases the address.
package staff

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Service opens an organization's Staff.
type Service struct {
	outbox *outbox.Outbox
	users  *users.Service
	orgs   *orgs.Service
	audit  *audit.Log
	random ports.Random
	site   site.Site
}

// New returns a Service.
func New(outbox *outbox.Outbox, users *users.Service, orgs *orgs.Service, audit *audit.Log, random ports.Random, site site.Site) *Service {
	return &Service{outbox, users, orgs, audit, random, site}
}

// Staff is one organization's staff, for one transaction.
type Staff struct {
	Domains enterprise.Domains
	// Directory is zero where there has never been one.
	Directory directory.Directory

	s     *Service
	tx    store.Repos
	orgID string
	by    event.Origin
}

// Open waits until no other transaction works on the organization's staff. Call it before taking any lock.
func (s *Service) Open(ctx context.Context, tx store.Repos, orgID string, by event.Origin) (*Staff, error) {
	if err := tx.AdvisoryLock(ctx, "staff "+orgID); err != nil {
		return nil, err
	}
	domains, domainsErr := tx.Domains().Of(ctx, orgID)
	d, err := tx.Directories().Of(ctx, orgID)
	return &Staff{Domains: domains, Directory: d, s: s, tx: tx, orgID: orgID, by: by}, cmp.Or(domainsErr, fault.Replace(err, nil))
}

// staffAccount is a locked account with all that the organization knows of it.
type staffAccount struct {
	user.User
	// entry is zero where the directory has never listed the account.
	entry directory.Person
	// subject is empty where SSO knows the account by nothing but its address.
	subject string
	// proposed is an address that waits for the user to confirm it.
	proposed user.Email
	member   bool
	// owner and shared count reserved memberships too. shared is set for an account that is in another organization.
	owner, shared bool
}

// unused reports whether a directory created the account and nobody has used it.
func (h *staffAccount) unused() bool {
	return !h.EmailVerified && !MayBeStrangers(h.User) && h.ExternalID == "" && !h.Disabled && !h.owner && !h.shared
}

// MayBeStrangers reports whether a stranger could have set up the account: it has a login method, but its address is unverified.
func MayBeStrangers(u user.User) bool {
	return !u.EmailVerified && (u.HasPassword() || u.SignUp != nil || !u.LastSignInAt.IsZero())
}

// manages reports whether the organization may still manage an account: it is a member, or on one of its domains.
func (st *Staff) manages(h *staffAccount) bool {
	return h != nil && (h.member || st.Domains.Cover(h.Email))
}

// byID gives nil where there is no such account. So does byEmail.
func (st *Staff) byID(ctx context.Context, userID string) (*staffAccount, error) {
	if userID == "" {
		return nil, nil
	}
	u, err := st.tx.Users().Lock(ctx, realm.Platform, userID)
	if err != nil {
		return nil, fault.Replace(err, nil)
	}
	return st.describe(ctx, u)
}

func (st *Staff) byEmail(ctx context.Context, email user.Email) (*staffAccount, error) {
	u, err := users.LockByEmail(ctx, st.tx, access.Caller{Realm: st.s.site.Platform()}, email)
	if err != nil {
		return nil, fault.Replace(err, nil)
	}
	return st.describe(ctx, u)
}

func (st *Staff) bySubject(ctx context.Context, subject string) (*staffAccount, error) {
	if subject == "" {
		return nil, nil
	}
	userID, err := st.tx.Connections().UserOf(ctx, st.connection(), subject)
	if err != nil {
		return nil, fault.Replace(err, nil)
	}
	return st.byID(ctx, userID)
}

func (st *Staff) connection() enterprise.Connection { return enterprise.Connection{OrgID: st.orgID} }

func (st *Staff) describe(ctx context.Context, u user.User) (*staffAccount, error) {
	h := &staffAccount{User: u}
	entry, entryErr := st.tx.Directories().ByAccount(ctx, st.orgID, u.ID)
	subject, subjectErr := st.tx.Connections().SubjectOf(ctx, st.connection(), u.ID)
	proposals, proposalsErr := st.tx.Proposals().OfUser(ctx, u.ID)
	memberships, seatsErr := st.tx.Memberships().OfUser(ctx, u.ID)
	if err := cmp.Or(fault.Replace(entryErr, nil), fault.Replace(subjectErr, nil), proposalsErr, seatsErr); err != nil {
		return nil, err
	}
	h.entry = entry
	for _, p := range proposals {
		if p.OrgID == st.orgID {
			h.proposed = p.Email
		}
	}
	if !slices.Contains([]user.Email{u.Email.Former(), h.proposed, entry.Email}, user.Email(strings.ToLower(subject))) {
		h.subject = subject
	}
	count := func(orgID string, role membership.Role) {
		h.shared = h.shared || orgID != st.orgID
		h.owner = h.owner || (orgID == st.orgID && role == membership.Owner)
	}
	for _, m := range memberships {
		h.member = h.member || m.Tenant.ID == st.orgID
		count(m.Tenant.ID, m.Role)
	}
	return h, st.s.orgs.EachReservation(ctx, st.tx, u, func(kept invite.Invite) error {
		count(kept.OrgID, kept.Role)
		return nil
	})
}

// differsFromSubject reports whether an entry's id and an SSO subject belong to different people. That can be known only if the
// provider uses the same ids for SCIM and SSO.
func (st *Staff) differsFromSubject(ctx context.Context, personID, subject string) (bool, error) {
	if !directory.Differ(personID, subject) {
		return false, nil
	}
	return st.tx.Directories().SharesIDs(ctx, st.orgID)
}
