// Uses every entry with nothing but web APIs. Gives what it saw, for the tests to compare.
import { v } from "vetlet";
import { coerce } from "vetlet/coerce";
import { compile } from "vetlet/compile";
import { flatten } from "vetlet/errors";
import { file } from "vetlet/extras";
import { base64, idnEmail, url } from "vetlet/formats";
import { json, parseBody, toResponse } from "vetlet/http";
import { toJsonSchema } from "vetlet/json-schema";
import { v as mini } from "vetlet/mini";

const User = v({
  name: v.string().trim().min(2),
  contact: v.email(),
  age: v.number().int().optional(),
  news: v.boolean(),
});
const Node = v.lazy(() => v({ next: Node.optional() }));
// Compiled at start-up, and resolved later: workerd allows code generation for the one and not the other.
const Early = compile(v.lazy(() => User));
const Point = compile(v({ x: v.number() }));
const origin = { x: 0 };
const Compiled = compile(User);
const post = (body, type) =>
  new Request("http://localhost/", { method: "POST", body, headers: type && { "content-type": type } });

async function gzipped(text) {
  const bytes = await new Response(new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"))).arrayBuffer();
  const request = post(bytes, "application/json");
  request.headers.set("content-encoding", "gzip");
  return request;
}

export async function smoke() {
  const good = { name: " Zoë ", contact: "z@example.com", news: true, admin: true };
  const form = new FormData();
  for (const [name, value] of Object.entries({ ...good, age: "" })) form.append(name, value);
  form.append("upload", new File(["abc"], "é.txt"));
  form.append("none", new File([], ""));
  const { upload, ...fields } = await parseBody(User.extend({ upload: file(), none: file().optional() }), post(form));
  const cycle = {};
  cycle.next = cycle;
  return {
    parsed: [User, Compiled, Early].map((schema) => schema.parse(good)),
    issues: [User, compile(User), Early].map((schema) =>
      Object.keys(flatten(schema.safeParse({ name: "Z", news: true }).issues).fieldErrors),
    ),
    form: [fields, upload.name, await upload.text()],
    query: coerce(v({ at: v.date(), on: v.boolean() })).parse("at=2024-02-29T01:00%2B0100"),
    legacy: await parseBody(
      v({ a: v.string() }),
      post("a=%80", "application/x-www-form-urlencoded; charset=windows-1252"),
    ),
    utf16: json(v.number()).parse(new Uint8Array([0xfe, 0xff, 0, 0x37])),
    status: await parseBody(User, post("{", "application/json")).catch((error) => toResponse(error).status),
    formats: [
      url().check("https://example.com"),
      idnEmail().check("é@é.example"),
      base64().check("QUJD".repeat(250_000)),
    ],
    cycle: Node.safeParse(cycle).issues.map(({ code }) => code),
    // Only generated code copies a clean object.
    isGenerated: Point.parse(origin) !== origin,
    mini: mini({ a: mini.array(mini.email()) }).safeParse({ a: ["a@b.co", "a"] }).error.message,
    late: await v
      .string()
      .transform(async (text) => text.length)
      .parseAsync("abc"),
    inflated: await parseBody(v.number(), await gzipped("7"), { inflate: true }),
    required: toJsonSchema(v({ a: v.string() })).required,
  };
}
