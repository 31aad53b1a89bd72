package cli

import (
	"errors"

	"github.com/spf13/cobra"
)

func migrateCommand(r Runtime) *cobra.Command {
	return &cobra.Command{
		Use: "migrate", Short: "Bring the database, and every organization's storage, up to date", Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return r.WithTools(cmd.Context(), func(t Tools) error {
				cmd.Println("The database is up to date.")
				done, err := t.Orgs.MigrateStorage(cmd.Context())
				if done > 0 {
					cmd.Printf("The storage of %s is up to date.\n", counted(done, "organization"))
				}
				return err
			})
		},
	}
}

func keysCommand(r Runtime) *cobra.Command {
	return group("keys", "Manage the keys", &cobra.Command{
		Use: "rotate", Short: "Make a new signing key, and encrypt stored secrets with the present FOYER_SECRET", Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if err := r.NeedDatabase(); err != nil {
				return err
			}
			return r.WithTools(cmd.Context(), func(t Tools) error {
				if !t.HasSecret {
					return errors.New("set FOYER_SECRET to the server's secret, with which the new key is encrypted")
				}
				id, resealed, err := t.Maintenance.RotateKeys(cmd.Context())
				if err == nil {
					cmd.Printf("Running servers sign with key %s within a minute. Tokens that are out stay valid.\nEncrypted %s anew.\n", id,
						counted(resealed, "stored secret"))
				}
				return err
			})
		},
	})
}
