package api

import (
	"net/http"
	"strings"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/domain/credential"
)

// MFARoutes set up and pass second factors.
type MFARoutes struct {
	*API
}

// Mount adds the routes.
func (a *MFARoutes) Mount() { a.addToEveryRealm("Second factors", a.mfaRoutes()) }

func (a *MFARoutes) mfaRoutes() []route {
	return []route{
		on(bearer, "POST /api/auth/mfa/setup", "setUpTotp", "Make a secret for an authenticator app", a.setUpTOTP).everyday().within(access.SecondFactorSetup),
		on(bearer, "POST /api/auth/mfa/enable", "enableMfa", "Turn a second factor on", a.enableMFA).within(access.SecondFactorSetup).stepUp(),
		on(anyone, "POST /api/auth/mfa/verify", "verifyMfa", "Finish a sign-in with the second factor", a.verifyMFA).issuesTokens().leadsOut(),
		on(maybeBearer, "POST /api/auth/mfa/email/send-code", "sendMfaCode", "Mail a code", a.sendCode).everyday().within(access.Basics).answers(http.StatusAccepted).leadsOut(),
		on(bearer, "POST /api/auth/mfa/disable", "disableMfa", "Turn one second factor off, or all", a.disableMFA).stepUp(),
		on(bearer, "POST /api/auth/mfa/recovery-codes", "renewRecoveryCodes", "Replace the recovery codes", a.renewRecoveryCodes).stepUp(),
		on(bearer, "GET /api/auth/mfa/status", "getMfaStatus", "Read what is enrolled", a.mfaStatus).within(access.Basics),
	}
}

type totpSetupBody struct {
	Secret        string `json:"secret"`
	URI           string `json:"uri"`
	QRCodeDataURL string `json:"qrCodeDataUrl"`
}

func (a *MFARoutes) setUpTOTP(r *request, _ none) (totpSetupBody, error) {
	setup, err := a.MFA.Setup(r.ctx, r.actor)
	return totpSetupBody(setup), err
}

type enableMfaInput struct {
	Token  string `json:"token"`
	Method string `json:"method,omitempty" enum:"TOTP,EMAIL"`
}

type recoveryCodesBody struct {
	RecoveryCodes []string `json:"recoveryCodes"`
}

func (a *MFARoutes) enableMFA(r *request, in enableMfaInput) (recoveryCodesBody, error) {
	codes, err := a.MFA.Enable(r.ctx, r.actor, in.Method, in.Token, r.proof())
	return recoveryCodesBody{RecoveryCodes: each(codes, asString)}, codeIn("token", err)
}

type verifyMfaInput struct {
	MFAToken    string `json:"mfaToken"`
	Token       string `json:"token"`
	Method      string `json:"method,omitempty" enum:"TOTP,EMAIL,RECOVERY"`
	UseRecovery bool   `json:"useRecovery,omitempty"`
	wayOut
}

func (a *MFARoutes) verifyMFA(r *request, in verifyMfaInput) (outcomeBody, error) {
	if in.UseRecovery {
		in.Method = string(credential.Recovery)
	}
	return a.enter(r, func() (login.Outcome, error) {
		out, err := a.MFA.Verify(r.ctx, r.caller, in.MFAToken, in.Method, in.Token)
		return out, codeIn("token", err)
	})
}

type sendCodeInput struct {
	Purpose  string `json:"purpose" enum:"LOGIN,ENABLE,STEP_UP"`
	MFAToken string `json:"mfaToken,omitempty"`
}

func (a *MFARoutes) sendCode(r *request, in sendCodeInput) (acceptedBody, error) {
	sent := acceptedBody{Message: "A code is on its way."}
	if strings.EqualFold(strings.TrimSpace(in.Purpose), "LOGIN") {
		return sent, a.MFA.SendLoginCode(r.ctx, r.caller, in.MFAToken)
	}
	if err := a.authenticate(r); err != nil {
		return sent, err
	}
	return sent, a.MFA.SendCode(r.ctx, r.actor, in.Purpose)
}

type disableMfaInput struct {
	Method string `json:"method,omitempty" enum:"TOTP,EMAIL"`
}

func (a *MFARoutes) disableMFA(r *request, in disableMfaInput) (none, error) {
	return none{}, a.MFA.Disable(r.ctx, r.actor, in.Method, r.proof())
}

func (a *MFARoutes) renewRecoveryCodes(r *request, _ none) (recoveryCodesBody, error) {
	codes, err := a.MFA.RenewRecoveryCodes(r.ctx, r.actor, r.proof())
	return recoveryCodesBody{RecoveryCodes: codes}, err
}

type mfaStatusBody struct {
	Enabled           bool     `json:"enabled"`
	Methods           []string `json:"methods" enum:"TOTP,EMAIL"`
	RecoveryCodesLeft int      `json:"recoveryCodesLeft"`
}

func (a *MFARoutes) mfaStatus(r *request, _ none) (mfaStatusBody, error) {
	status, err := a.MFA.Status(r.ctx, r.actor)
	return mfaStatusBody{Enabled: len(status.Methods) > 0, Methods: each(status.Methods, asString), RecoveryCodesLeft: status.RecoveryCodesLeft}, err
}
