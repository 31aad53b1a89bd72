title: Second factors
about: |-
  Two-factor authentication by an authenticator app (`TOTP`) or by mailed codes (`EMAIL`), with recovery codes. A user who has a second
  factor meets it on every way in.
operations:
  getMfaStatus: |-
    Says which second factors the signed-in user has, and how many recovery codes are left.
  setUpTotp: |-
    Gives a secret and its QR code. It guards nothing until `/api/auth/mfa/enable` has seen a code of it. 409 `MFA_ALREADY_ENABLED` where
    the user has an authenticator app.
  enableMfa: |-
    Takes a code from the authenticator app, or one that was mailed for the purpose `ENABLE`. It takes a step-up too, except for a first
    factor from the client that signed in within five minutes. A wrong code is 400 `INVALID_CODE`. Only the first factor brings recovery
    codes.
  verifyMfa: |-
    Takes the `mfaToken` of a half-finished sign-in with a code, and opens the session. A wrong code is 400 `INVALID_CODE`. After five of
    them or five minutes the token is dead (400 `INVALID_MFA_TOKEN`), and the user signs in again.
  sendMfaCode:
    about: |-
      The code lasts 10 minutes, allows five guesses and serves only its purpose. `LOGIN` takes the `mfaToken` of a half-finished sign-in,
      and the other purposes an access token.
    answer: {message: A code is on its way.}
  disableMfa: |-
    Takes the password, where the user has one, and a step-up. 409 `MFA_NOT_ENABLED` where there is nothing to turn off.
  renewRecoveryCodes: |-
    Takes a step-up by a second factor. The earlier codes stop working.
shapes:
  MfaStatus:
    enabled: ["Whether any second factor is on.", true]
    methods: ["The ones that are on.", [TOTP]]
    recoveryCodesLeft: ["How many recovery codes are unused.", 10]
  TotpSetup:
    secret: ["The secret in base32, for typing into the app.", JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP]
    uri: ["The same as an `otpauth:` address.", "otpauth://totp/Example:owner@example.com?issuer=Example&secret=JBSW…"]
    qrCodeDataUrl: ["The QR code of that address, for the `src` of an image.", "data:image/png;base64,iVBORw0KGgo…"]
  EnableMfaInput:
    token: ["The six digits from the app or the mail.", "482913"]
    method: ["The factor to turn on. `TOTP` by default.", TOTP]
  RecoveryCodes:
    recoveryCodes: ["Ten codes that each work once. They are shown only now. Empty where a further factor was turned on.", ["…"]]
  VerifyMfaInput:
    mfaToken: ["The token from the first step of the sign-in.", MFA_TOKEN]
    token: ["The six digits, or a recovery code.", "482913"]
    method: ["What kind of code it is. By default `TOTP`, or `EMAIL` for a user who has only that.", TOTP]
    useRecovery: ["The same as `method: \"RECOVERY\"`."]
  SendCodeInput:
    purpose: ["What the code is for: finishing a sign-in, turning `EMAIL` on, or a step-up.", STEP_UP]
    mfaToken: ["The token of the half-finished sign-in, for `LOGIN`."]
  DisableMfaInput:
    method: ["The factor to turn off. Leave it out to turn off all.", TOTP]
