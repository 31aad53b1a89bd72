title: "Backend: organizations"
about: |-
  What your own server does with any organization, its members, its plan and its usage. The seats, the last owner, the audit log and the
  events hold here as on the pages.
operations:
  adminListOrgs:
    about: |-
      Lists those that match every filter. An unknown status or plan is a 422.
    parameters:
      q: ["Text to find anywhere in a name. This scans the realm."]
      status: ["`pending`, `trialing`, `active`, `past_due`, `suspended` or `archived`.", active]
      plan: ["A plan's id."]
      externalId: ["Your own id, exactly."]
  adminGetOrg: |-
    Gives the organization, open or closed, with your private metadata and its ids at the payment provider.
  adminCreateOrg:
    about: |-
      Name the owner by `ownerId` or `ownerEmail`. It starts on a trial, as at sign-up. Where `ownerEmail` has no verified account, it is
      `pending` until the activation link that goes there is opened. 409 `EXTERNAL_ID_TAKEN`. A field that does not exist is a 422.
    answer: {status: trialing, planSource: trial, trialEndsAt: *later, stripeCustomerId: null, stripeSubscriptionId: null, stripePriceId: null}
  adminUpdateOrg: |-
    Changes the details and your own data. The slug survives a new name. 409 `EXTERNAL_ID_TAKEN`. A field that does not exist is a 422.
    Fields that are left out stay.
  adminDeleteOrg: |-
    The subscription ends at once, without a refund, and the organization's customers are deleted too. Its members keep their accounts.
  adminSuspendOrg:
    about: |-
      Members get 403 `ORG_SUSPENDED` from their next request. No payment lifts this, and the subscription goes on charging.
    answer: {status: suspended, suspendedByAdmin: true}
  adminRestoreOrg: |-
    The organization's status follows its subscription again, so an unpaid one stays closed.
  adminCorrectEmail: |-
    For a buyer who mistyped their address at the checkout and has not activated. The right address gets the organization and its mail, and
    the mistyped one's account is left alone.
  adminListMembers: |-
    Lists them with their roles, also while the organization is closed.
  adminSetMember: |-
    Makes an existing user a member without an invitation, also while the organization is closed. 409 `SEAT_LIMIT_REACHED` or `LAST_OWNER`.
  adminRemoveMember: |-
    Holds from the member's next request. Their account stays, and their API keys are paused. Neither SSO nor SCIM brings them back.
    409 `LAST_OWNER` where no owner would be left.
  adminListInvites: |-
    Lists the invitations that the organization's members and your backend have sent.
  adminGiveSeat: |-
    Where the team is larger than its plan's `seats`, this member gets the seat of `from`. A repeat changes nothing.
  adminInvite:
    about: |-
      Mails a link that works once, for 7 days. 409 `ALREADY_MEMBER`, `ALREADY_INVITED` or `SEAT_LIMIT_REACHED`.
    answer: {inviterId: ""}
  adminResendInvite: |-
    The old link stops working, and the new one lasts 7 days.
  adminRevokeInvite: |-
    Its link stops working, and its seat is free.
  adminGetOnboarding: |-
    Says which steps of the organization's setup are done.
  adminCompleteStep: |-
    Completes a step when your app has seen it happen, without a member's token.
  adminListOrgKeys: |-
    Lists the keys that the organization has made for your public API, without their secrets.
  adminDeleteOrgKey: |-
    For a key that has leaked. It is refused from its next request.
  adminListDomains: |-
    Lists the domains that the organization has added for single sign-on, verified or not.
  adminVerifyDomain:
    about: |-
      Vouches for a domain that the organization has added. Its identity provider can then sign in as anybody on that domain, so make sure
      first.
    answer: {verified: true}
  adminRemoveDomain: |-
    For a domain that has changed hands: its new holder can verify it afterwards. Members stay. Without a verified domain, single
    sign-on is no longer required, and the owners are told.
  adminSetTrial:
    about: |-
      It does not count towards the owner's `TRIALS_PER_USER`. 409 `ALREADY_SUBSCRIBED` while a subscription runs.
    answer: {status: trialing, planSource: trial, trialEndsAt: *later, stripeCustomerId: null, stripeSubscriptionId: null, stripePriceId: null}
  adminGrantPlan:
    about: |-
      The organization is `active` on that plan, for good or until a time. A running subscription goes on charging, and its owner can cancel
      it.
    answer: {planSource: grant}
  adminRevokeGrant: |-
    The organization follows its subscription, its trial or the free plan again.
  adminReportUsage: |-
    Call this before you do the work. After a 200 the amount is on disk, and replicas never overdraw a quota. 402 `QUOTA_EXCEEDED` where it
    does not fit, 403 `ORG_SUSPENDED` while the organization is closed, and 422 for a meter that no plan has. With an `Idempotency-Key`, a
    repeat counts once. An amount is counted whole or not at all.
  adminGetUsage: |-
    Lists the month's count of each quota. Earlier months are not kept.
shapes:
  AdminOrg:
    role: ["Always empty here, since no member is asking.", ""]
    privateMetadata: ["Your own JSON that only the backend API and the console can read.", {crm: 9001}]
    planSource: ["Why the plan holds. A grant wins over a subscription, that over a trial, and that over the free plan.", subscription]
    trialEndsAt: ["The end of the trial, or null.", null]
    grantEndsAt: ["The end of a granted plan, or null.", null]
    suspendedByAdmin: ["Whether an admin has closed it, whatever it pays.", false]
    stripeCustomerId: ["The customer's id at the payment provider, whichever that is, or null.", cus_Qx2Yz]
    stripeSubscriptionId: ["The subscription's id there, or null.", sub_1Qx2Yz]
    stripePriceId: ["The id of the price that it pays there, or null.", price_professional]
    createdAt: ["When the organization was made.", *earlier]
  NewOrgInput:
    name: ["The organization's name, which is public.", Acme]
    ownerId: ["The owner's user id."]
    ownerEmail: ["In place of `ownerId`: the owner's address.", *email]
    country: ["An ISO 3166-1 code of two letters."]
    currency: ["An ISO 4217 code. By default that of the country."]
    requireMfa: ["Let in only members whose session has met a second factor."]
  MemberInput:
    role: ["The role that the user is to have.", accountant]
  TrialInput:
    endsAt: ["The future time at which the trial ends, in RFC 3339.", "2035-01-31T12:00:00Z"]
  GrantInput:
    planId: ["The id of the plan.", professional]
    until: ["The future time at which the grant ends, in RFC 3339. By default it has no end."]
  UsageInput:
    meter: ["The name of a quota in your plans.", api_calls]
    amount: ["How much to count: a whole number from 0 to 1,000,000,000,000. Null is refused.", 25]
