package transfer

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"strings"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
)

// place is an organization that a file names. It has no ID until it is stored.
type place struct {
	tenant.Tenant
	// spare is the slug to take where a deleted organization holds the first.
	spare  string
	exists bool
	owned  bool
}

// places resolves what a file calls an organization, the same way at every run.
type places struct {
	s      *Service
	in     realm.ID
	bySlug map[string]*place
}

// find takes a slug or a name. Two names can give one slug, such as "A & B" and "A and B", and must
// not become one organization, so the second gets a suffix that is made of its name.
func (p *places) find(ctx context.Context, called string) (*place, error) {
	folded := strings.ToLower(called)
	sum := sha256.Sum256([]byte(folded))
	first := folded
	if !tenant.IsSlug(first) {
		first = tenant.Slug(p.s.Founder.Slugger.Slug(called), "")
	}
	second := tenant.Slug(first, hex.EncodeToString(sum[:4]))
	free := ""
	for _, slug := range []string{first, second} {
		found, err := p.lookUp(ctx, slug)
		switch {
		case err != nil:
			return nil, err
		case found != nil && (slug == second || slug == folded || strings.EqualFold(found.Name, called)):
			return found, nil
		case found == nil && free == "":
			free = slug
		}
	}
	return &place{Tenant: tenant.Tenant{Realm: p.in, Name: called, Slug: free}, spare: second}, nil
}

// keep reserves a place for a record that proved valid.
func (p *places) keep(found *place) { p.bySlug[found.Slug] = found }

func (p *places) lookUp(ctx context.Context, slug string) (*place, error) {
	if found, asked := p.bySlug[slug]; asked {
		return found, nil
	}
	t, err := p.s.Store.Tenants().BySlug(ctx, p.in, slug)
	if err == nil {
		p.bySlug[slug] = &place{Tenant: t, exists: true}
	} else if fault.Missing(err) {
		p.bySlug[slug] = nil
	}
	return p.bySlug[slug], fault.Replace(err, nil)
}

// store creates a place that does not exist yet. It gets no trial: these are customers already.
func (s *Service) store(ctx context.Context, tx ports.Repos, p *place) error {
	if p.ID != "" {
		return nil
	}
	if p.Subscription.Standing == "" {
		p.Subscription.Standing = tenant.Active
	}
	t, err := s.Founder.Create(ctx, tx, event.Origin{}, p.Tenant)
	if errors.Is(err, tenant.ErrSlugTaken) {
		p.Slug = p.spare
		t, err = s.Founder.Create(ctx, tx, event.Origin{}, p.Tenant)
	}
	p.Tenant = t
	return err
}
