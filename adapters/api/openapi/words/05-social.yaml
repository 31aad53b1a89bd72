title: Social sign-in
about: |-
  Sign in with Google, Microsoft (`azure`), GitHub, or the one OpenID Connect provider that is set up for everybody (`oidc`). A provider
  that is not set up answers 404 `SSO_NOT_CONFIGURED`.
operations:
  listSsoProviders: |-
    Tells a sign-in form which buttons to show.
  startGoogle: &start |-
    Gives the address to open, in the browser that made this call, within 10 minutes. `link` adds the provider to the signed-in user. It
    takes an access token and a step-up, which the client that signed in is spared for five minutes.
  goToGoogle: &go
    about: |-
      The target of a plain link or button: it redirects to the provider. Where the provider is down, it redirects to
      `/login?error=UNAVAILABLE`.
    parameters:
      action: ["What to do for an unknown identity: `login` never makes a user, `register` does, and `registerBusiness` makes an organization too.", login]
      orgName: ["The organization's name, for `registerBusiness`."]
      accountOnly: ["`true` signs in although the user's organizations are closed."]
  returnFromGoogle: &return
    about: |-
      Register this address as the redirect URI at the provider. It serves the customer realms too. It signs the browser in and redirects to
      `returnTo`, to the second factor, or to `/login?error=CODE`.
    parameters:
      error_description: ["The provider's own words, which go only to the log."]
  startAzure: *start
  goToAzure: *go
  returnFromAzure: *return
  startGithub: *start
  goToGithub: *go
  returnFromGithub: *return
  startOidc: *start
  goToOidc: *go
  returnFromOidc: *return
  unlinkSso:
    about: |-
      Takes a step-up. That identity cannot sign in again until the user links it anew. 409 `LAST_SIGN_IN_METHOD` where they would have no
      way in left.
    parameters:
      provider: ["`google`, `azure`, `github` or `oidc`.", google]
shapes:
  SsoProviders:
    google: ["Whether Google is set up.", true]
    azure: ["Whether Microsoft is set up.", false]
    oidc: ["Whether another OpenID Connect provider is set up.", false]
    github: ["Whether GitHub is set up.", true]
  SsoStartInput:
    action: ["`login` never makes a user, `register` does, `registerBusiness` makes an organization too, and `link` adds the provider to the signed-in user.", login]
    orgName: ["The organization's name, for `registerBusiness`."]
    returnTo: ["Where the person ends up: a path, or an address on an allowed origin.", /dashboard]
