title: Accounts
about: |-
  Sign up, verify an email address, reset a password, and change or delete one's own account.
operations:
  register: |-
    Makes an unverified user, and mails a code and a link for `/api/auth/verify-email`. The answer is 202 whether or not the address is
    known. The organization is made at verification. 403 `SIGNUP_CLOSED` where sign-up is not open.

    With `REQUIRE_EMAIL_VERIFICATION=false` it signs in at once with 201, and a known address is 409 `EMAIL_TAKEN`.
  verifyEmail: |-
    Send `email` and `code`, or the link's `token`. The code lasts 15 minutes and allows five guesses, and the link lasts 24 hours. From
    another client than the one that registered, the answer is 422 `PASSWORD_REQUIRED` until `password` comes too.
  resendVerification: |-
    Voids the earlier code and link. The answer is the same for every address, and only an unverified one gets mail.
  checkEmail: |-
    For a form that asks for the address first. It is limited to three calls a minute for each IP, and answers 404 unless `EMAIL_DISCOVERY=true`.
  requestReset: |-
    The link lasts 45 minutes, works once and replaces an earlier one. The answer is the same whether or not the address has an account.
  confirmReset: |-
    Takes the token of a reset link. It opens no session: the user signs in anew, with their second factor if they have one.
  changePassword: |-
    Takes the current password and a step-up. It also sets a first password. This session gets new tokens, and its old ones stop working.
  listEmailProposals: |-
    An organization's provider does not rename an account that is also in another organization, and proposes the new address instead.
    There is at most one for each organization. The user takes it with `POST /api/auth/change-email`.
  changeEmail: |-
    Takes a step-up. The link lasts 24 hours and ends with this session, and the old address gets a notice. Whether the new address is
    taken shows only on confirming. 409 `EMAIL_MANAGED` where an organization's single sign-on is required of the user.
  confirmEmailChange: |-
    Takes the token of the link that went to the new address. 409 `EMAIL_TAKEN` where a verified account has that address.
  getProfile: |-
    Gives the signed-in user.
  updateProfile: |-
    Changes the signed-in user's names, phone and contact channels. An empty string clears an optional field. Fields that are left out stay.
  exportAccount: |-
    Gives the user's own data as one document. Secrets and your private metadata are left out.
  deleteAccount: |-
    Takes a step-up. Access ends at once, and the address is free again. An organization that the user has to themselves is deleted too. An
    open one with other members needs another owner first (409 `LAST_OWNER`).
  peekActivation: |-
    A buyer gets an activation link after paying. This says whose it is, so that your page can greet them or explain a dead link.
  activate: |-
    Takes the token of an activation link, which works once, for 72 hours. It verifies the address and makes the paid organization `active`.
  resendActivation: |-
    Replaces the earlier link. The answer is the same for every address, and only a buyer who has not activated gets mail.
  claim: |-
    For an imported organization that has no owner: the signed-in user trades the secret of its old link for the ownership. The secret works
    once.
