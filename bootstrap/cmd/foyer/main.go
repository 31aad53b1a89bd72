// Command foyer is the front door of a B2B SaaS product: payment, login, teams and subscriptions.
package main

import "github.com/foyer-project/foyer/bootstrap"

func main() { bootstrap.Main() }
