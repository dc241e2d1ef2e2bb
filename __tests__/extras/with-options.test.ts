import { type Infer, v } from "vetlet";
import { coerce, revive } from "vetlet/coerce";
import { compile } from "vetlet/compile";
import { withOptions } from "vetlet/extras";
import { parseBody } from "vetlet/http";
import { withJsonSchema } from "vetlet/json-schema";
import { faults, sameType } from "../support/expect";

const messages = ({ code }) => `${code}!`;
const Plain = v({ password: v.string().min(3).regex(/\d/), at: v.date().optional() });
const Bound = withOptions(Plain, { allRules: true, messages });
const texts = ({ issues }) => issues?.map(({ message }) => message);
const bad = { password: "a" };

test("bound options hold for every way to parse, and through chaining and add-ons", async () => {
  sameType<typeof Bound, typeof Plain>(true);
  const all = [
    Bound,
    Bound.strict(),
    Bound.pick("password"),
    Bound.optional().transform(String),
    compile(Bound),
    coerce(Bound),
    revive(Bound),
    withJsonSchema(Bound),
  ];
  for (const schema of all) {
    const results = [schema.safeParse(bad), await schema.safeParseAsync(bad), await schema["~standard"].validate(bad)];
    expect(results.map(texts as never)).toEqual(results.map(() => ["min!", "pattern!"]));
  }
  const post = (body) =>
    new Request("http://localhost/", { method: "POST", body, headers: { "content-type": "application/json" } });
  await expect(parseBody(Bound, post(JSON.stringify(bad)))).rejects.toThrow("password: min!\npassword: pattern!");
  await expect(parseBody(Bound, post("{"))).rejects.toThrow("malformed!");
});

test("a call's options win, and the original and a parent are left as they were", () => {
  expect(
    [
      Bound.safeParse(bad, { allRules: false, messages: undefined }),
      withOptions(Bound, { maxIssues: 1 }).safeParse(bad),
    ].map(texts as never),
  ).toEqual([["min!"], ["min!"]]);
  expect([faults(Plain, bad), faults(v({ a: Bound }), { a: bad })]).toEqual([["password min"], ["a.password min"]]);
});

test("they reach check, and valid input in compiled code", () => {
  const Mine = withOptions(
    v.string().superRefine((text, ctx) => text === ctx.context || ctx.fail("x", "X")),
    { context: "ada" },
  );
  const Copying = compile(withOptions(v.array(v.string()), { copy: true }));
  const input: Infer<typeof Copying> = ["a"];
  expect([Mine.check("ada"), Mine.check("bob"), Copying.parse(input) === input]).toEqual([true, false, false]);
});
