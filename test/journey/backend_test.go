package journey

import (
	"maps"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/crypto/bcrypt"

	"github.com/foyer-project/foyer/test/harness"
)

const (
	usersPath = "/api/admin/users"
	orgsPath  = "/api/admin/orgs"
)

// create has a backend make a user who can log in.
func create(f *foyer, backend *client, email string, more body) *client {
	input := body{"email": email, "password": password, "emailVerified": true}
	maps.Copy(input, more)
	c := f.Client()
	c.Email, c.Password, c.User = email, password, harness.As[harness.User](backend.Post(usersPath, input).Is(201))
	return c
}

func found(backend *client, name string, owner *client) harness.Org {
	return harness.As[harness.Org](backend.Post(orgsPath, body{"name": name, "ownerId": owner.User.ID}).Is(201))
}

func TestAWriteKeyCreatesAUserAndAnOrganizationWhoseMetadataTheHostAppReads(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		backend := f.Backend("write")
		c := create(f, backend, userEmail, body{
			"externalId": "u-1", "metadata": body{"tier": "gold", "flags": body{"a": 1, "b": 2}}, "privateMetadata": body{"risk": "hidden"},
		})
		org := harness.As[harness.Org](backend.Post(orgsPath, body{
			"name": "Acme", "ownerEmail": "User@Example.com", "externalId": "o-1", "metadata": body{"region": "eu"},
			"privateMetadata": body{"crm": "hidden"},
		}).Is(201))
		assert.JSONEq(t, `{"crm":"hidden"}`, string(org.PrivateMetadata))
		assert.Empty(t, mails(f, userEmail, ""))

		v := verdict(c.Login())
		assert.Equal(t, []string{"u-1", "o-1", org.OrgID, "owner"}, []string{
			v.User.ExternalID, v.Organization.ExternalID, v.Organization.OrgID, v.Organization.Role,
		})
		assert.JSONEq(t, `{"region":"eu"}`, string(v.Organization.Metadata))

		backend.At(f.Replica()).Patch(usersPath+"/"+c.User.ID, body{"externalId": nil, "metadata": body{"tier": nil, "flags": body{"b": 3}}}).
			Is(200)
		backend.Patch(orgsPath+"/"+org.OrgID, body{"name": "Acme Two", "metadata": nil}).Is(200)
		v = verdict(c)
		assert.JSONEq(t, `{"flags":{"a":1,"b":3}}`, string(v.User.Metadata))
		assert.Equal(t, []string{"", "Acme Two", "o-1", "{}"}, []string{
			v.User.ExternalID, v.Organization.Name, v.Organization.ExternalID, string(v.Organization.Metadata),
		})

		c.Put("/api/auth/profile", body{"firstName": "Changed", "metadata": body{"tier": "mine"}}).Rejects("metadata")
		for _, route := range routesOf(f, c) {
			if path, _ := route.fill(body{"{org}": "current", "{id}": "x", "{provider}": "x"}); route.method == "GET" {
				assert.NotRegexp(t, "hidden|mine", string(c.Get(path).Body), route.name)
			}
		}
		assert.Contains(t, string(f.Admin().Get(usersPath+"/"+c.User.ID).Body), "hidden")
		audit := harness.Items[harness.AuditEvent](c.Get("/api/orgs/current/audit"))
		assert.Equal(t, "key Backend", audit[len(audit)-1].ActorEmail)
	})
}

