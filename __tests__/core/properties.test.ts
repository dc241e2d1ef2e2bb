import assert from "node:assert/strict";
import { inspect } from "node:util";
import { v } from "vetlet";
import { deepFreeze } from "../support/expect";
import { forEachCase } from "../support/random";

const at = (input, path) => path.reduce((parent, key) => (Object.hasOwn(parent, key) ? parent[key] : undefined), input);
const snapshot = (value) => inspect(value, { depth: null, showHidden: true });

test("any schema on any value: no throw, no write, one verdict, true paths", async () => {
  const seen = { good: 0, bad: 0 };
  await forEachCase(600, {}, ({ schema, sample, source }) => {
    for (let round = 0; round < 10; round++) {
      const input = round % 2 ? sample() : deepFreeze(sample());
      const before = snapshot(input);
      const { success, issues = [] } = schema.safeParse(input);
      seen[success ? "good" : "bad"]++;
      assert.equal(snapshot(input), before);
      assert.equal(schema.check(input), success);
      for (const maxIssues of [1, 2, Infinity]) {
        assert.deepEqual(schema.safeParse(input, { maxIssues }).issues ?? [], issues.slice(0, maxIssues));
      }
      assert.deepEqual(JSON.parse(JSON.stringify(issues)), issues);
      // Past a pipe, paths are in the piped value; in a set or a map they are positions.
      if (/pipe|set|map/.test(source)) continue;
      for (const { path, code, params } of issues) {
        const place = at(input, path);
        if (code === "required") assert.equal(place, undefined);
        if (code === "unknown_key") assert.ok(Object.hasOwn(at(input, path.slice(0, -1)), path.at(-1)!));
        if (code === "type" && /^(string|boolean)$/.test(`${params?.expected}`))
          assert.notEqual(typeof place, params?.expected);
        if (params?.unit === "item") assert.ok(Array.isArray(place));
      }
    }
  });
  expect(Math.min(seen.good, seen.bad)).toBeGreaterThan(1500);
});

test("testing a member in place agrees with asking it", async () => {
  await forEachCase(600, {}, ({ schema, sample }) => {
    for (let round = 0; round < 10; round++) {
      const input = sample();
      const { success, data } = schema.safeParse(input);
      assert.deepEqual(v.array(schema).safeParse([input]).data, success ? [data] : undefined);
      assert.deepEqual(v({ a: schema }).safeParse({ a: input }).data, success ? { a: data } : undefined);
    }
  });
});
