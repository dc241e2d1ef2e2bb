// Tools that read the exported JSON Schema.
import assert from "node:assert/strict";
import { Client } from "@modelcontextprotocol/client";
import { InMemoryTransport, McpServer } from "@modelcontextprotocol/server";
import { Validator } from "@seriousme/openapi-schema-validator";
import { generateText, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { Hono } from "hono";
import { describeRoute, generateSpecs, resolver, validator } from "hono-openapi";
import { type Schema, v } from "vetlet";
import { coerce } from "vetlet/coerce";
import { file } from "vetlet/extras";
import { toComponents, withJsonSchema } from "vetlet/json-schema";
import { same } from "./same.js";

const SignUp = v({
  name: v
    .string()
    .trim()
    .min(3)
    .refine(async (name) => name !== "root", "Is taken"),
  contact: v.email().trim(),
});
type Tree = { label: string; children: Tree[] };
const Tree: Schema<Tree> = v.lazy(() => v({ label: v.string(), children: v.array(Tree) }));
const Query = coerce(
  v({ page: v.number().int().min(1).default(1), q: v.string().trim(), tag: v.array(v.string()).optional() }),
);

const schemas = { signUp: withJsonSchema(SignUp), tree: withJsonSchema(Tree), query: withJsonSchema(Query) };
const leaf = { label: "b", children: [] };
/** For each schema: an input, the value that it gives, and an input that it refuses. */
const samples = {
  signUp: [
    { name: " ada ", contact: "a@example.com" },
    { name: "ada", contact: "a@example.com" },
    { name: "root", contact: "a@example.com" },
  ],
  tree: [
    { label: "a", children: [leaf] },
    { label: "a", children: [leaf] },
    { label: "a", children: [{}] },
  ],
  query: [{ q: " a " }, { page: 1, q: "a" }, { q: "a", page: 0 }],
};

export async function mcp() {
  const server = new McpServer({ name: "server", version: "1" });
  const echo = (value: unknown) => ({ content: [{ type: "text" as const, text: JSON.stringify(value) }] });
  server.registerTool(
    "signUp",
    { inputSchema: schemas.signUp },
    (user) => (same<typeof user.name, string>(true), echo(user)),
  );
  server.registerTool("tree", { inputSchema: schemas.tree }, (tree) => echo(tree));
  server.registerTool("query", { inputSchema: schemas.query }, (query) => echo(query));
  const client = new Client({ name: "client", version: "1" });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);

  const { tools } = await client.listTools();
  assert.deepEqual(
    tools.map(({ inputSchema }) => Object.keys(inputSchema.properties!)),
    [
      ["name", "contact"],
      ["label", "children"],
      ["page", "q", "tag"],
    ],
  );
  assert.deepEqual(tools[0]!.inputSchema.properties!.name, { type: "string", minLength: 3 });
  for (const [name, [input, value, bad]] of Object.entries(samples)) {
    assert.deepEqual((await client.callTool({ name, arguments: input! })).content, echo(value).content);
    assert.equal((await client.callTool({ name, arguments: bad! })).isError, true);
  }
  await client.close();
}

export async function aiTool() {
  for (const [name, [input, value, bad]] of Object.entries(samples)) {
    const model = new MockLanguageModelV3({
      doGenerate: {
        content: [input, bad].map((given, id) => ({
          type: "tool-call",
          toolCallId: `${id}`,
          toolName: "run",
          input: JSON.stringify(given),
        })),
        finishReason: { unified: "tool-calls", raw: undefined },
        usage: {
          inputTokens: { total: 1, noCache: 1, cacheRead: 0, cacheWrite: 0 },
          outputTokens: { total: 1, text: 1, reasoning: 0 },
        },
        warnings: [],
      },
    });
    const run = tool({ inputSchema: schemas[name as "signUp"], execute: async (given) => given });
    const { toolResults } = await generateText({ model, prompt: "Go", tools: { run } });
    assert.deepEqual(
      toolResults.map(({ output }) => output),
      [value],
    );
    assert.equal(
      (model.doGenerateCalls[0]!.tools![0] as { inputSchema: { type?: unknown } }).inputSchema.type,
      "object",
    );
  }
}

async function assertValid(document: object): Promise<void> {
  const judge = new Validator();
  const { valid, errors } = await judge.validate(JSON.parse(JSON.stringify(document)));
  assert(valid, JSON.stringify(errors));
  judge.resolveRefs();
}

export async function honoOpenApi() {
  const responses = {
    200: { description: "A tree", content: { "application/json": { schema: resolver(schemas.tree) } } },
  };
  const app = new Hono()
    .get("/search", describeRoute({ responses }), validator("query", schemas.query), (c) =>
      c.json(c.req.valid("query")),
    )
    .post("/users", describeRoute({ responses }), validator("json", schemas.signUp), (c) => c.json(c.req.valid("json")))
    .post("/trees", describeRoute({ responses }), validator("json", schemas.tree), (c) => c.json(c.req.valid("json")));
  const document = await generateSpecs(app);
  const parameters = document.paths["/search"]!.get!.parameters as {
    name: string;
    required?: boolean;
    schema: { type: string };
  }[];
  assert.deepEqual(
    parameters.map(({ name, required = false, schema }) => [name, required, schema.type]),
    [
      ["page", false, "integer"],
      ["q", true, "string"],
      ["tag", false, "array"],
    ],
  );
  await assertValid(document);
  assert.deepEqual(await (await app.request("/search?q=a&page=2&tag=x")).json(), { q: "a", page: 2, tag: ["x"] });
}

export async function components() {
  const [Cat, Dog] = [
    v({ kind: v.literal("cat"), photo: file().nullable() }),
    v({ kind: v.literal("dog"), tree: Tree.describe("Family") }),
  ];
  const all = {
    SignUp,
    Tree,
    Query,
    Cat,
    Dog,
    Pet: v.discriminatedUnion("kind", [Cat, Dog]),
    Pair: v.tuple([v.number().gt(0), v.enum([1, null])]),
  };
  for (const [target, openapi] of [
    ["openapi-3.0", "3.0.3"],
    ["openapi-3.1", "3.1.0"],
  ] as const) {
    const schemas = toComponents(all, { target, unrepresentable: "approximate" });
    await assertValid({ openapi, info: { title: "Pets", version: "1" }, paths: {}, components: { schemas } });
  }
}
