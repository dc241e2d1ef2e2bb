import * as root from "vetlet";
import * as mini from "vetlet/mini";

describe.each([
  ["the root", root as unknown as typeof mini],
  ["mini", mini],
])("in %s", (_, v) => {
  const key = true;
  const tooShort = { min: 2, unit: "character", key };
  const isTwo = (value: unknown): value is "2" => value === "2";
  const refuse = (text: string, ctx: mini.Context) => (text === "b" ? ctx.fail("banned", "Must be free") : text);
  test.each<[mini.Schema<unknown>, unknown, string, string, object]>([
    [v.string().length(5), "a", "min", "Must have exactly 5 characters", { min: 5, unit: "character", exact: true }],
    [v.string().length(1), "ab", "max", "Must have exactly 1 character", { max: 1, unit: "character", exact: true }],
    [v.array(v.unknown()).length(1), [1, 2], "max", "Must have exactly 1 item", { max: 1, unit: "item", exact: true }],
    [v.array(v.unknown()).length(2, "Two"), [], "min", "Two", { min: 2, unit: "item", exact: true }],
    [v.string().min(5), "a", "min", "Must have at least 5 characters", { min: 5, unit: "character" }],
    [v.number().int(), 1.5, "type", "Must be an integer", { expected: "integer" }],
    [v.number().int(), -1e16, "type", "Must be a number small enough to be exact", { expected: "integer", safe: true }],
    [v.number().int("Whole"), 1e16, "type", "Whole", { expected: "integer", safe: true }],
    [v.number(), Infinity, "type", "Must be a finite number", { expected: "number", finite: true }],
    [v.number("Mine"), NaN, "type", "Mine", { expected: "number", finite: true }],
    [v.date(), new Date(NaN), "type", "Must be a valid date", { expected: "date", valid: true }],
    [v.date(), 1, "type", "Must be a date", { expected: "date" }],
    [v.record(v.enum(["a"]), v.number()), { b: 1 }, "enum", 'Key must be "a"', { expected: ["a"], key }],
    [v.record(v.email(), v.number()), { b: 1 }, "format", "Key must be an email address", { format: "email", key }],
    [v.record(v.email("Must do"), v.number()), { b: 1 }, "format", "Must do", { format: "email", key }],
    [v.record(v.string().refine(Number), v.number()), { b: 1 }, "custom", "Key must be a valid value", { key }],
    [v.record(v.string().refine(Number, "Must count"), v.number()), { b: 1 }, "custom", "Must count", { key }],
    [v.record(v.string().min(2), v.number()), { b: 1 }, "min", "Key must have at least 2 characters", tooShort],
    [v.record(v.custom(isTwo), v.number()), { b: 1 }, "custom", "Key must be a valid value", { key }],
    [v.record(v.custom(isTwo, "Must be 2"), v.number()), { b: 1 }, "custom", "Must be 2", { key }],
    [v.record(v.string().transform(refuse), v.number()), { b: 1 }, "banned", "Must be free", { key }],
    [v.record(v.string(), v.number()), { b: "" }, "type", "Must be a number", { expected: "number" }],
  ])("a message says what is wrong (%#)", (schema, input, code, message, params) => {
    for (let round = 0; round < 2; round++)
      expect(schema.safeParse(input).issues).toEqual([{ code, path: expect.any(Array), message, params }]);
  });

  test("a member that is missing is named", () => {
    const author = undefined as never;
    expect(() => v.object({ post: { title: v.string(), author } })).toThrow("Expected a schema or a shape at author");
    expect(() => v.object({}).extend({ author })).toThrow("Expected a schema or a shape at author");
    expect(() => v.union([v.string(), author])).toThrow("Expected a schema or a shape at 1");
  });
});

test("a key that an async rule refuses is named as one too", async () => {
  const Names = root.record(
    root.string().refine(async () => false),
    root.number(),
  );
  expect((await Names.safeParseAsync({ a: 1 })).issues).toEqual([
    { code: "custom", path: ["a"], message: "Key must be a valid value", params: { key: true } },
  ]);
});