shapes:
  RegisterInput:
    email: ["The address to sign in with.", *email]
    password: ["8 to 256 characters, and no common password. It may be left out where `EMAIL_SIGN_IN` is on.", *password]
    firstName: ["The first name. It may be empty where `SIGNUP_FIELDS` does not ask for it.", Alex]
    lastName: ["The last name.", Example]
    orgName: ["The name of the user's organization. Staff who give none get \"My organization\", and a customer gets no organization.", Acme]
    country: ["The organization's country, as an ISO 3166-1 code of two letters."]
    currency: ["The organization's currency, as an ISO 4217 code. By default that of the country."]
  VerifyEmailInput:
    token: ["The `token` in the mailed link, in place of `email` and `code`."]
    email: ["The address that the code went to.", *email]
    code: ["The six digits in the mail.", "482913"]
    password: ["Needed from another client than the one that registered. One that differs from the registered password replaces it."]
  Found:
    found: ["Whether the address has an account in this realm.", true]
  ResetInput:
    token: ["The `token` in the mailed link.", *token]
    password: &new-password ["The new password: 8 to 256 characters, and no common one.", amber-lantern-Harbor-77]
  ChangePasswordInput:
    currentPassword: ["The present password, unless the user has none.", *password]
    newPassword: *new-password
  EmailProposals:
    items: ["The proposals."]
  EmailProposal:
    email: ["The address by which the organization now knows the user.", new.name@example.com]
    orgId: ["The organization's id.", *org]
    orgName: ["Its name.", Acme]
  ChangeEmailInput:
    email: ["The new address.", new@example.com]
  ProfileInput:
    firstName: ["The first name.", Alex]
    lastName: ["The last name."]
    phone: ["A phone number. One without a country prefix is read in the organization's country.", "+14155550132"]
    contactChannels: ["Up to 20 further ways to reach the user. The list replaces the stored one."]
  ActivateInput:
    token: ["The `token` in the mailed link.", *token]
    password: ["The first password. It may be left out where `EMAIL_SIGN_IN` is on.", *password]
    fullName: ["The buyer's first and last name.", Alex Example]
  Activation:
    valid: ["Always true: a dead link is a 400.", true]
    email: ["The buyer's address.", *email]
    orgName: ["The name of the organization that was bought.", Acme]
    orgId: ["That organization's id.", *org]
    userId: ["The buyer's user id.", *user]
  ClaimInput:
    legacyToken: ["The secret that the import gave for the organization.", LEGACY_TOKEN]
  User: &user-fields
    id: ["The user's id, which never changes.", *user]
    email: ["The address that they sign in with.", *email]
    firstName: ["The first name. It may be empty.", Alex]
    lastName: ["The last name. It may be empty.", Example]
    phone: ["A phone number in E.164. It is not verified.", null]
    contactChannels: ["Further ways to reach the user. They are not verified.", []]
    emailVerified: ["Whether the address is proved. Do not trust it before.", true]
    externalId: ["Your own id for the user, which your backend sets.", "17"]
    metadata: ["Your own JSON for the user. They can read it, and only your backend and the console write it.", {tier: gold}]
  ContactChannel: &channel
    type: ["The kind of channel: `EMAIL` or `PHONE`.", EMAIL]
    label: ["What the user calls it.", Invoices]
    value: ["The address or the number.", *colleague]
  Export:
    mail: ["The emails that were sent to them, without their content."]
    activity: ["What happened to the account."]
    actions: ["What the user did to others, or to an organization.", []]
  ExportedState:
    exportedAt: ["When this document was made.", *now]
    user: ["The account itself."]
    organizations: ["The user's memberships."]
    invitations: ["The invitations to their address.", []]
    sessions: ["The devices that are signed in."]
    credentials: ["Passkeys, single sign-on links, connected apps and the API keys that the user made."]
    wholesale: ["A customer's application for trade terms, or null.", null]
    directories: ["What organizations have sent about the user by SCIM.", []]
    formerOrganizations: ["The organizations that still know the user, who is no member of them.", []]
    removals: ["The organizations from which the user was removed, and which their provider may not put them back into.", []]
    unlinkedAccounts: ["The accounts at login providers that the user has unlinked.", []]
    ssoAttempts: ["Single sign-on attempts with the user's address that an organization has on record.", []]
    purchases: ["The checkouts that the user began or paid.", []]
  ExportedTie:
    orgId: ["The organization's id.", *org]
    ssoSubject: ["What its identity provider calls the user."]
    proposedEmail: ["An address that the provider gave the user, and that they have not confirmed."]
  ExportedRemoval:
    orgId: ["The organization's id.", *org]
    subject: ["What its provider called the user."]
    email: ["The address that they had there."]
  ExportedAccount:
    issuer: ["The provider.", google]
    subject: ["What it calls the user.", "108234567890"]
  ExportedAttempt:
    orgId: ["The organization's id.", *org]
    email: ["The address that its provider sent.", *email]
    claim: ["What else the provider said of the user."]
    createdAt: ["When it happened.", *earlier]
  ExportedPurchase:
    planId: ["The plan.", starter]
    email: ["The buyer's address.", *email]
    payer: ["The address that the payment provider has, or empty.", *email]
    businessName: ["The name that was given for the organization.", Acme]
    createdAt: ["When the checkout was opened.", *earlier]
  ExportedUser:
    <<: *user-fields
    phone: ["A phone number in E.164, or empty.", ""]
    hasPassword: ["Whether the account has a password.", true]
    secondFactors: ["The second factors that are on: `TOTP`, `EMAIL` or both.", [TOTP]]
    createdAt: ["When the account was made.", *earlier]
    termsAgreedAt: ["When the user agreed to your terms."]
    lastSignInAt: ["When they last signed in.", *now]
  ExportedChannel: *channel
  ExportedSeat:
    orgId: ["The organization's id.", *org]
    name: ["The organization's name.", Acme]
    role: ["The role that is held or offered.", owner]
    ssoSubject: ["What the organization's own identity provider calls the user."]
    proposedEmail: ["An address that the provider gave the user, and that they have not confirmed."]
  ExportedEntry:
    orgId: ["The organization whose directory this is.", *org]
    active: ["Whether the directory lists the user as active.", true]
    email: ["The address that the directory has.", *email]
    subject: ["The provider's id of the user."]
    groups: ["The names of the groups that they are in.", [Finance]]
    attributes: ["The SCIM attributes that it sent.", {userName: *email}]
  ExportedSession:
    ip: ["The device's IP address.", 203.0.113.7]
    browser: ["Its browser.", Firefox]
    os: ["Its operating system.", macOS]
    createdAt: ["When it signed in.", *earlier]
    lastSeenAt: ["When its session was last renewed.", *now]
  ExportedCredential:
    type: ["The kind of credential.", passkey]
    name: ["The name of the passkey, provider, app or key.", Laptop]
    subject: ["What a provider calls the user."]
    createdAt: ["When it was added.", *earlier]
  ExportedApplication:
    status: ["`pending`, `approved` or `rejected`.", approved]
    companyName: ["The company that applied.", Corner Cafe]
    businessType: ["Its kind of business.", Cafe]
    taxId: ["Its tax id, or empty.", ""]
    paymentTerms: ["The terms that were granted, or empty.", Net 30]
    priceList: ["The price list that was granted, or empty.", trade]
    reason: ["Why it was rejected, or empty.", ""]
  ExportedMail:
    template: ["Which email it was.", welcome]
    state: ["`queued`, `sent` or `failed`.", sent]
    createdAt: ["When it was queued.", *earlier]
  ExportedEvent:
    type: ["What happened.", user.created]
    ip: ["The IP address that it came from. It is left out where it is somebody else's.", 203.0.113.7]
    details: ["Further facts, which depend on the type."]
    createdAt: ["When it happened.", *earlier]
