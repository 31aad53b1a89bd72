package importexport

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"iter"
	"slices"
)

// key is a hash of an address or an id. 96 bits of SHA-256 do not collide by chance.
type key [12]byte

func keyOf(text string) (k key) {
	if text != "" {
		sum := sha256.Sum256([]byte(text))
		copy(k[:], sum[:])
	}
	return k
}

// ref is all of an entry that stays in memory.
type ref struct {
	address, id key
	at          int64
	size        int32
	// first orders users as the files do: it counts the entries before the user's first.
	first                       int32
	supplement, guessed, absent bool
}

func (r ref) span() span { return span{r.at, r.size} }

// ledger groups each user's entries, wherever they are in the files, with 48 bytes of memory for each entry.
type ledger struct {
	entries *spool[entry]
	refs    []ref
}

func (l *ledger) add(e entry) error {
	at, err := l.entries.put(e)
	r := ref{
		id: keyOf(e.ExternalID), at: at.at, size: at.size, first: int32(len(l.refs)), supplement: e.Supplement, guessed: e.GuessedID,
		absent: e.Deleted,
	}
	if !e.Supplement {
		r.address = keyOf(string(e.Email))
	}
	l.refs = append(l.refs, r)
	return err
}

// grouped sorts by a key, and gives each run of refs that share one. Those without are left out.
func (l *ledger) grouped(by func(ref) key) iter.Seq[[]ref] {
	slices.SortFunc(l.refs, func(a, b ref) int {
		x, y := by(a), by(b)
		return cmp.Or(bytes.Compare(x[:], y[:]), cmp.Compare(a.at, b.at))
	})
	return l.runs(by)
}

func (l *ledger) runs(by func(ref) key) iter.Seq[[]ref] {
	return func(yield func([]ref) bool) {
		for rest := l.refs; len(rest) > 0; {
			shared, n := by(rest[0]), 1
			for n < len(rest) && by(rest[n]) == shared {
				n++
			}
			if shared != (key{}) && !yield(rest[:n]) {
				return
			}
			rest = rest[n:]
		}
	}
}

func byID(r ref) key      { return r.id }
func byAddress(r ref) key { return r.address }

// users gives the refs of each address, in the order in which the addresses first appear.
func (l *ledger) users() iter.Seq[[]ref] {
	for group := range l.grouped(byAddress) {
		for i := range group {
			group[i].first = group[0].first
		}
	}
	slices.SortFunc(l.refs, func(a, b ref) int { return cmp.Or(cmp.Compare(a.first, b.first), cmp.Compare(a.at, b.at)) })
	return l.runs(byAddress)
}
