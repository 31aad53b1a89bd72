package teams

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// SetAvatar replaces an organization's picture. Each gets a new key, so it can be cached for good.
func (s *Service) SetAvatar(ctx context.Context, a access.Actor, orgID string, upload []byte) (access.Org, error) {
	if _, err := s.gate.Enter(ctx, a, orgID, membership.OrgBrand); err != nil {
		return access.Org{}, err
	}
	if len(upload) == 0 {
		return access.Org{}, fault.Invalid("file", "Choose a JPEG, PNG, WebP or GIF image.")
	}
	if len(upload) > ports.MaxPictureBytes {
		return access.Org{}, ports.ErrPictureTooLarge
	}
	picture, err := s.pictures.Avatar(ctx, upload)
	if err != nil {
		return access.Org{}, err
	}
	key := s.random.ID() + ".png"
	if err := s.blobs.Put(ctx, key, picture); err != nil {
		return access.Org{}, err
	}
	return s.swapAvatar(ctx, a, orgID, key)
}

// RemoveAvatar goes back to initials.
func (s *Service) RemoveAvatar(ctx context.Context, a access.Actor, orgID string) (access.Org, error) {
	return s.swapAvatar(ctx, a, orgID, "")
}

// Avatar reads a stored picture. Avatars are public.
func (s *Service) Avatar(ctx context.Context, key string) (ports.Blob, error) {
	return s.blobs.Get(ctx, key)
}

func (s *Service) swapAvatar(ctx context.Context, a access.Actor, orgID, key string) (updated access.Org, err error) {
	err = s.gate.Change(ctx, a, orgID, membership.OrgBrand, func(tx store.Repos, org access.Org) error {
		if org.AvatarKey != "" {
			if err := tx.Enqueue(ctx, ports.Job{Kind: ports.JobDeleteBlob, Subject: org.AvatarKey}); err != nil {
				return err
			}
		}
		org.AvatarKey = key
		updated = org
		return s.members.Save(ctx, tx, a.Origin(), org.Tenant)
	})
	return updated, err
}
