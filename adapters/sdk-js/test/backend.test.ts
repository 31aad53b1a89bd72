// The backend client against a running Foyer, which test/sdk starts. At LOSSY_URL, the first of each two answers is lost.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { test } from "node:test";

import { Backend, FoyerError } from "@foyer/sdk/backend";
import { Webhooks } from "@foyer/sdk/server";

const url = process.env.FOYER_URL ?? "";
const admin = new Backend({ url, key: process.env.ADMIN_KEY });
const { key } = await admin.call("adminCreateKey", { body: { name: "Script", scopes: ["read", "write", "usage"] } });
const foyer = new Backend({ url, key });
const lossy = new Backend({ url: process.env.LOSSY_URL ?? "", key });

const owner = await foyer.users.create({ email: "owner@example.com", emailVerified: true, externalId: "u/1 ü", metadata: { theme: "dark", beta: true } });
const acme = await foyer.organizations.create({ name: "Acme", ownerId: owner.id, externalId: "acct_1" });

await test("users and organizations are found, changed and deleted", async () => {
  assert.equal((await foyer.users.find({ externalId: "u/1 ü" }))?.id, owner.id);
  assert.equal((await foyer.organizations.find({ externalId: "acct_1" }))?.orgId, acme.orgId);
  assert.equal(await foyer.users.find({ externalId: "" }), undefined);
  assert.deepEqual((await foyer.users.update(owner.id, { metadata: { beta: null } })).metadata, { theme: "dark" });
  assert.equal((await foyer.organizations.update(acme.orgId, { name: "Acme Two" })).name, "Acme Two");

  const { id } = await foyer.users.create({ email: "books+1@example.com", emailVerified: true });
  assert.equal((await foyer.users.find({ email: "books+1@example.com" }))?.id, id);
  await foyer.members.set(acme.orgId, id, "accountant");
  assert.deepEqual((await foyer.members.list(acme.orgId).all()).map((member) => member.role).sort(), ["accountant", "owner"]);
  await foyer.members.remove(acme.orgId, id);
  await foyer.users.disable(id);
  assert.equal((await foyer.users.get(id)).state, "disabled");
  await foyer.users.enable(id);
  await foyer.users.signOut(id);
  await foyer.users.delete(id);
  await assert.rejects(foyer.users.delete(id), { status: 404 });

  const invite = await foyer.invites.create(acme.orgId, { email: "new@example.com", role: "viewer" });
  await foyer.invites.revoke(acme.orgId, invite.id);
  assert.deepEqual(await foyer.invites.list(acme.orgId).all(), []);
});

await test("support's calls take the scope admin", async () => {
  await assert.rejects(foyer.users.impersonate(owner.id, "Ticket 7"), { status: 403 });
  assert.match((await admin.users.impersonate(owner.id, "Ticket 7")).url, /\/impersonate\?token=/);
  const soon = new Date(Math.ceil(Date.now() / 1000 + 30 * 86400) * 1000);
  assert.deepEqual(new Date((await admin.organizations.setTrial(acme.orgId, soon)).trialEndsAt ?? ""), soon);
  assert.equal((await admin.organizations.grant(acme.orgId, "plus", soon)).plan, "plus");
  await admin.organizations.revokeGrant(acme.orgId);
  assert.equal((await admin.organizations.suspend(acme.orgId)).status, "suspended");
  assert.equal((await admin.organizations.restore(acme.orgId)).plan, "basic");
});

await test("a refusal names the field, and a missing value asks nothing", async () => {
  await assert.rejects(foyer.users.create({ email: "nonsense" }), (error) => error instanceof FoyerError && error.status === 422 && !!error.details.email);
  // @ts-expect-error The compiler knows the fields too.
  await assert.rejects(foyer.users.update(owner.id, { firstname: "Ada" }), { status: 422 });
  for (const nothing of [undefined, null] as unknown as string[]) await assert.rejects(foyer.users.find({ externalId: nothing }), TypeError);
  for (const id of ["", "..", undefined as unknown as string]) await assert.rejects(foyer.members.remove(acme.orgId, id), TypeError);
  assert.throws(() => foyer.customersOf(""), TypeError);
  assert.throws(() => new Backend({ url, key: undefined }), TypeError);
});

await test("a list is read page by page, and customers stay apart", async () => {
  const shop = foyer.customersOf(acme.slug);
  for (const n of [1, 2, 3, 4, 5]) await shop.users.create({ email: `shopper${n}@example.com` });
  const listing = shop.users.list({ limit: 2 });
  assert.equal((await listing.page()).items.length, 2);
  assert.equal(new Set((await listing.all()).map((user) => user.id)).size, 5);
  assert.deepEqual(await foyer.users.list({ q: "shopper" }).all(), []);
});

