// Schemas of other libraries as members.
import assert from "node:assert/strict";
import * as valibot from "valibot";
import { type Infer, type InferInput, v } from "vetlet";
import { parseBody } from "vetlet/http";
import { toJsonSchema } from "vetlet/json-schema";
import * as mini from "vetlet/mini";
import { z } from "zod";
import { same } from "./same.js";

const Line = z.object({ sku: z.string().transform((text) => text.length) });
const Tags = valibot.optional(valibot.array(valibot.string()));
const Order = v({ lines: v.array(Line), tags: Tags, n: z.number().default(1) });

export function zodAndValibot() {
  same<Infer<typeof Order>, { lines: { sku: number }[]; tags?: string[] | undefined; n: number }>(true);
  same<InferInput<typeof Order>, { lines: { sku: string }[]; tags?: string[] | undefined; n?: number | undefined }>(
    true,
  );
  assert.deepEqual(Order.parse({ lines: [{ sku: "ab", x: 1 }] }), { lines: [{ sku: 2 }], n: 1 });
  const { issues } = Order.safeParse({ lines: [{ sku: "" }, {}], tags: ["a", 1] });
  assert.deepEqual(
    issues!.map(({ path }) => path),
    [
      ["lines", 1, "sku"],
      ["tags", 1],
    ],
  );
  assert.equal(issues![0]!.message, Line.safeParse({}).error!.issues[0]!.message);
  assert.deepEqual(toJsonSchema(v({ a: z.string().min(1) })).properties, { a: { type: "string", minLength: 1 } });
}

export async function asyncMembers() {
  const schema = v.union([z.string().refine(async (text) => text === "a"), v.string().toUpperCase()]);
  assert.deepEqual([await schema.parseAsync("a"), await schema.parseAsync("b")], ["a", "B"]);
  assert.throws(() => schema.parse("a"), TypeError);
}

export async function asABody() {
  const headers = { "content-type": "application/json" };
  const line = await parseBody(
    Line,
    new Request("http://localhost/", { method: "POST", body: '{"sku":"a"}', headers }),
  );
  same<typeof line, { sku: number }>(true);
  assert.deepEqual(line, { sku: 1 });
}

export function notInMini() {
  const refusal = new TypeError("Another library's schema needs the root entry, vetlet, in place of vetlet/mini");
  // @ts-expect-error mini takes no schema of another library
  assert.throws(() => mini.object({ line: Line }), refusal);
  // @ts-expect-error nor as an item
  assert.throws(() => mini.array(Tags), refusal);
  // @ts-expect-error nor in a pipe
  assert.throws(() => mini.unknown().pipe(Line), refusal);
}
