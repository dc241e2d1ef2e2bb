import Ajv2020 from "ajv/dist/2020";
import { v } from "vetlet";
import { catchall, intersection } from "vetlet/extras";
import { toJsonSchema } from "vetlet/json-schema";

const ajv = new Ajv2020({ strict: false, code: { optimize: false }, validateSchema: false });
const [A, B, C] = [v({ a: v.number() }), v({ b: v.number() }), v({ c: v.number().optional() })];

const sides = Object.entries({
  strict: A.strict(),
  named: B.strict().meta({ id: "B" }),
  plain: C,
  loose: B.loose(),
  catchall: catchall(C, v.number()),
  record: v.record(v.string(), v.number()),
  union: v.union([B, C]),
  "union of strict": v.union([B.strict(), C.strict()]),
  tagged: v.discriminatedUnion("a", [v({ a: v.literal(1) }).strict(), v({ a: v.literal("x"), b: v.number() })]),
  lazy: v.lazy(() => A.strict()),
  nullable: C.strict().nullable(),
  nested: intersection(A.strict(), v.union([B, C])),
});

/** Each key is absent, a number or text. */
const values = [..."abcz"].reduce<object[]>(
  (made, key) => made.flatMap((value) => [value, { ...value, [key]: 1 }, { ...value, [key]: "x" }]),
  [{}],
);

test.each(sides)("Ajv gives vetlet's verdict on an intersection with %s", (_, left) => {
  for (const [name, right] of sides) {
    const schema = intersection(left, right);
    const [input, output] = (["input", "output"] as const).map((io) => ajv.compile(toJsonSchema(schema, { io })));
    const misjudged = values.filter((value) => {
      const { success, data } = schema.safeParse(value);
      return input(value) !== success || (success && !output(data));
    });
    expect([name, misjudged]).toEqual([name, []]);
  }
});

test("the output may have the keys that a transform adds", () => {
  const schema = intersection(
    A.strict(),
    C.transform(() => ({ added: 1 })),
  );
  const judge = ajv.compile(toJsonSchema(schema, { io: "output", unrepresentable: "approximate" }));
  expect([judge(schema.parse({ a: 1 })), judge({})]).toEqual([true, false]);
});

test("a record's keys do not open a strict object in OpenAPI 3.0", () => {
  const schema = intersection(A.strict(), v.record(v.enum(["a", "b"]), v.number()));
  const judge = ajv.compile(toJsonSchema(schema, { target: "openapi-3.0" }));
  expect(values.filter((value) => judge(value) !== schema.check(value))).toEqual([]);
});
