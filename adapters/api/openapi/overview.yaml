overview:
  Authentication: |
    Send a credential as `Authorization: Bearer …`. Each operation says which it takes.

    An access token stands for a signed-in user, and lasts 15 minutes. `POST /api/auth/login` and every other way to sign in give one, and
    `POST /api/auth/refresh` gives the next. The session, the role and the organization are read anew at each request, so a sign-out or a
    removal holds at once. The commands here call it `$ACCESS_TOKEN`.

    A backend key stands for your own server, and opens `/api/admin`. Make one in the admin console or with `POST /api/admin/keys`. The
    setting `ADMIN_API_KEY`, the admin key, is one with every scope. The commands here call either `$BACKEND_KEY`.

    A browser gets its refresh token as an HttpOnly cookie. Any other client sends `X-Token-Transport: body` when it signs in, and gets
    `refreshToken` in the answer.
  Step-up: |
    A step-up is a second proof that a sensitive change takes. Without it the answer is 403 `STEP_UP_REQUIRED`. A user who has a second
    factor sends the headers `X-Two-Factor-Method` and `X-Two-Factor-Code`. One who has only a password sends `password` in the body. One
    who has neither signs in again, and then has five minutes.

    An access token alone does only everyday work. Any other change takes a step-up, or proof of the client that signed in: the session's
    cookies, or `refreshToken` in the body. Every change by a signed-in user accepts `password` and `refreshToken`.
  Requests: |
    Bodies are JSON in UTF-8, of at most 64 KiB, with `Content-Type: application/json`. A change that takes a credential
    refuses a field that it does not have, and names it. An open operation ignores one, unless it is a near miss of a missing field.
    Times are RFC 3339. Every answer has an `X-Request-Id`, which is also in the
    server's log.

    A list gives `items` and `nextCursor`. While `nextCursor` is not null, pass it as `cursor` to get the next page.
  Errors: |
    A refusal is an `Error`, such as
    `{"error": "Use a password of at least 8 characters.", "code": "VALIDATION_FAILED", "details": {"password": "…"}}`. Programs go by
    `code`, since the sentence may be reworded.

    Any operation can answer 400 `MALFORMED_REQUEST`, 401 `UNAUTHORIZED` for a credential that is missing or has ended, 422
    `VALIDATION_FAILED`, 429 `RATE_LIMITED` with `Retry-After`, or 503 `UNAVAILABLE`. After the last two, keep the session and try again. A
    link's token can be 400 `INVALID_TOKEN`, `TOKEN_EXPIRED` or `TOKEN_USED`.

    An operation on an organization answers 404 `NOT_FOUND` to somebody who is no member, and 403 `INSUFFICIENT_PERMISSIONS` where the role
    lacks the permission. It answers 403 `ORG_SUSPENDED` while the organization is closed, which means suspended or archived, and 403
    `MFA_ENROLLMENT_REQUIRED` or `SSO_REQUIRED` to a session that lacks what the organization requires. Most changes answer 403
    `IMPERSONATION_FORBIDDEN` while support is signed in as the user.

    A session that came by an organization's single sign-on gets 403 `LOGIN_REQUIRED` for the account and for other organizations, until
    `/api/auth/confirm-login`. A platform admin gets 403 `MFA_ENROLLMENT_REQUIRED` until they have a second factor.
  Realms: |
    A realm is a pool of users. The staff of all organizations are in the realm `platform`. Unless customer realms are switched off, each
    organization also has one for its own customers, who use the same operations with `/org/{slug}` before the path. A credential of one
    realm is worthless in another.
  Other protocols: |
    Apps sign in by OpenID Connect and OAuth 2.1, whose endpoints `/.well-known/openid-configuration` describes. Directories sync by SCIM
    2.0 below `/scim/v2`, which `/scim/v2/ResourceTypes` and `/scim/v2/Schemas` describe. The page `/docs` lists both, and the OpenAPI
    description neither.

