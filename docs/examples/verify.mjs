// Verifies a Foyer access token from the key set alone: node verify.mjs APP_URL TOKEN
import { createRemoteJWKSet, jwtVerify } from "jose";

const [foyer, token] = process.argv.slice(2);
const keys = createRemoteJWKSet(new URL("/.well-known/jwks.json", foyer));

const { payload } = await jwtVerify(token, keys, { issuer: foyer, audience: "platform", algorithms: ["ES256"] });
if (payload.orgClosed) throw new Error(`The organization is closed to this user: ${payload.orgClosed}`);

console.log(JSON.stringify({ userId: payload.sub, orgId: payload.orgId, role: payload.role }));
