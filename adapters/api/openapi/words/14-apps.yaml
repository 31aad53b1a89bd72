title: Apps
about: |-
  Register the apps that sign users in by OpenID Connect, and let users see and disconnect those that act for them.
operations:
  adminListApps:
    about: |-
      Lists them without their secrets.
    parameters:
      selfRegistered: ["`true` lists the apps that registered themselves, such as MCP clients, instead of yours."]
  adminCreateApp:
    about: |-
      Needs `name` and `type`. Give the client ID, and the secret of a `web` or `machine` app, to any OpenID Connect library, with this
      server's address as the issuer. The secret is shown only now.
    request: {type: web}
    answer: {clientSecret: "foyer_cs_…"}
  adminGetApp: |-
    Gives the app without its secret.
  adminUpdateApp: |-
    Fields that are left out stay, and an app keeps its type and realm. Changing `firstParty` or taking scopes away signs everybody out of
    it. 409 `APP_SELF_REGISTERED` for an app that registered itself.
  adminRotateAppSecret:
    about: |-
      The old secret stops working. The app's users stay signed in, and a machine's tokens end. 409 `APP_HAS_NO_SECRET` for a `spa` or
      `native` app.
    answer: {clientSecret: "foyer_cs_…"}
  adminDeleteApp: |-
    Everybody is signed out of it. An app that registered itself can do so again.
  listConnectedApps: |-
    Lists the apps that the signed-in user has consented to, with what each may do. Of your own apps it lists the `native` ones, and those
    that logged in by the device flow.
  disconnectApp: |-
    The app's tokens are refused from the next check, in every organization, and it must ask the user again. No session ends.
shapes:
  AppInput:
    name: &name ["The name that users see.", Dashboard]
    type: ["`web` runs on a server and has a secret, `spa` in the browser, and `native` on a phone, a desktop or a command line. `machine` acts for itself."]
    realm: ["`platform`, the default, signs in staff. `customers` is one storefront for the customers of every organization."]
    firstParty: ["True, the default, for your own app, which needs no consent. False for somebody else's."]
    redirectUris: &redirects ["Up to 20 addresses that a sign-in may return to. They match exactly, but for the port on loopback.", ["https://app.example.com/callback"]]
    postLogoutUris: ["Up to 20 addresses that a sign-out may return to."]
    scopes: ["The permissions that a third party or a machine may ask for. Without any, a machine has none, and a third party may ask its user for all."]
  App:
    id: ["The app's id in this API.", *id]
    clientId: &client ["Its OAuth client ID.", CLIENT_ID]
    clientSecret: ["Its secret. It is here only when it has just been made."]
    name: *name
    type: ["Where it runs. `web` and `machine` apps have a secret.", web]
    firstParty: ["Whether it is your own, and so needs no consent.", true]
    selfRegistered: ["Whether it registered itself. Nobody has checked such an app.", false]
    realm: ["Whether it signs in staff or customers.", platform]
    redirectUris: *redirects
    postLogoutUris: ["The addresses that a sign-out may return to.", []]
    scopes: ["The permissions that it may ask for. Empty means all.", []]
    createdAt: ["When it was registered.", *earlier]
  ConnectedApp:
    firstParty: ["True for your own app, which can do all that the user can, whatever its scopes.", false]
    id: ["The id by which it is disconnected.", *id]
    clientId: *client
    name: ["The app's name.", Expense Bot]
    scopes: ["All that the user has granted to it.", [openid, "report:view"]]
    orgIds: ["The organizations in which it may act.", [*org]]
    connectedAt: ["When the user let it in.", *earlier]
    lastUsedAt: ["When it last got a token.", *now]