credentials:
  accessToken: A signed-in user's token, from a sign-in or a refresh. Below `/api/admin` it must be a platform admin's, and a change also takes proof of the client or a step-up.
  adminKey: The setting `ADMIN_API_KEY`, which has every scope.
  backendKey: A key from `POST /api/admin/keys`, with the scope that the operation names.

parameters:
  org/{slug}: ["The slug of the organization whose customers are meant.", acme]
  orgs/{org}: ["The organization's id, or `current` for the one that the access token names.", current]
  orgs/{id}: ["The organization's id.", *org]
  users/{id}: ["The user's id.", *user]
  admins/{id}: ["The admin's user id.", *user]
  members/{userId}: ["The member's user id.", *user]
  customers/{id}: ["The customer's user id.", *user]
  sessions/{id}: ["The session's id, from the list of devices.", *id]
  passkeys/{id}: ["The passkey's id, from the list.", *id]
  invites/{id}: &invite ["The invitation's id.", *id]
  invites/{inviteId}: *invite
  keys/{id}: &key ["The key's id, which is not its secret.", *id]
  keys/{keyId}: *key
  domains/{id}: &domain ["The domain's id.", *id]
  domains/{domainId}: *domain
  webhooks/{id}: ["The endpoint's id. That of `WEBHOOK_URL` is `settings`.", *id]
  deliveries/{deliveryId}: ["The delivery's id, which is not its event's.", *id]
  apps/{id}: ["The app's `id`, which is not its client ID.", *id]
  limit: ["How many items to give: 50 by default, and at most 200."]
  cursor: ["The `nextCursor` of the page before. Leave it out for the first page."]
  token: ["The `token` in the mailed link.", *token]
  realm: ["An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations."]
  returnTo: ["Where the person ends up after signing in: a path, or an address on an allowed origin."]
  state: ["The value that was sent to the provider. It works once, for 10 minutes, in the browser that began."]
  code: ["The provider's authorization code."]
  error: ["The provider's error code, where the sign-in failed there."]
  Idempotency-Key: ["Up to 255 ASCII characters that make a repeat safe. For 24 hours a repeat gets the first answer, with `Idempotent-Replayed: true`. The same key with another request is 422 `IDEMPOTENCY_KEY_REUSED`."]
  X-Token-Transport: ["`body` puts the refresh token in the answer instead of a cookie.", body]
  X-Two-Factor-Method: ["For a step-up by a second factor: `TOTP`, `EMAIL` or `RECOVERY`."]
  X-Two-Factor-Code: ["The code of that method. It is spent only if the change succeeds."]

shapes:
  Error:
    error: ["A sentence that is safe to show to the person. It may be reworded.", "Use a password of at least 8 characters."]
    code: ["What went wrong, for programs.", VALIDATION_FAILED]
    details: ["A sentence for each field that is wrong, by the field's name.", {password: "Use a password of at least 8 characters."}]
  List:
    items: ["This page of the list."]
    nextCursor: ["Pass it as `cursor` for the next page. Null on the last.", null]
  Accepted:
    message: ["A sentence to show. It does not tell whether an address has an account.", "If that address can receive this mail, it is on its way."]
  Url:
    url: ["Where to send the browser.", "https://provider.example/…"]
  EmailInput:
    email: ["The email address.", *email]
  TokenInput:
    token: ["The `token` in the link.", *token]
  Confirmation:
    password: ["The user's password, which is the step-up of somebody who has no second factor.", *password]
    refreshToken: ["The refresh token of the session, or of one of your own apps on it, by which a client without cookies shows that it is the one that signed in. It is not spent."]
  Onward:
    returnTo: ["Where the person ends up after following the link: a path, or an address on an allowed origin. It has no effect on an operation that makes no link."]
  WayOut:
    accountOnly: ["Go on although the user's organizations, or the customer's realm, are closed. Such a session passes no check, but can leave or delete the account."]
