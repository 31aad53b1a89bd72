package pages

import (
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

func newKey(v visitor) filled {
	return v.get("/settings/keys/new").fill("/new", "name", "CRM", "permissions", "report:view")
}

func TestAFormSentToTwoReplicasAtOnceMakesOneKeyAndShowsItToBoth(t *testing.T) {
	need.EachDatabase(t, func(t *testing.T, databaseURL string) {
		f := harness.Start(t, harness.On(databaseURL))
		f.SignUp(owner, "Acme")
		form, replicas := newKey(operator(t, f, owner)), []*harness.Foyer{f, f.Replica()}

		shown := harness.AtOnce(8, func(i int) string { return form.sendAs(form.frozen(replicas[i%2])).doc.Find("#key").Text() })

		for _, key := range shown {
			assert.Equal(t, shown[0], key)
		}
		assert.Equal(t, 1, f.Count("api_keys"))
		f.Client().Bearer(shown[0]).Get("/api/auth/check?accept=keys").Is(http.StatusOK)
	})
}

func TestASecretIsKeptEncryptedAndBrieflyAndItsFormNeverActsAgain(t *testing.T) {
	f := harness.Start(t, harness.WithoutStripe())
	f.SignUp(owner, "Acme")
	v := operator(t, f, owner)
	form := newKey(v)
	key := form.send().doc.Find("#key").Text()
	require.NotEmpty(t, key)
	assert.Equal(t, key, form.send().doc.Find("#key").Text())
	assert.Zero(t, f.Count("sent_forms WHERE answer LIKE '%foyer_ok_%' OR answer LIKE '%Body%:%'"))

	f.Clock.Advance(11 * time.Minute)
	assert.NotContains(t, string(form.send().is(http.StatusConflict).sees("This form was sent before").Body), key)
	f.CleanUp()
	assert.Zero(t, f.Count("sent_forms WHERE answer <> ''"))

	for range 7 {
		f.Clock.Advance(day)
		f.CleanUp()
		form.send().is(http.StatusConflict)
	}
	assert.Zero(t, f.Count("sent_forms"))
	assert.Equal(t, 1, f.Count("api_keys"))
}

func TestNobodyGetsASecretWithTheBackButtonOnceItsSessionHasEnded(t *testing.T) {
	for name, end := range map[string]func(f *harness.Foyer, v visitor, userID string){
		"logged out": func(_ *harness.Foyer, v visitor, _ string) { v.get("/dashboard").submit("/logout") },
		"disabled":   func(f *harness.Foyer, _ visitor, id string) { f.Admin().Post("/api/admin/users/"+id+"/disable", nil) },
		"logged in again": func(_ *harness.Foyer, v visitor, _ string) {
			v.get("/dashboard").submit("/logout").by.signIn("/login", owner)
		},
		"somebody else logged in": func(f *harness.Foyer, v visitor, _ string) {
			f.SignUp(colleague, "Globe")
			v.get("/dashboard").submit("/logout").by.signIn("/login", colleague)
		},
	} {
		t.Run(name, func(t *testing.T) {
			f := harness.Start(t)
			user := f.SignUp(owner, "Acme")
			v := operator(t, f, owner)
			form := newKey(v)
			key := form.send().doc.Find("#key").Text()

			end(f, v, user.User.ID)

			assert.NotContains(t, string(form.send().Body), "foyer_ok_")
			assert.NotEmpty(t, key)
			assert.Equal(t, 1, f.Count("api_keys"))
		})
	}
}

func TestASecondClickGetsTheSessionThatTheFirstOneMade(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	for _, fill := range []func() filled{
		func() filled {
			return stranger(t, f).get("/login").fill("/login", "email", owner, "password", password)
		},
		func() filled {
			return operator(t, f, owner).get("/account/security/password").fill("/password", "currentPassword", password, "newPassword", newPassword)
		},
	} {
		form := fill()
		secondClick := form.frozen(f)
		form.send().is(http.StatusSeeOther)

		cookie := form.sendAs(secondClick).Cookie("foyer_session")

		require.NotNil(t, cookie)
		f.Client().With("Cookie", "foyer_session="+cookie.Value).Check().Is(http.StatusOK)
		assert.Nil(t, form.send().Cookie("foyer_refresh"), "the browser that has the session keeps its own refresh token")
	}
}

func TestTheSameLoginFormWorksAgainAfterALogout(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	form := stranger(t, f).get("/login").fill("/login", "email", owner, "password", password)
	form.send().by.get("/dashboard").submit("/logout")

	form.send().by.Check().Is(http.StatusOK)
}

func TestAFormThatIsFilledInAnewOrWasRefusedActs(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	v := operator(t, f, owner)
	newKey(v).send()
	newKey(v).send()
	assert.Equal(t, 2, f.Count("api_keys"))

	invite := v.get("/settings/members").fill("/invites", "email", colleague)
	org := harness.As[harness.Verdict](v.Check()).Organization.OrgID
	f.Admin().Post("/api/admin/orgs/"+org+"/suspend", nil)
	invite.send().is(http.StatusForbidden)
	f.Admin().Post("/api/admin/orgs/"+org+"/restore", nil)
	invite.send().is(http.StatusSeeOther)
	assert.Equal(t, 1, f.Count("invites"))
}

func TestAFormWhoseProcessDiedIsNotCarriedOutAgain(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	form := newKey(operator(t, f, owner))
	form.send()
	_, err := f.SQL().Exec("UPDATE sent_forms SET answered = false, answer = ''")
	require.NoError(t, err)
	f.Clock.Advance(time.Minute)

	form.send().is(http.StatusConflict).sees("This form was sent before")

	assert.Equal(t, 1, f.Count("api_keys"))
}
