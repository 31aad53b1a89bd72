import { decodeJwt, decodeProtectedHeader, type JWTPayload } from "jose";

import { unauthorized } from "../core/errors.js";
import type { Caller, Identity } from "./identity.js";
import { issuerOf, type Scope } from "./scope.js";

export interface Claims extends JWTPayload, Pick<Identity, "email" | "realm" | "orgId" | "role" | "accountType"> {
  sub: string;
  orgClosed?: string;
  /** What ROLES_FILE has taken from the built-in role. */
  withheld?: string[];
  client_id?: string;
  scope?: string;
  act?: { sub: string };
}

const identityScopes = ["openid", "email", "profile", "offline_access"];

/** Says what a token claims to be, and so how to verify it. It proves nothing. */
export function kindOf(token: string): "session" | "thirdParty" | "machine" | undefined {
  try {
    if (decodeProtectedHeader(token).typ !== "at+jwt") return "session";
    const { sub, client_id } = decodeJwt<Claims>(token);
    return sub === client_id ? "machine" : "thirdParty";
  } catch {
    return undefined;
  }
}

export function userOf({ sub, email, realm, orgId, accountType, act }: Claims): Omit<Identity, "permissions"> {
  const orgType = realm === "platform" ? "tenant" : "business";
  return { kind: "user", userId: sub, email, realm, orgId, orgType: orgId ? orgType : undefined, accountType, impersonatedBy: act?.sub };
}

/** Reads the genuine token of a third party or a machine, if it was made for this guard. */
export function appCallerOf(claims: Claims, scope: Scope): Caller {
  const { sub, realm, client_id: clientId } = claims;
  // A slug can pass to another organization, so the issuer alone does not name the realm.
  const here = claims.iss === issuerOf(scope) && realm === (scope.customers?.orgId ?? "platform");
  if (!clientId || !here || !scope.resource?.is(claims.aud)) throw unauthorized();
  const permissions = (claims.scope ?? "").split(" ").filter((name) => name && !identityScopes.includes(name));
  if (sub !== clientId) return { ...userOf(claims), permissions, app: { clientId } };
  if (!scope.machines) throw unauthorized();
  return { kind: "machine", clientId, realm, permissions };
}
