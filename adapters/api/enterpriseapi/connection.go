// Package enterpriseapi has the routes for an organization's domains, single sign-on and directory.
package enterpriseapi

import (
	"cmp"
	"slices"
	"time"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/sso"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
)

func (a *ssoRoutes) setupRoutes() []api.Route {
	return []api.Route{
		api.On(api.Bearer, "GET /api/orgs/{org}/sso", "getConnection", "Read the connection, and what to paste into the provider",
			a.getConnection),
		api.On(api.Bearer, "PUT /api/orgs/{org}/sso", "saveConnection", "Make or change the connection", a.saveConnection).TakesStepUp(),
		api.On(api.Bearer, "DELETE /api/orgs/{org}/sso", "removeConnection", "Remove the connection", a.removeConnection).TakesStepUp(),
		api.On(api.Bearer, "POST /api/orgs/{org}/sso/confirm", "confirmConnection", "Let the provider sign owners in", a.confirmConnection).
			TakesStepUp(),
		api.On(api.Bearer, "POST /api/orgs/{org}/sso/test", "testConnection", "Get a link that tries the connection and signs nobody in",
			a.testConnection),
		api.On(api.Bearer, "GET /api/orgs/{org}/sso/failures", "listSsoFailures",
			"List recent failures of sign-ins and of the directory, with their causes", a.failures).Paged(),
	}
}

type connectionInput struct {
	Type         string            `json:"type,omitempty" enum:"saml,oidc"`
	MetadataXML  string            `json:"metadataXml,omitempty"`
	MetadataURL  string            `json:"metadataUrl,omitempty"`
	Issuer       string            `json:"issuer,omitempty"`
	ClientID     string            `json:"clientId,omitempty"`
	ClientSecret string            `json:"clientSecret,omitempty"`
	DefaultRole  string            `json:"defaultRole,omitempty"`
	GroupRoles   map[string]string `json:"groupRoles,omitempty"`
	Enabled      *bool             `json:"enabled,omitempty"`
	Enforce      *bool             `json:"enforce,omitempty"`
}

// MaxSize leaves room for metadata, which JSON's escapes make longer.
func (connectionInput) MaxSize() int { return 1 << 20 }

type connectionBody struct {
	Type *string `json:"type" enum:"saml,oidc"`
	// These are pasted into the provider.
	EntityID      string `json:"entityId"`
	ACSURL        string `json:"acsUrl"`
	SPMetadataURL string `json:"spMetadataUrl"`
	RedirectURI   string `json:"redirectUri"`
	StartURL      string `json:"startUrl"`

	Issuer               string                     `json:"issuer,omitempty"`
	ClientID             string                     `json:"clientId,omitempty"`
	MetadataURL          string                     `json:"metadataUrl,omitempty"`
	CertificatesExpireAt time.Time                  `json:"certificatesExpireAt,omitzero"`
	DefaultRole          string                     `json:"defaultRole,omitempty"`
	GroupRoles           map[string]membership.Role `json:"groupRoles"`
	Enabled              bool                       `json:"enabled"`
	Enforce              bool                       `json:"enforce"`
	TestedAt             *time.Time                 `json:"testedAt"`
	Fingerprint          string                     `json:"fingerprint,omitempty"`
	SpeaksForOwners      bool                       `json:"speaksForOwners"`
}

func shapeConnection(s sso.Setup, err error) (connectionBody, error) {
	c := cmp.Or(s.Connection, &enterprise.Connection{})
	var fingerprint string
	if s.Connection != nil {
		fingerprint = c.Provider.Fingerprint()
	}
	return connectionBody{
		Fingerprint: fingerprint, SpeaksForOwners: c.SpeaksForOwners,
		Type: api.OrNull(string(c.Provider.Protocol)), EntityID: s.EntityID, ACSURL: s.ACS, SPMetadataURL: s.EntityID, RedirectURI: s.Callback,
		StartURL: s.Start,
		Issuer:   c.Provider.Issuer, ClientID: c.Provider.ClientID, MetadataURL: c.Provider.MetadataURL,
		CertificatesExpireAt: c.Provider.ExpiresAt(),
		DefaultRole:          string(c.Roles.Default), GroupRoles: api.OrEmpty(c.Roles.Groups), Enabled: c.Enabled, Enforce: c.Enforce,
		TestedAt: api.TimeOrNull(c.TestedAt),
	}, err
}

func (a *ssoRoutes) getConnection(r *api.Request, _ api.None) (connectionBody, error) {
	return shapeConnection(a.sso.Setup(r.Context, r.Actor, r.Params("org")))
}

func (a *ssoRoutes) saveConnection(r *api.Request, in connectionInput) (connectionBody, error) {
	return shapeConnection(a.sso.Save(r.Context, r.Actor, r.Params("org"), sso.Settings{
		Protocol: in.Type, MetadataXML: []byte(in.MetadataXML), MetadataURL: in.MetadataURL, Issuer: in.Issuer, ClientID: in.ClientID,
		ClientSecret: in.ClientSecret,
		DefaultRole:  in.DefaultRole, GroupRoles: in.GroupRoles, Enabled: in.Enabled, Enforce: in.Enforce,
	}, r.StepUp()))
}

type fingerprintInput struct {
	Fingerprint string `json:"fingerprint"`
}

func (a *ssoRoutes) confirmConnection(r *api.Request, in fingerprintInput) (connectionBody, error) {
	return shapeConnection(a.sso.Confirm(r.Context, r.Actor, r.Params("org"), in.Fingerprint, r.StepUp()))
}

func (a *ssoRoutes) removeConnection(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, a.sso.Remove(r.Context, r.Actor, r.Params("org"), r.StepUp())
}

func (a *ssoRoutes) testConnection(r *api.Request, _ api.None) (body api.UrlBody, err error) {
	body.URL, err = a.sso.TestLink(r.Context, r.Actor, r.Params("org"))
	return body, err
}

type ssoFailureBody struct {
	Kind      string    `json:"kind" enum:"sso,scim,test"`
	Email     *string   `json:"email"`
	Cause     string    `json:"cause"`
	CreatedAt time.Time `json:"createdAt"`
}

func (a *ssoRoutes) failures(r *api.Request, _ api.None) (api.List[ssoFailureBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[enterprise.Report], error) {
		found, err := a.sso.Reports(r.Context, r.Actor, r.Params("org"), p, enterprise.FailedSignIn, enterprise.FailedSync, enterprise.Test)
		found.Items = slices.DeleteFunc(found.Items, func(f enterprise.Report) bool { return f.Cause == "" })
		return found, err
	}, func(f enterprise.Report) ssoFailureBody {
		return ssoFailureBody{string(f.Kind), api.OrNull(string(f.Email)), f.Cause, f.At}
	})
}
