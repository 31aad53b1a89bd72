package oidcclient

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/http"
	"net/url"

	"golang.org/x/oauth2"

	"github.com/foyer-project/foyer/ports"
)

func isOutage(err error) bool {
	_, down := errors.AsType[*url.Error](err)
	return down
}

func (p *Provider) failure(err error) error {
	if isOutage(err) {
		return p.unavailable(err)
	}
	return ports.ErrBadIdentity.Because(err)
}

// tokenFailure classifies an error at the token endpoint (RFC 6749, 5.2). Only invalid_grant is about this login, and the others are
// about Foyer's registration.
func (p *Provider) tokenFailure(ctx context.Context, d *discovery, err error) error {
	refusal, refused := errors.AsType[*oauth2.RetrieveError](err)
	switch {
	case !refused:
		return p.failure(err)
	case refusal.ErrorCode == "server_error" || refusal.ErrorCode == "temporarily_unavailable":
		return p.unavailable(inBrief(refusal))
	// The library tries a refused code again with the secret in the form, which a provider may not allow.
	case refusal.ErrorCode == "invalid_grant", aboutClient(refusal) && p.tryClient(ctx, d) == nil:
		return ports.ErrBadIdentity.Because(inBrief(refusal))
	}
	return ports.ErrProviderSetup.Because(inBrief(refusal))
}

// tryClient redeems a code that does not exist, with the secret in each of its two places. A provider that accepts the client
// complains about the code for one of them.
func (p *Provider) tryClient(ctx context.Context, d *discovery) (err error) {
	client := oauth2.Config{
		ClientID: p.config.ClientID, ClientSecret: p.config.ClientSecret, RedirectURL: p.config.CallbackURL, Endpoint: d.provider.Endpoint(),
	}
	for _, client.Endpoint.AuthStyle = range []oauth2.AuthStyle{oauth2.AuthStyleInHeader, oauth2.AuthStyleInParams} {
		_, err = client.Exchange(withClient(ctx), rand.Text(), oauth2.VerifierOption(oauth2.GenerateVerifier()))
		refusal, refused := errors.AsType[*oauth2.RetrieveError](err)
		if !refused || !aboutClient(refusal) {
			return nil
		}
		err = inBrief(refusal)
	}
	return err
}

func aboutClient(refusal *oauth2.RetrieveError) bool {
	return refusal.ErrorCode == "invalid_client" || refusal.ErrorCode == "unauthorized_client" ||
		refusal.ErrorCode != "invalid_grant" && refusal.Response.StatusCode == http.StatusUnauthorized
}

// inBrief leaves out the description, in which some providers quote the code or the secret.
func inBrief(refusal *oauth2.RetrieveError) error {
	return fmt.Errorf("the token endpoint answered %s: %q", refusal.Response.Status, refusal.ErrorCode)
}
