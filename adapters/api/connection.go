package api

import (
	"cmp"
	"slices"
	"time"

	"github.com/foyer-project/foyer/application/sso"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
)

func (a *ConnectionRoutes) setupRoutes() []route {
	return []route{
		on(bearer, "GET /api/orgs/{org}/sso", "getConnection", "Read the connection, and what to paste into the provider", a.getConnection),
		on(bearer, "PUT /api/orgs/{org}/sso", "saveConnection", "Make or change the connection", a.saveConnection).stepUp(),
		on(bearer, "DELETE /api/orgs/{org}/sso", "removeConnection", "Remove the connection", a.removeConnection).stepUp(),
		on(bearer, "POST /api/orgs/{org}/sso/confirm", "confirmConnection", "Let the provider sign owners in", a.confirmConnection).stepUp(),
		on(bearer, "POST /api/orgs/{org}/sso/test", "testConnection", "Get a link that tries the connection and signs nobody in", a.testConnection),
		on(bearer, "GET /api/orgs/{org}/sso/failures", "listSsoFailures", "List recent failures of sign-ins and of the directory, with their causes", a.failures).paged(),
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

// maxSize leaves room for metadata, which JSON's escapes make longer.
func (connectionInput) maxSize() int { return 1 << 20 }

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
		Type: orNull(string(c.Provider.Protocol)), EntityID: s.EntityID, ACSURL: s.ACS, SPMetadataURL: s.EntityID, RedirectURI: s.Callback, StartURL: s.Start,
		Issuer: c.Provider.Issuer, ClientID: c.Provider.ClientID, MetadataURL: c.Provider.MetadataURL, CertificatesExpireAt: c.Provider.ExpiresAt(),
		DefaultRole: string(c.Roles.Default), GroupRoles: orEmpty(c.Roles.Groups), Enabled: c.Enabled, Enforce: c.Enforce, TestedAt: timeOrNull(c.TestedAt),
	}, err
}

func (a *ConnectionRoutes) getConnection(r *request, _ none) (connectionBody, error) {
	return shapeConnection(a.Connections.Setup(r.ctx, r.actor, r.Params("org")))
}

func (a *ConnectionRoutes) saveConnection(r *request, in connectionInput) (connectionBody, error) {
	return shapeConnection(a.Connections.Save(r.ctx, r.actor, r.Params("org"), sso.Settings{
		Protocol: in.Type, MetadataXML: []byte(in.MetadataXML), MetadataURL: in.MetadataURL, Issuer: in.Issuer, ClientID: in.ClientID, ClientSecret: in.ClientSecret,
		DefaultRole: in.DefaultRole, GroupRoles: in.GroupRoles, Enabled: in.Enabled, Enforce: in.Enforce,
	}, r.proof()))
}

type fingerprintInput struct {
	Fingerprint string `json:"fingerprint"`
}

func (a *ConnectionRoutes) confirmConnection(r *request, in fingerprintInput) (connectionBody, error) {
	return shapeConnection(a.Connections.Confirm(r.ctx, r.actor, r.Params("org"), in.Fingerprint, r.proof()))
}

func (a *ConnectionRoutes) removeConnection(r *request, _ none) (none, error) {
	return none{}, a.Connections.Remove(r.ctx, r.actor, r.Params("org"), r.proof())
}

func (a *ConnectionRoutes) testConnection(r *request, _ none) (body urlBody, err error) {
	body.URL, err = a.Connections.TestLink(r.ctx, r.actor, r.Params("org"))
	return body, err
}

type ssoFailureBody struct {
	Kind      string    `json:"kind" enum:"sso,scim,test"`
	Email     *string   `json:"email"`
	Cause     string    `json:"cause"`
	CreatedAt time.Time `json:"createdAt"`
}

func (a *ConnectionRoutes) failures(r *request, _ none) (list[ssoFailureBody], error) {
	return listOf(r, func(p page.Request) (page.Of[enterprise.Report], error) {
		found, err := a.Connections.Reports(r.ctx, r.actor, r.Params("org"), p, enterprise.FailedSignIn, enterprise.FailedSync, enterprise.Test)
		found.Items = slices.DeleteFunc(found.Items, func(f enterprise.Report) bool { return f.Cause == "" })
		return found, err
	}, func(f enterprise.Report) ssoFailureBody {
		return ssoFailureBody{string(f.Kind), orNull(string(f.Email)), f.Cause, f.At}
	})
}
