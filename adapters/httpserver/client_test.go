package httpserver

import (
	"net/netip"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var (
	proxy   = netip.MustParseAddr("10.0.0.1")
	proxies = netip.MustParsePrefix("10.0.0.0/8").Contains
)

func TestTheClientIsTheFirstStrangerFromTheRight(t *testing.T) {
	for header, want := range map[string]string{
		"":                                       "10.0.0.1",
		"192.0.2.1":                              "192.0.2.1",
		"198.51.100.9, 192.0.2.1":                "192.0.2.1",
		"198.51.100.9,192.0.2.1 , 10.0.0.2":      "192.0.2.1",
		"10.0.0.3, 10.0.0.2":                     "10.0.0.3",
		"192.0.2.1:4711":                         "192.0.2.1",
		"[2001:db8::1]:4711":                     "2001:db8::1",
		"[2001:db8::1]":                          "2001:db8::1",
		"fe80::1%eth0":                           "fe80::1",
		"192.0.2.1, ::ffff:10.0.0.2":             "192.0.2.1",
		"198.51.100.9, unknown":                  "10.0.0.1",
		"198.51.100.9, not an address, 10.0.0.2": "10.0.0.2",
	} {
		assert.Equal(t, want, forwardedClient(proxy, header, proxies).String(), header)
	}
}

func FuzzAClientCannotChooseItsOwnAddress(f *testing.F) {
	for _, seed := range []string{"", ",", "10.0.0.2", "198.51.100.9, 10.0.0.2", "[::1]:80", "\x00,,[", "::ffff:10.0.0.2"} {
		f.Add(seed)
	}
	client := netip.MustParseAddr("192.0.2.1")
	f.Fuzz(func(t *testing.T, claimed string) {
		require.Equal(t, client, forwardedClient(client, claimed, proxies), "without a proxy")
		require.Equal(t, client, forwardedClient(proxy, claimed+", "+client.String(), proxies), "through a proxy")
		require.True(t, forwardedClient(proxy, claimed, proxies).IsValid())
	})
}
