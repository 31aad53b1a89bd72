// Package relay stands between a test's client and a server, so that the test can cut the line.
package relay

import (
	"io"
	"net"
	"net/url"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"
)

// Relay forwards connections from a loopback port to one server.
type Relay struct {
	// URL is the server's URL with the relay's host and port.
	URL string

	mu   sync.Mutex
	cut  bool
	open []net.Conn
	// frozen is held while nothing may pass.
	frozen sync.RWMutex
}

// To starts a relay to the server at a URL. Where the URL names no port, defaultPort is used.
func To(t testing.TB, serverURL, defaultPort string) *Relay {
	t.Helper()
	address, err := url.Parse(serverURL)
	require.NoError(t, err)
	server := address.Host
	if address.Port() == "" {
		server = net.JoinHostPort(address.Hostname(), defaultPort)
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	address.Host = listener.Addr().String()

	r := &Relay{URL: address.String()}
	t.Cleanup(func() {
		_ = listener.Close()
		r.Cut()
	})
	go func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			r.forward(client, server)
		}
	}()
	return r
}

// Cut drops every connection, and each new one until Fix.
func (r *Relay) Cut() {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, conn := range r.open {
		_ = conn.Close()
	}
	r.cut, r.open = true, nil
}

// Fix lets new connections through again.
func (r *Relay) Fix() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.cut = false
}

func (r *Relay) forward(client net.Conn, server string) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.cut {
		_ = client.Close()
		return
	}
	upstream, err := net.Dial("tcp", server)
	if err != nil {
		_ = client.Close()
		return
	}
	r.open = append(r.open, client, upstream)
	go r.pipe(client, upstream)
	go r.pipe(upstream, client)
}

// Freeze lets nothing pass in either direction, and closes nothing, until thaw is called.
func (r *Relay) Freeze() (thaw func()) {
	r.frozen.Lock()
	return sync.OnceFunc(r.frozen.Unlock)
}

func (r *Relay) pipe(to, from net.Conn) {
	_, _ = io.Copy(heldWriter{to, r.frozen.RLocker()}, from)
	_ = to.Close()
}

type heldWriter struct {
	to   io.Writer
	pass sync.Locker
}

func (w heldWriter) Write(data []byte) (int, error) {
	w.pass.Lock()
	defer w.pass.Unlock()
	return w.to.Write(data)
}
