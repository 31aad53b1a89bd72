package connections

import (
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/ports"
)

func (s *Service) Party(c enterprise.Connection) (ports.Party, error) {
	secret, err := s.keyring.Open(SealPurpose, c.Sealed)
	return ports.Party{Addresses: enterprise.AddressesOf(s.site.URL, c.OrgID), Provider: c.Provider, Secret: string(secret)}, err
}
