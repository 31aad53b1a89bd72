title: Enterprise sign-in
about: |-
  An organization proves its domains, and connects its own SAML or OpenID Connect provider and its directory. Where any plan has the feature
  `sso`, only such plans can set this up (403 `FEATURE_NOT_IN_PLAN`).

  The client that signed in is spared the step-up here for five minutes.
operations:
  listDomains: |-
    Needs `sso:manage`. Lists them whether verified or not, each with its DNS record.
  addDomain: |-
    Needs `sso:manage` and a step-up. Publish the `record`, then verify. A subdomain is a domain of its own. 409 `DOMAIN_EXISTS`, or
    `TOO_MANY_DOMAINS` beyond 50.
  verifyDomain:
    about: |-
      Needs `sso:manage`. 409 `DOMAIN_NOT_PROVED` until the TXT record shows, and `DOMAIN_TAKEN` where another organization has verified the
      domain.
    answer: {verified: true}
  updateDomain: |-
    Needs `sso:manage` and a step-up. With a `joinRole`, whoever has verified an address on the domain finds an offer among their
    invitations.
  removeDomain: |-
    Needs `sso:manage` and a step-up. The connection no longer signs in addresses on it, and those sessions end. Members stay.
    409 `LAST_DOMAIN` for the last verified one while single sign-on is required.
  getConnection: |-
    Needs `sso:manage`. The addresses to give to the provider are there before any connection is. The client secret is never shown.
  saveConnection: |-
    Needs `sso:manage` and a step-up, and takes a body of up to 1 MiB. A new connection is on at once, unless `enabled` is false. A change
    of the provider or of `enforce` is mailed to every owner. `enforce` needs one successful sign-in or test (409 `SSO_NOT_TESTED`). Fields
    that are left out stay.
  removeConnection: |-
    Needs `sso:manage` and a step-up. Its sessions end. Members stay, and those without a password can reset one.
  confirmConnection: |-
    Only for an owner, with a step-up. A provider that somebody else connected, or whose issuer or keys they changed, signs no owner in
    until then. 409 `SSO_CHANGED` where the provider is no longer the one that was read.
  testConnection:
    about: |-
      Needs `sso:manage`. Open the link in a browser: after the provider, a page shows the address, name, subject and groups that arrived.
    answer: {url: "https://id.example.com/api/auth/sso/orgs/…/start?test=…"}
  listSsoFailures: |-
    Needs `sso:manage`. Failures are kept for 30 days. The person who failed is shown no cause, so this is where to look.
  discoverSso: |-
    For a sign-in form of your own: post the address, and open `url` if there is one. The answer does not tell whether the address has an
    account.
  startConnection:
    about: |-
      Redirects to the provider, or to `/login?error=CODE`. It is also the address for the app's tile at the provider.
    parameters:
      org: &org-id ["The organization's id.", *org]
      login_hint: ["The person's address, which is passed on to an OpenID Connect provider."]
      again: ["`true` asks the provider for a new sign-in, although it has a session."]
      test: ["The token of a test link. Such a trip signs nobody in."]
  consumeAssertion:
    about: |-
      The assertion consumer service. It takes a form with `SAMLResponse` and `RelayState`, and redirects to the callback or to
      `/login?error=CODE`. The assertion or the response must be signed, and an assertion works once. A sign-in that the provider began is
      not believed, and starts a new one.
    parameters: {org: *org-id}
  returnFromConnection:
    about: |-
      The redirect URI to register at an OpenID Connect provider. A SAML sign-in ends here too. It signs the browser in and redirects to
      `returnTo`, to the second factor, or to `/login?error=CODE`.
    parameters: {org: *org-id}
  getSamlMetadata:
    about: |-
      The service provider's metadata as XML. Its address is also the entity ID. It names no key, since some providers would then encrypt
      unasked.
    parameters: {org: *org-id}
  getSamlCertificate:
    about: |-
      A PEM file to upload to a provider that is to encrypt its assertions. With AES-CBC the provider must sign the response too.
    parameters: {org: *org-id}
  getDirectory: |-
    Needs `sso:manage`. Gives the state of the organization's SCIM sync, without the token.
  createScimToken: |-
    Needs `sso:manage` and a step-up. Give the token and the base URL to the provider. An earlier token stops working, and the owners are
    mailed.
  deleteScimToken: |-
    Needs `sso:manage` and a step-up. The directory's users and groups keep their ids for the next token, and decide nothing until then.
    Members stay.
