import { type Infer, type Schema, v } from "vetlet";
import { chain, faults, sameType } from "../support/expect";

describe("union", () => {
  test("takes the first option that fits", () => {
    const schema = v.union([v.string().trim(), v.string(), v.number()]);
    sameType<Infer<typeof schema>, string | number>(true);
    expect([schema.parse(" a "), schema.parse(1)]).toEqual(["a", 1]);
  });

  test("a later option that takes anything does not pre-empt an earlier one", () => {
    const list = v.array(v.union([v({}), v.string().trim(), v.unknown()]));
    for (const schema of [list, list]) expect(schema.parse([{ a: 1 }, " a", 1])).toEqual([{}, "a", 1]);
  });

  test("lists what was expected if no option got past its type", () => {
    const schema = v.union([v.string(), v.union([v.literal(1), v({})]), v({ a: v.string() })]);
    expect(schema.safeParse(true).issues).toMatchObject([
      { code: "union", path: [], params: { expected: ["string", 1, "object"] } },
    ]);
    expect(v.union([v.string(), v.array(v.string())]).safeParse(1).error!.message).toBe("Must be a string or an array");
    expect([faults(schema, undefined), faults(v.union([v.custom(() => false), v.string()]), 1)]).toEqual([
      ["required"],
      ["union"],
    ]);
  });

  test.each<[string, Parameters<typeof v.union>[0], unknown, string[]]>([
    ["the right type", [v.number(), v.string().min(3)], "a", ["min"]],
    ["a failed rule", [v.string(), v.number().int()], 1.5, ["type"]],
    [
      "the fewest issues",
      [
        { a: v.string(), b: v.string() },
        { a: v.number(), b: v.string() },
      ],
      { a: 1, b: 1 },
      ["b type"],
    ],
    ["the fields that were given", [{ a: v.string() }, { b: v.string() }], { b: 1 }, ["b type"]],
    [
      "the matching literal",
      [{ k: v.literal("a") }, { k: v.literal("b"), x: v.string(), y: v.string() }],
      { k: "b" },
      ["x required", "y required"],
    ],
  ])("the closest option has %s", (_, options, input, expected) => {
    expect(faults(v.union(options), input)).toEqual(expected);
  });
});

describe("discriminatedUnion", () => {
  const skipped = jest.fn(() => true);
  const Shape = v.discriminatedUnion("kind", [
    v({ size: v.number().refine(skipped), kind: v.literal("square") }),
    v({ kind: v.enum(["dot", "spot"]), size: v.string() }),
  ]);

  test("asks only the option with the tag", () => {
    sameType<Infer<typeof Shape>, { size: number; kind: "square" } | { kind: "dot" | "spot"; size: string }>(true);
    expect(faults(Shape, { kind: "spot", size: 1 })).toEqual(["size type"]);
    expect(skipped).not.toHaveBeenCalled();
  });

  test("reports a bad tag at its key", () => {
    const inputs = [
      { kind: "constructor" },
      {},
      null,
      Object.assign([], { kind: "dot" }),
      Object.assign(Object.create({ kind: "dot" }), { size: "" }),
    ];
    expect(inputs.map((input) => faults(Shape, input))).toEqual([
      ["kind enum"],
      ["kind required"],
      ["type"],
      ["type"],
      ["kind required"],
    ]);
  });

  test("finds tags through wrappers and nested unions", () => {
    const schema = v.discriminatedUnion("kind", [
      Shape,
      v({ kind: v.literal("none").default("none") }).transform(({ kind }) => kind),
    ]);
    expect([schema.parse({}), schema.check({ kind: "dot", size: "" })]).toEqual(["none", true]);
  });
});

describe("lazy", () => {
  test("resolves once, at the first parse, with exact types", () => {
    type Tree = { name: string; children: Tree[] };
    const resolve = jest.fn(() => v({ name: v.string(), children: v.array(Tree) }));
    const Tree: Schema<Tree> = v.lazy(resolve as () => Schema<Tree>);
    expect(resolve).not.toHaveBeenCalled();
    expect(faults(Tree, { name: "a", children: [{ children: [] }] })).toEqual(["children.0.name required"]);
    expect(resolve).toHaveBeenCalledTimes(1);
  });

  test.each([
    ["valid", { b: "x" }, []],
    ["invalid", { b: 1 }, [`${"next.".repeat(199)}b type`]],
  ])("a recursive union does linear work on %s input", (_, last, expected) => {
    let calls = 0;
    const text = v
      .custom(() => ++calls > 0)
      .optional()
      .pipe(v.string());
    const U: Schema<unknown> = v.lazy(() =>
      v.union([
        { next: U.optional(), a: text },
        { next: U.optional(), b: text },
      ]),
    );
    expect(faults(U, chain(200, { b: "x" }, last))).toEqual(expected);
    expect(calls).toBe(200);
  });

  test("one object in two places is reported at both", () => {
    const item = v.lazy(() => v({ n: v.number() }));
    const shared = { n: "x" };
    expect(faults(v.union([{ a: item, b: v.array(item) }]), { a: shared, b: [shared] })).toEqual([
      "a.n type",
      "b.0.n type",
    ]);
  });
});

test("a discriminated union has its options as schemas", () => {
  const first = v({ kind: v.literal("a") });
  const { options } = v.discriminatedUnion("kind", [first, { kind: v.literal("b") }]).describe("Shape");
  sameType<(typeof options)[0], typeof first>(true);
  expect([options[0] === first, options[1].shape.kind.values, options.length]).toEqual([true, ["b"], 2]);
});
