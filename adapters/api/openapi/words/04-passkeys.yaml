title: Passkeys
about: |-
  WebAuthn. The options and the responses are JSON as `@simplewebauthn/browser` takes and gives it.
operations:
  passkeyRegisterOptions:
    about: |-
      Gives the options to hand to `startRegistration`. It takes a step-up, except from the client that signed in within five minutes.
    answer:
      challenge: Zk3vQ0x1b2VtYm9ndXM
      rp: {id: id.example.com, name: Example}
      user: {id: MDE5YjRmNmU, name: *email, displayName: Alex Example}
      pubKeyCredParams: [{type: public-key, alg: -7}]
  registerPasskey: |-
    Takes what `startRegistration` gave, and mails the user a notice. 400 `INVALID_PASSKEY` where it does not verify, and 409
    `PASSKEY_EXISTS` or `TOO_MANY_PASSKEYS`.
  passkeyLoginOptions:
    about: |-
      Gives the options to hand to `startAuthentication`. They ask for any passkey of this site, and so work from the browser's autofill.
      They are the same for every address.
    answer: {challenge: Zk3vQ0x1b2VtYm9ndXM, rpId: id.example.com}
  loginWithPasskey: |-
    Takes what `startAuthentication` gave. A passkey that verified its user counts as both factors. With any other, a user who has a second
    factor gets an `MfaRequired`.
  listPasskeys: |-
    Lists the signed-in user's passkeys, the oldest first.
  removePasskey: |-
    Takes a step-up. 409 `LAST_SIGN_IN_METHOD` where the user would have no way in left.
shapes:
  Passkey:
    id: ["The passkey's id here, which is not WebAuthn's credential id.", *id]
    deviceName: ["What the user calls it.", Laptop]
    createdAt: ["When it was added.", *earlier]
    lastUsedAt: ["When it last signed in, or null.", *now]
  RegisterPasskeyInput:
    response: ["The browser's `RegistrationResponseJSON`.", {id: "…", rawId: "…", type: public-key, response: {clientDataJSON: "…", attestationObject: "…"}}]
    deviceName: ["A name by which the user tells their passkeys apart.", Laptop]
  PasskeyOptionsInput:
    email: ["Ignored, so that the options cannot tell whether an address is known."]
  PasskeyLoginInput:
    response: ["The browser's `AuthenticationResponseJSON`.", {id: "…", rawId: "…", type: public-key, response: {clientDataJSON: "…", authenticatorData: "…", signature: "…", userHandle: "…"}}]
    challenge: ["The challenge of the options. If it is sent, the response must be for it."]
    rememberMe: ["Keep the session for 30 days without use, instead of 7."]
