package ports

import (
	"context"

	"github.com/foyer-project/foyer/domain/event"
)

// EventSender tells the host app what happened.
type EventSender interface {
	// Admit refuses, as a fault of the field url, an address that Send could never post to unless it is Trusted. It uses no network.
	Admit(url string) error
	// Send posts {type, timestamp, data} with the event's id as the message id. Data holds the
	// event's Detail together with realm and, where they are set, orgId, userId and actorId. Any
	// answer but 2xx is a fault, whose cause quotes neither the URL nor the answer's body.
	Send(ctx context.Context, p EventPost) error
}

// EventPost is one attempt to deliver an event.
type EventPost struct {
	Event event.Event
	URL   string
	// Trusted marks the operator's own URL, which may lead into a private network.
	Trusted bool
	// Secrets each add a signature.
	Secrets []string
	// Trace is the traceparent of the event's cause, or empty. A Retry only links to it.
	Trace string
	Retry bool
}
