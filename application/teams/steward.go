package teams

import (
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/members"
)

func asMember(a access.Actor, may members.Clearance) members.Manager {
	return members.Manager{Realm: a.Realm, By: a.Origin(), UserID: a.User.ID, Name: a.User.DisplayName(), Known: string(a.User.Email), May: may}
}
