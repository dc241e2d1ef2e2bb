import { runInNewContext } from "node:vm";
import { type Infer, type InferInput, type InferSchema, type SchemaDefinition, v } from "vetlet";
import { faults, sameType, verdicts } from "../support/expect";

const Point = v({ x: v.number(), y: v.number() });
const poisoned = () => JSON.parse('{"__proto__":{"admin":true}}');

test("strips, reports or keeps unknown keys", () => {
  const input = { z: 1, x: 1, y: 2, toString: "x" };
  expect(Point.parse(input)).toEqual({ x: 1, y: 2 });
  expect(faults(Point.strict(), input)).toEqual(["z unknown_key", "toString unknown_key"]);
  expect(Point.loose().parse(input)).toBe(input);
  expect(
    v({ x: v.number().transform(String) })
      .loose()
      .parse(input),
  ).toEqual({ ...input, x: "1" });
  const kept = Point.loose().parse(input).z;
  sameType<typeof kept, unknown>(true);
});

test("strict does linear work", () => {
  const keys = Array.from({ length: 2000 }, (_, n) => `k${n}`);
  let looks = 0;
  const input = new Proxy(Object.fromEntries(keys.map((key) => [key, 1])), {
    getOwnPropertyDescriptor: (target, key) => (looks++, Reflect.getOwnPropertyDescriptor(target, key)),
  });
  const schema = v(Object.fromEntries(keys.slice(1000).map((key) => [key, v.number()]))).strict();
  expect(faults(schema, input, { maxIssues: Infinity })).toHaveLength(1000);
  expect(looks).toBeLessThan(keys.length * 4);
});

test("__proto__ is dropped, or reported by strict", () => {
  for (const schema of [v({}), v({}).loose(), v.record(v.string(), v.unknown())]) {
    const output = schema.parse(poisoned());
    expect([Reflect.ownKeys(output), Object.getPrototypeOf(output), "admin" in output]).toEqual([
      [],
      Object.prototype,
      false,
    ]);
  }
  expect(faults(v({}).strict(), poisoned())).toEqual(["__proto__ unknown_key"]);
});

test("only own properties count, and the result inherits none", () => {
  expect(faults(v({ constructor: v.string() }), {})).toEqual(["constructor required"]);
  expect(faults(Point, Object.create({ x: 1, y: 2 }))).toEqual(["x required", "y required"]);
  const Admin = v({ admin: v.boolean().optional() });
  const hidden = Object.defineProperty({}, "admin", { value: "yes" });
  expect(faults(Admin, hidden)).toEqual(["admin type"]);
  for (const parent of [{ admin: "yes" }, hidden]) expect(Admin.parse(Object.create(parent)).admin).toBeUndefined();
});

test("a key that Object.prototype has read-only is still copied", () => {
  Object.defineProperty(Object.prototype, "locked", { value: 0, configurable: true });
  try {
    for (const schema of [v({ a: v.string().trim() }).loose(), v.record(v.string(), v.string().trim())]) {
      expect(Object.entries(schema.parse({ a: " x", locked: "y" }))).toEqual([
        ["a", "x"],
        ["locked", "y"],
      ]);
    }
  } finally {
    delete Object.prototype["locked"];
  }
});

test("what is and is not an object", () => {
  const good = [{}, Object.create(null), new (class {})(), runInNewContext("({})"), { constructor: "x" }];
  const bad = [null, [], new Map(), new Date(), new FormData(), Promise.resolve({}), () => {}, "a", new Uint8Array(1)];
  verdicts(v({}), good, bad);
  verdicts(v.record(v.string(), v.unknown()), good, bad);
});

test("reports every field in the shape's order, whatever the input's", () => {
  expect(faults(v({ a: v.string(), b: { c: v.string() }, d: v.string() }), { d: 1, b: { c: 1 } })).toEqual([
    "a required",
    "b.c type",
    "d type",
  ]);
});

test("clean input is given back as it is", () => {
  const schema = v({ a: v.string().optional(), b: v.array(Point), c: v.record(v.string(), Point).optional() });
  for (const input of [{ b: [] }, { b: [{ y: 1, x: 2 }], a: "x" }, { b: [], c: { k: { x: 1, y: 2 } } }])
    expect(schema.parse(input)).toBe(input);
});

