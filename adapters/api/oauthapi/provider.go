package oauthapi

import (
	"cmp"
	"context"

	"github.com/zitadel/oidc/v3/pkg/oidc"
	"github.com/zitadel/oidc/v3/pkg/op"

	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/oauth"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/membership"
)

// provider is the library's op.Server: each method calls one use case.
type provider struct {
	op.UnimplementedServer
	*endpoints
}

// client is an app as the library sees it. The methods that it leaves to the embedded interface are
// those of the library's own authorization endpoint, which is not mounted.
type client struct {
	op.Client
	app oauth.Client
}

func (c client) GetID() string { return c.app.App.ClientID }

func (c client) AuthMethod() oidc.AuthMethod {
	if c.app.App.Confidential() {
		return oidc.AuthMethodBasic
	}
	return oidc.AuthMethodNone
}

func (c client) GrantTypes() []oidc.GrantType { return grantTypes(c.app.App.Flows()) }

func grantTypes(flows []apps.Flow) (types []oidc.GrantType) {
	for _, flow := range flows {
		types = append(types, oidc.GrantType(flow))
	}
	return types
}

func appOf[T any](r *op.ClientRequest[T]) oauth.Client { return r.Client.(client).app }

// failure is an error as the library takes it.
func (p *provider) failure(ctx context.Context, err error) error {
	c := callOf(ctx)
	return op.NewStatusError(p.refuse(c.Ctx, err), c.Response().StatusCode())
}

func answer[T any](ctx context.Context, p *provider, body T, err error) (*op.Response, error) {
	if err != nil {
		return nil, p.failure(ctx, err)
	}
	return op.NewResponse(body), nil
}

func (p *provider) VerifyClient(ctx context.Context, r *op.Request[op.ClientCredentials]) (op.Client, error) {
	app, err := p.oauth.Authenticate(ctx, callOf(ctx).caller, r.Data.ClientID, r.Data.ClientSecret)
	if err != nil {
		return nil, p.failure(ctx, err)
	}
	return client{app: app}, nil
}

type tokensBody struct {
	oidc.AccessTokenResponse
	// Scope is sent even when empty: leaving it out would say that all was granted.
	Scope string `json:"scope"`
}

func shapeTokens(t oauth.Tokens) tokensBody {
	return tokensBody{Scope: t.Scopes.String(), AccessTokenResponse: oidc.AccessTokenResponse{
		AccessToken: t.Access, TokenType: oidc.BearerToken, ExpiresIn: uint64(t.Lifetime.Seconds()), RefreshToken: t.Refresh, IDToken: t.ID,
	}}
}

func (p *provider) CodeExchange(ctx context.Context, r *op.ClientRequest[oidc.AccessTokenRequest]) (*op.Response, error) {
	tokens, err := p.oauth.Exchange(ctx, appOf(r), r.Form)
	return answer(ctx, p, shapeTokens(tokens), err)
}

func (p *provider) RefreshToken(ctx context.Context, r *op.ClientRequest[oidc.RefreshTokenRequest]) (*op.Response, error) {
	tokens, err := p.oauth.Refresh(ctx, appOf(r), r.Form)
	return answer(ctx, p, shapeTokens(tokens), err)
}

func (p *provider) ClientCredentialsExchange(
	ctx context.Context, r *op.ClientRequest[oidc.ClientCredentialsRequest],
) (*op.Response, error) {
	tokens, err := p.oauth.ForMachine(ctx, appOf(r), r.Form)
	return answer(ctx, p, shapeTokens(tokens), err)
}

func (p *provider) DeviceToken(ctx context.Context, r *op.ClientRequest[oidc.DeviceAccessTokenRequest]) (*op.Response, error) {
	tokens, err := p.oauth.PollDevice(ctx, appOf(r), r.Data.DeviceCode)
	return answer(ctx, p, shapeTokens(tokens), err)
}

func (p *provider) DeviceAuthorization(ctx context.Context, r *op.ClientRequest[oidc.DeviceAuthorizationRequest]) (*op.Response, error) {
	app := appOf(r)
	codes, err := p.oauth.StartDevice(ctx, app, r.Form)
	page := p.oauth.Issuer(app.Realm) + oauth.DevicePath
	return answer(ctx, p, oidc.DeviceAuthorizationResponse{
		DeviceCode: codes.Device, UserCode: codes.User, VerificationURI: page,
		VerificationURIComplete: site.WithQuery(page, "user_code", codes.User),
		ExpiresIn:               int(challenge.DeviceCode.Lifetime().Seconds()), Interval: int(apps.PollEvery.Seconds()),
	}, err)
}

func (p *provider) UserInfo(ctx context.Context, r *op.Request[oidc.UserInfoRequest]) (*op.Response, error) {
	info, err := p.oauth.UserInfo(ctx, callOf(ctx).caller, r.Data.AccessToken)
	return answer(ctx, p, info.Claims(), err)
}

func (p *provider) Revocation(ctx context.Context, r *op.ClientRequest[oidc.RevocationRequest]) (*op.Response, error) {
	return answer(ctx, p, struct{}{}, p.oauth.Revoke(ctx, appOf(r), r.Data.Token))
}

func (p *provider) Introspect(ctx context.Context, r *op.Request[op.IntrospectionRequest]) (*op.Response, error) {
	app, err := p.oauth.Authenticate(ctx, callOf(ctx).caller, r.Data.ClientID, r.Data.ClientSecret)
	var state *oauth.TokenState
	if err == nil {
		state, err = p.oauth.Introspect(ctx, app, r.Data.Token)
	}
	if state == nil {
		return answer(ctx, p, &oidc.IntrospectionResponse{}, err)
	}
	body := &oidc.IntrospectionResponse{
		Active: true, Issuer: p.oauth.Issuer(app.Realm), ClientID: state.App.ClientID, Subject: cmp.Or(state.Info.UserID, state.App.ClientID),
		Scope: oidc.SpaceDelimitedArray(state.App.Scopes), IssuedAt: oidc.FromTime(state.IssuedAt), Expiration: oidc.FromTime(state.Until),
		Claims: state.Info.Claims(),
	}
	body.Claims["permissions"] = append([]membership.Permission{}, state.Permissions...)
	if !state.Refresh {
		body.TokenType = oidc.BearerToken
	}
	if state.App.Resource != "" {
		body.Audience = oidc.Audience{state.App.Resource}
	}
	return answer(ctx, p, body, err)
}
