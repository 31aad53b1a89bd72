package ports

import (
	"context"

	"github.com/foyer-project/foyer/domain/event"
)

// EventSender tells the host app what happened.
type EventSender interface {
	// Send posts {type, timestamp, data} with the event's id as the message id. Data holds the
	// event's Detail together with realm and, where they are set, orgId, userId and actorId. Any
	// answer but 2xx is an error.
	Send(ctx context.Context, e event.Event) error
}
