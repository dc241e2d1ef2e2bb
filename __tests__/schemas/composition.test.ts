import { type Infer, type InferInput, type NumberSchema, type StringSchema, v } from "vetlet";
import { coerce } from "vetlet/coerce";
import { catchall, enumObject, intersection, nativeEnum, unwrap } from "vetlet/extras";
import { faults, sameType } from "../support/expect";

describe("partial and required", () => {
  const base = v({ a: v.string(), b: v.number(), c: v.number().optional() });

  test("change only the named fields", () => {
    const [partial, required] = [base.partial("a"), base.partial().required("a", "c")] as const;
    sameType<Infer<typeof partial>, { a?: string | undefined; b: number; c?: number | undefined }>(true);
    sameType<Infer<typeof required>, { a: string; b?: number | undefined; c: number }>(true);
    expect([faults(partial, {}), faults(required, {})]).toEqual([["b required"], ["a required", "c required"]]);
  });

  test.each([{ a: true }, ["a"], "z", undefined, 0])("refuse the argument %j", (argument) => {
    for (const method of ["partial", "required"]) expect(() => base[method](argument)).toThrow(TypeError);
  });

  test("a rule over fields is kept, and runs when they are present", () => {
    const Range = v({ from: v.number(), to: v.number() }).refineFields(["from", "to"], ({ from, to }) => from < to);
    expect([{}, { to: 1 }, { from: 2, to: 1 }].map((input) => faults(Range.partial(), input))).toEqual([
      [],
      [],
      ["to custom"],
    ]);
    expect(faults(Range.partial("from"), { to: 1 })).toEqual([]);
  });
});

describe("discriminatedUnion", () => {
  test("takes a lazy option, resolved at the first parse, and an intersection", () => {
    const schema = v.discriminatedUnion("k", [
      v.lazy(() => Late),
      intersection({ n: v.number() }, { k: v.literal("b") }),
    ]);
    const Late = v({ k: v.literal("a"), s: v.string() });
    expect([{ k: "a" }, { k: "b" }, { k: "c" }].map((input) => faults(schema, input))).toEqual([
      ["s required"],
      ["n required"],
      ["k enum"],
    ]);
  });

  test("with several default tags, an absent tag is required", () => {
    const schema = v.discriminatedUnion("k", [{ k: v.literal("a").default("a") }, { k: v.literal("b").default("b") }]);
    expect([faults(schema, {}), faults(schema, {}), schema.parse({ k: "b" })]).toEqual([
      ["k required"],
      ["k required"],
      { k: "b" },
    ]);
  });
});

describe("intersection", () => {
  const [A, B] = [
    v({ a: v.string().trim(), id: v.number() }).strict(),
    v({ b: v.number(), id: v.number() }).strict(),
  ] as const;

  test("strict objects know each other's keys", () => {
    const three = intersection(
      intersection(
        A,
        v.lazy(() => B),
      ),
      v({ c: v.boolean() }).strict(),
    );
    for (const schema of [three, three])
      expect(schema.parse({ a: " a", b: 1, c: true, id: 1 })).toEqual({ a: "a", b: 1, c: true, id: 1 });
    expect(coerce(intersection(A, B)).parse("a=a&b=1&id=1")).toEqual({ a: "a", b: 1, id: 1 });
    expect(faults(A, { a: "", b: 1, id: 1 })).toEqual(["b unknown_key"]);
  });

  test("a shared bad field, or a key that neither knows, is reported once", () => {
    expect(faults(intersection(A, B), { a: "", id: "", z: 1 })).toEqual(["id type", "z unknown_key", "b required"]);
  });

  test("a conflict has its path", () => {
    expect(
      faults(intersection({ a: v.array(v.string().trim()) }, { a: v.array(v.string()) }), { a: ["x", " y"] }),
    ).toEqual(["a.1 custom"]);
  });
});

test("catchall parses the other keys, and survives reshaping", () => {
  const schema = catchall(v({ id: v.number() }), v.string().transform(Number));
  sameType<Infer<typeof schema>, { id: number } & { [key: string]: number }>(true);
  sameType<InferInput<typeof schema>, { id: number } & { [key: string]: string }>(true);
  expect(schema.parse(JSON.parse('{"id":1,"x":"2","__proto__":"3"}'))).toStrictEqual({ id: 1, x: 2 });
  expect(faults(schema.partial().extend({ y: v.boolean() }), { x: 1, y: true })).toEqual(["x type"]);
  expect([Object.keys(schema.shape), faults(schema.strict(), { id: 1, x: "1" })]).toEqual([["id"], ["x unknown_key"]]);
});

test("enumObject", () => {
  const sizes = enumObject(v.enum(["a", "b"]));
  sameType<typeof sizes, { a: "a"; b: "b" }>(true);
  expect(sizes).toEqual({ a: "a", b: "b" });
});

test("nativeEnum takes an object with numeric keys", () => {
  const schema = nativeEnum({ 10: 10, 20: 20 } as const);
  sameType<Infer<typeof schema>, 10 | 20>(true);
  expect(schema.values).toEqual([10, 20]);
});

test("unwrap gives the very schema inside", () => {
  const [text, number] = [v.string(), v.number()] as const;
  const inner = [
    unwrap(v.array(text)),
    unwrap(text.optional()),
    unwrap(number.default(1)),
    unwrap(unwrap(number.nullish())),
    unwrap(v({ text }).partial().shape.text),
  ] as const;
  sameType<typeof inner, readonly [StringSchema, StringSchema, NumberSchema, NumberSchema, StringSchema]>(true);
  expect(inner.map((schema) => [text, number].indexOf(schema))).toEqual([0, 0, 1, 1, 0]);
  const item = unwrap(v.array({ text }));
  sameType<Infer<typeof item>, { text: string }>(true);
  // @ts-expect-error a string wraps nothing
  expect(() => unwrap(text)).toThrow(TypeError);
});
