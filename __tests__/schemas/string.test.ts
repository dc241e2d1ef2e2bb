import { type Email, type Infer, type InferInput, StringSchema, v } from "vetlet";
import { faults, messages, sameType, verdicts } from "../support/expect";

test("takes primitives only", () => verdicts(new StringSchema(), ["", "a"], [1, null, undefined, ["a"], Object("a")]));

test("lengths count code points", () => {
  verdicts(v.string().max(1), ["", "😀", "\ud83d"], ["ab", "😀a"]);
  verdicts(v.string().min(2), ["ab", "😀😀", "\ud83d\ud83d"], ["😀", "a"]);
  verdicts(v.string().length(2), ["ab", "😀a"], ["😀", "abc"]);
  expect([messages(v.string().min(1), ""), messages(v.string().max(2), "abc")]).toEqual([
    ["Must have at least 1 character"],
    ["Must have at most 2 characters"],
  ]);
});

test.each([/^a$/g, /a/y])("%s keeps no position", (pattern) => {
  verdicts(v.string().regex(pattern), ["a", "a", "a"], ["ba"]);
  expect(pattern.lastIndex).toBe(0);
});

test("parts are plain text", () => {
  verdicts(v.string().startsWith("a.").endsWith("$").includes("*"), ["a.*$"], ["ab*$", "a.*", "a.$"]);
});

test("changes apply in the chain's order", () => {
  expect(v.string().min(3).trim().toUpperCase().parse(" a ")).toBe("A");
  expect(faults(v.string().trim().min(3), " a ")).toEqual(["min"]);
  expect(v.string().toLowerCase().parse("A")).toBe("a");
});

test("every rule takes a message", () => {
  const base = v.string();
  const schemas = [
    base.min(9, "m"),
    base.max(0, "m"),
    base.length(9, "m"),
    base.regex(/z/, "m"),
    base.startsWith("z", "m"),
    base.endsWith("z", "m"),
    base.includes("z", "m"),
    v.email("m"),
  ];
  expect(schemas.flatMap((schema) => messages(schema, "a"))).toEqual(schemas.map(() => "m"));
});

describe("email", () => {
  const host = (length) => `${"b".repeat(63)}.${"c".repeat(63)}.${"d".repeat(length - 128)}`;

  test("follows the grammar and the limits", () => {
    verdicts(
      v.email(),
      [
        "a=b@example.com",
        "o'neil+x@a-b.example",
        "A.b@1.2a",
        "a@xn--bcher-kva.xn--p1ai",
        `${"a".repeat(64)}@${host(189)}`,
      ],
      [
        "a,b@example.com",
        "a..b@example.com",
        ".a@b.co",
        "a.@b.co",
        "a@example.com\n",
        "a@b",
        "a@1.2.3.4",
        "a@-b.co",
        "a@b-.co",
        "a@b.co-",
        "a@b.-co",
        "a@b..co",
        "a@b.co.",
        "a@b_c.co",
        "é@b.co",
        "a@b@c.co",
        '"a"@b.co',
        `${"a".repeat(65)}@b.co`,
        `a@${"b".repeat(64)}.co`,
        `${"a".repeat(64)}@${host(190)}`,
        "a.".repeat(5e6),
      ],
    );
  });

  test("is checked after changes, and before other rules", () => {
    const seen = jest.fn(() => true);
    const schema = v.email().refine(seen).trim().toLowerCase();
    sameType<Infer<typeof schema>, Email>(true);
    sameType<InferInput<typeof schema>, string>(true);
    expect([schema.parse(" A@example.com "), faults(schema, "no")]).toEqual(["a@example.com", ["format"]]);
    expect(seen.mock.calls).toEqual([["a@example.com"]]);
    expect(schema).toBeInstanceOf(StringSchema);
  });
});

test("an address whose last label is a number is refused, and no other for its digits", () => {
  const labels = ["a", "1", "12", "1a", "a1", "1-2"];
  for (const [first, second, third] of labels.flatMap((a) => labels.flatMap((b) => labels.map((c) => [a, b, c]))))
    expect(v.email().check(`x.1@${first}.${second}.${third}`)).toBe(third !== "1" && third !== "12");
});
