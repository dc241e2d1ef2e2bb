import assert from "node:assert/strict";
import { inspect } from "node:util";
import * as v from "vetlet";
import { deepPartial, intersection } from "vetlet/extras";
import * as rootFormats from "vetlet/formats";
import * as m from "vetlet/mini";
import * as miniFormats from "vetlet/mini/formats";
import { chain, labels, messages } from "../support/expect";
import { program } from "../support/programs";
import { seeded } from "../support/random";

const ENTRIES = [v, m] as unknown as (typeof m)[];

test("with an entry picked at random for each node, a program gives what the root's does", () => {
  const seen = { accepted: 0, tooDeep: 0 };
  for (let seed = 1; seed <= 3000 * Number(process.env.FUZZ ?? 1); seed++) {
    const { pick } = seeded(-seed * 7 + 2 ** 31);
    const either =
      (small, large) =>
      (...args) =>
        pick([small, large])(...args);
    const mixed = (small, large) => Object.keys(small).map((name) => [name, either(small[name], large[name])]);
    const factories = Object.assign(either(m.v, v.v), Object.fromEntries(mixed(m.v, v.v)));
    // A subclass hands its members to `ctx.child`, which takes those of its own entry.
    const { Schema, StringSchema, INVALID, unknown } = pick(ENTRIES);
    const entry = { v: factories, Schema, StringSchema, INVALID };
    const recursion = { lazy: v.lazy, adopt: (member) => unknown().pipe(member) };
    const programs = [
      program(entry, Object.fromEntries(mixed(miniFormats, rootFormats)), seed, recursion),
      program(v, rootFormats, seed, { lazy: v.lazy, adopt: (member) => v.unknown().pipe(member) }),
    ];
    for (let round = 0; round < 8; round++) {
      const input = programs[0].sample();
      const [ours, theirs] = programs.map(({ schema }) => {
        const { data, issues } = schema.safeParse(input, { copy: true });
        return { data: inspect(data, { depth: null }), issues };
      });
      assert.deepEqual(ours, theirs, `Seed ${seed}, round ${round}`);
      seen.accepted += +!ours.issues;
      seen.tooDeep += +(ours.issues?.[0].code === "too_deep");
    }
  }
  expect([seen.accepted > 4000, seen.tooDeep > 50]).toEqual([true, true]);
});

test("recursion ends at the same depth, and no union or catch hides that", () => {
  const nested = (levels) => JSON.parse(`${'{"kids":['.repeat(levels)}${"]}".repeat(levels)}`);
  const [large, small] = ENTRIES.map((entry) => {
    const Inside = entry.object({ kids: entry.array(v.lazy(() => Inside)) });
    const Around = v.lazy(() => entry.object({ kids: entry.array(Around) }));
    const all = [Inside, Around, entry.union([Inside, entry.unknown()]), entry.object({ kids: Inside }).catch(null!)];
    return all.flatMap((schema, index) =>
      [256, 257, 258, 300, 5000].map((levels) => {
        const { issues } = schema.safeParse(index < 3 ? nested(levels) : { kids: nested(levels) });
        return issues?.map(({ code, path }) => `${code} ${path.length}`);
      }),
    );
  });
  expect(small).toEqual(large);
  expect(small.slice(0, 5)).toEqual([undefined, undefined, ...Array(3).fill(["too_deep 514"])]);
});

test("a recursive union of mini objects reads each level a few times", () => {
  let calls = 0;
  const counted = m.unknown().refine(() => ++calls);
  const L = v.lazy(() => U);
  const U = m.union([
    m.object({ counted, next: L.optional(), a: m.number() }),
    m.object({ counted, next: L.optional(), b: m.number() }),
  ]);
  expect(U.parse(chain(20, { b: 1 }))).toEqual(chain(20, { b: 1 }));
  expect(calls).toBeLessThanOrEqual(4 * 20);
});

describe.each(ENTRIES.flatMap((a) => ENTRIES.flatMap((b) => ENTRIES.map((c) => [a, b, c]))))(
  "a union, its options and their tags, each of either entry (%#)",
  (outer, middle, inner) => {
    const options = [
      middle.object({ type: inner.literal("json"), body: inner.string().transform((text) => JSON.parse(text)) }),
      middle.object({ type: inner.literal("text"), body: inner.string() }),
    ];
    const text = { type: "text", body: "hello" };

    test("runs no callback of an option whose tag is wrong", () => {
      for (const schema of [outer.union(options), outer.discriminatedUnion("type", options)])
        for (let round = 0; round < 3; round++) expect(schema.parse(text)).toEqual(text);
    });

    test("names every tag", () =>
      expect(messages(outer.discriminatedUnion("type", options) as never, { type: "xml", body: "" })).toEqual([
        'Must be "json" or "text"',
      ]));
  },
);

test("strict mini objects know each other's keys in an intersection", () => {
  const Both = intersection(m.object({ a: m.number() }).strict(), m.object({ b: m.number() }).strict());
  expect(Both.parse({ a: 1, b: 2 })).toEqual({ a: 1, b: 2 });
  expect(labels(Both.safeParse({ a: 1, b: 2, c: 3 }).issues)).toEqual(["c unknown_key"]);
});

test("nothing follows an intersection whose async sides conflict", async () => {
  const change = jest.fn();
  const [left, right] = [1, 2].map((n) => v.object({ a: v.number().transform(async () => n) }));
  const { issues } = await intersection(left, right).transform(change).safeParseAsync({ a: 0 });
  expect([labels(issues), change.mock.calls]).toEqual([["a custom"], []]);
});

test("deepPartial goes into a mini member, as its type says", () =>
  expect(deepPartial(v.object({ a: m.object({ b: m.number() }) })).parse({ a: {} })).toEqual({ a: {} }));

test("a mini transform never gets the input itself from a root member", () => {
  const input = Object.freeze({ list: Object.freeze([2, 1]) });
  const Sorted = m.object({ list: v.array(v.number()) }).transform(({ list }) => list.sort());
  for (let round = 0; round < 3; round++) expect(Sorted.parse(input)).toEqual([1, 2]);
});
