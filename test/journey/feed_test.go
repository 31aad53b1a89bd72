package journey

import (
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports/store"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

type feedEvent struct {
	ID, Type string
	Data     map[string]string
}

// readOn gives all that follows an event, or the whole feed.
func readOn(backend *client, after string) (all []feedEvent) {
	for {
		page := harness.As[harness.List[feedEvent]](backend.Get("/api/admin/events?limit=25&after=" + after))
		if all, after = append(all, page.Items...), page.NextCursor; after == "" {
			return all
		}
	}
}

func feedIDs(events []feedEvent) []string {
	return pluck(events, func(e feedEvent) string { return e.ID })
}

func TestAReaderOfTheFeedMissesNothingWhileTwoReplicasWrite(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		const writers, each = 6, 12
		backend, replicas := f.Backend("read", "write"), []*foyer{f, f.Replica()}
		var writing atomic.Int32
		writing.Store(writers)
		read := harness.AtOnce(writers+2, func(i int) (seen []feedEvent) {
			c := backend.At(replicas[i%2])
			if i < writers {
				defer writing.Add(-1)
				for j := range each {
					assert.Equal(t, 201, c.Post(orgsPath, body{"name": "Acme", "ownerEmail": numbered(i*each + j)}).Status)
				}
				return nil
			}
			for place, more := "", true; more; {
				more = writing.Load() > 0
				if seen = append(seen, readOn(c, place)...); len(seen) > 0 {
					place = seen[len(seen)-1].ID
				}
			}
			return seen
		})
		whole := feedIDs(readOn(backend, ""))
		assert.Len(t, whole, 3*writers*each)
		assert.Equal(t, whole, feedIDs(read[writers]))
		assert.Equal(t, whole, feedIDs(read[writers+1]))
	})
}

func TestAnEventThatCommitsLateComesAfterThoseThatWereReadMeanwhile(t *testing.T) {
	f := start(t, harness.On(need.Postgres(t)))
	late := event.Event{ID: "00000000-0000-7000-8000-000000000000", Realm: realm.Platform, Type: event.UserUpdated, At: f.Clock.Now()}
	var meanwhile []feedEvent
	require.NoError(t, f.Store().Tx(t.Context(), func(tx store.Repos) error {
		err := tx.Events().Append(t.Context(), late)
		f.Admin().Post(usersPath, body{"email": userEmail}).Is(201)
		meanwhile = readOn(f.Admin(), "")
		return err
	}))
	require.Len(t, meanwhile, 1)
	assert.Equal(t, []string{late.ID}, feedIDs(readOn(f.Admin(), meanwhile[0].ID)))
}

func TestTheFeedSaysWhatTheWebhooksSayAndRetentionSparesAReadersPlace(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		f.SignUp(ownerEmail, "Acme")
		f.Idle()
		all := readOn(f.Admin(), "")
		assert.ElementsMatch(t, all, pluck(f.Host.Events(), func(e harness.HostEvent) feedEvent { return feedEvent{e.ID, e.Type, e.Data} }))
		f.Admin().Get("/api/admin/events?after=nonsense").Rejects("after")

		f.Clock.Advance(7*day - time.Second)
		f.CleanUp()
		assert.Len(t, readOn(f.Admin(), ""), len(all))
		f.Clock.Advance(2 * time.Second)
		f.CleanUp()
		assert.Equal(t, 1, f.Count("events"))
		f.Admin().Get("/api/admin/events?after=" + all[0].ID).Rejects("after")
		f.Admin().Post(usersPath, body{"email": userEmail}).Is(201)
		assert.Len(t, readOn(f.Admin(), all[len(all)-1].ID), 1)
	}, harness.WithWebhooks(), harness.Set("AUDIT_RETENTION", "7d"))
}
