title: Members and invitations
about: |-
  The built-in roles are `owner`, `admin`, `accountant` and `viewer`, and `ROLES_FILE` replaces them. Nobody grants, changes or removes a
  role that has a permission which they lack, and only an owner makes an owner.
operations:
  listMembers:
    about: |-
      Needs `member:read`.
    parameters:
      forRemoval: ["`true` needs `member:remove` instead, and works while the organization is closed."]
  changeRole: |-
    Needs `member:change-role`. Giving a privileged role or demoting an owner takes proof of the client, or a step-up. 409 `LAST_OWNER` where
    no owner would be left.
  removeMember: |-
    Needs `member:remove`, but anybody may remove themselves. It works while the organization is closed, and holds from the member's next
    request. Removing an owner takes a step-up, except from the client that signed in. 409 `LAST_OWNER` where no owner would be left.
    Their API keys are paused. Unless they removed themselves, neither SSO nor SCIM brings them back, and an invitation does.
  giveSeat: |-
    Needs `member:change-role`, and proof of the client or a step-up. Where the team is larger than its plan's `seats`, this member gets
    the seat of `from`, who then gets 403 `NO_SEAT`. It also works before the plan shrinks. A repeat changes nothing.
  listInvites: |-
    Needs `member:invite`. Lists the invitations that the organization has sent.
  invite: |-
    Needs `member:invite`. Mails a link that works once, for 7 days, and for that address only. A privileged role takes proof of
    the client, or a step-up. 409 `ALREADY_MEMBER`, `ALREADY_INVITED`, or `SEAT_LIMIT_REACHED`, for which open invitations count.
  resendInvite: |-
    Needs `member:invite`. The old link stops working, and the new one lasts 7 days. A privileged role takes proof of the client, or
    a step-up.
  revokeInvite: |-
    Needs `member:invite`. Its link stops working, and its seat is free.
  peekInvite: |-
    For the page that an invitation's link opens: it says who invites to what, and whether to ask for a new password or for a sign-in.
  acceptInvite: |-
    Somebody who has no account sends `token`, `fullName` and `password` without an access token, and is signed in. Somebody who has one
    sends `token` with their access token. 403 `INVITE_EMAIL_MISMATCH` where that is another address's, and 409 `SEAT_LIMIT_REACHED`.
  listReceivedInvites: |-
    Lists what the signed-in user can accept without a link. An entry with `domain` is an offer to everybody on that verified domain.
  acceptReceivedInvite: |-
    Makes the user a member, and gives an access token for that organization. 409 `SEAT_LIMIT_REACHED` where the plan is full.
  declineReceivedInvite: |-
    Declines an invitation to the user's own address. Declining the seat of an organization's last owner follows the rule for deleting an
    account, and takes a step-up.
shapes:
  SeatInput:
    from: ["The user id of the member who gives up their seat. An owner's goes only to another owner.", *user]
  Member:
    noSeat: ["Present in a list, for a member who has no access because the plan has too few seats."]
    userId: ["The member's user id.", *user]
    email: ["Their address.", *colleague]
    firstName: ["Their first name.", Sam]
    lastName: ["Their last name.", Example]
    role: ["Their role.", accountant]
    mfaEnabled: ["Whether they have a second factor.", false]
    joinedAt: ["When they became a member.", *earlier]
  RoleInput:
    role: ["The new role.", admin]
  InviteInput: &invite-input
    email: ["The address to invite.", *colleague]
    role: ["The role that they will have.", accountant]
  AdminInviteInput: *invite-input
  Invite:
    id: ["The invitation's id.", *id]
    email: ["The address that is invited.", *colleague]
    role: ["The role that is offered.", accountant]
    inviterId: ["The id of the user who sent it. Empty where your backend did.", *user]
    createdAt: ["When it was made.", *earlier]
    expiresAt: ["When its link stops working.", *now]
  Invitation:
    id: ["The id by which it is accepted or declined.", *id]
    valid: ["Always true: a dead link is a 400.", true]
    email: ["The address that is invited.", *colleague]
    role: ["The role that is offered.", accountant]
    orgId: ["The organization's id.", *org]
    orgName: ["Its name.", Acme]
    avatarUrl: ["The address of its picture, or null.", null]
    inviter: ["The name of whoever invites.", Alex Example]
    domain: ["The verified domain, where this is an offer to everybody on it."]
    hasAccount: ["Whether the address has an account, and so must sign in to accept.", false]
    expiresAt: ["When the invitation ends.", *now]
  AcceptInviteInput:
    token: ["The `token` in the mailed link.", *token]
    password: ["A new user's password. It may be left out where `EMAIL_SIGN_IN` is on."]
    fullName: ["A new user's first and last name."]
