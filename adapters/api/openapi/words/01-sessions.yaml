title: Sessions
about: |-
  Log in, stay logged in and log out, and ask who is calling your app.
operations:
  check:
    about: |-
      Call this before each request of your app, with the access token or the page cookie that came with it. It reads the present state, so
      a sign-out, a new role or a suspension holds from the next request. It has no rate limit.

      It answers 401 to a stranger, and 403 `INSUFFICIENT_PERMISSIONS`, `FEATURE_NOT_IN_PLAN`, `ORG_SUSPENDED`, `MFA_ENROLLMENT_REQUIRED`,
      `SSO_REQUIRED` or `LOGIN_REQUIRED` to a user who may not pass. A success also has the identity headers of `/api/auth/forward` that have a value.

      With `accept=keys` it also takes an organization key or a machine app's token, and then answers with a `KeyCheck`, which has no user.

      Any other parameter, an empty one, and a list where one value belongs are refused with 422. A request with `X-Forwarded-Uri` or
      `X-Original-URL` is refused with 400: a proxy asks `/api/auth/forward`.
    parameters:
      permission: ["A permission that the caller must have. It may repeat, and all must hold.", "report:view"]
      feature: ["A feature that the organization's plan must have. It may repeat, and all must hold."]
      org: ["The id of another of the user's organizations, to ask about it without switching. 403 where they are no member."]
      audience: ["Your API's address, as listed in `OAUTH_RESOURCES`. It lets in the tokens that third-party apps got for that address."]
      X-Foyer-Backend-Key: ["A backend key of any scope. Without it, the answer to a third party's token has no `externalId`, `metadata` or `schema`."]
      accept: ["`keys` lets in organization keys and machine apps. Without it they get 401."]
  forward:
    about: |-
      For forward authentication by nginx, Caddy or Traefik. It takes any method and any path below this one, and ignores the body and the
      page's own query. Any other parameter but `redirect` is refused with 403. It takes an access token or the page cookie, and no key or
      third party's token.

      Every identity header is sent, empty where it has no value, so that the proxy replaces any that a client made up. A stranger who
      accepts `text/html` is redirected to sign in, and then back to the forwarded address if its origin is allowed. Any other gets 401.
    parameters:
      redirect: ["`header` answers a stranger with 401 and `X-Foyer-Login-Url` instead of a redirect. nginx needs this."]
      X-Foyer-Require: ["Permissions that must all hold, set apart by commas.", "report:view"]
      X-Foyer-Require-Feature: ["Features that the plan must all have, set apart by commas."]
      X-Forwarded-Proto: ["The scheme of the page that was asked for."]
      X-Forwarded-Host: ["The host of the page that was asked for."]
      X-Forwarded-Uri: ["The path and query of the page that was asked for. One with `..` as a segment is refused."]
      X-Foyer-User-Id: ["The user's id."]
      X-Foyer-Email: ["The user's email address."]
      X-Foyer-Realm: ["`platform` for staff, or the id of the organization whose customer this is."]
      X-Foyer-Org-Id: ["The id of the active organization."]
      X-Foyer-Org-Type: ["`tenant`, or `business` for a customer's own organization."]
      X-Foyer-Role: ["The user's role in it."]
      X-Foyer-Account-Type: ["`retail` or `wholesale`, for a customer."]
      X-Foyer-Impersonated-By: ["The id of the admin or key that is signed in as the user."]
      Location: ["The sign-in page, with the way back."]
      X-Foyer-Login-Url: ["The sign-in page, with the way back. Sent for `redirect=header`."]
  login: |-
    Opens a session. A user who has a second factor gets an `MfaRequired` instead, and goes on at `/api/auth/mfa/verify`.

    A wrong password and an unknown address are the same 401 `INVALID_CREDENTIALS`. Five wrong passwords lock that address for that IP for
    15 minutes. A member whose organizations are all closed gets 403 `ORG_SUSPENDED`, unless they are an owner or send `accountOnly`.
  requestEmailSignIn: |-
    Mails a one-time code and a magic link, which last 15 minutes and replace earlier ones. The answer is the same whether or not the
    address has an account. An address gets at most five such mails an hour. 404 unless `EMAIL_SIGN_IN` is on.
  loginByEmail: |-
    Send `email` and `code`, or `token` alone. It answers as a sign-in with a password does, and verifies the address. A code allows five
    guesses (400 `INVALID_CODE`). A second factor is still asked for, but never `EMAIL`.
  refresh:
    about: |-
      A browser sends the refresh cookie, from a page on an allowed origin. Any other client sends `refreshToken`, and must keep the new one
      from the answer.

      Tabs race, so a token that was spent within `REFRESH_GRACE` gets the current one. One that was spent earlier counts as stolen: the
      answer is 401 `REFRESH_TOKEN_REUSE_DETECTED`, and all of the user's sessions end.
  confirmLogin:
    about: |-
      An organization's identity provider speaks only for that organization. Send one of the three fields, and the session then reaches the
      account and the user's other organizations too. Its tokens stay. A wrong password or passkey is 403, and a wrong code 400
      `INVALID_CODE`. Any other session gets 204 as it is.
    request: {code: "123456"}
  sendConfirmCode: |-
    The code lasts 10 minutes, allows 5 attempts, and works only in this session.
  switchOrg: |-
    Changes this session only, and the user must be a member. The refresh token stays and is not repeated, and the new access token ends
    when the presented one does. Access tokens issued before stay valid for the old organization until they expire.
  logout: |-
    Ends the session of the access token, the refresh token or the cookies, whichever is sent, and clears the cookies. It answers 204 also
    where the session had ended already.
  logoutEverywhere: |-
    Ends all of the user's sessions, this one too, with the grants of their apps and what they had begun, such as a change of address.
  listSessions: |-
    Lists the user's live sessions, the oldest first. There are at most 10.
  revokeSession: |-
    Signs one of the user's own devices out, from its next request. It takes no step-up, so that nothing delays shutting out a thief.
  beginImpersonation: |-
    For a client without pages: trades the `token` of a link from `POST /api/admin/users/{id}/impersonate` for a session as that user. The
    token works once, within five minutes. The session lasts 30 minutes and can change almost nothing.
