import assert from "node:assert/strict";
import { inspect } from "node:util";
import { v } from "vetlet";
import { coerce } from "vetlet/coerce";
import { compile } from "vetlet/compile";
import { catchall, intersection } from "vetlet/extras";
import { cases, forEachCase } from "../support/random";

const keysOf = (value) => Object.keys(value).join();

/** The order of keys that each way of parsing gives, at a first parse and at later ones. */
async function orders(make, input) {
  const ways = [
    (schema) => schema.parse(input),
    (schema) => schema.parse(input, { copy: true }),
    (schema) => schema.parseAsync(input),
    async (schema) => (await schema["~standard"].validate(input)).value,
  ];
  const found = new Set();
  for (const way of ways) {
    for (const schema of [make(), compile(make())]) for (let n = 0; n < 3; n++) found.add(keysOf(await way(schema)));
  }
  return [...found];
}

const User = () => v({ id: v.number(), role: v.string().default("user"), name: v.string().trim() });
const Sparse = () => v(Object.fromEntries([..."abcde"].map((key) => [key, v.number().optional()])));

test.each([
  ["a default", User, { id: 1, name: "a" }, "id,role,name"],
  ["a changed field", User, { name: " a", role: "x", id: 1 }, "id,role,name"],
  ["a stripped key", Sparse, { e: 1, z: 1, b: undefined, a: 1 }, "a,b,e"],
  ["a callback", () => User().extend({ id: v.number().refine(Boolean) }), { name: "a", id: 1 }, "id,role,name"],
  ["loose", () => User().loose(), { z: 1, name: "a", y: 1, id: 1 }, "id,role,name,z,y"],
  ["catchall", () => catchall(Sparse(), v.string().trim()), { z: "", e: 1, y: " ", a: 1 }, "a,e,z,y"],
  ["an instance", Sparse, Object.assign(new (class {})(), { c: 1, a: 1 }), "a,c"],
  ["an intersection", () => intersection(Sparse(), { b: v.number() }), { b: 1, a: 1 }, "a,b"],
  ["a form", () => coerce(Sparse()), "e=1&a=2", "a,e"],
  ["a loose form", () => coerce(User().loose()), "z=1&name=a&role=b&y=1&id=2", "id,role,name,z,y"],
  ["a record of text", () => coerce(Sparse()), { e: "1", a: "2" }, "a,e"],
])("what is built has the shape's order: %s", async (_, make, input, expected) => {
  expect(await orders(make, input)).toEqual([expected]);
});

test("clean input keeps its own order, unless it is copied", () => {
  const input = { e: 1, a: 1 };
  expect([keysOf(Sparse().parse(input)), keysOf(Sparse().parse(input, { copy: true }))]).toEqual(["e,a", "a,e"]);
});

test("a first parse has the order of a later one", async () => {
  await forEachCase(1000, {}, (warm, seed) => {
    for (let round = 0; round < 4; round++) {
      const input = warm.sample();
      const [first, later] = [cases(seed), warm].map(({ schema }) =>
        inspect(schema.safeParse(input).data, { depth: null }),
      );
      assert.equal(later, first);
    }
  });
});
