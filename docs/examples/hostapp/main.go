// Command hostapp is a small product behind Foyer. With `foyer serve --dev` going:
//
//	go run ./docs/examples/hostapp
//
// Sign in at http://localhost:8080, then open http://localhost:3000.
package main

import (
	"flag"
	"fmt"
	"log"
	"net/http"
	"time"

	"github.com/foyer-project/foyer/adapters/guard"
)

func main() {
	foyer := flag.String("foyer", "http://localhost:8080", "Foyer's APP_URL")
	listen := flag.String("listen", "127.0.0.1:3000", "where to listen")
	flag.Parse()

	g, err := guard.ByCheck(guard.Config{URL: *foyer})
	if err != nil {
		log.Fatal(err)
	}
	mux := http.NewServeMux()
	mux.Handle("GET /{$}", g.RequireUser(say("Hello, %s. You are the %s of organization %s.")))
	mux.Handle("POST /invoices", g.RequirePermission("invoice:create")(say("%s, as %s, made an invoice for organization %s.")))
	mux.Handle("GET /danger-zone", g.RequireRole("owner")(say("Take care, %s: as %s you can close organization %s.")))

	log.Printf("listening on http://%s", *listen)
	server := &http.Server{Addr: *listen, Handler: mux, ReadHeaderTimeout: 10 * time.Second}
	log.Fatal(server.ListenAndServe())
}

func say(format string) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		who, _ := guard.From(r.Context())
		w.Header().Set("Content-Type", "text/plain; charset=utf-8")
		fmt.Fprintf(w, format+"\n", who.Email, who.Role, who.OrgID)
	})
}
