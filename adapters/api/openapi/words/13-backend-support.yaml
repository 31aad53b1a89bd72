title: "Backend: support and access"
about: |-
  Search, events, logs and what needs attention, and who may use the backend API.
operations:
  adminSearch:
    about: |-
      Finds what the console's search box finds: up to 20 users and 20 organizations.
    parameters:
      q: ["An id, an external id, a slug, the payment provider's customer or subscription id, or the start of an address, a domain or a name.", acme]
  adminListEvents:
    about: |-
      The same events as your webhook gets, for an app that missed some or cannot take any. Keep the id of the last one that you handled,
      and pass it as `after`. No event ever appears before a place that you have passed.
    parameters:
      after: ["An event's id. Without it the feed begins with its oldest. One that `AUDIT_RETENTION` has removed is a 422."]
  adminListAudit:
    about: |-
      Lists what happened in every organization and realm, the newest first.
    parameters:
      orgId: ["Only the entries of this organization."]
      userId: ["Only the entries about this user."]
  adminOverview: |-
    Gives the figures of the console's first page. Each series has the last 30 days, in UTC.
  adminListMail: |-
    Says what was sent to whom and whether it went out, without what the emails say.
  adminListFailedJobs: |-
    Lists the background jobs, such as emails, that gave up or wait for another try. Webhooks are listed as the deliveries of their endpoint.
  adminRetryJob:
    about: |-
      Queues the job at once, also one that had given up. The answer does not wait for its outcome.
    parameters:
      id: ["The job's id, from the list of failed jobs.", "1842"]
  adminListUnbilledOrgs: |-
    These were made before a payment provider was set up, were imported without a subscription, or have one that the provider does not know.
  adminListRefunds: |-
    Each subscription here was cancelled, but no money was moved: refund it at the payment provider. An entry goes within an hour of a full
    refund.
  adminDismissRefund:
    about: |-
      For a payment that you settled in another way. It moves no money.
    parameters:
      id: ["The entry's `checkoutId`.", cs_test_a1B2c3]
  adminListPaymentProblems: |-
    Lists the disputes that are open or were lost in the last 30 days, and the invoices that the payment provider could not issue.
  adminSettlePaymentProblem:
    about: |-
      It moves no money. A lost dispute then no longer counts as a failed payment, so the organization keeps or regains its plan.
    parameters:
      id: ["The problem's `id`.", dp_1Qx2Yz]
  adminSignOutEverybody: |-
    For an emergency, such as a leak of tokens. The admin's own session ends too. Keys go on working.
  adminListKeys: |-
    Lists the keys of your own servers, without their secrets.
  adminCreateKey:
    about: |-
      A key outlives the admin who made it. One with `write` can set the password of anybody but an admin, so keep it as safe as your
      database's password. There are at most 100 (409 `TOO_MANY_KEYS`). The secret is shown only now.
  adminDeleteKey: |-
    The key is refused from its next request, and the impersonations that it began end.
  adminListAdmins: |-
    Lists the users who can open the admin console.
  adminAddAdmin:
    about: |-
      The new admin is signed out. Where the address has no verified account, a link to choose a password goes there, and whoever registered
      it loses the account. 409 `USER_DISABLED` for a disabled user.
    answer: {admin: true}
  adminRemoveAdmin: |-
    The account stays, and so do the backend keys that it made. 409 `LAST_ADMIN` for the last one who can sign in.
