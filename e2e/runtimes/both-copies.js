// Loads the ESM and the CommonJS copy, and uses each inside the other.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";

const names = ["", "/coerce", "/compile", "/extras", "/http", "/json-schema"].map((path) => `vetlet${path}`);
const esm = Object.assign({}, ...(await Promise.all(names.map((name) => import(name)))));
const cjs = Object.assign({}, ...names.map(createRequire(import.meta.url)));
assert.notEqual(esm.Schema, cjs.Schema);

for (const [outer, inner] of [
  [esm, cjs],
  [cjs, esm],
]) {
  assert(outer.bigint() instanceof outer.Schema, "The entries of one copy share its core");
  const { v } = inner;
  const Item = v({
    n: v.number().min(1),
    tag: v
      .string()
      .transform((text, ctx) => (text === "x" ? ctx.fail("x", "No x") : [text]))
      .default([]),
  });
  const List = outer.v({ items: outer.v.array(v.union([Item, v.literal(null)])) });
  const bad = { items: [{ n: 0 }, { n: 1, tag: "x" }] };
  for (const schema of [List, outer.compile(List), outer.v({ items: outer.v.array(inner.compile(Item)) })]) {
    assert.deepEqual(schema.parse({ items: [{ n: 1 }, { n: 2, tag: "a" }] }), {
      items: [
        { n: 1, tag: [] },
        { n: 2, tag: ["a"] },
      ],
    });
    assert.deepEqual(
      schema.safeParse(bad).issues.map(({ path }) => path.join()),
      ["items,0,n", "items,1,tag"],
    );
    assert.throws(() => schema.parse(bad), inner.ValidationError);
  }
  assert.deepEqual(outer.compile(Item).parse({ n: 1 }), { n: 1, tag: [] });
  assert.deepEqual(outer.coerce(inner.coerce(Item)).parse("n=2&tag=a"), { n: 2, tag: ["a"] });
  assert.deepEqual(outer.toJsonSchema(Item.pick("n")), inner.toJsonSchema(Item.pick("n")));
  assert.equal(inner.toProblem(List.safeParse(bad).error).status, 422);
  assert.equal((await outer.v.array(v.string().refine(async () => false)).safeParseAsync(["a"])).issues[0].path[0], 0);

  const foreign = runInNewContext("({ list: [{ at: new Date(5) }], map: { a: 1 } })");
  const Foreign = v({ list: v.array({ at: v.date() }), map: v.record(v.string(), v.number()) });
  for (const schema of [Foreign, outer.compile(Foreign)])
    assert.equal(JSON.stringify(schema.parse(foreign)), JSON.stringify(foreign));
}

const minis = [await import("vetlet/mini"), createRequire(import.meta.url)("vetlet/mini")];
for (const [outer, inner] of [minis, minis.toReversed()]) {
  const List = outer.v.array(inner.v({ n: inner.v.number() })).max(2);
  assert.deepEqual([List.parse([{ n: 1, x: 1 }]), List.safeParse([{}]).issues[0].path], [[{ n: 1 }], [0, "n"]]);
  for (const root of [esm, cjs]) {
    assert.throws(() => List.parse([1, 2, 3]), root.ValidationError);
    assert.equal(root.v({ List }).safeParse({ List: [{}] }).error.message, "List[0].n: Required");
  }
}