func TestABackendsBadInputNamesItsFieldAndWritesNothing(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		backend := f.Backend("read", "write")
		c, other := create(f, backend, userEmail, body{"externalId": "taken"}), create(f, backend, ownerEmail, nil)
		org := found(backend, "Acme", c)
		backend.Patch(orgsPath+"/"+org.OrgID, body{"externalId": "taken"}).Is(200)
		before, large := f.Count("events"), body{"x": strings.Repeat("y", 8192)}

		backend.Post(usersPath, body{
			"email": "nobody", "password": "short", "metadata": []int{1}, "privateMetadata": large, "externalId": "a\nb",
		}).
			Rejects("email", "password", "metadata", "privateMetadata", "externalId")
		backend.Post(usersPath, body{"email": numbered(1), "passwordHash": "plain"}).Rejects("passwordHash")
		backend.Post(usersPath, body{"email": numbered(1), "passwordHash": "x", "password": password}).Rejects("passwordHash")
		backend.Post(usersPath, body{"email": numbered(1), "externalId": 7}).Rejects("externalId")
		backend.Post(usersPath, body{"email": numbered(1), "external_id": "7"}).Rejects("external_id")
		backend.Post(usersPath, body{"email": userEmail}).Fails(409, "EMAIL_TAKEN")
		backend.Post(usersPath, body{"email": numbered(1), "externalId": "taken"}).Fails(409, "EXTERNAL_ID_TAKEN")
		backend.Patch(usersPath+"/"+other.User.ID, body{"firstName": "New", "externalId": "taken"}).Fails(409, "EXTERNAL_ID_TAKEN")
		backend.Patch(usersPath+"/"+other.User.ID, body{"email": userEmail}).Fails(409, "EMAIL_TAKEN")
		backend.Post(orgsPath, body{"ownerEmail": numbered(2), "country": "Atlantis"}).Rejects("name", "country")
		backend.Post(orgsPath, body{"name": "Globex", "ownerEmail": numbered(2), "externalId": "taken"}).Fails(409, "EXTERNAL_ID_TAKEN")
		backend.Post(orgsPath, body{"name": "Globex"}).Rejects("ownerId")
		backend.Post(orgsPath, body{"name": "Globex", "ownerId": "nobody"}).Rejects("ownerId")
		backend.Patch(orgsPath+"/"+org.OrgID, body{"name": "New", "metadata": large}).Rejects("metadata")
		backend.Get(orgsPath+"?status=lapsed&plan=none").Rejects("status", "plan")
		backend.Get(usersPath + "?email=").Rejects("email")
		assert.Equal(t, []int{before, 2, 1}, []int{f.Count("events"), f.Count("users"), f.Count("tenants")})

		for path, want := range map[string]int{
			usersPath + "?email=USER@example.com": 1, usersPath + "?externalId=taken": 1, usersPath + "?externalId=take": 0,
			usersPath + "?externalId=":                          0,
			usersPath + "?externalId=taken&email=" + ownerEmail: 0, orgsPath + "?externalId=taken&status=trialing&plan=starter": 1,
			orgsPath + "?externalId=":   0,
			orgsPath + "?status=active": 0, orgsPath + "?plan=professional": 0,
		} {
			assert.Len(t, harness.Items[struct{}](backend.Get(path)), want, path)
		}
	})
}

func TestSeatsTheLastOwnerAndEventsHoldForTheBackendToo(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		backend := f.Backend("read", "write")
		owner := create(f, backend, ownerEmail, nil)
		org := orgsPath + "/" + found(backend, "Acme", owner).OrgID
		seats := verdict(owner.Login()).Limits["seats"]
		var people []*client
		for i := range seats + 2 {
			people = append(people, create(f, backend, numbered(i), body{"password": nil}))
		}
		member := func(c *client) string { return org + "/members/" + c.User.ID }
		offer := harness.As[harness.Invite](backend.Post(org+"/invites", body{"email": userEmail, "role": "admin"}).Is(201))

		added := race(len(people), func(i int) harness.Response { return backend.Put(member(people[i]), body{"role": "viewer"}) })
		assert.Equal(t, map[int]int{200: seats - 2, 409: 4}, added)
		backend.Put(member(owner), body{"role": "viewer"}).Fails(409, "LAST_OWNER")
		backend.Put(member(owner), body{"role": "boss"}).Rejects("role")
		backend.Delete(member(owner), nil).Fails(409, "LAST_OWNER")
		backend.Delete(usersPath+"/"+owner.User.ID, nil).Fails(409, "LAST_OWNER")

		stale := f.Token(userEmail, "/invite")
		backend.Post(org+"/invites/"+offer.ID+"/resend", nil).Is(200)
		f.Client().Accept(stale).Fails(400, "INVALID_TOKEN")
		heir := f.Client()
		heir.Enter(heir.Accept(f.Token(userEmail, "/invite")))
		backend.Put(member(heir), body{"role": "owner"}).Is(200)
		f.Mail.Await(t, ownerEmail, "made "+userEmail+" an owner")
		backend.Delete(usersPath+"/"+owner.User.ID, nil).Is(204)
		owner.Check().Is(401)

		assert.Contains(t, string(backend.Patch(org+"/onboarding", body{"step": "profile"}).Is(200).Body), `"profile"`)
		backend.Delete(org, nil).Is(204)
		heir.Check().Is(403)
		f.Idle()
		assert.Len(t, f.Host.Events("membership.created"), seats)
		assert.Len(t, f.Host.Events("user.deleted", "organization.deleted"), 2)
	}, harness.WithWebhooks(), harness.SetFile("PLANS_FILE", "plans.yaml",
		"plans:\n  - {id: starter, name: Starter, price: 9, priceId: price_starter, limits: {seats: 4}}\n"))
}

func TestAnOrganizationForAnUnprovedAddressWaitsForItsHolder(t *testing.T) {
	f := start(t, unverified)
	backend, squatter := f.Backend("write"), registered(f.Client())
	for _, email := range []string{ownerEmail, squatter.Email} {
		org := harness.As[harness.Org](backend.Post(orgsPath, body{"name": "For " + email, "ownerEmail": email}))
		assert.Equal(t, "pending", org.Status)
		squatter.Get("/api/auth/check?org=" + org.OrgID).Is(403)
		holder := f.Client()
		assert.Equal(t, org.OrgID, verdict(holder.Enter(holder.Activate(f.Token(email, "/activate")))).Organization.OrgID)
	}
	squatter.Check().Is(401)
}

