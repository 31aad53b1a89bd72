package teams_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/onboarding"
	"github.com/foyer-project/foyer/test/usecase"
)

func TestSlugsComeFromAnyScriptNeverCollideAndSurviveARename(t *testing.T) {
	f := usecase.Start(t)
	d := f.SignUp(usecase.Owner, "Acme")
	slugs := map[string]bool{"acme": true}
	for _, name := range []string{"Acme", "ACME!", "Кофейня", "株式会社", "مقهى", "🎉", "🎈", "../admin"} {
		slug := usecase.Must(f.Teams.Create(f.Ctx, d.Actor(), members.Details{Name: &name}))(t).Slug
		assert.Regexp(t, `^[a-z0-9]+(-[a-z0-9]+)*$`, slug)
		assert.NotContains(t, slugs, slug)
		slugs[slug] = true
		assert.Equal(t, name, d.In(slug).Caller().Realm.Name)
	}
	d.UpdateOrg(members.Details{Name: new("Renamed"), Country: new("fr")}, usecase.NoStepUp).OK()
	renamed := d.Actor().Org
	assert.Equal(t, []string{"Renamed", "acme", "FR"}, []string{renamed.Name, renamed.Slug, renamed.Country})
	d.UpdateOrg(members.Details{Name: new(" "), Currency: new("gold")}, usecase.NoStepUp).Rejects("name", "currency")
	f.Try(f.Teams.Create(f.Ctx, d.Actor(), members.Details{})).Rejects("name")
	assert.Equal(t, renamed, d.Actor().Org)
}

func TestAnAccessTokenAloneTightensAPolicyButNeverWeakensOne(t *testing.T) {
	f := usecase.Start(t)
	owner := f.SignUp(usecase.Owner, "Acme")
	secret, _ := owner.EnrolTOTP()
	thief, weaker := owner.Thief(), members.Details{RequireMFA: new(false)}
	thief.UpdateOrg(members.Details{RequireMFA: new(true), Name: new("Acme Two")}, usecase.NoStepUp).OK()
	thief.UpdateOrg(weaker, usecase.NoStepUp).Forbidden(stepUpRequired)
	assert.Equal(t, 1, f.Count("tenants WHERE require_mfa"))
	thief.UpdateOrg(weaker, stepup.Credentials{Method: "TOTP", Code: f.TOTP(secret)}).OK()
}

func TestOnboardingStepsCompleteThemselves(t *testing.T) {
	f := usecase.Start(t)
	d := f.SignUp(usecase.Owner, "Acme")
	f.Try(f.Teams.CompleteStep(f.Ctx, d.Actor(), "unheard_of")).Rejects("step")
	f.Try(f.Accounts.UpdateProfile(f.Ctx, d.Actor(), account.Profile{LastName: new("Changed")})).OK()
	d.UpdateOrg(members.Details{Name: new("Changed")}, usecase.NoStepUp).OK()
	d.Invite(usecase.User, "viewer")
	progress := usecase.Must(f.Members.Onboarding(f.Ctx, d.Actor()))(t)
	assert.Equal(t, []onboarding.Step{"profile", "workspace", "invite_member"}, progress.Completed)
}