shapes:
  SearchResult:
    users: ["The users that match."]
    organizations: ["The organizations that match."]
  FoundUser:
    realm: &realm ["`platform`, or the id of the organization among whose customers it was found.", platform]
  FoundOrg:
    realm: *realm
  FeedEvent:
    id: ["The event's id, which its webhook has as `webhook-id`.", *id]
    type: ["What happened.", membership.created]
    timestamp: ["When it happened.", *now]
    data: ["The facts, as strings. It always has `realm`, and leaves out what is empty.", {realm: platform, orgId: *org, userId: *user, email: *colleague, role: accountant}]
  Overview:
    signUps: ["Accounts of staff that were made and still exist, by day."]
    trials: ["Organizations that began on a trial, by day."]
    conversions: ["Organizations that began to pay, by day."]
    cancellations: ["Organizations that ceased to pay, by day."]
    countedAt: ["When those four were counted. A large installation counts every ten minutes.", *now]
    refusedMail: ["Emails that the provider refused.", &none {count: 0, items: []}]
    failedWebhooks: ["Events that an endpoint did not take. Each `id` is that of a delivery.", *none]
    organizationsByStatus: ["How many organizations have each status.", {active: 120, trialing: 14}]
    subscriptionsByPlan: ["How many subscriptions each plan has.", {starter: 80, professional: 40}]
    unknownPrices: ["How many subscriptions pay each price that no plan names.", {}]
    unknownPlans: ["How many organizations are on each plan that has left the plans file.", {}]
    refundsOwed: ["Payments that bought no access.", *none]
    paymentProblems: ["Disputes, and invoices that the provider could not issue.", *none]
    unbilledOrganizations: ["Organizations that have access although nobody pays.", *none]
    waitingMail: ["Emails that have not gone out yet."]
    queues: ["The background work that waits, by queue."]
  Backlog:
    queue: ["The queue's name.", mail]
    waiting: ["How many jobs are due, or will be tried again.", 0]
    oldestSeconds: ["How long the oldest of them has waited.", 0]
  Sample:
    count: ["How many there are."]
    items: ["The first few."]
  DayCount:
    day: ["The date, in UTC.", "2027-01-31"]
    count: ["How many there were on it.", 3]
  WaitingMail:
    count: ["How many emails wait.", 0]
    since: ["When the oldest was queued."]
    lastError: ["Why the last attempt failed."]
  MailRecord:
    id: ["The email's id.", *id]
    recipient: ["The address that it goes to.", *email]
    template: ["Which email it is.", welcome]
    state: ["`queued` until the provider takes it, or `failed` once that is given up.", sent]
    attempts: ["How often sending was tried.", 1]
    lastError: ["Why the last attempt failed, or null.", null]
    createdAt: ["When it was queued.", *now]
    sentAt: ["When the provider took it, or null.", *now]
  FailedJob:
    id: ["The job's id.", "1842"]
    kind: ["What it does, such as `send_mail`, `send_event` or `sync_subscription`.", send_event]
    subject: ["The id of what it works on.", *id]
    attempts: ["How often it has run.", 4]
    lastError: ["Why it last failed.", connection refused]
    gaveUp: ["True where it runs again only if you retry it.", false]
    createdAt: ["When it was queued.", *now]
  PaymentProblem:
    id: ["The provider's id of the dispute or the invoice.", dp_1Qx2Yz]
    kind: ["A disputed payment, or an invoice that the provider could not issue.", dispute]
    state: ["A dispute that is `lost` counts as a failed payment.", open]
    orgId: ["The organization that it is about, or null.", *org]
    subscriptionId: ["The provider's id of the subscription.", sub_1Qx2Yz]
    amount: ["The money at stake, in the currency's smallest unit.", 7900]
    currency: ["An ISO 4217 code.", USD]
    reason: ["The cause, in the provider's words.", fraudulent]
    openedAt: ["When it began.", *earlier]
  Refund:
    checkoutId: ["The checkout's id at the payment provider.", cs_test_a1B2c3]
    subscriptionId: ["The id of the subscription that was cancelled.", sub_1Qx2Yz]
    email: ["The payer's address.", *email]
    plan: ["The id of the plan that was paid for.", professional]
    orgId: ["The organization that it was for, or null.", *org]
    reason: ["`unusable_address`, `account_closed`, `payer_not_allowed`, `organization_deleted`, `organization_suspended` or `duplicate`.", duplicate]
    createdAt: ["When the checkout was opened.", *earlier]
  BackendKeyInput:
    name: ["What the key is for.", Provisioning]
    scopes: &scopes ["What the key opens. Each operation names the scope that it takes, and no scope includes another.", [read, write]]
    expiresAt: ["A future time at which it stops working, in RFC 3339. By default it has no end."]
  BackendKey:
    name: ["What the key is for.", Provisioning]
    hint: ["The secret's prefix and its last four characters.", "foyer_bk_…x7Qa"]
    scopes: *scopes
  NewBackendKey:
    key: ["The secret. It is shown only now.", "foyer_bk_…"]
  AdminInput:
    email: ["The new admin's address.", support@example.com]
