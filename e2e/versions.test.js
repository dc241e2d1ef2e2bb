// Two installed versions, each with the other's schemas as members, never pass bad input.
import assert from "node:assert/strict";
import { test } from "node:test";
import { mangle } from "../scripts/mangle.mjs";
import { entryOf, RELEASES, TODAY } from "./support/builds.js";

/** Each member, with a value that it accepts and those that it refuses. */
const MEMBERS = [
  [(v) => v.number().min(1), 1, [0, "1", undefined]],
  [(v) => v.string().min(2).max(3), "ab", ["a", "abcd"]],
  [(v) => v.email(), "a@b.co", ["a"]],
  [(v) => v.enum(["a", "b"]), "b", ["c"]],
  [(v) => v.number().int().optional(), undefined, [1.5, null]],
  [(v) => v.number().refine((n) => n % 2), 1, [2]],
  [(v) => v.array(v.number().max(1)).max(1), [1], [[2], [1, 1]]],
  [(v) => v({ a: v.number().min(1) }).refine(({ a }) => a < 5), { a: 1 }, [{ a: 0 }, { a: 5 }, {}]],
];

/** Each place for a member, and the input that has a value in that place. */
const PLACES = {
  object: (v, member) => [v({ it: member }), (it) => ({ it })],
  array: (v, member) => [v.array(member), (it) => [it]],
  record: (v, member) => [v.record(v.string(), member), (it) => ({ it })],
  union: (v, member) => [v.union([v.boolean(), member]), (it) => it],
  lazy: (v, member) => [v.lazy(() => member), (it) => it],
};

function assertVerdicts(host, guest) {
  for (const [name, place] of Object.entries(PLACES).filter(([name]) => host.v[name])) {
    for (const [make, good, bad] of MEMBERS) {
      const [schema, around] = place(host.v, make(guest.v));
      // Later parses take other paths than the first.
      for (let round = 0; round < 3; round++) {
        for (const value of [good, ...bad]) {
          const verdicts = [schema.safeParse(around(value)).success, schema.check(around(value))];
          assert.deepEqual(verdicts, [value === good, value === good], `${name}, ${make}, ${JSON.stringify(value)}`);
        }
      }
    }
  }
}

for (const version of Object.keys(RELEASES)) {
  for (const oldName of ["index", "mini"]) {
    const old = await entryOf(version, oldName);
    for (const name of old ? ["index", "mini"] : []) {
      const current = await entryOf(TODAY, name);
      test(`today's ${name} with members from ${oldName} ${version}`, () => assertVerdicts(current, old));
      test(`${oldName} ${version} with members from today's ${name}`, () => assertVerdicts(old, current));
    }
  }
}

test("copies whose short names or versions differ know each other by different keys", () => {
  const keysIn = (source, version) =>
    mangle([source], version)
      .transform('f("~mini", "~engine");', "keys.js")
      .code.match(/"~.*?"/g);
  const [source, reordered] = ["f(x._one, x._one, x._two)", "f(x._one, x._two, x._two)"];
  const builds = [keysIn(source, "1.0.0"), keysIn(reordered, "1.0.0"), keysIn(source, "1.0.1")];
  assert.equal(new Set(builds.flat()).size, 6);
  assert.deepEqual(keysIn(source, "1.0.0"), builds[0]);
});
