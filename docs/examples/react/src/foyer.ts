import { Foyer } from "@foyer/sdk/react";

const env = import.meta.env as Partial<Record<string, string>>;

// `foyer serve --dev` registers the app "example" for staff, and "example-storefront" for customers.
export const foyer = new Foyer({
  url: env.VITE_FOYER_URL ?? "http://localhost:8080",
  clientId: env.VITE_FOYER_CLIENT_ID ?? "example",
  customersOf: env.VITE_FOYER_CUSTOMERS_OF,
});
