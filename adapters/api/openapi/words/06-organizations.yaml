title: Organizations
about: |-
  What members do with their own organization. Your backend has its own operations for any organization.
operations:
  listOrgs: |-
    Lists the organizations that the user belongs to, closed ones too, each with their role.
  createOrg: |-
    The user becomes its owner, and `name` is required. The active organization stays as it is, unless there was none. 403 `SIGNUP_CLOSED`
    where sign-up is not open, and 409 `TOO_MANY_ORGANIZATIONS`.
  getOrg: |-
    For any member.
  updateOrg: |-
    Needs `org:update`. The slug survives a new name. Whoever turns `requireMfa` on needs a session that has met a second factor. Fields
    that are left out stay.
  deleteOrg: |-
    Needs `org:delete` and a step-up, and works while the organization is closed. The subscription ends at once, without a refund, and the
    organization's customers are deleted too.
  setAvatar:
    about: |-
      Needs `org:brand`. The picture is fitted into 256 pixels and stored as a PNG without metadata. It is public.
    parameters:
      file: ["A JPEG, PNG, WebP or GIF of up to 5 MiB and 40 megapixels, in a multipart form."]
  removeAvatar: |-
    Needs `org:brand`. Deletes the organization's picture.
  listAudit: |-
    Needs `audit:read`. The log has the organization's own changes, and the sign-ins and security changes that members made while it was
    their active one.
  getOnboarding: |-
    For any member. Says which steps of the setup are done.
  completeOnboardingStep: |-
    Needs `org:update`. Your app calls this for `first_workflow` and for its own steps in `ONBOARDING_STEPS`. The other built-in steps
    complete themselves.
  listKeys: |-
    Needs `key:manage`, and works while the organization is closed. These are the keys for your own public API, without their secrets.
  createKey: |-
    Needs `key:manage`, and a step-up except from the client that signed in. The key gets only permissions that its maker holds (403
    otherwise), and is paused when the maker leaves. It opens nothing here but the check, with `accept=keys`. An organization has at
    most 100 (409 `TOO_MANY_KEYS`). The secret is shown only now.
  takeOverKey: |-
    Needs `key:manage` and every permission of the key. The caller becomes its creator, and a paused key works again, with the same
    secret. Take a member's keys over before removing them, and they are never paused. It is safe to repeat.
  deleteKey: |-
    Needs `key:manage`, and works while the organization is closed. The key is refused from its next request.
shapes:
  OrgInput:
    name: ["The organization's name, which is public.", Acme]
    country: &country ["An ISO 3166-1 code of two letters.", US]
    currency: &currency ["An ISO 4217 code.", USD]
    requireMfa: ["Let in only members whose session has met a second factor."]
  Org:
    orgId: ["The organization's id.", *org]
    name: ["Its name.", Acme]
    slug: ["Its name in addresses, such as `/org/{slug}`. It survives a rename.", acme]
    type: ["`tenant` for one of your own customers, or `business` for one that a tenant's customer made.", tenant]
    status: ["Members have access while it is `trialing`, `active` or `past_due`. `pending` waits for its buyer to activate.", active]
    plan: ["The id of the plan that holds now, or null.", professional]
    role: ["The user's role in it. Empty where no member is meant, as for a key.", owner]
    avatarUrl: ["The address of its picture, or null.", null]
    country: *country
    currency: *currency
    requireMfa: ["Whether members need a second factor.", false]
    schema: ["The name of its own storage, where tenant storage is on and has been made."]
    externalId: ["Your own id for it, which your backend sets.", "4"]
    metadata: ["Your own JSON for it. Members can read it, and only your backend and the console write it.", {}]
  AuditEvent:
    id: ["The entry's id.", *id]
    type: ["What happened.", membership.created]
    actorId: ["The user who did it, or null.", *user]
    actorEmail: ["Their address, or a name such as `admin key` or `directory sync`.", *email]
    orgId: ["The organization that it happened in, or null.", *org]
    userId: ["The user whom it happened to, or null.", *id]
    ip: ["The IP address that it came from, or null.", 203.0.113.7]
    details: ["Further facts, which depend on the type.", {email: *colleague, role: accountant}]
    createdAt: ["When it happened.", *now]
  Onboarding:
    completedSteps: ["The steps that are done.", [profile, workspace]]
    requiredSteps: ["All steps, in their order.", [profile, workspace, invite_member, first_workflow]]
    completedAt: ["When the last was done, or null.", null]
  StepInput:
    step: ["One of `requiredSteps`.", first_workflow]
  KeyFacts:
    id: ["The key's id.", *id]
    name: ["What the key is for.", Accounting]
    hint: ["The secret's prefix and its last four characters.", "foyer_ok_…x7Qa"]
    createdBy: ["The id of the user who made it or took it over, or null where a key did.", *user]
    createdAt: ["When it was made.", *earlier]
    expiresAt: ["When it stops working, or null for never.", null]
    lastUsedAt: ["When it was last used, to the minute, or null.", null]
  OrgKey:
    permissions: ["What the key may do in your API.", ["report:view"]]
    status: ["`paused` from when its creator left until a member takes it over. Only an `active` key works.", active]
    creator: ["Who made it, or last took it over."]
  KeyCreator:
    id: ["The user's id.", *user]
    name: ["Their name, or null.", null]
    email: ["The address by which the organization last knew them, or null once their account is erased.", *email]
    left: ["Whether they have left the organization, or are disabled.", false]
  NewOrgKey:
    key: ["The secret. It is shown only now.", "foyer_ok_…"]
  OrgKeyInput:
    name: ["What the key is for.", Accounting]
    permissions: ["What the key may do in your API. The list may be empty.", ["report:view"]]
    expiresAt: ["A future time at which it stops working, in RFC 3339. By default it has no end."]
