// A typed client. Make its types with: npx openapi-typescript APP_URL/openapi.json -o foyer.d.ts
import createClient from "openapi-fetch";
import type { paths } from "./foyer.js";

export async function teamOf(baseUrl: string, email: string, password: string): Promise<string[]> {
  const foyer = createClient<paths>({ baseUrl, credentials: "include" });

  const { data: session, error } = await foyer.POST("/api/auth/login", { body: { email, password } });
  if (error) throw new Error(`${error.code}: ${error.error}`);
  if ("mfaRequired" in session) throw new Error(`Ask for a code by ${session.availableMethods.join(" or ")}.`);

  const { data: members } = await foyer.GET("/api/orgs/{org}/members", {
    params: { path: { org: "current" }, query: { limit: 20 } },
    headers: { Authorization: `Bearer ${session.accessToken}` },
  });
  return members?.items.map((member) => `${member.email} (${member.role})`) ?? [];
}
