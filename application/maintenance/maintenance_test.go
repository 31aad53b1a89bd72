package maintenance_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/ports/store"
	"github.com/foyer-project/foyer/test/usecase"
)

func TestTheCleanUpDeletesOnlyWhatEndedAWeekAgo(t *testing.T) {
	usecase.OnBothDatabases(t, func(t *testing.T, f *usecase.Foyer) {
		d := f.SignUp(usecase.User, "Acme")
		other := d.NewDevice().Login()
		f.Try(f.Logins.LogOut(f.Ctx, other.Caller(), access.Credential{Token: other.Access})).OK()
		f.Clock.Advance(6 * usecase.Day)
		d.Renew()
		f.CleanUp()
		assert.Equal(t, 2, f.Count("sessions"))
		f.Clock.Advance(3 * usecase.Day)
		f.CleanUp()
		assert.Equal(t, 1, f.Count("sessions"))
		assert.Zero(t, f.Count("challenges"))
		d.Renew().Check().OK()
	})
}

func TestErasureSparesWhoeverHasTheAddressNowAndOtherRealms(t *testing.T) {
	f := usecase.Start(t)
	f.SignUp(usecase.Owner, "Acme")
	customer := f.Device(usecase.User).In("acme").SignUp("")
	f.SignUp(usecase.User, "Globex").DeleteAccount(usecase.WithPassword).OK()
	f.Clock.Advance(time.Hour)
	again := f.SignUp(usecase.User, "Initech")
	const welcomes = "mails WHERE recipient = '" + usecase.User + "' AND template = 'welcome'"
	require.Equal(t, 3, f.Count(welcomes))

	f.Clock.Advance(30 * usecase.Day)
	f.CleanUp()
	assert.Equal(t, 2, f.Count(welcomes))
	assert.Equal(t, 2, f.Count("users WHERE email = '"+usecase.User+"'"))
	for _, kept := range []*usecase.Device{customer, again} {
		log := usecase.Must(f.Console().Audit(f.Ctx, store.EventFilter{UserID: kept.User.ID}, usecase.FirstPage))(t)
		assert.Contains(t, fmt.Sprint(log.Items), usecase.User)
	}
}
