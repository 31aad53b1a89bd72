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

func (p *pages) startTOTP(r *web.Request) error {
	_, err := p.mfa.Setup(r.Ctx, r.Actor)
	return r.Away(r.Frame.Onward(securityPath+"/totp"), err)
}

type totpView struct {
	Secret      string
	QRCode, URI template.URL
}

func (p *pages) showTOTPSetup(r *web.Request) error {
	setup, err := p.mfa.PendingSetup(r.Ctx, r.Actor)
	if fault.Is(err, fault.KindConflict) {
		return r.GoTo(securityPath)
	}
	if err != nil {
		return err
	}
	p.askStepUpToEnrol(r)
	return web.Render(r, "account/totp", totpView{
		Secret: setup.Secret, QRCode: template.URL(setup.QRCodeDataURL), URI: template.URL(setup.URI),
	})
}

func (p *pages) startMailCodes(r *web.Request) error {
	return r.Away(r.Frame.Onward(securityPath+"/mail-codes"), p.mfa.SendCode(r.Ctx, r.Actor, "ENABLE"))
}

func (p *pages) showMailCodeSetup(r *web.Request) error {
	if r.Actor.User.MailCodesEnabled {
		return r.GoTo(securityPath)
	}
	p.askStepUpToEnrol(r)
	return web.Draw(r, "account/mail-codes")
}

// askStepUpToEnrol lets a fresh session skip the step-up only for its first factor.
func (p *pages) askStepUpToEnrol(r *web.Request) {
	if r.Actor.User.HasSecondFactor() {
		r.AskStepUp()
	} else {
		r.AskStepUpUnlessFresh()
	}
}

func (p *pages) enableTOTP(r *web.Request) error { return p.enable(r, credential.TOTP) }

func (p *pages) enableMailCodes(r *web.Request) error { return p.enable(r, credential.Email) }

func (p *pages) enable(r *web.Request, method credential.Method) error {
	codes, err := p.mfa.Enable(r.Ctx, r.Actor, string(method), r.Field("code"), r.Proof())
	if err != nil || len(codes) == 0 {
		return r.DoneAt(err, "The second factor is on.", afterSetup(r))
	}
	r.Frame.Notice = "Two-step verification is on."
	return p.showRecoveryCodes(r, codes)
}

// afterSetup is where to go once a second factor is set up: back to returnTo, if an organization's requirement sent the user here.
func afterSetup(r *web.Request) string { return cmp.Or(r.ReturnTo(), r.Frame.Link(securityPath)) }

func (p *pages) showFactorRemoval(r *web.Request) error {
	r.AskStepUp()
	r.Frame.StepUp.Password = r.Actor.User.HasPassword()
	return r.Ask(web.Question{
		Title: "Turn off this second factor?", Button: "Turn off", Danger: true, Back: securityPath,
		Text: "If it is your last one, your recovery codes stop working, and you lose access to any organization that requires a second factor.",
	})
}

func (p *pages) disableFactor(r *web.Request) error {
	return p.secured(r, p.mfa.Disable(r.Ctx, r.Actor, r.Field("method"), r.Proof()), "The second factor is off.")
}

func (p *pages) showRecoveryRenewal(r *web.Request) error {
	r.AskStepUp()
	return r.Ask(web.Question{
		Title: "Make new recovery codes?", Text: "The codes that you have now stop working.", Button: "Make new codes", Back: securityPath,
	})
}

func (p *pages) renewRecoveryCodes(r *web.Request) error {
	codes, err := p.mfa.RenewRecoveryCodes(r.Ctx, r.Actor, r.Proof())
	if err != nil {
		return err
	}
	return p.showRecoveryCodes(r, codes)
}

type recoveryView struct {
	Codes []string
	// Download holds the file itself, because the server keeps no code that it could send later.
	Download template.URL
	Then     string
}

func (p *pages) showRecoveryCodes(r *web.Request, codes []string) error {
	file := r.Caller.Realm.Name + " recovery codes for " + string(r.Actor.User.Email) + "\nEach works once.\n\n" +
		strings.Join(codes, "\n") + "\n"
	download := "data:text/plain;charset=utf-8;base64," + base64.StdEncoding.EncodeToString([]byte(file))
	return web.Render(r, "account/recovery-codes", recoveryView{Codes: codes, Download: template.URL(download), Then: afterSetup(r)})
}
