import { leavesRealm, webAddress } from "../core/address.js";
import { refusal, unauthorized, type FoyerError } from "../core/errors.js";
import { listOf } from "../core/requirement.js";
import { identifyByCheck } from "./check.js";
import { enforce, refusalResponse, type Gate, type Rule, type Verdict } from "./gate.js";
import type { Caller, Identity, Machine, OrgKey } from "./identity.js";
import { bearerOf, type Incoming } from "./incoming.js";
import { identifierByKeySet } from "./key-set.js";
import { Resource } from "./resource.js";
import type { Roles } from "./roles.js";
import { issuerOf, type Identifier, type Scope } from "./scope.js";

export interface GuardOptions {
  /** Foyer's APP_URL. */
  url: string;
  /** Where this server reaches Foyer instead. */
  internalUrl?: string | undefined;
}

export interface CheckOptions extends GuardOptions {
  /** A backend key of any scope. Without it, a third party's identity has no external ids, metadata or schema. */
  backendKey?: string | undefined;
}

export interface KeySetOptions extends GuardOptions {
  /** Each role's permissions, where ROLES_FILE adds any. What the file takes from a built-in role is refused without it. */
  roles?: Roles | undefined;
}

/**
 * Asks Foyer at every request, so that a sign-out, a removal or a suspension holds at once. It takes
 * an access token, or the page cookie where COOKIE_DOMAIN brings that to your app.
 */
export function byCheck(options: CheckOptions): Guard {
  return new Guard(identifyByCheck, { ...scopeOf(options), backendKey: options.backendKey });
}

/**
 * Verifies access tokens with Foyer's published keys, and goes on working while Foyer is down. A
 * token stays good until it expires, whatever happens meanwhile. It does not work where JWT_SECRET is set.
 */
export function byKeySet(options: KeySetOptions): Guard {
  const scope = scopeOf(options);
  return new Guard(identifierByKeySet(scope.internalUrl, options.roles), scope);
}

function scopeOf({ url, internalUrl = "" }: GuardOptions): Scope {
  return { url: webAddress(url, "url"), internalUrl: webAddress(internalUrl || url, "internalUrl") };
}

/** Judges the requests of one realm. The guards that it makes share its keys, so one can be made for each request. */
export class Guard<Who extends Caller = Identity> implements Gate<Who> {
  readonly #identify: Identifier;

  constructor(
    identify: Identifier,
    /** @internal */
    readonly scope: Scope,
  ) {
    this.#identify = identify;
  }

  /** Gives a guard for the customers of an organization, in place of staff. */
  customersOf(slug: string, orgId: string): Guard<Who> {
    // A missing slug must not be taken for the realm of staff.
    return new Guard(this.#identify, { ...this.scope, customers: { slug: slug || "", orgId: orgId || "" } });
  }

  /**
   * Gives a guard that also lets in third parties, such as MCP clients, whose token is for this
   * address out of OAUTH_RESOURCES. `scopes` are the permissions that they should ask the user for.
   */
  forResource(url: string, { scopes = [] }: { scopes?: readonly string[] } = {}): Guard<Who> {
    return new Guard(this.#identify, { ...this.scope, resource: new Resource(url, scopes) });
  }

  /** Gives a guard that also lets in machines. `byCheck` asks about them as a first-party app that has a secret. */
  withMachines(credentials?: { clientId: string; clientSecret: string }): Guard<Who | Machine> {
    if (!this.scope.resource) throw new TypeError("A machine's token is for a resource: call forResource before withMachines.");
    if (this.#identify === identifyByCheck && !(credentials?.clientId && credentials.clientSecret)) {
      throw new TypeError("To ask Foyer about machines, give withMachines the clientId and clientSecret of a first-party app.");
    }
    return new Guard(this.#identify, { ...this.scope, machines: { credentials } });
  }

  /** Gives a guard that also lets in organization keys, for a public API. A key passes a rule by its permissions. */
  withKeys(): Guard<Who | OrgKey> {
    if (this.#identify !== identifyByCheck) throw new TypeError("Only Foyer can judge an organization key, so use byCheck.");
    return new Guard(this.#identify, { ...this.scope, keys: true });
  }

  /** Answers a request for the resource's RFC 9728 metadata, and gives nothing for any other. */
  readonly metadata = (request: Incoming): Response | undefined => this.scope.resource?.describe(request, issuerOf(this.scope));

  async authorize(request: Incoming, rule: Rule<Who> = {}): Promise<Verdict<Who>> {
    let who: Who | undefined;
    try {
      if (leavesRealm(this.scope.customers?.slug)) throw unauthorized();
      // The scope holds machines and keys only where Who does.
      who = (await this.#identify(request, this.scope)) as Who;
      enforce(who, rule);
      return { ok: true, who, cookies: [] };
    } catch (cause) {
      const error = refusal(cause);
      return { ok: false, error, response: refusalResponse(error, this.#challenge(error, request, who, rule)) };
    }
  }

  #challenge(error: FoyerError, request: Incoming, who: Caller | undefined, rule: Rule<Who>): string | undefined {
    if (!this.scope.resource) return error.status === 401 ? "Bearer" : undefined;
    // An app can ask for more scopes. It names those that it has too, or the new token would lack them.
    const isApp = who?.kind === "machine" || (who?.kind === "user" && who.app);
    const granted = isApp && error.code !== "FEATURE_NOT_IN_PLAN" ? who.permissions : undefined;
    const needed = typeof rule === "function" || "role" in rule ? [] : listOf(rule.permission);
    const wanted = error.status === 401 ? needed : granted && needed.length > 0 ? [...granted, ...needed] : [];
    return this.scope.resource.challenge(error, bearerOf(request) !== "", wanted);
  }
}
