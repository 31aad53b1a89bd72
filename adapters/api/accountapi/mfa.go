package accountapi

import (
	"net/http"
	"strings"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/domain/credential"
)

// mfaRoutes set up and pass second factors.
type mfaRoutes struct {
	*api.API
	mfa *mfa.Service
}

// MountMFA adds the routes.
func MountMFA(core *api.API, mfa *mfa.Service) {
	a := &mfaRoutes{core, mfa}
	a.AddToEveryRealm("Second factors", a.mfaRoutes())
}

func (a *mfaRoutes) mfaRoutes() []api.Route {
	return []api.Route{
		api.On(api.Bearer, "POST /api/auth/mfa/setup", "setUpTotp", "Make a secret for an authenticator app", a.setUpTOTP).Everyday().
			Within(access.SecondFactorSetup),
		api.On(api.Bearer, "POST /api/auth/mfa/enable", "enableMfa", "Turn a second factor on", a.enableMFA).Within(access.SecondFactorSetup).
			TakesStepUp(),
		api.On(api.Anyone, "POST /api/auth/mfa/verify", "verifyMfa", "Finish a sign-in with the second factor", a.verifyMFA).
			IssuesTokens().OpenWhenClosed(),
		api.On(api.MaybeBearer, "POST /api/auth/mfa/email/send-code", "sendMfaCode", "Mail a code", a.sendCode).Everyday().Within(access.Basics).
			Answers(http.StatusAccepted).OpenWhenClosed(),
		api.On(api.Bearer, "POST /api/auth/mfa/disable", "disableMfa", "Turn one second factor off, or all", a.disableMFA).TakesStepUp(),
		api.On(api.Bearer, "POST /api/auth/mfa/recovery-codes", "renewRecoveryCodes", "Replace the recovery codes", a.renewRecoveryCodes).
			TakesStepUp(),
		api.On(api.Bearer, "GET /api/auth/mfa/status", "getMfaStatus", "Read what is enrolled", a.mfaStatus).Within(access.Basics),
	}
}

type totpSetupBody struct {
	Secret        string `json:"secret"`
	URI           string `json:"uri"`
	QRCodeDataURL string `json:"qrCodeDataUrl"`
}

func (a *mfaRoutes) setUpTOTP(r *api.Request, _ api.None) (totpSetupBody, error) {
	setup, err := a.mfa.Setup(r.Context, r.Actor)
	return totpSetupBody(setup), err
}

type enableMfaInput struct {
	Token  string `json:"token"`
	Method string `json:"method,omitempty" enum:"TOTP,EMAIL"`
}

type recoveryCodesBody struct {
	RecoveryCodes []string `json:"recoveryCodes"`
}

func (a *mfaRoutes) enableMFA(r *api.Request, in enableMfaInput) (recoveryCodesBody, error) {
	codes, err := a.mfa.Enable(r.Context, r.Actor, in.Method, in.Token, r.StepUp())
	return recoveryCodesBody{RecoveryCodes: api.Each(codes, api.AsString)}, api.CodeIn("token", err)
}

type verifyMfaInput struct {
	MFAToken    string `json:"mfaToken"`
	Token       string `json:"token"`
	Method      string `json:"method,omitempty" enum:"TOTP,EMAIL,RECOVERY"`
	UseRecovery bool   `json:"useRecovery,omitempty"`
	api.WayOut
}

func (a *mfaRoutes) verifyMFA(r *api.Request, in verifyMfaInput) (api.OutcomeBody, error) {
	if in.UseRecovery {
		in.Method = string(credential.Recovery)
	}
	return a.LogIn(r, func() (login.Outcome, error) {
		out, err := a.mfa.Verify(r.Context, r.Caller, in.MFAToken, in.Method, in.Token)
		return out, api.CodeIn("token", err)
	})
}

type sendCodeInput struct {
	Purpose  string `json:"purpose" enum:"LOGIN,ENABLE,STEP_UP"`
	MFAToken string `json:"mfaToken,omitempty"`
}

func (a *mfaRoutes) sendCode(r *api.Request, in sendCodeInput) (api.AcceptedBody, error) {
	sent := api.AcceptedBody{Message: "A code is on its way."}
	if strings.EqualFold(strings.TrimSpace(in.Purpose), "LOGIN") {
		return sent, a.mfa.SendLoginCode(r.Context, r.Caller, in.MFAToken)
	}
	if err := a.Authenticate(r); err != nil {
		return sent, err
	}
	return sent, a.mfa.SendCode(r.Context, r.Actor, in.Purpose)
}

type disableMfaInput struct {
	Method string `json:"method,omitempty" enum:"TOTP,EMAIL"`
}

func (a *mfaRoutes) disableMFA(r *api.Request, in disableMfaInput) (api.None, error) {
	return api.None{}, a.mfa.Disable(r.Context, r.Actor, in.Method, r.StepUp())
}

func (a *mfaRoutes) renewRecoveryCodes(r *api.Request, _ api.None) (recoveryCodesBody, error) {
	codes, err := a.mfa.RenewRecoveryCodes(r.Context, r.Actor, r.StepUp())
	return recoveryCodesBody{RecoveryCodes: codes}, err
}

type mfaStatusBody struct {
	Enabled           bool     `json:"enabled"`
	Methods           []string `json:"methods" enum:"TOTP,EMAIL"`
	RecoveryCodesLeft int      `json:"recoveryCodesLeft"`
}

func (a *mfaRoutes) mfaStatus(r *api.Request, _ api.None) (mfaStatusBody, error) {
	status, err := a.mfa.Status(r.Context, r.Actor)
	return mfaStatusBody{
		Enabled: len(status.Methods) > 0, Methods: api.Each(status.Methods, api.AsString), RecoveryCodesLeft: status.RecoveryCodesLeft,
	}, err
}
