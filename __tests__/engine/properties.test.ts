import assert from "node:assert/strict";
import { inspect } from "node:util";
import { v } from "vetlet";
import { deepFreeze } from "../support/expect";
import { cases, forEachCase } from "../support/random";

const isField = (parent, key) =>
  Object.hasOwn(parent, key) || Object.getOwnPropertyDescriptor(Object.getPrototypeOf(parent) ?? {}, key)?.get;
const at = (input, path) => path.reduce((parent, key) => (isField(parent, key) ? parent[key] : undefined), input);
const contents = (value) => inspect(value, { depth: null, sorted: true });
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
      // Past a pipe or a prefault, paths are in the piped value; in a set or a map they are positions.
      if (/pipe|set|map|prefault/.test(source)) continue;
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

test("a result has the same contents, shared or copied, and whether or not the parse may wait", async () => {
  const seen = { good: 0, bad: 0 };
  await forEachCase(1000, {}, ({ schema, sample }) => {
    for (let round = 0; round < 10; round++) {
      const input = sample();
      const maxDepth = round % 3 ? 256 : 2;
      const { data, issues } = schema.safeParse(input, { maxDepth });
      seen[issues ? "bad" : "good"]++;
      const copied = schema.safeParse(input, { maxDepth, copy: true });
      const standard = schema["~standard"].validate(input, { libraryOptions: { maxDepth } }) as { value; issues };
      assert.deepEqual([copied.issues, contents(copied.data)], [issues, contents(data)]);
      assert.deepEqual([standard.issues, contents(standard.value)], [issues, contents(data)]);
    }
  });
  expect(Math.min(seen.good, seen.bad)).toBeGreaterThan(2000);
});

test("making any callback async changes no value, no issue, no order of issues and no number of calls", async () => {
  let waited = 0;
  await forEachCase(1500, {}, async (sync, seed) => {
    const late = cases(seed, { async: true });
    for (const options of [{}, {}, {}, { maxIssues: 1 }, { maxIssues: 2, maxDepth: 2 }, { allRules: true }]) {
      const input = sync.sample();
      sync.calls.length = late.calls.length = 0;
      // A key such as `(item) => item` would see whether objects are copied, which an async parse always does.
      const expected = sync.schema.safeParse(input, { ...options, copy: true });
      const pending = late.schema["~standard"].validate(input, { libraryOptions: { ...options, copy: true } });
      waited += +(pending instanceof Promise);
      assert.deepEqual(await pending, expected.success ? { value: expected.data } : { issues: expected.issues });
      // Past a limit, a sync parse does not start what an async one has started already.
      if (!("maxIssues" in options)) assert.deepEqual(late.calls.sort(), sync.calls.sort());
    }
  });
  expect(waited).toBeGreaterThan(700);
});
