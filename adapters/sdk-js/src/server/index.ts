// Foyer for a server that speaks the standard Request and Response: Next.js, Hono, or plain Node.
export { FoyerError } from "../core/errors.js";
export type { Requirement } from "../core/requirement.js";
export { protect, type Gate, type Rule, type Verdict } from "./gate.js";
export { byCheck, byKeySet, type Guard, type CheckOptions, type GuardOptions, type KeySetOptions } from "./guard.js";
export type { Caller, Identity, Machine, OrgKey } from "./identity.js";
export type { Incoming } from "./incoming.js";
export { metered } from "./metered.js";
export { SignIn, type SignInConfig } from "./sign-in.js";
export { Webhooks, type WebhookEvent } from "./webhooks.js";