test("an absent key stays absent, and its type says so", () => {
  const schema = v({
    optional: v.string().optional(),
    anything: v.unknown(),
    filled: v.number().default(1),
    emptied: v.string().transform((text) => text || undefined),
  });
  sameType<
    Infer<typeof schema>,
    { optional?: string | undefined; anything?: unknown; filled: number; emptied: string | undefined }
  >(true);
  sameType<
    InferInput<typeof schema>,
    { optional?: string | undefined; anything?: unknown; filled?: number | undefined; emptied: string }
  >(true);
  expect(schema.parse({ emptied: "" })).toStrictEqual({ filled: 1, emptied: undefined });
  expect(schema.parse({ optional: undefined, emptied: "a" })).toStrictEqual({
    optional: undefined,
    filled: 1,
    emptied: "a",
  });
});

test("every optional primitive may be absent or undefined in a container", () => {
  for (const inner of [v.string().min(1), v.number(), v.number().int(), v.boolean(), v.enum(["a"])]) {
    verdicts(
      v({ a: inner.optional(), b: v.tuple([inner.optional()]) }),
      [{ b: [] }, { a: undefined, b: [undefined] }],
      [{ a: null, b: [] }],
    );
  }
});

test("a member may be a plain shape or a SchemaDefinition", () => {
  const even: SchemaDefinition<number> = { check: (value) => value === 2, __type: 0 };
  const shape = { nested: { check: v.boolean(), even } };
  sameType<InferSchema<typeof shape>, { nested: { check: boolean; even: number } }>(true);
  expect(faults(v(shape), { nested: { check: true, even: 3 } })).toEqual(["nested.even custom"]);
  expect(v(shape).shape.nested.shape.even.parse(2)).toBe(2);
  // @ts-expect-error a member must be a schema
  expect(() => v({ a: "string" })).toThrow(TypeError);
});

test("extend, pick and omit keep the mode", () => {
  const schema = Point.strict().extend({ y: v.string(), z: v.boolean() });
  const [picked, omitted] = [schema.pick("x", "y"), schema.omit("x", "y")] as const;
  sameType<Infer<typeof picked>, { x: number; y: string }>(true);
  sameType<Infer<typeof omitted>, { z: boolean }>(true);
  expect(faults(picked, { x: 1, y: 1, z: true })).toEqual(["y type", "z unknown_key"]);
  expect(Object.keys(omitted.shape)).toEqual(["z"]);
  // @ts-expect-error no such key
  expect(() => Point.omit("z")).toThrow(TypeError);
});

test("partial fills in nothing; required refuses what is absent", () => {
  const base = v({
    n: v.number().default(1),
    s: v
      .string()
      .optional()
      .refine((text) => text !== "x"),
  });
  const [partial, required] = [base.partial(), base.required()] as const;
  sameType<Infer<typeof partial>, { n?: number | undefined; s?: string | undefined }>(true);
  sameType<Infer<typeof required>, { n: number; s: string }>(true);
  expect(partial.parse({})).toStrictEqual({});
  expect([faults(required, {}), faults(required, { s: "x" }), required.parse({ s: "" })]).toEqual([
    ["s required"],
    ["s custom"],
    { n: 1, s: "" },
  ]);
});

describe("refineFields", () => {
  const Form = v({ name: v.string(), password: v.string().trim(), confirm: v.string() }).refineFields(
    ["password", "confirm"],
    (fields) => {
      sameType<typeof fields, { password: string; confirm: string }>(true);
      return fields.password === fields.confirm;
    },
  );
  const differing = { password: "a", confirm: "b" };

  test("runs on parsed values whenever its own fields are valid", () => {
    expect(faults(Form, differing)).toEqual(["name required", "confirm custom"]);
    expect(faults(Form, { name: 1, ...differing })).toEqual(["name type", "confirm custom"]);
    expect(faults(Form, { name: "n", password: 1, confirm: "b" })).toEqual(["password type"]);
    expect(faults(Form, { name: "n", password: " a ", confirm: "a" })).toEqual([]);
  });

  test("survives what keeps its fields", () => {
    for (const schema of [
      Form.extend({ name: v.unknown() }),
      Form.omit("name"),
      Form.pick("password", "confirm").required(),
    ]) {
      expect(faults(schema, differing)).toEqual(["confirm custom"]);
    }
    expect(faults(Point.refine(({ x }) => x > 0).extend({ z: v.number() }), { x: 0, y: 0, z: 0 })).toEqual(["custom"]);
  });

  test("is never dropped silently, nor is refine", () => {
    const refined = Point.refine(() => true);
    const operations = [
      () => Form.omit("confirm"),
      () => Form.pick("name"),
      () => refined.omit("x"),
      () => refined.partial(),
      () => refined.extend({ x: v.string() }),
    ];
    ["omit", "pick", "omit", "partial", "extend"].forEach((method, index) =>
      expect(operations[index]).toThrow(new TypeError(`${method} would drop a rule: call it before refine`)),
    );
  });
});
