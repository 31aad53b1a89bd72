package account

import (
	"cmp"
	"encoding/base64"
	"html/template"
	"strings"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
)

func (p *pages) startTOTP(v *web.Request) error {
	_, err := p.mfa.Setup(v.Ctx, v.Actor)
	return v.Away(v.Frame.Onward(securityPath+"/totp"), err)
}

type totpView struct {
	Secret      string
	QRCode, URI template.URL
}

func (p *pages) showTOTPSetup(v *web.Request) error {
	setup, err := p.mfa.PendingSetup(v.Ctx, v.Actor)
	if fault.Is(err, fault.KindConflict) {
		return v.GoTo(securityPath)
	}
	if err != nil {
		return err
	}
	p.askStepUpToEnrol(v)
	return web.Render(v, "account/totp", totpView{Secret: setup.Secret, QRCode: template.URL(setup.QRCodeDataURL), URI: template.URL(setup.URI)})
}

func (p *pages) startMailCodes(v *web.Request) error {
	return v.Away(v.Frame.Onward(securityPath+"/mail-codes"), p.mfa.SendCode(v.Ctx, v.Actor, "ENABLE"))
}

func (p *pages) showMailCodeSetup(v *web.Request) error {
	if v.Actor.User.MailCodesEnabled {
		return v.GoTo(securityPath)
	}
	p.askStepUpToEnrol(v)
	return web.Draw(v, "account/mail-codes")
}

// askStepUpToEnrol spares a fresh session only for its first factor.
func (p *pages) askStepUpToEnrol(v *web.Request) {
	if v.Actor.User.HasSecondFactor() {
		v.AskStepUp()
	} else {
		v.AskStepUpUnlessFresh()
	}
}

func (p *pages) enableTOTP(v *web.Request) error { return p.enable(v, credential.TOTP) }

func (p *pages) enableMailCodes(v *web.Request) error { return p.enable(v, credential.Email) }

func (p *pages) enable(v *web.Request, method credential.Method) error {
	codes, err := p.mfa.Enable(v.Ctx, v.Actor, string(method), v.Field("code"), v.Proof())
	if err != nil || len(codes) == 0 {
		return v.DoneAt(err, "The second factor is on.", afterSetup(v))
	}
	v.Frame.Notice = "Two-step verification is on."
	return p.showRecoveryCodes(v, codes)
}

// afterSetup leads on somebody who was sent here because an organization requires a second factor.
func afterSetup(v *web.Request) string { return cmp.Or(v.ReturnTo(), v.Frame.Link(securityPath)) }

func (p *pages) showFactorRemoval(v *web.Request) error {
	v.AskStepUp()
	v.Frame.StepUp.Password = v.Actor.User.HasPassword()
	return v.Ask(web.Question{
		Title: "Turn off this second factor?", Button: "Turn off", Danger: true, Back: securityPath,
		Text: "If it is your last one, your recovery codes stop working, and you lose access to any organization that requires a second factor.",
	})
}

func (p *pages) disableFactor(v *web.Request) error {
	return p.secured(v, p.mfa.Disable(v.Ctx, v.Actor, v.Field("method"), v.Proof()), "The second factor is off.")
}

func (p *pages) showRecoveryRenewal(v *web.Request) error {
	v.AskStepUp()
	return v.Ask(web.Question{Title: "Make new recovery codes?", Text: "The codes that you have now stop working.", Button: "Make new codes", Back: securityPath})
}

func (p *pages) renewRecoveryCodes(v *web.Request) error {
	codes, err := p.mfa.RenewRecoveryCodes(v.Ctx, v.Actor, v.Proof())
	if err != nil {
		return err
	}
	return p.showRecoveryCodes(v, codes)
}

type recoveryView struct {
	Codes []string
	// Download holds the file itself, because the server keeps no code that it could send later.
	Download template.URL
	Then     string
}

func (p *pages) showRecoveryCodes(v *web.Request, codes []string) error {
	file := v.Caller.Realm.Name + " recovery codes for " + string(v.Actor.User.Email) + "\nEach works once.\n\n" + strings.Join(codes, "\n") + "\n"
	download := "data:text/plain;charset=utf-8;base64," + base64.StdEncoding.EncodeToString([]byte(file))
	return web.Render(v, "account/recovery-codes", recoveryView{Codes: codes, Download: template.URL(download), Then: afterSetup(v)})
}
