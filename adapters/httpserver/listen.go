package httpserver

import (
	"context"
	"net"
	"sync"
)

// Serve answers on a listener in the background. It returns once connections are being accepted,
// since a Shutdown before that would be missed.
func (s *Server) Serve(l net.Listener) {
	watched := &watchedListener{Listener: l, accepting: make(chan struct{})}
	go func() {
		defer watched.signal()
		if err := s.App.Listener(watched); err != nil {
			s.config.Log.Error("the server stopped accepting connections", "error", err)
		}
	}()
	<-watched.accepting
}

// Shutdown closes the listener and waits for the requests that are under way.
func (s *Server) Shutdown(ctx context.Context) error {
	s.stop()
	return s.App.ShutdownWithContext(ctx)
}

type watchedListener struct {
	net.Listener
	accepting chan struct{}
	once      sync.Once
}

func (l *watchedListener) signal() { l.once.Do(func() { close(l.accepting) }) }

func (l *watchedListener) Accept() (net.Conn, error) {
	l.signal()
	return l.Listener.Accept()
}
