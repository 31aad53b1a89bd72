package resilience

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

const storedEmployee = "employee@acme.example"

// enterprisePockets is what a large customer and the host's backend hold, from the second format on.
type enterprisePockets struct {
	BackendKey, OrgKey, SCIMToken, IdPPair string
	OrgID, GroupID, ListedID               string
	Connection                             harness.Connection
}

func storeEnterprise(t *testing.T, f *harness.Foyer) *enterprisePockets {
	it, backend := f.SignUp("it@acme.example", "Acme"), f.Backend("read", "write", "usage")
	f.Admin().Put("/api/admin/orgs/"+it.Organization.OrgID+"/grant", harness.Body{"planId": "enterprise"}).Is(200)
	it.AddDomain("acme.example", nil)
	idp := it.ConnectSAML(harness.Body{"groupRoles": harness.Body{"Finance": "accountant"}})
	member := idp.Member(f, storedEmployee, "Finance")
	it.Put("/api/orgs/current/sso", harness.Body{"enforce": true}).Is(200)
	backend.Patch("/api/admin/users/"+member.User.ID, harness.Body{"externalId": "crm-1", "metadata": harness.Body{"desk": "Büro 4"}}).Is(200)
	pair, err := idp.Pair()
	require.NoError(t, err)
	_, key := it.AddKey("report:view")
	token := harness.As[struct{ Token string }](it.Post("/api/orgs/current/scim/token", nil)).Token
	directory := harness.Directory{Client: f.Client().Bearer(token)}
	listed := directory.Add("listed@acme.example")
	// Only the example's plans have a meter.
	metered := f.Replica(harness.WithExamplePlans())
	defer metered.Stop()
	backend.At(metered).With("Idempotency-Key", "stored").Use(it.Organization.OrgID, 7).Is(200)
	return &enterprisePockets{
		BackendKey: backend.AccessToken, OrgKey: key.Key, SCIMToken: token, IdPPair: pair, Connection: idp.Connection,
		OrgID: it.Organization.OrgID, GroupID: directory.AddGroup("Finance", listed), ListedID: listed,
	}
}

func (held *enterprisePockets) use(t *testing.T, f *harness.Foyer) {
	idp := harness.NewIdP(t, f, held.Connection.Issuer)
	idp.Connection, idp.Pair = held.Connection, func() (string, error) { return held.IdPPair, nil }
	member := idp.Member(f, storedEmployee, "Finance")
	assert.Equal(t, []string{"accountant", "enterprise"}, []string{member.Organization.Role, member.Organization.Plan})
	assert.JSONEq(t, `{"desk": "Büro 4"}`, string(member.User.Metadata))
	assert.Equal(t, "crm-1", harness.As[harness.User](f.Client().Bearer(held.BackendKey).Get("/api/admin/users/"+member.User.ID)).ExternalID)
	f.Client().Bearer(held.OrgKey).Get("/api/auth/check?accept=keys&permission=report:view").Is(200)
	group := harness.As[harness.Resource](f.Client().Bearer(held.SCIMToken).Get("/scim/v2/Groups/" + held.GroupID))
	assert.Equal(t, []struct{ Value string }{{held.ListedID}}, group.Members)
	metered := f.Replica(harness.WithExamplePlans())
	defer metered.Stop()
	backend := metered.Client().Bearer(held.BackendKey)
	assert.Equal(t, "true", backend.With("Idempotency-Key", "stored").Use(held.OrgID, 7).Is(200).Header.Get("Idempotent-Replayed"))
	assert.Equal(t, int64(8), harness.As[struct{ Used int64 }](backend.Use(held.OrgID, 1)).Used)
}
