package guard

import (
	"context"
	"crypto"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/golang-jwt/jwt/v5"
)

const (
	// keepKeys is how long a retired key can go on being trusted.
	keepKeys = 5 * time.Minute
	// askAtMostEvery keeps made-up key ids from turning into a flood of requests to Foyer.
	askAtMostEvery = time.Second
)

// keys is one of Foyer's published key sets, all of whose keys sign by one method. Unlike go-oidc's RemoteKeySet, it drops a
// retired key, limits how often it asks, and tells an outage from a bad token.
type keys struct {
	url      string
	method   jwt.SigningMethod
	client   *http.Client
	now      func() time.Time
	fetching sync.Mutex
	held     atomic.Pointer[keySet]
}

type keySet struct {
	byID    map[string]crypto.PublicKey
	askedAt time.Time
	failure error
}

func newKeys(url string, method jwt.SigningMethod, client *http.Client) *keys {
	k := &keys{url: url, method: method, client: client, now: time.Now}
	k.held.Store(&keySet{})
	return k
}

// verify checks a token's signature, type, issuer and expiry. Its audience is the caller's to check.
func (k *keys) verify(ctx context.Context, token, kind, issuer string) (claims, *Refusal) {
	var c claims
	var outage error
	parsed, err := jwt.ParseWithClaims(token, &c, func(t *jwt.Token) (any, error) {
		id, _ := t.Header["kid"].(string)
		set := k.current(ctx, id)
		if key := set.byID[id]; key != nil {
			return key, nil
		}
		outage = set.failure
		return nil, jwt.ErrInvalidKey
	}, jwt.WithValidMethods([]string{k.method.Alg()}), jwt.WithIssuer(issuer), jwt.WithExpirationRequired(), jwt.WithTimeFunc(k.now))
	switch {
	case outage != nil:
		return claims{}, unavailable(outage)
	case err != nil || (kind != anyKind && parsed.Header["typ"] != kind):
		return claims{}, unauthorized()
	}
	return c, nil
}

// current gives keys that are fresh enough to say whether an id is among them.
func (k *keys) current(ctx context.Context, id string) *keySet {
	began, set := time.Now(), k.held.Load()
	if set.byID[id] != nil {
		if began.Sub(set.askedAt) > keepKeys && k.fetching.TryLock() {
			go func() {
				defer k.fetching.Unlock()
				k.refresh(context.WithoutCancel(ctx))
			}()
		}
		return set
	}
	k.fetching.Lock()
	defer k.fetching.Unlock()
	if set = k.held.Load(); set.askedAt.After(began) {
		return set
	}
	// The key may be brand new, so wait until another fetch is allowed rather than refuse it.
	time.Sleep(time.Until(set.askedAt.Add(askAtMostEvery)))
	return k.refresh(context.WithoutCancel(ctx))
}

// refresh keeps the keys that it has where Foyer does not answer.
func (k *keys) refresh(ctx context.Context) *keySet {
	set := &keySet{askedAt: time.Now()}
	if set.byID, set.failure = k.fetch(ctx); set.failure != nil {
		set.byID, set.askedAt = k.held.Load().byID, time.Now()
	}
	k.held.Store(set)
	return set
}

func (k *keys) fetch(ctx context.Context) (map[string]crypto.PublicKey, error) {
	ctx, cancel := context.WithTimeout(ctx, 10*time.Second)
	defer cancel()
	ask, err := http.NewRequestWithContext(ctx, http.MethodGet, k.url, nil)
	if err != nil {
		return nil, err
	}
	answer, err := k.client.Do(ask)
	if err != nil {
		return nil, err
	}
	defer answer.Body.Close()
	var published jose.JSONWebKeySet
	if err := json.NewDecoder(io.LimitReader(answer.Body, maxAnswer)).Decode(&published); err != nil || answer.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("the key set answered %s, and not with keys", answer.Status)
	}
	byID := map[string]crypto.PublicKey{}
	for _, key := range published.Keys {
		byID[key.KeyID] = key.Key
	}
	return byID, nil
}
