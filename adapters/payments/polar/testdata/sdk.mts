// The start of the program that published_test.go writes. Nothing in it reaches the network.
import { createPolar, webhooks } from "@polar-sh/sdk/VERSION";

const base = "http://localhost";
const polar = createPolar({ accessToken: "unused", baseUrl: base });

function canonical(method: string, address: string): string {
  const url = new URL(address, base);
  // The SDK spells out the defaults of these, which the compiler has checked.
  for (const name of ["page", "limit", "sorting"]) url.searchParams.delete(name);
  url.searchParams.sort();
  return `${method} ${url.pathname}?${url.searchParams}`;
}

let asked = "";
globalThis.fetch = async (address, init) => {
  asked = canonical(init?.method ?? "GET", String(address));
  return Response.json({});
};

async function exchange<T>(method: string, address: string, call: () => Promise<T>, _answer: NoInfer<T> | undefined) {
  await call();
  if (asked !== canonical(method, address)) throw new Error(`The SDK asks ${asked}, and Foyer ${method} ${address}`);
}

async function event(_typed: Awaited<ReturnType<typeof webhooks.validateEvent>>, body: string, headers: Record<string, string[]>, secret: string) {
  await webhooks.validateEvent(body, Object.fromEntries(Object.entries(headers).map(([name, values]) => [name, values.join()])), secret);
}

