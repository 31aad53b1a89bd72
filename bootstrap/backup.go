package bootstrap

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"os"

	"github.com/foyer-project/foyer/adapters/cli"
	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/database/backup"
	"github.com/foyer-project/foyer/application/maintenance"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
)

// toolConfig reads the settings, and opens nothing.
func (r runtime) toolConfig() (config.Config, error) {
	app, err := load(r.toolOptions())
	if err != nil {
		return config.Config{}, err
	}
	if len(app.problems) > 0 {
		return app.config, app.problems
	}
	return app.config, nil
}

func placeOf(c config.Config) backup.Place {
	if path, isSQLite := database.SQLitePath(c.DatabaseURL); isSQLite {
		return backup.Place{DataDir: c.DataDir, Database: path}
	}
	return backup.Place{DataDir: c.DataDir}
}

func (r runtime) Backup(ctx context.Context, to string) (cli.Backup, error) {
	c, err := r.toolConfig()
	if err == nil {
		err = database.Exists(c.DatabaseURL)
	}
	if err != nil {
		return cli.Backup{}, err
	}
	saved, err := backup.Write(ctx, placeOf(c), to)
	if err == nil && !saved.Database && saved.Avatars == 0 {
		// A file with nothing in it must not pass for a backup.
		err = errors.Join(errors.New("all of this installation's data is elsewhere: back up its PostgreSQL database with pg_dump"), os.Remove(to))
	}
	return describeBackup(saved, c, r.toolOptions()), err
}

func describeBackup(saved backup.Contents, c config.Config, o options) cli.Backup {
	b := cli.Backup{Database: saved.Database, Avatars: saved.Avatars, Storages: saved.Storages}
	for _, part := range []struct {
		applies bool
		name    string
	}{
		{!saved.Database, "the PostgreSQL database, with any tenant storage: use pg_dump"},
		{c.BlobURL != "" && o.blobs == nil, "the avatars in the bucket at BLOB_URL"},
		{o.blobs != nil, "the avatars in your own BlobStore"},
		{o.provisioner != nil, "the storage of your own TenantProvisioner"},
		{true, "the settings, above all FOYER_SECRET, and the files that they name"},
	} {
		if part.applies {
			b.Elsewhere = append(b.Elsewhere, part.name)
		}
	}
	return b
}

func (r runtime) Restore(ctx context.Context, from string, rehearsal bool) (_ cli.Backup, restored maintenance.Restored, err error) {
	c, err := r.toolConfig()
	if err != nil {
		return cli.Backup{}, restored, err
	}
	o := r.toolOptions()
	values, err := o.values()
	if err != nil {
		return cli.Backup{}, restored, err
	}
	finish := func(staged backup.Place) error {
		o.settings = maps.Clone(values)
		if o.settings["DATA_DIR"] = staged.DataDir; staged.Database != "" {
			o.settings["DATABASE_URL"] = "sqlite:" + staged.Database
		} else if err := needRestoredPostgres(ctx, c); err != nil {
			return err
		}
		return withTools(ctx, o, func(t cli.Tools) (err error) {
			restored, err = t.Maintenance.FinishRestore(ctx, rehearsal)
			return err
		})
	}
	var saved backup.Contents
	switch place := placeOf(c); {
	case from != "":
		saved, err = backup.Restore(ctx, from, place, finish)
	case place.Database == "":
		err = finish(place)
	default:
		err = errors.New("name the file that foyer backup wrote")
	}
	return describeBackup(saved, c, o), restored, err
}

// needRestoredPostgres keeps a restore away from a database that is empty, and from one that is in use.
func needRestoredPostgres(ctx context.Context, c config.Config) error {
	db, err := database.OpenSchema(ctx, c.DatabaseURL, c.DatabaseSchema)
	if err != nil {
		return err
	}
	defer db.Close()
	if installed, err := db.Installed(ctx); err != nil || !installed {
		return cmp.Or(err, errors.New("the database at DATABASE_URL has none of Foyer's tables: restore your dump into it first"))
	}
	if served, err := db.Served(ctx); err != nil || served {
		return cmp.Or(err, errors.New("a server is running on the database at DATABASE_URL: stop it, or name the restored database"))
	}
	return nil
}
