package session_test

import (
	"flag"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/session"
)

// The seed is fixed so that a run can be repeated. -rapid.seed=0 picks a random one.
func init() { _ = flag.Set("rapid.seed", "1") }

const week = 7 * 24 * time.Hour

var start = time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)

// The model remembers when each token was spent, where the session keeps only a counter.
func TestAnyHistoryOfRefreshesFollowsTheRules(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		policy := session.Policy{Lifetime: week, Grace: rapid.SampledFrom([]time.Duration{0, 20 * time.Second}).Draw(t, "grace")}
		s, lifetime := session.Session{CreatedAt: start, Remember: rapid.Bool().Draw(t, "remember")}, week
		if s.Remember {
			lifetime = 30 * 24 * time.Hour
		}
		now, ends, revoked := start, start.Add(lifetime), false
		s.Extend(now, policy)
		var spentAt []time.Time

		present := func(t *rapid.T, token int) {
			before := s
			rotated, err := s.Rotate(int64(token), now, policy)
			switch current := len(spentAt); {
			case revoked || !now.Before(ends) || token > current:
				require.ErrorIs(t, err, fault.ErrUnauthorized)
			case token == current:
				require.NoError(t, err)
				require.True(t, rotated)
				spentAt, ends = append(spentAt, now), now.Add(min(lifetime, start.Add(90*24*time.Hour).Sub(now)))
				return
			case policy.Grace > 0 && now.Sub(spentAt[token]) <= policy.Grace:
				require.NoError(t, err)
			default:
				require.ErrorIs(t, err, session.ErrReuse)
			}
			require.False(t, rotated)
			require.Equal(t, before, s)
		}
		t.Repeat(map[string]func(*rapid.T){
			"refresh": func(t *rapid.T) { present(t, len(spentAt)) },
			"race":    func(t *rapid.T) { present(t, max(0, len(spentAt)-1)) },
			"replay":  func(t *rapid.T) { present(t, rapid.IntRange(0, len(spentAt)+1).Draw(t, "token")) },
			"wait": func(t *rapid.T) {
				now = now.Add(rapid.SampledFrom([]time.Duration{time.Second, 20 * time.Second, 21 * time.Second, week - time.Second, week}).
					Draw(t, "for"))
			},
			"perhaps revoke": func(t *rapid.T) {
				if rapid.IntRange(0, 9).Draw(t, "die") == 5 {
					s.RevokedAt, revoked = now, true
				}
			},
			"": func(t *rapid.T) {
				require.Equal(t, !revoked && now.Before(ends), s.Alive(now))
				require.EqualValues(t, len(spentAt), s.Counter)
			},
		})
	})
}

func TestSignInsLeaveTheTenNewestSessionsBesideThoseOfSupport(t *testing.T) {
	live := []session.Session{{ID: "support", ImpersonatorID: "admin"}}
	for i := range 25 {
		ending := session.Displaced(live)
		live = slices.DeleteFunc(live, func(s session.Session) bool { return slices.Contains(ending, s.ID) })
		live = append(live, session.Session{ID: strconv.Itoa(i)})
	}
	require.Len(t, live, 11)
	require.Equal(t, "support", live[0].ID)
	require.Equal(t, "15", live[1].ID)
}

func TestASessionIsFreshForFiveMinutes(t *testing.T) {
	s := session.Session{CreatedAt: start}
	assert.True(t, s.Fresh(start.Add(5*time.Minute-time.Second)))
	assert.False(t, s.Fresh(start.Add(5*time.Minute)))
}

func TestASessionEndsAfterNinetyDaysHoweverMuchItIsUsed(t *testing.T) {
	s, policy := session.Session{CreatedAt: start}, session.Policy{Lifetime: week}
	s.Extend(start, policy)
	for day := 1; day <= 90; day++ {
		_, err := s.Rotate(s.Counter, start.AddDate(0, 0, day), policy)
		require.Equal(t, day == 90, err != nil, "day %d", day)
	}
}
