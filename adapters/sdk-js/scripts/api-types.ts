// Prints src/core/openapi.ts, given Foyer's OpenAPI description on standard input.
import { text } from "node:stream/consumers";
import openapiTS, { astToString, type OpenAPI3, type OperationObject } from "openapi-typescript";
import ts from "typescript";

// Only what the package calls is kept, so that a change to any other route leaves the file as it is.
const ofBackend = (path: string) => path.startsWith("/api/admin/");
const used = (method: string, path: string) => ofBackend(path) || (method === "get" && ["/api/auth/check", "/api/orgs"].includes(path));

// Examples are for /docs, and would drown the types.
const description = JSON.parse(await text(process.stdin), (key, value: unknown) => (["example", "examples"].includes(key) ? undefined : value)) as Required<OpenAPI3>;
const paths: Record<string, Record<string, OperationObject>> = {};
const routes: string[] = [];
for (const [path, item] of Object.entries(description.paths)) {
  for (const [method, operation] of Object.entries(item as Record<string, OperationObject>)) {
    if (!used(method, path)) continue;
    // Every refusal is an Error.
    const responses = Object.fromEntries(Object.entries(operation.responses ?? {}).filter(([status]) => status.startsWith("2")));
    (paths[path] ??= {})[method] = { ...operation, responses };
    const takesKey = operation.parameters?.some((parameter) => "name" in parameter && parameter.name === "Idempotency-Key") ?? false;
    if (ofBackend(path)) routes.push(`    ${operation.operationId ?? ""}: ["${method.toUpperCase()}", "${path}", ${String(takesKey)}],\n`);
  }
}

const schemas: NonNullable<typeof description.components.schemas> = {};
function keepReferred(part: object): void {
  for (const [, name = ""] of JSON.stringify(part).matchAll(/"#\/components\/schemas\/(\w+)"/g)) {
    const schema = description.components.schemas?.[name];
    if (schema && !(name in schemas)) keepReferred((schemas[name] = schema));
  }
}
keepReferred([paths, ["Error", "KeyCheck"].map((name) => `#/components/schemas/${name}`)]);

const nodes = await openapiTS({ openapi: description.openapi, info: description.info, paths, components: { schemas } });
const types = nodes.filter((node) => ts.isInterfaceDeclaration(node) && ["components", "operations"].includes(node.name.text));
process.stdout.write(`// Generated from Foyer's OpenAPI description by: go test ./test/sdk -run Types -update
${astToString(types)}
/** The method and path of each route of the backend API, and whether it takes an Idempotency-Key. */
export const routes = {
${routes.join("")}} as const;
`);
