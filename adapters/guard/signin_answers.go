package guard

import (
	"html/template"
	"log/slog"
	"net/http"
	"strings"
)

var refusalPage = template.Must(template.New("").Parse(`<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>{{.Message}}</title>
<p>{{.Message}}</p>
{{with .Link}}<p><a href="{{.}}">Sign in</a></p>{{end}}
`))

// navigating reports whether a browser is opening a page, rather than a script, an image or a program asking.
func navigating(r *http.Request) bool {
	if mode := r.Header.Get("Sec-Fetch-Mode"); mode != "" {
		return mode == "navigate"
	}
	return strings.Contains(r.Header.Get("Accept"), "text/html")
}

// refuse offers a link to log in, unless that is empty.
func (s *SignIn) refuse(w http.ResponseWriter, r *http.Request, refusal *Refusal, link string) {
	w.Header().Set("Cache-Control", "no-store")
	// The address may hold a code.
	w.Header().Set("Referrer-Policy", "strict-origin")
	if s.config.Refuse != nil {
		s.config.Refuse(w, r, refusal)
		return
	}
	if refusal.Cause != nil {
		slog.ErrorContext(r.Context(), "guard: sign-in failed", "code", refusal.Code, "cause", refusal.Cause)
	}
	if !navigating(r) {
		writeJSON(w, refusal.Status, refusal)
		return
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(refusal.Status)
	// Writing fails only where the client has gone.
	_ = refusalPage.Execute(w, struct{ Message, Link string }{refusal.Message, link})
}

// redirect sends the address as it is, where http.Redirect would add a body that repeats it.
func redirect(w http.ResponseWriter, to string, status int) {
	w.Header().Set("Cache-Control", "no-store")
	w.Header().Set("Location", to)
	w.WriteHeader(status)
}
