import { runInNewContext } from "node:vm";
import { type Infer, v } from "vetlet";
import { faults, messages, sameType, verdicts } from "../support/expect";

test("boolean and unknown", () => {
  verdicts(v.boolean(), [true, false], ["true", 0, null]);
  verdicts(v.unknown(), [undefined, null, Symbol()], []);
});

test("literal", () => {
  const [text, nothing] = [v.literal("a"), v.literal(null)] as const;
  sameType<Infer<typeof text>, "a">(true);
  sameType<Infer<typeof nothing>, null>(true);
  verdicts(nothing, [null], [undefined, 0]);
  verdicts(v.literal(undefined), [undefined], [null]);
  verdicts(v.literal(1), [1], ["1", 1n]);
});

test("enum infers with or without as const, and keeps its own list", () => {
  const fixed = ["a", "b"] as const;
  const [plain, constant] = [v.enum(["a", "b"]), v.enum(fixed)] as const;
  sameType<Infer<typeof plain>, "a" | "b">(true);
  sameType<Infer<typeof constant>, "a" | "b">(true);
  (plain.values as string[]).push("c");
  expect(plain.values).toEqual(["a", "b"]);
  verdicts(plain, ["a"], ["c", "constructor"]);
  expect([messages(plain, "c"), faults(plain, undefined)]).toEqual([['Must be "a" or "b"'], ["required"]]);
});

test("date", () => {
  verdicts(
    v.date(),
    [new Date(0), runInNewContext("new Date(0)")],
    [new Date(NaN), "2020-01-01", 0, Object.create(Date.prototype)],
  );
  const limit = new Date(5);
  const schema = v.date().min(limit).max(new Date(6));
  limit.setTime(0);
  verdicts(schema, [new Date(5), new Date(6)], [new Date(4), new Date(7)]);
});

test("custom takes its type from the guard", () => {
  const schema = v.custom((value): value is RegExp => value instanceof RegExp, "Must be a regex");
  sameType<Infer<typeof schema>, RegExp>(true);
  expect([schema.check(/a/), messages(schema, 1), faults(schema, undefined)]).toEqual([
    true,
    ["Must be a regex"],
    ["required"],
  ]);
});
