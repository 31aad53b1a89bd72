package cli

import (
	"errors"

	"github.com/foyer-project/foyer/domain/user"

	"github.com/spf13/cobra"

	"github.com/foyer-project/foyer/domain/page"
)

func adminCommand(r Runtime) *cobra.Command {
	add := &cobra.Command{
		Use: "add EMAIL", Short: "Make somebody a platform admin, or let a locked-out one in again", Args: cobra.ExactArgs(1),
	}
	dropFactors := add.Flags().Bool("reset-second-factor", false, "also remove their second factors")
	add.RunE = func(cmd *cobra.Command, args []string) error {
		return withConsole(cmd, r, func(t Tools) error {
			if !t.HasSecret {
				return errors.New("set FOYER_SECRET to the server's, or it could not send this admin's mail")
			}
			u, link, err := t.Console.RestoreAdmin(cmd.Context(), args[0], *dropFactors)
			if err == nil {
				cmd.Printf("%s is a platform admin. This link sets a new password, once, within 45 minutes. It is mailed too.\n\n  %s\n", u.Email, link)
			}
			return err
		})
	}
	return group("admin", "Manage the platform admins", add, &cobra.Command{
		Use: "list", Short: "List the platform admins", Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return withConsole(cmd, r, func(t Tools) error {
				return page.Each(func(p page.Request) (page.Of[user.User], error) {
					return t.Console.Admins(cmd.Context(), p)
				}, func(u user.User) error {
					cmd.Printf("%s (%s)\n", u.Email, u.State())
					return nil
				})
			})
		},
	})
}

// withConsole refuses to create a database, since no server would see a change made there.
func withConsole(cmd *cobra.Command, r Runtime, use func(Tools) error) error {
	if err := r.NeedDatabase(); err != nil {
		return err
	}
	return r.WithTools(cmd.Context(), use)
}
