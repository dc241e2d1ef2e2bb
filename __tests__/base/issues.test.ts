import { type Schema, v, ValidationError } from "vetlet";
import { chain, faults } from "../support/expect";

const Node: Schema<unknown> = v.lazy(() => v({ next: Node.optional() }));

test("no issue or error holds the input", () => {
  const schemas = [
    v.string().min(20),
    v.email(),
    v.number(),
    v.enum(["a"]),
    v.string().regex(/^a/),
    v.union([v.number(), v.literal("a")]),
    v.discriminatedUnion("k", [{ k: v.literal("a") }]),
  ];
  for (const schema of schemas) {
    for (const input of ["hunter2", { k: "hunter2" }]) {
      const { issues, error } = schema.safeParse(input);
      expect(JSON.stringify(issues) + error!.stack).not.toContain("hunter2");
    }
  }
});

test("issues are plain JSON, whatever the bounds", () => {
  const schema = v({
    a: v.date().min(new Date(5)),
    b: v.enum([1n, undefined, NaN]),
    c: v.number().min(Infinity),
    d: v.string().regex(/a/i),
  });
  const { issues } = schema.safeParse({ a: new Date(0), b: 0, c: 0, d: "" });
  expect(issues).toHaveLength(4);
  expect(JSON.parse(JSON.stringify(issues))).toStrictEqual(issues);
});

test("the error has one line an issue, with keys escaped and clipped", () => {
  const input = { items: [{}], "a\nb\u001b[2J\u2028\u202e": 1, ["x".repeat(1e4)]: 1 };
  expect(
    v({ items: v.array({ sku: v.string() }) })
      .strict()
      .safeParse(input)
      .error!.message.split("\n"),
  ).toEqual([
    "items[0].sku: Required",
    String.raw`["a\nb\u001b[2J\u{2028}\u{202e}"]: Unknown key`,
    `["${"x".repeat(64)}…"]: Unknown key`,
  ]);
});

test("instanceof is exact for look-alikes and subclasses", () => {
  class Mine extends ValidationError {}
  const values = [new ValidationError([]), new Mine([]), { name: "ValidationError", issues: [] }, null];
  expect(values.map((value) => value instanceof ValidationError)).toEqual([true, true, false, false]);
  expect(values.map((value) => value instanceof Mine)).toEqual([false, true, false, false]);
});

test("messages rewords, and sees the final path", () => {
  const messages = ({ path, code }) => (code === "min" ? `${path.join("/")} zu kurz` : undefined);
  const { error } = v({ a: v.array(v.string().min(2)), b: v.string() }).safeParse({ a: ["x"] }, { messages });
  expect(error!.issues.map(({ message }) => message)).toEqual(["a/0 zu kurz", "Required"]);
});

describe("maxIssues", () => {
  const bad = Array(1e6).fill(1);

  test.each<[string, (item) => Schema<unknown>, unknown]>([
    ["an array", (item) => v.array(item), bad],
    ["a union", (item) => v.union([v.array(item), v.literal(null)]), bad],
    ["a record", (item) => v.record(v.string(), item), { ...bad.slice(0, 1e4) }],
  ])("parsing of %s stops at 100", (_, wrap, input) => {
    const test = jest.fn(() => false);
    expect(faults(wrap(v.number().refine(test)), input)).toHaveLength(100);
    expect(test).toHaveBeenCalledTimes(100);
  });

  test.each([
    [1, 1],
    [0, 1],
    [NaN, 1],
    [7, 7],
    [Infinity, 150],
  ])("%d gives %d", (maxIssues, count) => {
    expect(faults(v.array(v.string()), bad.slice(0, 150), { maxIssues })).toHaveLength(count);
  });

  test("does not decide whether too_deep is met", () => {
    const schema = v.union([v({ a: v.string(), next: Node }), v.unknown()]);
    for (const maxIssues of [1, 100])
      expect(schema.safeParse(chain(300), { maxIssues }).issues).toMatchObject([{ code: "too_deep" }]);
  });
});

describe("maxDepth", () => {
  const cycle = { next: {} };
  cycle.next = cycle;

  test("allows 256 levels, or what is asked", () => {
    expect([Node.check(chain(256)), Node.check(chain(257))]).toEqual([true, false]);
    expect(faults(Node, chain(3), { maxDepth: 2 })).toEqual(["next.next too_deep"]);
  });

  test("a stack that runs out first is too_deep as well", () => {
    let heavy: Schema<unknown> = v({ next: v.lazy(() => heavy).optional() });
    for (let layer = 0; layer < 10; layer++) heavy = heavy.nullable().catch(null);
    expect(heavy.safeParse(chain(250)).issues).toMatchObject([{ code: "too_deep" }]);
    expect(Node.safeParse(chain(1e5), { maxDepth: Infinity }).issues).toMatchObject([{ code: "too_deep" }]);
  });

  test("leaves stack enough to compile a regular expression at any level", () => {
    let count = 0;
    const fresh = v.unknown().refine(() => new RegExp(`^((a|b${count++})+|c)?$`).test(""));
    const Deep: Schema<unknown> = v.lazy(() => v({ fresh, next: Deep }));
    expect(Deep.safeParse(cycle, { maxDepth: Infinity }).issues).toMatchObject([{ code: "too_deep" }]);
    expect(count).toBeGreaterThan(256);
  });

  test.each([
    ["100,000 levels", chain(1e5)],
    ["a cycle", cycle],
  ])("%s gives one too_deep, which nothing hides", (_, input) => {
    for (const schema of [Node, Node.catch(1), v.union([Node, v.unknown()]), v({ missing: v.string(), next: Node })]) {
      expect(schema.safeParse(input).issues).toMatchObject([{ code: "too_deep" }]);
    }
  });
});
