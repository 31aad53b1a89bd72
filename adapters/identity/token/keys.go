package token

import (
	"context"
	"crypto"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// reloadEvery is how long a replica may go on signing with a key after a rotation.
const reloadEvery = time.Minute

// Keys holds the keys of one algorithm, which all replicas share through the database, encrypted. The
// newest signs. An older one verifies until the last token that it can have signed has expired.
type Keys struct {
	kind     keyKind
	store    store.SigningKeys
	keyring  ports.Keyring
	random   ports.Random
	lifetime time.Duration

	loading sync.Mutex
	loaded  atomic.Pointer[keySet]
}

type keySet struct {
	keys []signingKey
	at   time.Time
}

type signingKey struct {
	id      string
	private crypto.Signer
}

// NewKeys gives ES256 keys, and takes the lifetime of access tokens. The first key is made when it is first needed.
func NewKeys(store store.SigningKeys, keyring ports.Keyring, random ports.Random, lifetime time.Duration) *Keys {
	return &Keys{kind: ellipticKeys, store: store, keyring: keyring, random: random, lifetime: lifetime}
}

func (k *Keys) current(ctx context.Context, now time.Time) ([]signingKey, error) {
	if set := k.loaded.Load(); set != nil && now.Sub(set.at).Abs() < reloadEvery {
		return set.keys, nil
	}
	return k.load(ctx, now)
}

// find looks in the database for an id that it does not know: another replica may have made it.
func (k *Keys) find(ctx context.Context, id string, now time.Time) (crypto.PublicKey, error) {
	for _, read := range []func(context.Context, time.Time) ([]signingKey, error){k.current, k.load} {
		keys, err := read(ctx, now)
		if err != nil {
			return nil, err
		}
		if i := slices.IndexFunc(keys, func(key signingKey) bool { return key.id == id }); i >= 0 {
			return keys[i].private.Public(), nil
		}
	}
	return nil, nil
}

func (k *Keys) load(ctx context.Context, now time.Time) ([]signingKey, error) {
	stored, err := k.store.All(ctx)
	if err != nil {
		return nil, err
	}
	keys := k.usable(stored, now)
	if len(keys) == 0 {
		if keys, err = k.first(ctx, now); err != nil {
			return nil, err
		}
	}
	k.loaded.Store(&keySet{keys: keys, at: now})
	return keys, nil
}

func (k *Keys) first(ctx context.Context, now time.Time) ([]signingKey, error) {
	k.loading.Lock()
	defer k.loading.Unlock()
	stored, err := k.store.All(ctx)
	if keys := k.usable(stored, now); err != nil || len(keys) > 0 {
		return keys, err
	}
	key, err := k.create(ctx, now)
	return []signingKey{key}, err
}

// usable leaves out the keys that have retired, and those of a secret that is gone.
func (k *Keys) usable(stored []store.SigningKey, now time.Time) []signingKey {
	known := map[string]crypto.Signer{}
	if set := k.loaded.Load(); set != nil {
		for _, key := range set.keys {
			known[key.id] = key.private
		}
	}
	var keys []signingKey
	for i, s := range stored {
		if k.retired(stored, i, now) {
			continue
		}
		if known[s.ID] == nil {
			known[s.ID] = k.open(s)
		}
		if private := known[s.ID]; private != nil {
			keys = append(keys, signingKey{id: s.ID, private: private})
		}
	}
	return keys
}

func (k *Keys) retired(stored []store.SigningKey, i int, now time.Time) bool {
	return i+1 < len(stored) && now.Sub(stored[i+1].CreatedAt) > k.lifetime+2*reloadEvery
}

func (k *Keys) open(s store.SigningKey) crypto.Signer {
	der, err := k.keyring.Open(k.kind.purpose, s.Sealed)
	if err != nil {
		return nil
	}
	private, err := k.kind.parse(der)
	if err != nil {
		return nil
	}
	return private
}

func (k *Keys) create(ctx context.Context, now time.Time) (signingKey, error) {
	private, der, err := k.kind.generate()
	if err != nil {
		return signingKey{}, err
	}
	key := signingKey{id: k.random.ID(), private: private}
	return key, k.store.Save(ctx, store.SigningKey{ID: key.id, Sealed: k.keyring.Seal(k.kind.purpose, der), CreatedAt: now})
}

// Rotate makes a new signing key and returns its id. It deletes the keys that no longer verify.
func (k *Keys) Rotate(ctx context.Context, now time.Time) (string, error) {
	stored, err := k.store.All(ctx)
	if err != nil {
		return "", err
	}
	for i, s := range stored {
		if k.retired(stored, i, now) {
			if err := k.store.Delete(ctx, s.ID); err != nil {
				return "", err
			}
		}
	}
	key, err := k.create(ctx, now)
	k.loaded.Store(nil)
	return key.id, err
}

// newest gives the key that signs.
func (k *Keys) newest(ctx context.Context, now time.Time) (signingKey, error) {
	keys, err := k.current(ctx, now)
	if err != nil {
		return signingKey{}, err
	}
	return keys[len(keys)-1], nil
}

// published reads the database each time, so that a key is published before any replica signs with it.
func (k *Keys) published(ctx context.Context, now time.Time) ([]signingKey, error) {
	return k.load(ctx, now)
}
