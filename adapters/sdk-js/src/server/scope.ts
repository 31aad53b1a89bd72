import { realmPath } from "../core/address.js";
import type { Credentials } from "../core/oauth.js";
import type { Caller } from "./identity.js";
import type { Incoming } from "./incoming.js";
import type { Resource } from "./resource.js";

/** Whom a guard is for. Without the optional parts, that is staff in the host's own apps. */
export interface Scope {
  url: string;
  internalUrl: string;
  customers?: { slug: string; orgId: string };
  resource?: Resource;
  machines?: { credentials: Credentials | undefined };
  keys?: boolean;
  backendKey?: string | undefined;
}

/** Says who is calling, or throws a FoyerError. */
export type Identifier = (request: Incoming, scope: Scope) => Promise<Caller>;

export const issuerOf = (scope: Scope) => scope.url + realmPath(scope.customers?.slug);

/** Where this server reaches the issuer. */
export const baseOf = (scope: Scope) => scope.internalUrl + realmPath(scope.customers?.slug);
