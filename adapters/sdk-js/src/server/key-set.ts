import { jwtVerify, type JWTVerifyOptions } from "jose";

import { FoyerError, unauthorized } from "../core/errors.js";
import { appCallerOf, kindOf, userOf, type Claims } from "./claims.js";
import { bearerOf } from "./incoming.js";
import { PublishedKeys } from "./keys.js";
import { permissionsBy, type Roles } from "./roles.js";
import type { Identifier } from "./scope.js";

export function identifierByKeySet(internalUrl: string, roles: Roles | undefined): Identifier {
  const sessionKeys = new PublishedKeys(`${internalUrl}/.well-known/jwks.json`);
  // Every realm publishes the same keys for its apps, so a thousand storefronts need one copy.
  const appKeys = new PublishedKeys(`${internalUrl}/oauth/jwks`);
  const permissionsOf = permissionsBy(roles);

  return async (request, scope) => {
    const token = bearerOf(request);
    if (scope.resource && kindOf(token) !== "session") {
      return appCallerOf(await verify(token, appKeys, { algorithms: ["RS256"], typ: "at+jwt" }), scope);
    }
    const audience = scope.customers ? `customers:${scope.customers.orgId}` : "platform";
    const claims = await verify(token, sessionKeys, { algorithms: ["ES256"], issuer: scope.url, audience });
    if (claims.orgClosed) throw new FoyerError(403, claims.orgClosed, "This organization is closed to you at the moment.");
    const permissions = permissionsOf(claims.role, claims.realm).filter((p) => !claims.withheld?.includes(p));
    return { ...userOf(claims), role: claims.role, permissions };
  };
}

async function verify(token: string, keys: PublishedKeys, options: JWTVerifyOptions): Promise<Claims> {
  try {
    return (await jwtVerify<Claims>(token, keys.find, { ...options, requiredClaims: ["exp", "sub"] })).payload;
  } catch (error) {
    throw error instanceof FoyerError ? error : unauthorized();
  }
}
