// Package organization has the pages on which members join, set up and run an organization.
package organization

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/apikeys"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/customers"
	"github.com/foyer-project/foyer/application/teams"
)

type pages struct {
	core      *web.Core
	gate      *access.Gate
	members   *members.Service
	login     *login.Service
	accounts  *account.Service
	teams     *teams.Service
	customers *customers.Service
	keys      *apikeys.Service
	site      site.Site
}

// Mount adds the pages.
func Mount(
	core *web.Core, gate *access.Gate, members *members.Service, login *login.Service, accounts *account.Service, teams *teams.Service,
	customers *customers.Service, keys *apikeys.Service, site site.Site,
) {
	p := &pages{core, gate, members, login, accounts, teams, customers, keys, site}
	for _, r := range p.core.EveryRealm() {
		p.mountIn(r)
	}
	user, member := p.core.Platform().Behind(web.SignedIn), p.core.Platform().Behind(web.InOrganization)
	user.Within(access.Work).Page("/dashboard", p.showDashboard)
	user.Page("/organizations/claim", p.showClaim).Post("", p.claimOrganization)
	member.Page("/onboarding", p.showOnboarding).Edit("", p.takeStep).ForSupport().Post("/skip", p.skipStep)
	member.Page("/settings/members/:id/seat", p.showSeatChoice).Post("", p.giveSeat)
	if !p.site.Customers {
		return
	}
	member.Page("/settings/customers", p.showCustomers).Post("/export", p.exportCustomers)
	customer := member.Page("/settings/customers/:id", p.showCustomer).
		Post("/disable", p.setCustomerDisabled(true)).Post("/enable", p.setCustomerDisabled(false))
	if p.site.Wholesale {
		customer.Edit("/approve", p.approveWholesale).Edit("/reject", p.rejectWholesale)
	}
}

func (p *pages) mountIn(r web.Router) {
	r.Page("/invite", p.showInvitation).Post("", p.acceptInvitation)
	user, member := r.Behind(web.SignedIn), r.Behind(web.InOrganization)
	user.Page("/organizations", p.showOrganizations).
		Post("/invitations/:id/accept", p.acceptReceived).Post("/invitations/:id/decline", p.declineReceived).
		ForSupport().PostIn(access.Work, "/switch", p.switchOrganization)
	user.Page("/organizations/new", p.showNewOrganization).Post("", p.createOrganization)
	user.Within(access.Work).Redirect("/settings", "/settings/organization")
	member.Page("/settings/organization", p.showOrganization).Edit("", p.updateOrganization).
		Upload("/avatar", p.setAvatar).Post("/avatar/remove", p.removeAvatar).Post("/leave", p.leaveOrganization)
	member.Page("/settings/organization/delete", p.showOrganizationDeletion).Guarded(p.deleteOrganization)
	member.Page("/settings/members", p.showMembers).
		Post("/invites", p.inviteMember).Post("/invites/:id/resend", p.resendInvite).Post("/invites/:id/revoke", p.revokeInvite).
		Post("/:id/role", p.changeRole).Post("/:id/remove", p.removeMember)
	member.Page("/settings/members/:id/owner", p.showMakeOwner).Guarded(p.makeOwner)
	member.Page("/settings/members/:id/keys", p.showRemovalWithKeys).Guarded(p.removeWithKeys)
	member.Page("/settings/members/invites/:id/owner", p.showOwnerResend).Guarded(p.resendInvite)
	member.Page("/settings/keys", p.showKeys).Post("/:id/delete", p.deleteKey)
	member.Page("/settings/keys/new", p.showNewKey).Guarded(p.createKey)
	member.Page("/settings/keys/:id/take-over", p.showTakeOver).Guarded(p.takeOverKey)
	member.Page("/settings/audit", p.showAudit)
}
