title: Operations
about: |-
  Probes, metrics, keys and files.
operations:
  health: |-
    The liveness probe. It answers 200 while the database is down, since a restart would not help. It touches nothing.
  ready: |-
    The readiness probe. It answers 503 while the database does not.
  metrics: |-
    In Prometheus's text format. While the database is down, the gauges that need it are left out and only the admin key is taken.
  getKeySet: |-
    The JWKS with which your app verifies access tokens by itself. Such a token then stays good until it expires, although its session has
    ended. Always check its issuer and audience, and refuse one that has `orgClosed`.
  getOpenApi: |-
    The description in OpenAPI 3.1, from which clients can be generated. It leaves out the routes that this installation has switched off.
  getAvatar:
    about: |-
      The PNG that an `avatarUrl` points to. It is public, and can be cached for good: a new picture gets a new address.
    parameters:
      key: ["The last segment of an `avatarUrl`.", KEY]
shapes:
  Health:
    status: ["Always `ok`: a failure is a 503.", ok]
  KeySet:
    keys: ["The public keys. There are several during a rotation."]
  Key:
    kty: ["The key's type, `EC`.", EC]
    crv: ["Its curve, `P-256`.", P-256]
    alg: ["The algorithm that it verifies, `ES256`.", ES256]
    use: ["What it is for, `sig`.", sig]
    kid: ["Its id, which a token's header names.", "…"]
    x: ["The x coordinate, in base64url.", "…"]
    y: ["The y coordinate, in base64url.", "…"]
