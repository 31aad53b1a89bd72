// Command storefront is a shop for the customers of every organization, on another site than
// Foyer's. With `foyer serve --dev` going:
//
//	go run ./docs/examples/storefront
//
// Sign up an organization named Acme at http://localhost:8080, then open http://127.0.0.1:3002/acme/orders/7.
package main

import (
	"cmp"
	"crypto/rand"
	"flag"
	"html/template"
	"log"
	"net/http"
	"os"
	"time"

	"github.com/foyer-project/foyer/adapters/guard"
)

func main() {
	foyer := flag.String("foyer", "http://localhost:8080", "Foyer's APP_URL")
	listen := flag.String("listen", "127.0.0.1:3002", "where to listen")
	flag.Parse()
	origin := "http://" + *listen

	g, err := guard.ByCheck(guard.Config{URL: *foyer})
	if err != nil {
		log.Fatal(err)
	}
	signIn, err := g.SignIn(guard.SignInConfig{
		URL: origin + "/{slug}",
		// `foyer serve --dev` has registered this app, with these two addresses.
		ClientID: "example-storefront", RedirectURI: origin + "/callback", PostLogoutURI: origin + "/",
		// Without COOKIE_SECRET, a restart forgets who was logged in.
		Secrets: []string{cmp.Or(os.Getenv("COOKIE_SECRET"), rand.Text()+rand.Text())},
	})
	if err != nil {
		log.Fatal(err)
	}
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", show)
	mux.Handle("GET /{slug}/{$}", signIn.Optional(http.HandlerFunc(show)))
	mux.Handle("GET /{slug}/orders/{order}", signIn.RequireUser(http.HandlerFunc(show)))

	log.Printf("listening on %s", origin)
	server := &http.Server{Addr: *listen, Handler: signIn.Routes(mux), ReadHeaderTimeout: 10 * time.Second}
	log.Fatal(server.ListenAndServe())
}

var page = template.Must(template.New("").Parse(`<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Storefront</title>
{{if not .Shop}}
<h1>Storefront</h1>
<p>Each organization has a shop at its slug, such as <a href="/acme/">/acme/</a>.</p>
{{else if .Who.UserID}}
<h1>{{with .Order}}Order {{.}} at {{end}}{{.Shop}}</h1>
<p>Hello, {{.Who.Email}}. You pay {{.Who.AccountType}} prices. <a href="/{{.Shop}}/orders/7">Your last order</a></p>
<form method="post" action="/{{.Shop}}/logout"><button>Sign out</button></form>
{{else}}
<h1>{{.Shop}}</h1>
<p><a href="/{{.Shop}}/login">Sign in</a> or <a href="/{{.Shop}}/login?screen_hint=signup">sign up</a> to see your orders.</p>
{{end}}`))

func show(w http.ResponseWriter, r *http.Request) {
	who, _ := guard.From(r.Context())
	err := page.Execute(w, struct {
		Shop, Order string
		Who         guard.Identity
	}{r.PathValue("slug"), r.PathValue("order"), who})
	if err != nil {
		log.Print(err)
	}
}
