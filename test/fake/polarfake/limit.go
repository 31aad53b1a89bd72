package polarfake

import (
	"net/http"
	"time"
)

// RequestsAMinute is what Polar allows an organization, whatever it asks for.
const RequestsAMinute = 500

// Traffic counts the requests to the API.
type Traffic struct {
	Reads, Writes int
	// Limited counts those that were answered with 429, and BusiestMinute the most that one minute had.
	Limited, BusiestMinute int
}

// minute begins with its first request.
type minute struct {
	end      time.Time
	requests int
}

// count gives how long a request that is one too many has to wait.
func (s *Server) count(r *http.Request) (wait time.Duration) {
	now := s.now()
	if !now.Before(s.minute.end) {
		s.minute = minute{end: now.Add(time.Minute)}
	}
	s.minute.requests++
	s.traffic.BusiestMinute = max(s.traffic.BusiestMinute, s.minute.requests)
	switch {
	case s.minute.requests > RequestsAMinute:
		s.traffic.Limited++
		return s.minute.end.Sub(now)
	case r.Method == http.MethodGet:
		s.traffic.Reads++
	default:
		s.traffic.Writes++
	}
	return 0
}

// Traffic is all that there has been.
func (s *Server) Traffic() Traffic {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.traffic
}

// UseUpMinute takes what is left of this minute's requests, as another program of the merchant's might.
func (s *Server) UseUpMinute() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.minute = minute{end: s.now().Add(time.Minute), requests: RequestsAMinute}
}
