package members

import (
	"cmp"
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/metadata"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// NewOrg describes an organization that the host creates. It names the owner by id or by email address.
type NewOrg struct {
	Details
	metadata.Change
	OwnerID, OwnerEmail string
}

// Create creates an organization. If the owner's address is unverified, it emails an activation link and the organization waits for
// that, as after a checkout.
func (h Host) Create(ctx context.Context, attempt *idempotency.Attempt, n NewOrg) (tenant.Tenant, error) {
	return idempotency.Tx(ctx, h.s.store, attempt, func(tx store.Repos) (t tenant.Tenant, err error) {
		wrong := fault.Fields{}
		n.write(wrong, &t)
		n.Change.Apply(wrong, &t.ExternalID, &t.Metadata, &t.PrivateMetadata)
		owner, unproved, err := h.owner(ctx, tx, wrong, n)
		if err := cmp.Or(err, wrong.Err()); err != nil {
			return t, err
		}
		if unproved {
			t.AwaitOwner()
		}
		if t, err = h.s.orgs.Create(ctx, tx, h.By, t, owner); err != nil || !unproved {
			return t, err
		}
		return t, h.s.users.SendOrgReady(ctx, tx, owner, t, "")
	})
}

// owner locks the owner, and reports whether they have yet to verify their address.
func (h Host) owner(ctx context.Context, tx store.Identity, wrong fault.Fields, n NewOrg) (owner user.User, unproved bool, err error) {
	field := "ownerId"
	switch {
	case (n.OwnerID == "") == (n.OwnerEmail == ""):
		wrong[field], wrong["ownerEmail"] = "Name the owner by either ownerId or ownerEmail.", "Name the owner by either ownerId or ownerEmail."
		return owner, false, nil
	case n.OwnerID != "":
		owner, err = tx.Users().Lock(ctx, h.Realm.ID, n.OwnerID)
	default:
		field = "ownerEmail"
		email, bad := user.ParseEmail(n.OwnerEmail)
		if wrong.Check(field, bad); wrong[field] != "" {
			return owner, false, nil
		}
		owner, err = users.LockByEmail(ctx, tx, access.Caller{Realm: h.Realm}, email)
		if unproved = h.Realm.IsPlatform() && (fault.Missing(err) || owner.Unproved()); unproved {
			owner, err = h.s.users.Recipient(ctx, tx, user.User{Email: email})
		} else if owner.Unproved() {
			// Business customers have no activation link.
			wrong[field] = "That address is not verified, so anybody may have registered it. Wait until it is, or name the owner by ownerId."
		}
	}
	if fault.Missing(err) {
		wrong[field] = "There is no such user. Create them first."
	} else if owner.Blocked() {
		wrong.Check(field, user.ErrDisabled)
	}
	return owner, unproved, fault.Replace(err, nil)
}
