// Package tenantdb gives each organization storage of its own, made from a folder of SQL files: a
// schema on PostgreSQL, and a database file on SQLite.
package tenantdb

import (
	"context"
	"fmt"
	"regexp"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/ports"
)

// A name becomes part of SQL and of a path, so nothing else is accepted.
var storageName = regexp.MustCompile(`^tenant_[a-z0-9]{12}$`)

// Config says where the files are.
type Config struct {
	// SchemaDir holds *.sql and, optionally, seeds/<COUNTRY>.sql.
	SchemaDir string
	// DataDir is used on SQLite, where each organization gets tenants/<name>.db below it.
	DataDir string
}

// Provisioner implements ports.TenantProvisioner.
type Provisioner struct {
	db     *database.Database
	config Config
}

var _ ports.TenantProvisioner = (*Provisioner)(nil)

// New makes a provisioner for the engine of db. It refuses a folder that cannot work, so that the
// mistake shows at start and not with the first customer.
func New(db *database.Database, config Config) (*Provisioner, error) {
	p := &Provisioner{db: db, config: config}
	if _, err := p.load(); err != nil {
		return nil, err
	}
	return p, nil
}

// Provision applies what the storage lacks, in one transaction. It reads the folder anew, so that a
// retry picks up a fixed file.
func (p *Provisioner) Provision(ctx context.Context, s ports.TenantStorage) error {
	if !storageName.MatchString(s.Name) {
		return fmt.Errorf("%q is not tenant_ and 12 lower-case letters or digits: %w", s.Name, ports.ErrPermanent)
	}
	files, err := p.load()
	if err != nil {
		return err
	}
	provision := p.provisionFile
	if p.db.Engine() == database.Postgres {
		provision = p.provisionSchema
	}
	if err := provision(ctx, s, files); err != nil {
		return fmt.Errorf("prepare %s: %w", s.Name, database.Translate(err))
	}
	return nil
}

func (p *Provisioner) load() (folder, error) {
	return load(p.config.SchemaDir, p.db.Engine() == database.Postgres)
}
