package saml_test

import (
	"encoding/base64"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/identity/saml"
	"github.com/foyer-project/foyer/adapters/identity/saml/demo"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

type stoppedClock struct{}

func (stoppedClock) Now() time.Time { return now }

// The input is an edit rather than a document, since each fuzzing process signs with a key of its own.
func FuzzNoEditOfASignedResponseChangesWhoSignsIn(f *testing.F) {
	sp := saml.ServiceProvider{}
	pair, err := demo.NewPair(now.AddDate(-1, 0, 0), now.AddDate(1, 0, 0))
	require.NoError(f, err)
	idp := demo.Provider{URL: entityID, Pair: func() (string, error) { return pair, nil }, Clock: stoppedClock{}}
	metadata, err := idp.Metadata()
	require.NoError(f, err)
	party := ports.Party{Addresses: enterprise.AddressesOf("https://id.example", "org"), Secret: pair}
	party.Provider, err = sp.ReadMetadata(metadata, now)
	require.NoError(f, err)
	response, err := idp.Answer(demo.Request{ID: "_state", EntityID: party.EntityID, ACS: party.ACS},
		demo.Person{Subject: "subject", Email: "boss@acme.example.other.example", Groups: []string{"Finance"}})
	require.NoError(f, err)
	signed, err := sp.Verify(party, response, "state", now)
	require.NoError(f, err)
	require.Equal(f, "boss@acme.example.other.example", signed.Email)
	document, err := base64.StdEncoding.DecodeString(response)
	require.NoError(f, err)

	// A comment leaves a signature whole, and has made readers stop short of the rest of an address.
	inAddress := uint16(strings.Index(string(document), ".other.example"))
	for _, inserted := range []string{"<!---->", "<![CDATA[]]>", "<?x?>", "<x/>", "&#0;", ""} {
		f.Add(inAddress, uint8(0), inserted)
		f.Add(uint16(len(document)), uint8(0), inserted)
	}
	f.Add(inAddress, uint8(len(".other.example")), "")
	f.Add(uint16(0), uint8(0), `<!DOCTYPE r [<!ENTITY e "x">]>`)
	f.Fuzz(func(t *testing.T, at uint16, cut uint8, inserted string) {
		from := int(at) % (len(document) + 1)
		edited := base64.StdEncoding.EncodeToString(slices.Concat(document[:from], []byte(inserted),
			document[min(from+int(cut), len(document)):]))
		claim, err := sp.Verify(party, edited, "state", now)
		if err != nil {
			require.Equal(t, enterprise.Refusal("").Code, fault.From(err).Code)
			return
		}
		require.Equal(t, signed, claim)
		require.False(t, from == 0 && strings.HasPrefix(inserted, "<!DOCTYPE"), "a DOCTYPE was taken")
	})
}
