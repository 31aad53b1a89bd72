package importexport

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// place is an organization that a file names. It has no id until it is stored. A file can name as
// many as it has rows, so this holds no more than it must.
type place struct {
	id, slug, name string
	// suffix builds a fallback slug, in case a deleted organization holds the first.
	suffix [4]byte
	exists bool
	// foreign is set if it exists, but may not be the one that the files mean: anybody can sign up under any name.
	foreign bool
	// joined and owned say that the import gives it a member, and an owner.
	joined, owned bool
	// newcomers counts those of its new members who take a seat.
	newcomers int32
}

// places resolves what a file calls an organization, the same way at every run.
type places struct {
	s      *Service
	in     realm.ID
	join   []string
	bySlug map[string]*place
}

func newPlaces(s *Service, in realm.ID, o Options) places {
	return places{s: s, in: in, join: o.Join, bySlug: map[string]*place{}}
}

// find takes a slug or a name. Two names can give one slug, such as "A & B" and "A and B", and must
// not become one organization, so the second gets a suffix that is made of its name.
func (p *places) find(ctx context.Context, called string) (*place, error) {
	folded := strings.ToLower(called)
	sum := sha256.Sum256([]byte(folded))
	first := folded
	if !tenant.IsSlug(first) {
		first = tenant.Slug(p.s.slugger.Slug(called), "")
	}
	second := tenant.Slug(first, hex.EncodeToString(sum[:4]))
	free := ""
	for _, slug := range []string{first, second} {
		found, err := p.lookUp(ctx, slug)
		switch {
		case err != nil:
			return nil, err
		case found != nil && (slug == second || slug == folded || strings.EqualFold(found.name, called)):
			return found, nil
		case found == nil && free == "":
			free = slug
		}
	}
	return &place{slug: free, name: called, suffix: [4]byte(sum[:4])}, nil
}

// keep reserves a place for a record that proved valid. Its texts are copied, or each would hold on
// to the whole line that it was cut from.
func (p *places) keep(found *place) {
	if p.bySlug[found.slug] == nil {
		found.slug, found.name = strings.Clone(found.slug), strings.Clone(found.name)
		p.bySlug[found.slug] = found
	}
}

func (p *places) lookUp(ctx context.Context, slug string) (*place, error) {
	if found := p.bySlug[slug]; found != nil {
		return found, nil
	}
	t, err := p.s.store.Tenants().BySlug(ctx, p.in, slug)
	if err != nil {
		return nil, fault.Replace(err, nil)
	}
	imported, err := p.s.store.Tenants().Imported(ctx, t.ID)
	named := slices.ContainsFunc(p.join, func(joined string) bool { return strings.EqualFold(joined, t.Slug) })
	p.bySlug[t.Slug] = &place{id: t.ID, slug: t.Slug, name: t.Name, exists: true, foreign: !imported && !named}
	return p.bySlug[t.Slug], err
}

func (p *place) whyForeign() string {
	return fmt.Sprintf("The organization %[1]s exists, and no import created it, so it may be a stranger's. "+
		"If it is the one that you mean, pass --join %[1]s. If not, give yours another slug.", p.slug)
}

// savePlaces creates a place that does not exist yet. It gets no trial: these are customers already.
func (s *Service) savePlaces(ctx context.Context, tx store.Repos, p *place, draft tenant.Tenant) error {
	if p.id != "" {
		return nil
	}
	draft.Slug, draft.Name, draft.Subscription = p.slug, p.name, cmp.Or(draft.Subscription, tenant.Unbilled())
	t, err := s.orgs.CreateEmpty(ctx, tx, event.Origin{}, draft)
	if errors.Is(err, tenant.ErrSlugTaken) {
		draft.Slug = p.spare()
		t, err = s.orgs.CreateEmpty(ctx, tx, event.Origin{}, draft)
	}
	if p.id = t.ID; err != nil {
		return err
	}
	return tx.Tenants().MarkImported(ctx, t.ID)
}

func (p *place) spare() string {
	suffix := hex.EncodeToString(p.suffix[:])
	return tenant.Slug(strings.TrimSuffix(p.slug, "-"+suffix), suffix)
}
