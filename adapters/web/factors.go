package web

import (
	"encoding/base64"
	"html/template"
	"strings"

	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
)

func startTOTP(v *visit) error {
	_, err := v.MFA.Setup(v.ctx, v.actor)
	return v.away(v.frame.Link(securityPath+"/totp"), err)
}

type totpView struct {
	Secret      string
	QRCode, URI template.URL
}

func showTOTPSetup(v *visit) error {
	setup, err := v.MFA.PendingSetup(v.ctx, v.actor)
	if fault.Is(err, fault.KindConflict) {
		return v.goTo(securityPath)
	}
	if err != nil {
		return err
	}
	v.askStepUpToEnrol()
	return render(v, "account/totp", totpView{Secret: setup.Secret, QRCode: template.URL(setup.QRCodeDataURL), URI: template.URL(setup.URI)})
}

func startMailCodes(v *visit) error {
	return v.away(v.frame.Link(securityPath+"/mail-codes"), v.MFA.SendCode(v.ctx, v.actor, "ENABLE"))
}

func showMailCodeSetup(v *visit) error {
	if v.actor.User.MailCodesEnabled {
		return v.goTo(securityPath)
	}
	v.askStepUpToEnrol()
	return draw(v, "account/mail-codes")
}

// askStepUpToEnrol spares a fresh session only for its first factor.
func (v *visit) askStepUpToEnrol() {
	if v.actor.User.HasSecondFactor() {
		v.askStepUp()
	} else {
		v.askStepUpUnlessFresh()
	}
}

func enableTOTP(v *visit) error { return v.enable(credential.TOTP) }

func enableMailCodes(v *visit) error { return v.enable(credential.Email) }

func (v *visit) enable(method credential.Method) error {
	codes, err := v.MFA.Enable(v.ctx, v.actor, string(method), v.field("code"), v.proof())
	if err != nil || len(codes) == 0 {
		return v.secured(err, "The second factor is on.")
	}
	v.frame.Notice = "Two-step verification is on."
	return v.showRecoveryCodes(codes)
}

func showFactorRemoval(v *visit) error {
	v.askStepUp()
	v.frame.StepUp.Password = v.actor.User.HasPassword()
	return v.ask(question{
		Title: "Turn off this second factor?", Button: "Turn off", Danger: true, Back: securityPath,
		Text: "If it is your last one, your recovery codes stop working, and you lose access to any organization that requires a second factor.",
	})
}

func disableFactor(v *visit) error {
	return v.secured(v.MFA.Disable(v.ctx, v.actor, v.field("method"), v.proof()), "The second factor is off.")
}

func showRecoveryRenewal(v *visit) error {
	v.askStepUp()
	return v.ask(question{Title: "Make new recovery codes?", Text: "The codes that you have now stop working.", Button: "Make new codes", Back: securityPath})
}

func renewRecoveryCodes(v *visit) error {
	codes, err := v.MFA.RenewRecoveryCodes(v.ctx, v.actor, v.proof())
	if err != nil {
		return err
	}
	return v.showRecoveryCodes(codes)
}

type recoveryView struct {
	Codes []string
	// Download holds the file itself, because the server keeps no code that it could send later.
	Download template.URL
}

func (v *visit) showRecoveryCodes(codes []string) error {
	file := v.caller.Realm.Name + " recovery codes for " + string(v.actor.User.Email) + "\nEach works once.\n\n" + strings.Join(codes, "\n") + "\n"
	download := "data:text/plain;charset=utf-8;base64," + base64.StdEncoding.EncodeToString([]byte(file))
	return render(v, "account/recovery-codes", recoveryView{Codes: codes, Download: template.URL(download)})
}