shapes:
  DomainInput:
    domain: ["The part of your email addresses after the `@`.", example.com]
    joinRole: ["The role that people on the domain are offered. By default there is no offer."]
  JoinRoleInput:
    joinRole: ["The role that people on the domain are offered, or null for no offer.", viewer]
  Domain:
    id: ["The domain's id.", *id]
    domain: ["Its name.", example.com]
    verified: ["Whether it is proved.", false]
    joinRole: ["The role that people on it are offered, or null.", null]
    record: ["The DNS record that proves it."]
  DnsRecord:
    type: ["The record's type.", TXT]
    name: ["Where to publish it.", _sso-verification.example.com]
    value: ["What it must hold.", "sso-verification=…"]
  ConnectionInput:
    type: ["The protocol.", saml]
    metadataXml: ["For SAML: the provider's metadata, of up to 512 KiB."]
    metadataUrl: ["For SAML, in place of `metadataXml`: a public HTTPS address of the metadata. It is fetched anew each day.", "https://idp.example.com/metadata"]
    issuer: ["For OpenID Connect: the provider's issuer, a public HTTPS address."]
    clientId: &client ["For OpenID Connect: the client ID at the provider."]
    clientSecret: ["For OpenID Connect: the client secret. It is stored encrypted."]
    defaultRole: &default-role ["The role of somebody who is in no mapped group.", viewer]
    groupRoles: &group-roles ["A role for each of the provider's groups. The most powerful wins, and none makes an owner.", {Finance: accountant}]
    enabled: &enabled ["Whether people can sign in through it.", true]
    enforce: ["Require it of the members on verified domains. Owners are exempt."]
  Connection:
    type: ["The protocol, or null where there is no connection.", saml]
    entityId: ["For a SAML provider: this service's entity ID, or audience.", "https://id.example.com/api/auth/sso/orgs/…/metadata"]
    acsUrl: ["For a SAML provider: the reply URL.", "https://id.example.com/api/auth/sso/orgs/…/acs"]
    spMetadataUrl: ["For a SAML provider: this service's metadata.", "https://id.example.com/api/auth/sso/orgs/…/metadata"]
    redirectUri: ["For an OpenID Connect provider: the redirect URI.", "https://id.example.com/api/auth/sso/orgs/…/callback"]
    startUrl: ["The address that begins a sign-in.", "https://id.example.com/api/auth/sso/orgs/…/start"]
    issuer: ["The provider's entity ID or issuer.", "https://idp.example.com"]
    clientId: *client
    metadataUrl: ["Where the provider's SAML metadata is fetched from."]
    certificatesExpireAt: ["When the last of the provider's signing certificates ends.", *later]
    defaultRole: *default-role
    groupRoles: *group-roles
    enabled: *enabled
    enforce: ["Whether members on verified domains must come through it.", false]
    testedAt: ["When a test or a sign-in succeeded, or null.", null]
    fingerprint: ["Changes with the provider's issuer, addresses and certificates.", 9f2c4e0b7a1d48c3b5e6f70812a3c4d5]
    speaksForOwners: ["Whether an owner connected or confirmed the provider, so that owners can sign in through it.", true]
  FingerprintInput:
    fingerprint: ["The connection's `fingerprint`, as you have read it.", 9f2c4e0b7a1d48c3b5e6f70812a3c4d5]
  SsoFailure:
    kind: ["What failed: a sign-in, a request of the directory, or a test.", sso]
    email: ["Whom it was about, where that is known.", *colleague]
    cause: ["What was wrong, for the IT admin.", The assertion is not signed.]
    createdAt: ["When it happened.", *now]
  DiscoverInput:
    email: ["The address that was typed. Only its domain decides.", *email]
  Discovery:
    url: ["Where to send the browser, or null where no connection serves the domain.", "https://id.example.com/api/auth/sso/orgs/…/start"]
  Directory:
    baseUrl: &base ["The SCIM base URL to give to the provider.", "https://id.example.com/scim/v2"]
    connected: ["Whether there is a token.", true]
    paused: ["Whether the token's creator has left. It then only takes access away, until it is replaced.", false]
    hint: ["The token's last four characters, or null.", x7Qa]
    lastUsedAt: ["When the provider last called, or null.", *now]
    activeUsers: ["How many active users the directory lists.", 42]
    groups: ["How many groups it lists.", 3]
  ScimToken:
    token: ["The bearer token for the provider. It is shown only now.", "foyer_sc_…"]
    baseUrl: *base
