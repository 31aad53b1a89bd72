package httpserver

import (
	"bytes"
	"net/http"
)

// Recorder captures the response of a net/http library, so that a route can inspect it before it is sent.
type Recorder struct {
	bytes.Buffer
	// Status is zero where the library named none.
	Status int
	header http.Header
}

// Header implements http.ResponseWriter.
func (r *Recorder) Header() http.Header {
	if r.header == nil {
		r.header = http.Header{}
	}
	return r.header
}

// WriteHeader implements http.ResponseWriter.
func (r *Recorder) WriteHeader(status int) { r.Status = status }