shapes:
  LoginInput:
    email: ["The user's email address, in any letter case.", *email]
    password: ["The user's password.", *password]
    rememberMe: &remember ["Keep the session for 30 days without use, instead of 7."]
  EmailLoginInput:
    token: ["The `token` in the mailed link, in place of `email` and `code`."]
    email: ["The address that the code went to.", *email]
    code: ["The six digits in the mail.", "482913"]
    rememberMe: *remember
  RefreshInput:
    refreshToken: ["The refresh token, from a client that keeps no cookies.", REFRESH_TOKEN]
  ConfirmLoginInput:
    password: ["The user's password."]
    code: ["The code from `/api/auth/confirm-login/send-code`."]
    passkey: ["What `startAuthentication` returned for the options of `/api/auth/passkeys/login-options`."]
  SwitchOrgInput:
    orgId: ["The id of the organization to work in.", *org]
  Tokens:
    accessToken: ["A JWT to send as `Authorization: Bearer`.", "eyJhbGciOiJFUzI1NiIs…"]
    expiresIn: ["The seconds until the access token expires.", 900]
    refreshToken: ["Gets the next access token. It is here only for `X-Token-Transport: body`, or after a refresh that sent one in the body."]
  SignedIn:
    user: ["Who signed in."]
    session: ["The session that the tokens belong to."]
    organization: ["The active organization, or null where the user has none."]
    organizations: ["The user's organizations. Beyond the first 100 it has only those that the session could work in, and `GET /api/orgs` lists all."]
  MfaRequired:
    mfaRequired: ["Always true. It tells this answer from a finished sign-in.", true]
    mfaToken: ["Send it to `/api/auth/mfa/verify`. It lasts five minutes and allows five attempts.", MFA_TOKEN]
    availableMethods: ["The second factors that this sign-in can use. A recovery code works too.", [TOTP]]
  Session:
    id: ["The session's id.", *id]
    ip: ["The client's IP address.", 203.0.113.7]
    browser: ["The browser, as its user agent names it.", Firefox]
    os: ["The operating system, as the user agent names it.", macOS]
    createdAt: ["When the user signed in.", *earlier]
    lastSeenAt: ["When the session was last renewed.", *now]
    impersonatedBy: &impersonator ["The admin or backend key that is signed in as the user."]
  Device:
    current: ["Whether this is the session that asks.", true]
  Check:
    user: ["Who is calling."]
    organization: ["The organization that they work in, or null where they have none."]
    permissions: ["What the user may do there. For a third-party app, only what it was also granted.", ["member:read", "report:view"]]
    limits: &limits ["The plan's limits by name. -1 is unlimited.", {seats: 10}]
    features: &features ["The plan's features.", [api]]
    realm: &realm ["`platform` for staff, or the id of the organization whose customer this is.", platform]
    accountType: ["For a customer: `wholesale` once an application is approved."]
    paymentTerms: ["For a wholesale customer: the terms that were granted."]
    priceList: ["For a wholesale customer: the price list that was granted."]
    app: ["The third-party app that acts for the user. Judge it by `permissions`, never by the role."]
    impersonatedBy: *impersonator
  KeyCheck:
    key: ["The organization key, or the machine app with its client ID as `id`.", {id: *id, name: Accounting}]
    organization: ["The key's organization, or null for a machine app."]
    permissions: ["The key's permissions, or the scopes of the machine's token.", ["report:view"]]
    limits: *limits
    features: *features
    realm: *realm
  Named:
    id: ["Its id.", *id]
    name: ["What to call it on a page.", support@example.com]
  CallingApp:
    clientId: ["The app's client ID.", *id]
    name: ["The app's name. One that registered itself chose it.", Expense Bot]
