package bootstrap

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/cli"
	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/files/blob"
	"github.com/foyer-project/foyer/adapters/tenantdb"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
)

func (r runtime) Copy(ctx context.Context, to string) (copied cli.Copied, err error) {
	if !strings.HasPrefix(to, "postgres://") && !strings.HasPrefix(to, "postgresql://") {
		return copied, errors.New("--to must be a URL that starts with postgres://")
	}
	if err := r.NeedDatabase(); err != nil {
		return copied, err
	}
	o := r.toolOptions()
	var db *database.Database
	var blobs ports.BlobStore
	app, err := assemble(o, allAdapters(), fx.Populate(&db, &blobs))
	if err != nil {
		return copied, err
	}
	defer func() { err = errors.Join(err, app.opened.close()) }()
	// The SQL files are for the target, so they need not pass as SQLite's. The copy reads them itself.
	if problems := slices.DeleteFunc(app.problems,
		func(problem config.Problem) bool { return problem.Setting == "TENANT_SCHEMA_DIR" }); len(problems) > 0 {
		return copied, problems
	}
	c := app.config
	target, err := database.OpenSchema(ctx, to, c.DatabaseSchema)
	if err != nil {
		return copied, fmt.Errorf("--to: %w", err)
	}
	defer func() { err = errors.Join(err, target.Close()) }()

	tables, err := db.CopyTo(ctx, target, func(move *database.Copy) (err error) {
		if o.provisioner == nil {
			copied.Storages, copied.StorageRows, err = tenantdb.Copy(ctx, move, tenantdb.Config{SchemaDir: c.TenantSchemaDir, DataDir: c.DataDir})
		}
		if bucket, ok := blobs.(*blob.S3); ok && err == nil {
			copied.Avatars, err = blob.NewDisk(filepath.Join(c.DataDir, "blobs")).CopyTo(ctx, bucket)
		}
		return err
	})
	if err != nil {
		return copied, err
	}
	for _, table := range tables {
		copied.Tables = append(copied.Tables, cli.CopiedTable(table))
	}
	place, err := target.Placement(ctx)
	copied.Schema = place.Schema
	return copied, err
}
