package safefetch

import (
	"crypto/x509"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// This asks only the function that decides, and dials nothing.
func TestOnlyPublicAndAllowedAddressesMayBeDialled(t *testing.T) {
	allowed := []netip.Prefix{netip.MustParsePrefix("10.1.0.0/16")}
	for address, want := range map[string]bool{
		"93.184.215.14:443": true, "93.184.215.14:8443": true, "[2606:4700::1]:443": true, "10.1.2.3:443": true,
		"10.2.0.1:443": false, "127.0.0.1:443": false, "0.0.0.0:443": false, "169.254.0.1:443": false, "172.16.0.1:443": false,
		"192.168.0.1:443": false,
		"100.64.0.1:443":  false, "224.0.0.1:443": false, "[::1]:443": false, "[::]:443": false, "[fe80::1]:443": false, "[fd00::1]:443": false,
		"[::ffff:127.0.0.1]:443": false, "[64:ff9b::7f00:1]:443": false, "[2002:7f00:1::]:443": false, "not an address": false,
	} {
		assert.Equal(t, want, judge(allowed, "tcp4", address) == nil, address)
	}
}

func TestADocumentIsBoundedAndComesOnlyOverHTTPSFromWhereItWasAskedFor(t *testing.T) {
	var asked atomic.Int32
	server := httptest.NewTLSServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		asked.Add(1)
		if r.URL.Path == "/moved" {
			http.Redirect(w, r, "/1024", http.StatusFound)
			return
		}
		_, _ = w.Write([]byte(strings.Repeat("x", map[string]int{"/1024": 1024, "/1025": 1025}[r.URL.Path])))
	}))
	defer server.Close()
	loopback, roots := []netip.Prefix{netip.MustParsePrefix("127.0.0.1/32")}, x509.NewCertPool()
	roots.AddCert(server.Certificate())
	fetch := func(c *Client, address string) error {
		_, err := c.Fetch(t.Context(), address, "text/plain", 1024)
		return err
	}

	assert.ErrorIs(t, fetch(New(nil, roots), server.URL+"/1024"), errUnreachable)
	assert.ErrorIs(t, fetch(New(loopback, x509.NewCertPool()), server.URL+"/1024"), errCertificate)
	client := New(loopback, roots)
	assert.ErrorIs(t, fetch(client, strings.Replace(server.URL, "https", "http", 1)), errNotHTTPS)
	assert.Zero(t, asked.Load())

	body, err := client.Fetch(t.Context(), server.URL+"/1024", "text/plain", 1024)
	require.NoError(t, err)
	assert.Len(t, body, 1024)
	assert.ErrorContains(t, fetch(client, server.URL+"/1025"), "more than 1 KiB")
	assert.ErrorContains(t, fetch(client, server.URL+"/moved"), "status 302")
}
