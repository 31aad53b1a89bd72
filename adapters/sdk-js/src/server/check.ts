import { decodeJwt } from "jose";

import { check, checkKey, type Check } from "../core/api.js";
import { unauthorized } from "../core/errors.js";
import { OAuthClient } from "../core/oauth.js";
import { appCallerOf, kindOf, type Claims } from "./claims.js";
import type { OrgFacts } from "./identity.js";
import { bearerOf, cookiesOf, refuseCrossSite, type Incoming } from "./incoming.js";
import { baseOf, issuerOf, type Identifier, type Scope } from "./scope.js";

export const identifyByCheck: Identifier = async (request, scope) => {
  const token = bearerOf(request);
  const credentials = scope.machines?.credentials;
  if (credentials && kindOf(token) === "machine") {
    // The check is about users. A machine's live check is introspection, which vouches for the token's claims.
    if (!(await new OAuthClient(issuerOf(scope), baseOf(scope), credentials).isActive(token))) throw unauthorized();
    return appCallerOf(decodeJwt<Claims>(token), scope);
  }
  // Asked about any other token, Foyer would let in machines too, which have no organization.
  if (scope.keys && token.startsWith("foyer_ok_")) {
    const verdict = await checkKey(baseOf(scope), token);
    const { key, organization, realm, permissions } = verdict;
    return { kind: "key", keyId: key.id, keyName: key.name, realm, orgId: organization.orgId, orgType: organization.type, permissions, ...factsOf(verdict) };
  }
  const headers = token ? { Authorization: `Bearer ${token}` } : pageCookie(request, scope);
  const backend = scope.resource && scope.backendKey ? { "X-Foyer-Backend-Key": scope.backendKey } : undefined;
  const verdict = await check(baseOf(scope), { ...headers, ...backend }, scope.resource?.url);
  const { user, organization, app, realm, permissions, impersonatedBy, accountType, paymentTerms, priceList } = verdict;
  return {
    kind: "user",
    userId: user.id,
    email: user.email,
    externalId: user.externalId ?? undefined,
    metadata: user.metadata,
    orgId: organization?.orgId,
    orgType: organization?.type,
    role: app ? undefined : organization?.role,
    app: app ?? undefined,
    impersonatedBy: impersonatedBy?.id,
    impersonatorName: impersonatedBy?.name,
    realm,
    permissions,
    accountType,
    paymentTerms,
    priceList,
    ...factsOf(verdict),
  };
};

function factsOf({ organization: org, limits, features }: Pick<Check, "organization" | "limits" | "features">): OrgFacts {
  return { plan: org?.plan ?? undefined, limits, features, schema: org?.schema, orgExternalId: org?.externalId ?? undefined, orgMetadata: org?.metadata };
}

function pageCookie(request: Incoming, scope: Scope): Record<string, string> {
  const name = scope.customers ? "foyer_customer" : "foyer_session";
  const values = cookiesOf(request, name);
  // A resource takes tokens only.
  if (values.length === 0 || scope.resource) throw unauthorized();
  refuseCrossSite(request);
  return { Cookie: values.map((value) => `${name}=${value}`).join("; ") };
}
