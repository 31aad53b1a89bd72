title: OpenID Connect and OAuth
about: |-
  Point any OpenID Connect library at this server's address as the issuer. A storefront's issuer ends in `/org/{slug}`, and has the same
  endpoints below that. They take forms, not JSON, and their errors are those of the RFCs. A rate limit or an outage is
  `temporarily_unavailable`: keep the tokens and try again.

  An app that has a secret sends it by HTTP Basic or as `client_secret`. Any other sends only `client_id`.
endpoints:
  GET /.well-known/openid-configuration:
    summary: Discover the endpoints
    about: Lists the endpoints below, and the scopes, grants and algorithms that they take.
    curl: [/.well-known/openid-configuration]
  GET /.well-known/oauth-authorization-server:
    summary: Discover them by RFC 8414
    about: The same document, where OAuth and MCP clients look for it.
    curl: [/.well-known/oauth-authorization-server]
  GET /oauth/authorize:
    summary: Sign a user in
    about: |-
      Send the browser here with `response_type=code`, `client_id`, `redirect_uri`, `scope`, `state`, `code_challenge` and
      `code_challenge_method=S256`. A `web` app may send a `nonce` in place of PKCE. The browser returns with `code`, `state` and `iss`, and
      the code works once, within a minute.

      The scopes are `openid`, `email`, `profile`, `offline_access` and permissions. `resource` names the API that a third party's token is
      for, `organization` the id or slug to work in, and `screen_hint=signup` begins at sign-up. `login_hint`, `prompt` and `max_age` work
      as in OpenID Connect.
  POST /oauth/token:
    summary: Get tokens
    about: |-
      `grant_type` is `authorization_code`, with `code`, `redirect_uri` and `code_verifier`; `refresh_token`, where `organization` switches
      your own app to another; `client_credentials`, for a machine; or `urn:ietf:params:oauth:grant-type:device_code`.

      Each refresh gives a new refresh token. Using a spent one after `REFRESH_GRACE`, or a code twice, ends that sign-in.
    curl: [/oauth/token, '-u "$CLIENT_ID:$CLIENT_SECRET"', -d grant_type=client_credentials]
  POST /oauth/device:
    summary: Begin a sign-in on a command line
    about: The device flow of RFC 8628, for a `native` or `web` app. Show `verification_uri_complete` to the user, and ask the token endpoint with `device_code` for up to ten minutes.
    curl: [/oauth/device, '-d "client_id=$CLIENT_ID"', "-d 'scope=openid email'"]
  GET /oauth/userinfo:
    summary: Read the user's claims
    about: Takes an app's access token. It gives `sub`, `sid`, `org_id`, `org_name` and `role`, with the address for the scope `email` and the names for `profile`.
    curl: [/oauth/userinfo, '-H "Authorization: Bearer $ACCESS_TOKEN"']
  POST /oauth/introspect:
    summary: Ask whether a token is active
    about: The live check by RFC 7662, with `permissions`. It needs a client secret. Your own apps learn of any access token, and a third party only of its own. Compare `aud` with your API's address.
    curl: [/oauth/introspect, '-u "$CLIENT_ID:$CLIENT_SECRET"', '-d "token=$ACCESS_TOKEN"']
  POST /oauth/revoke:
    summary: End an app's sign-in
    about: Takes the access token or the refresh token by RFC 7009, and ends both. The user's session and their other apps stay.
    curl: [/oauth/revoke, '-u "$CLIENT_ID:$CLIENT_SECRET"', '-d "token=$ACCESS_TOKEN"']
  GET /oauth/logout:
    summary: Sign a user out
    about: Send the browser here with `id_token_hint` and a registered `post_logout_redirect_uri`. That ends the session, and so every one of your own apps on it. Without the ID token of that session, the user is asked first.
  GET /oauth/jwks:
    summary: List the keys of ID tokens
    about: The RS256 keys that verify ID tokens, and the access tokens of third parties and machines. Your own apps' access tokens verify with `/.well-known/jwks.json` instead.
    curl: [/oauth/jwks]
  POST /oauth/register:
    summary: Let an app register itself
    about: Dynamic client registration by RFC 7591, in JSON, where `OAUTH_OPEN_REGISTRATION` is on. Such an app is always a third party, and can use only the code flow.
    curl: [/oauth/register, "--json '{\"client_name\": \"Expense Bot\", \"redirect_uris\": [\"http://127.0.0.1/callback\"], \"token_endpoint_auth_method\": \"none\"}'"]