await test("what is tried again happens once, and what could happen twice is not tried again", async () => {
  const dots = await lossy.organizations.create({ name: "Dots", ownerId: owner.id });
  assert.deepEqual((await lossy.organizations.list({ q: "Dots" }).all()).map((org) => org.orgId), [dots.orgId]);
  assert.equal((await lossy.usage.report(dots.orgId, "api_calls", 2)).used, 2);
  await assert.rejects(lossy.usage.report(dots.orgId, "api_calls", 2), { status: 402, code: "QUOTA_EXCEEDED" });
  assert.equal((await foyer.usage.list(dots.orgId))[0]?.remaining, 1);
  await lossy.organizations.delete(dots.orgId);
  await assert.rejects(lossy.call("adminSendReset", { path: { id: owner.id } }), { status: 503 });

  const again = () => foyer.users.create({ email: "once@example.com" }, { idempotencyKey: "signup-7" });
  assert.equal((await again()).id, (await again()).id);
  await assert.rejects(foyer.users.create({ email: "other@example.com" }, { idempotencyKey: "signup-7" }), { code: "IDEMPOTENCY_KEY_REUSED" });
});

await test("a short rate limit is waited for, and neither a long one nor a silent server", async (t) => {
  const waits = ["0", "0", "60"];
  const server = createServer((_, response) => {
    const wait = waits.shift();
    if (wait) response.writeHead(429, { "Retry-After": wait }).end('{"code": "RATE_LIMITED"}');
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  t.after(() => server.close().closeAllConnections());
  const at = { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, key };
  await assert.rejects(new Backend(at).users.disable("1"), { status: 429, retryAfter: "60" });
  await assert.rejects(new Backend({ ...at, timeout: 20, retries: 1 }).users.get("1"), { code: "UNAVAILABLE" });
  await assert.rejects(new Backend(at).call("adminOverview", {}, { signal: AbortSignal.timeout(20) }), { name: "TimeoutError" });
});

await test("events are read after a place, and followed through outages", async () => {
  const past = await foyer.events.after().all();
  assert.equal(past[0]?.data.email, "owner@example.com");
  assert.deepEqual(await foyer.events.after(past[1]?.id).all(), past.slice(2));
  await assert.rejects(foyer.events.follow(owner.id).next(), (error) => error instanceof FoyerError && !!error.details.after);

  const stop = new AbortController();
  const seen: (string | undefined)[] = [];
  let outages = 0;
  await foyer.users.create({ email: "next1@example.com" });
  const impatient = new Backend({ url: process.env.LOSSY_URL ?? "", key, retries: 0 });
  for await (const event of impatient.events.follow(past.at(-1)?.id, { every: 10, signal: stop.signal, onOutage: () => outages++ })) {
    if (event.type !== "user.created") continue;
    if (seen.push(event.data.email) < 3) await foyer.users.create({ email: `next${seen.length + 1}@example.com` });
    else stop.abort();
  }
  assert.deepEqual(seen, ["next1@example.com", "next2@example.com", "next3@example.com"]);
  assert.ok(outages > 0);
});

await test("an endpoint is added once, and verifies with either secret after a rotation", async (t) => {
  const secrets: string[] = [];
  const heard: string[] = [];
  const receiver = createServer((request, response) => {
    void text(request).then((body) => {
      heard.push(...secrets.map((secret) => new Webhooks(secret).verify(body, new Headers(request.headers as Record<string, string>)).type));
      response.end();
    });
  }).listen(0, "127.0.0.1");
  await once(receiver, "listening");
  t.after(() => receiver.close());

  const retrying = new Backend({ url: process.env.LOSSY_URL ?? "", key: process.env.ADMIN_KEY });
  const { id, secret } = await retrying.webhooks.create({ url: `http://127.0.0.1:${(receiver.address() as AddressInfo).port}`, events: ["usage.*"] });
  secrets.push(secret ?? "", (await retrying.webhooks.rotateSecret(id)).secret ?? "");
  assert.deepEqual(await admin.webhooks.test(id), { delivered: true });
  assert.deepEqual(heard, ["webhook.test", "webhook.test"]);

  assert.deepEqual((await admin.webhooks.update(id, { events: ["user.*"] })).events, ["user.*"]);
  assert.deepEqual(await admin.webhooks.list().all(), [await admin.webhooks.get(id)]);
  assert.deepEqual(await admin.webhooks.deliveries(id, { state: "failed" }).all(), []);
  assert.deepEqual(await admin.webhooks.replay(id, new Date()), { queued: 0 });
  await assert.rejects(admin.webhooks.replayDelivery(id, id), { status: 404 });
  await admin.webhooks.delete(id);
});
