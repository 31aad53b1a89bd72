import { Webhook } from "standardwebhooks";

import { FoyerError, refusal } from "../core/errors.js";
import { refusalResponse } from "./gate.js";
import type { Incoming } from "./incoming.js";

export interface WebhookEvent {
  /** An event can come more than once, always with the same id. */
  id: string;
  /** Such as "membership.created". Releases may add types. */
  type: string;
  /** When it happened. Webhooks come in any order. */
  timestamp: string;
  data: { realm: string } & Partial<Record<string, string>>;
}

/** Anybody can post to the address, and the body must be read before it can be verified. */
const largestBody = 1 << 20;

/** Verifies the events that Foyer posts to an endpoint. */
export class Webhooks {
  readonly #verifier: Webhook;

  /** Takes the endpoint's secret. */
  constructor(secret: string) {
    this.#verifier = new Webhook(secret);
  }

  /** Takes the body exactly as it came. It throws where the signature is wrong, or over five minutes old. */
  verify(body: string | Uint8Array, headers: Incoming["headers"]): WebhookEvent {
    const signed = Object.fromEntries(["webhook-id", "webhook-timestamp", "webhook-signature"].map((name) => [name, headers.get(name) ?? ""]));
    try {
      const { type, timestamp, data } = this.#verifier.verify(body, signed) as WebhookEvent;
      return { id: headers.get("webhook-id") ?? "", type, timestamp, data };
    } catch (cause) {
      throw new FoyerError(400, "INVALID_SIGNATURE", "The signature is wrong, or too old.", { cause });
    }
  }

  /** Gives a handler that answers 204 once `handle` has dealt with a genuine event. If that throws, Foyer sends the event again. */
  handler(handle: (event: WebhookEvent) => unknown): (request: Request) => Promise<Response> {
    return async (request) => {
      const event = await bodyOf(request).then((body) => this.verify(body, request.headers)).catch(refusal);
      if (event instanceof FoyerError) return refusalResponse(event);
      await handle(event);
      return new Response(null, { status: 204 });
    };
  }
}

async function bodyOf(request: Request): Promise<Uint8Array> {
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      size += chunk.length;
      if (size > largestBody) throw new FoyerError(413, "PAYLOAD_TOO_LARGE", "This is too large to be an event.");
      stream.enqueue(chunk);
    },
  });
  return new Uint8Array(await new Response(request.body?.pipeThrough(bounded, { preventCancel: true })).arrayBuffer());
}