func TestABackendChangesHowAUserSignsIn(t *testing.T) {
	f := start(t)
	backend := f.Backend("write")
	hash, err := bcrypt.GenerateFromPassword([]byte(password), bcrypt.MinCost)
	require.NoError(t, err)
	c := create(f, backend, userEmail, body{"password": nil, "passwordHash": string(hash)}).Login()
	path := usersPath + "/" + c.User.ID

	backend.Patch(path, body{"password": otherPassword}).Is(200)
	c.Check().Is(401)
	mailedToOld := resetToken(f, c)
	assert.False(t, harness.As[harness.User](backend.Patch(path, body{"email": ownerEmail})).EmailVerified)
	reset(c, mailedToOld, password).Fails(400, "INVALID_TOKEN")
	f.Mail.Await(t, userEmail, ownerEmail)
	c.Email, c.Password = ownerEmail, otherPassword
	c.TryLogin(otherPassword).Is(401)
	backend.Patch(path, body{"emailVerified": true}).Is(200)
	c.Login()

	backend.Post(path+"/disable", nil).Is(204)
	backend.Post(orgsPath, body{"name": "Acme", "ownerId": c.User.ID}).Rejects("ownerId")
	backend.Post(path+"/send-reset", nil).Fails(409, "USER_DISABLED")
}

func TestTheBackendKeepsRealmsApart(t *testing.T) {
	f := start(t)
	backend, staff := f.Backend("read", "write"), f.SignUp(ownerEmail, "Acme")
	input := body{"email": ownerEmail, "password": password, "emailVerified": true, "externalId": "same"}
	backend.Patch(usersPath+"/"+staff.User.ID, body{"externalId": "same"}).Is(200)
	customer := harness.As[harness.User](backend.Post(usersPath+"?realm=acme", input).Is(201))
	business := harness.As[harness.Org](backend.Post(orgsPath+"?realm="+staff.Organization.OrgID,
		body{"name": "Cafe", "ownerId": customer.ID}).Is(201))

	backend.Patch(usersPath+"/"+customer.ID, body{"firstName": "x"}).Is(404)
	backend.Delete(orgsPath+"/"+business.OrgID, nil).Is(404)
	backend.Put(orgsPath+"/"+staff.Organization.OrgID+"/members/"+customer.ID, body{"role": "owner"}).Is(404)
	backend.Put(orgsPath+"/"+business.OrgID+"/members/"+staff.User.ID+"?realm=acme", body{"role": "owner"}).Is(404)
	backend.Post(orgsPath, body{"name": "Mine", "ownerId": customer.ID}).Rejects("ownerId")
	backend.Post(usersPath+"?realm=nobody", input).Is(404)
	v := verdict(staff.NewDevice().In("acme").Login())
	assert.Equal(t, []string{customer.ID, "business"}, []string{v.User.ID, v.Organization.Type})
}

func TestFiftyRepeatsOfOneIdempotencyKeyOnTwoReplicasCreateOne(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		backend, replicas := f.Backend("write", "admin"), []*foyer{f, f.Replica()}
		owner := create(f, backend, ownerEmail, nil)
		org := found(backend, "Acme", owner)
		for table, call := range map[string]struct {
			path  string
			input body
		}{
			"users": {usersPath, body{"email": userEmail}}, "tenants": {orgsPath, body{"name": "Globex", "ownerId": owner.User.ID}},
			"invites":  {orgsPath + "/" + org.OrgID + "/invites", body{"email": numbered(1), "role": "viewer"}},
			"api_keys": {"/api/admin/keys", body{"name": "Next", "scopes": []string{"read"}}},
		} {
			before, repeat := f.Count(table), backend.With("Idempotency-Key", "for "+table)
			answers := harness.AtOnce(50, func(i int) harness.Response { return repeat.At(replicas[i%2]).Post(call.path, call.input) })
			firsts := 0
			for _, answer := range answers {
				assert.JSONEq(t, string(answers[0].Body), string(answer.Is(201).Body))
				if answer.Header.Get("Idempotent-Replayed") == "" {
					firsts++
				}
			}
			assert.Equal(t, []int{1, before + 1}, []int{firsts, f.Count(table)}, table)
		}

		repeat := backend.With("Idempotency-Key", "for users")
		repeat.Post(usersPath, body{"email": numbered(2)}).Fails(422, "IDEMPOTENCY_KEY_REUSED")
		repeat.Post(orgsPath, body{"name": "Initech", "ownerId": owner.User.ID}).Fails(422, "IDEMPOTENCY_KEY_REUSED")
		f.Backend("write").With("Idempotency-Key", "for users").Post(usersPath, body{"email": numbered(2)}).Is(201)
		f.Clock.Advance(day + time.Second)
		repeat.Post(usersPath, body{"email": numbered(3)}).Is(201)
		f.CleanUp()
		assert.Equal(t, 1, f.Count("idempotency_keys"))
	})
}
