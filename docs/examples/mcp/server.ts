// An MCP server whose clients sign in with Foyer. Start it with `npm install && npm start`, beside `foyer serve --dev`.
import { byCheck, identityOf, protect, serve, type Identity } from "@foyer/sdk/express";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import express from "express";
import { z } from "zod";

const { FOYER_URL = "http://localhost:8080", PORT = "3003" } = process.env;
// Foyer's OAUTH_RESOURCES must list this address, as it does under `foyer serve --dev`.
const resource = `http://localhost:${PORT}/mcp`;
const guard = byCheck({ url: FOYER_URL }).forResource(resource, { scopes: ["report:view", "invoice:create"] });

function toolsFor(who: Identity): McpServer {
  const server = new McpServer({ name: "example", version: "1.0.0" });
  const say = (text: string) => ({ content: [{ type: "text" as const, text }] });
  server.registerTool("whoami", { description: "Says for whom you act" }, () => say(`${who.app?.name ?? "Our own app"} acts for ${who.email}`));
  // The permissions are those that the user granted, and that their role still has.
  if (who.permissions.includes("invoice:create")) {
    const inputSchema = { amount: z.number().positive() };
    server.registerTool("create_invoice", { description: "Creates an invoice", inputSchema }, ({ amount }) => say(`Invoiced ${amount} in ${who.orgId ?? ""}`));
  }
  return server;
}

const app = express();
app.use(serve(guard.metadata));
app.post("/mcp", protect(guard, { permission: "report:view" }), async (request, response) => {
  const server = toolsFor(identityOf(request));
  const transport = new StreamableHTTPServerTransport();
  response.on("close", () => void server.close());
  await server.connect(transport);
  await transport.handleRequest(request, response);
});
// The server keeps no session, so it has no stream to GET.
app.all("/mcp", protect(guard), (_, response) => response.set("Allow", "POST").sendStatus(405));

app.listen(Number(PORT), "localhost", (error) => {
  if (error) throw error;
  console.log(`Connect an MCP client to ${resource}`);
});
