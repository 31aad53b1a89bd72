// An Express app with pages, an API and webhooks. Start it with `npm install && npm start`, beside `foyer serve --dev`.
import { randomUUID } from "node:crypto";

import { byCheck, identityOf, protect, receive, serve, SignIn, Webhooks } from "@foyer/sdk/express";
import express from "express";

const { FOYER_URL = "http://localhost:8080", FOYER_CLIENT_ID = "example", FOYER_CLIENT_SECRET, WEBHOOK_SECRET, PORT = "3001" } = process.env;
const appUrl = `http://127.0.0.1:${PORT}`;
// Without a secret of your own, each restart sends the users through Foyer again.
const secret = process.env.COOKIE_SECRET ?? randomUUID();

const guard = byCheck({ url: FOYER_URL });
const signIn = new SignIn(guard, { clientId: FOYER_CLIENT_ID, clientSecret: FOYER_CLIENT_SECRET, appUrl, secret });
const app = express();

app.use(serve(signIn.routes));

if (WEBHOOK_SECRET) app.post("/webhooks", receive(new Webhooks(WEBHOOK_SECRET), (event) => console.log(event.type, event.data.email ?? "")));

// An API takes the access token of a browser or a mobile app.
app.post("/api/invoices", protect(guard, { permission: "invoice:create" }), (request, response) => {
  const { userId, orgId } = identityOf(request);
  response.status(201).json({ createdBy: userId, orgId });
});

// A page sends a stranger to Foyer, and back to the same address.
app.get("/{*page}", protect(signIn), (request, response) => {
  const { email, role = "guest" } = identityOf(request);
  response.send(`<!doctype html><title>Example app</title><h1>Hello, ${escaped(email)}</h1><p>You are the ${escaped(role)}.</p>
    <form method="post" action="/logout"><button>Sign out</button></form>`);
});

app.listen(Number(PORT), "127.0.0.1", (error) => {
  if (error) throw error;
  console.log(`Open ${appUrl}`);
});

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
