import type { WebhookEvent } from "../server/webhooks.js";
import { Events } from "./events.js";
import { Listing, type Page } from "./listing.js";
import type { Answer, Body, Input, Item, Listed, Operation, Query } from "./operations.js";
import { Transport, type BackendOptions, type CallOptions, type Parts } from "./transport.js";

type Filter<Name extends Listed> = Omit<Query<Name>, "cursor">;

/** The most that Foyer lists at once. */
const largestPage = 200;

/** Foyer's backend API, for your server only: its key opens every organization. A refusal is thrown as a FoyerError. */
export class Backend {
  readonly #options: BackendOptions;
  readonly #transport: Transport;
  #scope: { realm?: string } = {};

  constructor(options: BackendOptions) {
    this.#options = options;
    this.#transport = new Transport(options);
  }

  /** Gives a client whose users, organizations, members and invitations are an organization's customers. */
  customersOf(slug: string): Backend {
    // A missing slug must not be taken for the realm of staff.
    if (!slug) throw new TypeError("Give customersOf the organization's slug.");
    const customers = new Backend(this.#options);
    customers.#scope = { realm: slug };
    return customers;
  }

  /** Calls any route below /api/admin by its operationId. */
  async call<Name extends Operation>(operation: Name, input: Input<Name>, options: CallOptions = {}): Promise<Answer<Name>> {
    const parts = input as Parts;
    return (await this.#transport.send(operation, { ...parts, query: { ...parts.query, ...this.#scope } }, options)) as Answer<Name>;
  }

  /** Is `call` for a route that has pages. */
  list<Name extends Listed>(operation: Name, input: Input<Name>, options?: CallOptions): Listing<Item<Name>> {
    const query = (input as Parts).query;
    return new Listing(
      (cursor) => this.call(operation, { ...input, query: { limit: largestPage, ...query, ...(cursor && { cursor }) } }, options) as unknown as Promise<Page<Item<Name>>>,
    );
  }

  readonly users = {
    create: (body: Body<"adminCreateUser">, options?: CallOptions) => this.call("adminCreateUser", { body }, options),
    get: (id: string) => this.call("adminGetUser", { path: { id } }),
    find: async (by: { email: string } | { externalId: string }) => first(this.users.list(exactly(by))),
    list: (query: Filter<"adminListUsers"> = {}) => this.list("adminListUsers", { query }),
    /** Metadata is merged, and null takes a key out. */
    update: (id: string, body: Body<"adminUpdateUser">) => this.call("adminUpdateUser", { path: { id }, body }),
    delete: (id: string) => this.call("adminDeleteUser", { path: { id } }),
    disable: (id: string) => this.call("adminDisableUser", { path: { id } }),
    enable: (id: string) => this.call("adminEnableUser", { path: { id } }),
    signOut: (id: string) => this.call("adminSignOutUser", { path: { id } }),
    impersonate: (id: string, reason: string) => this.call("adminImpersonate", { path: { id }, body: { reason } }),
  };

  readonly organizations = {
    create: (body: Body<"adminCreateOrg">, options?: CallOptions) => this.call("adminCreateOrg", { body }, options),
    get: (id: string) => this.call("adminGetOrg", { path: { id } }),
    find: async (by: { externalId: string }) => first(this.organizations.list(exactly(by))),
    list: (query: Filter<"adminListOrgs"> = {}) => this.list("adminListOrgs", { query }),
    update: (id: string, body: Body<"adminUpdateOrg">) => this.call("adminUpdateOrg", { path: { id }, body }),
    delete: (id: string) => this.call("adminDeleteOrg", { path: { id } }),
    suspend: (id: string) => this.call("adminSuspendOrg", { path: { id } }),
    restore: (id: string) => this.call("adminRestoreOrg", { path: { id } }),
    setTrial: (id: string, endsAt: Date) => this.call("adminSetTrial", { path: { id }, body: { endsAt: endsAt.toISOString() } }),
    grant: (id: string, planId: string, until?: Date) => this.call("adminGrantPlan", { path: { id }, body: { planId, until: until?.toISOString() } }),
    revokeGrant: (id: string) => this.call("adminRevokeGrant", { path: { id } }),
  };

  readonly members = {
    list: (orgId: string) => this.list("adminListMembers", { path: { id: orgId } }),
    /** Adds a member, or gives one another role. */
    set: (orgId: string, userId: string, role: string) => this.call("adminSetMember", { path: { id: orgId, userId }, body: { role } }),
    remove: (orgId: string, userId: string) => this.call("adminRemoveMember", { path: { id: orgId, userId } }),
  };

  readonly invites = {
    create: (orgId: string, body: Body<"adminInvite">, options?: CallOptions) => this.call("adminInvite", { path: { id: orgId }, body }, options),
    list: (orgId: string) => this.list("adminListInvites", { path: { id: orgId } }),
    revoke: (orgId: string, inviteId: string) => this.call("adminRevokeInvite", { path: { id: orgId, inviteId } }),
  };

  readonly usage = {
    /** Counts all of the amount, or throws QUOTA_EXCEEDED and counts none. */
    report: (orgId: string, meter: string, amount = 1, options?: CallOptions) =>
      this.call("adminReportUsage", { path: { id: orgId }, body: { meter, amount } }, options),
    list: async (orgId: string) => (await this.call("adminGetUsage", { path: { id: orgId } })).items,
  };

  readonly webhooks = {
    /** The answer has the signing secret, which is shown only now. */
    create: (body: Body<"adminCreateWebhook">, options?: CallOptions) => this.call("adminCreateWebhook", { body }, options),
    get: (id: string) => this.call("adminGetWebhook", { path: { id } }),
    list: () => this.list("adminListWebhooks", {}),
    update: (id: string, body: Body<"adminUpdateWebhook">) => this.call("adminUpdateWebhook", { path: { id }, body }),
    delete: (id: string) => this.call("adminDeleteWebhook", { path: { id } }),
    /** The old secret signs beside the new one for `overlapHours`, which is 24 by default. */
    rotateSecret: (id: string, body: Body<"adminRotateWebhookSecret"> = {}, options?: CallOptions) =>
      this.call("adminRotateWebhookSecret", { path: { id }, body }, options),
    test: (id: string) => this.call("adminTestWebhook", { path: { id } }),
    deliveries: (id: string, query: Filter<"adminListDeliveries"> = {}) => this.list("adminListDeliveries", { path: { id }, query }),
    /** Queues all that the endpoint has not taken and, with `since`, what it took from then on. */
    replay: (id: string, since?: Date) => this.call("adminReplayWebhook", { path: { id }, body: { since: since?.toISOString() } }),
    replayDelivery: (id: string, deliveryId: string) => this.call("adminReplayDelivery", { path: { id, deliveryId } }),
  };

  readonly events = new Events((after, signal) => this.list("adminListEvents", { query: { after } }, { signal }) as Listing<WebhookEvent>);
}

/** A look-up without a value would be a list of everybody, and find the first of them. */
function exactly<By extends object>(by: By): By {
  const parts = Object.entries(by);
  if (parts.length === 0 || parts.some(([name, value]) => !["email", "externalId"].includes(name) || typeof value !== "string")) {
    throw new TypeError("Give find an email or an externalId, as a text.");
  }
  return by;
}

async function first<One>(listing: Listing<One>): Promise<One | undefined> {
  return (await listing.page()).items[0];
}
