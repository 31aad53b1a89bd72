package access

import (
	"context"

	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/domain/wholesale"
	"github.com/foyer-project/foyer/ports/store"
)

// TradeTerms returns a customer's wholesale application. While wholesale is off, stored applications are ignored.
func TradeTerms(ctx context.Context, s site.Site, live store.LiveReads, u user.User) (wholesale.Application, error) {
	if !s.Wholesale {
		return Retail(u), nil
	}
	return live.Wholesale(ctx, u.Realm, u.ID)
}

// Retail is the application of a customer who has made none.
func Retail(u user.User) wholesale.Application {
	return wholesale.Application{UserID: u.ID, Realm: u.Realm, Status: wholesale.None}
}
