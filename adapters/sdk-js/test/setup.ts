// What the two test hosts share. A request's query says which guard and rule judge it, so that one process serves a whole test.
import { Backend } from "@foyer/sdk/backend";
import { byCheck, byKeySet, metered, SignIn, Webhooks, type Caller, type Guard, type KeySetOptions, type Rule, type WebhookEvent } from "@foyer/sdk/server";

const env = process.env;
const options: KeySetOptions = { url: env.FOYER_URL ?? "", internalUrl: env.INTERNAL_URL, roles: env.ROLES ? (JSON.parse(env.ROLES) as KeySetOptions["roles"]) : undefined };
const ways = { check: byCheck(options), keys: byKeySet(options), coldKeys: byKeySet(options) };

export const port = Number(env.PORT);
export const events: WebhookEvent[] = [];
export const webhooks = new Webhooks(env.WEBHOOK_SECRET ?? "");

const queryOf = (url: string) => new URL(url, "http://localhost").searchParams;

export function guardFor(url: string): Guard<Caller> {
  const query = queryOf(url);
  const get = (name: string) => query.get(name) ?? "";
  let guard: Guard<Caller> = ways[get("way") as keyof typeof ways];
  if (query.has("checkKey")) guard = byCheck({ ...options, backendKey: get("checkKey") });
  if (query.has("keys")) guard = guard.withKeys();
  if (query.has("slug")) guard = guard.customersOf(get("slug"), get("orgId"));
  if (query.has("resource")) guard = guard.forResource(get("resource"), { scopes: query.getAll("scope") });
  return query.has("clientId") ? guard.withMachines({ clientId: get("clientId"), clientSecret: get("clientSecret") }) : guard;
}

export const meteredFor = (url: string) =>
  metered(guardFor(url), new Backend({ url: options.internalUrl ?? options.url, key: queryOf(url).get("backendKey") ?? "" }), "api_calls");

export const rules = {
  user: {},
  role: { role: ["owner", "admin"] },
  permission: { permission: "invoice:create" },
  feature: { feature: "api" },
} satisfies Record<string, Rule<Caller>>;

export const signIn = new SignIn(guardFor(`/?${env.SIGN_IN_GUARD ?? "way=check"}`) as Guard, {
  clientId: env.CLIENT_ID ?? "unregistered",
  clientSecret: env.CLIENT_SECRET,
  appUrl: env.APP_URL ?? `http://127.0.0.1:${port}`,
  secret: "a secret that only the tests use",
});
