package cli

import (
	"encoding/json"
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/foyer-project/foyer/application/oauth"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/page"
)

func appsCommand(r Runtime) *cobra.Command {
	return group("apps", "Manage the apps that sign in with Foyer", addAppCommand(r), listAppsCommand(r), &cobra.Command{
		Use: "remove CLIENT_ID", Short: "Delete an app, and end all of its tokens", Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			return withApps(cmd, r, func(registry oauth.Registry) error {
				app, err := registry.Delete(cmd.Context(), args[0])
				if err == nil {
					cmd.Printf("Removed %s. Its tokens no longer pass the check.\n", app.Name)
				}
				return err
			})
		},
	})
}

func withApps(cmd *cobra.Command, r Runtime, use func(oauth.Registry) error) error {
	return withConsole(cmd, r, func(t Tools) error { return use(t.Apps.Registry(t.Console)) })
}

func addAppCommand(r Runtime) *cobra.Command {
	cmd := &cobra.Command{
		Use: "add", Short: "Register an app, and print its client ID and secret", Args: cobra.NoArgs,
		Example: "  foyer apps add --name Dashboard --type web --redirect-uri https://app.example.com/callback",
	}
	flags := cmd.Flags()
	d := apps.Details{
		Name: flags.String("name", "", "what users see"),
		Type: (*apps.Type)(flags.String("type", "",
			"web (a server, with a secret), spa (a browser), native (mobile, desktop or command line) or machine")),
		Audience:       (*apps.Audience)(flags.String("realm", "platform", "platform, or customers for a storefront")),
		RedirectURIs:   flags.StringArray("redirect-uri", nil, "a `URI` that sign-ins may return to; repeat it for more"),
		PostLogoutURIs: flags.StringArray("post-logout-uri", nil, "a `URI` that sign-outs may return to; repeat it for more"),
		Scopes: flags.StringSlice("scope", nil,
			"a `PERMISSION` that it may ask for; without any, a machine has none and a third party may ask for all"),
	}
	thirdParty := flags.Bool("third-party", false, "it is somebody else's, and needs each user's consent")
	asJSON := flags.Bool("json", false, "print JSON, for a script")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		d.FirstParty = new(!*thirdParty)
		return withApps(cmd, r, func(registry oauth.Registry) error {
			made, err := registry.Create(cmd.Context(), d)
			if err != nil {
				return err
			}
			if *asJSON {
				return json.NewEncoder(cmd.OutOrStdout()).Encode(struct {
					ID       string `json:"id"`
					ClientID string `json:"clientId"`
					Secret   string `json:"clientSecret,omitempty"`
				}{made.ID, made.ClientID, made.Secret})
			}
			cmd.Printf("Registered %s.\n\n  Client ID      %s\n", made.Name, made.ClientID)
			if made.Secret != "" {
				cmd.Printf("  Client secret  %s\n\nThe secret is shown only now.\n", made.Secret)
			}
			return nil
		})
	}
	return cmd
}

func listAppsCommand(r Runtime) *cobra.Command {
	cmd := &cobra.Command{Use: "list", Short: "List your apps", Args: cobra.NoArgs}
	selfRegistered := cmd.Flags().Bool("self-registered", false, "list the apps that registered themselves instead")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		return withApps(cmd, r, func(registry oauth.Registry) error {
			table := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
			fmt.Fprintln(table, "CLIENT ID\tNAME\tTYPE\tPARTY\tREALM\tREDIRECT URIS")
			err := page.Each(func(p page.Request) (page.Of[apps.App], error) {
				return registry.List(cmd.Context(), *selfRegistered, p)
			}, func(a apps.App) error {
				party := map[bool]string{true: "first", false: "third"}[a.FirstParty]
				_, err := fmt.Fprintf(table, "%s\t%s\t%s\t%s\t%s\t%s\n", a.ClientID, a.Name, a.Type, party, a.Audience,
					strings.Join(a.RedirectURIs, " "))
				return err
			})
			if err != nil {
				return err
			}
			return table.Flush()
		})
	}
	return cmd
}
