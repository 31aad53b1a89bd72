title: "Backend: users"
about: |-
  What your own server does with any user. A change to a platform admin's account takes the scope `admin` besides `write`.
operations:
  adminListUsers:
    about: |-
      Without a filter it lists all users of the realm. `email` and `externalId` give a list of one or none.
    parameters:
      q: ["Text to find anywhere in a name or an address. This scans the realm."]
      email: ["An exact address.", *email]
      externalId: ["Your own id, exactly."]
  adminGetUser: |-
    Gives the user with your private metadata, their organizations and the number of their sessions.
  adminCreateUser:
    about: |-
      Without `emailVerified` the user cannot sign in until they verify their address or reset their password, where verification is
      required. 409 `EMAIL_TAKEN` or `EXTERNAL_ID_TAKEN`. A field that does not exist is a 422. No mail goes out.
    request: {password: *password, emailVerified: true, externalId: "17"}
    answer: {organizations: [], sessions: 0, lastSignInAt: null}
  adminUpdateUser: |-
    A new password ends the user's sessions. A new address counts as unverified, unless `emailVerified` comes with it. The user is told of
    both. 409 `EMAIL_TAKEN` or `EXTERNAL_ID_TAKEN`. A field that does not exist is a 422. Fields that are left out stay.
  adminDeleteUser: |-
    As when the user deletes the account, but no mail goes out. 409 `LAST_OWNER` where an open organization with other members would have no
    owner, and `LAST_ADMIN` for the last platform admin.
  adminDisableUser: |-
    The user's sessions, links and invitations end at once, and they cannot sign in. Their data stays. 409 `LAST_ADMIN` for the last
    platform admin.
  adminEnableUser: |-
    The user can sign in again. What ended when they were disabled stays ended.
  adminSignOutUser: |-
    Signs the user out on every device and in every app, from the next request.
  adminUnlockUser: |-
    Lifts all of the user's `lockouts`, for every IP address, and does nothing where there is none. That of a second factor takes the scope
    `admin`. Make sure who is asking first, since it gives a guesser a new allowance too.
  adminSendReset: |-
    Mails the link of a forgotten password, which lasts 45 minutes. Use it for a user whom you made without a password.
  adminResendActivation: |-
    For a buyer who has paid and not activated. 409 `NOTHING_TO_ACTIVATE` where no organization waits for the user.
  adminResetMfa: |-
    For a user who has lost their second factor and their recovery codes. Make sure who is asking first. Their sessions end, and they are
    mailed.
  adminImpersonate: |-
    The link works once, within five minutes. Its session skips the second factor and can read, but can change little beyond the profile.
    The reason goes into the audit log of each of the user's organizations. Admins and disabled users cannot be impersonated.
shapes:
  AdminUser:
    privateMetadata: ["Your own JSON that only the backend API and the console can read.", {crm: 9001}]
    state: ["`unverified` until the address is proved, and `disabled` while the account is closed.", active]
    admin: ["Whether they are a platform admin.", false]
    mfaEnabled: ["Whether they have a second factor.", false]
    createdAt: ["When the account was made.", *earlier]
    termsAgreedAt: ["When they agreed to your terms, or null.", null]
    lastSignInAt: ["When they last signed in, or null.", *now]
  AdminProfile:
    organizations: ["Their organizations, each with their role."]
    sessions: ["How many live sessions they have.", 1]
    lockouts: ["What wrong guesses have locked right now."]
  Lockout:
    kind: ["What is locked. A password is locked only for the IP addresses that guessed, or for unknown devices.", password]
    until: ["When the lockout ends by itself.", *now]
  NewUserInput:
    email: ["The address to sign in with.", *email]
  UserChangeInput:
    email: ["A new address."]
  UserDetails:
    firstName: ["The first name.", Alex]
    lastName: ["The last name."]
    password: ["A password of 8 to 256 characters, and no common one."]
    passwordHash: ["In place of `password`: a hash from another system, in any format that an import takes."]
    emailVerified: ["True vouches that the address is the user's."]
  Attached:
    externalId: ["Your own id, of up to 255 characters. It is unique in the realm, and null clears it."]
    metadata: ["JSON of up to 8 KiB that the user, the organization's members and your app can read. It is merged by RFC 7396, so null removes a key, or all.", {tier: gold}]
    privateMetadata: ["The same, but only the backend API and the console can read it."]
  ImpersonateInput:
    reason: ["Why, for the audit log, which the user's organizations can read.", Ticket 4711]
  ImpersonationLink:
    url: ["The link to open. It asks before it signs in.", "https://id.example.com/impersonate?token=…"]
    expiresAt: ["When the link stops working.", *now]
