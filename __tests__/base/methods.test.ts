import * as root from "vetlet";
import { compile } from "vetlet/compile";
import * as mini from "vetlet/mini";
import { deepFreeze, labels, sameType } from "../support/expect";

type User = { name: string };
const rows: unknown[] = [{ name: "ada" }, { name: 1 }];

test("as callbacks, the methods have exact types", async () => {
  const [Large, Small] = [root.object({ name: root.string() }), mini.object({ name: mini.string() })];
  const [{ parse }, { parse: parseSmall }] = [Large, Small];
  const users = {
    then: await Promise.resolve(rows[0]).then(Large.parse),
    thenSmall: await Promise.resolve(rows[0]).then(Small.parse),
    taken: parse(rows[0]),
    takenSmall: parseSmall(rows[0]),
    mapped: rows.slice(0, 1).map(Large.parse)[0],
    mappedSmall: rows.slice(0, 1).map(Small.parse)[0],
    filtered: rows.filter(Large.check)[0],
    filteredSmall: rows.filter(Small.check)[0],
    awaited: await rows.slice(0, 1).map(Large.parseAsync)[0],
  };
  sameType<typeof users, Record<keyof typeof users, User>>(true);
  for (const user of Object.values(users)) expect(user).toEqual({ name: "ada" });
  const results = {
    large: rows.map(Large.safeParse),
    small: rows.map(Small.safeParse),
    compiled: rows.map(compile(Large).safeParse),
    awaited: await Promise.all(rows.map(Large.safeParseAsync)),
  };
  sameType<typeof results, Record<keyof typeof results, root.ParseResult<User>[]>>(true);
  for (const list of Object.values(results))
    expect(list.map(({ issues }) => labels(issues))).toEqual([[], ["name type"]]);
  // @ts-expect-error text is no option
  Large.safeParse(rows[0], "copy");
});

test("an override is not handed the index for options", async () => {
  const seen: unknown[] = [];
  class Watched extends root.NumberSchema {
    override safeParse(input: unknown, options?: root.ParseOptions) {
      seen.push(options);
      return super.safeParse(input, options);
    }
    override safeParseAsync(input: unknown, options?: root.ParseOptions) {
      seen.push(options);
      return super.safeParseAsync(input, options);
    }
  }
  const { parse, parseAsync } = new Watched();
  expect([[1, 2].map(parse), await Promise.all([3].map(parseAsync)), parse(4, { copy: true })]).toEqual([
    [1, 2],
    [3],
    4,
  ]);
  expect(seen).toEqual([undefined, undefined, undefined, { copy: true }]);
});

describe.each([
  ["the root", root as unknown as typeof mini],
  ["mini", mini],
])("in %s", (_, { Schema, StringSchema, string, number }) => {
  afterEach(() => jest.restoreAllMocks());

  test("a method is that of the schema it was taken from", () => {
    const base = string();
    const { check } = base;
    const taken = [check, base.min(3).check, base.optional().check, deepFreeze(base.max(1)).check, base.check];
    expect(taken.map((one) => ["ab", undefined].filter(one))).toEqual([["ab"], [], ["ab", undefined], [], ["ab"]]);
    expect([base.check === check, { check }.check("a"), Object.keys(base)]).toEqual([
      true,
      true,
      Object.keys(string()),
    ]);
  });

  test("it can be borrowed, overridden, assigned and spied on", () => {
    class Loud extends StringSchema {
      override parse(input: unknown) {
        return `${super.parse(input)}!`;
      }
    }
    const loud = new Loud();
    expect([loud.parse("a"), loud.parse("b"), loud.min(1).parse("c")]).toEqual(["a!", "b!", "c!"]);
    expect([Schema.prototype.check.call(number(), 1), string().check.call(number(), 1)]).toEqual([true, true]);

    const text = string();
    const { parse } = text;
    expect(parse("a")).toBe("a");
    const spy = jest.spyOn(text, "safeParse");
    expect([parse("b"), spy.mock.calls.map(([input]) => input)]).toEqual(["b", ["b"]]);
    spy.mockRestore();
    text.safeParse = () => ({ success: true, data: "mine" });
    expect([parse(1), text.min(9).parse(1), string().check(1)]).toEqual(["mine", "mine", false]);

    const shared = jest.spyOn(Schema.prototype, "safeParse");
    expect([number().parse(1), shared.mock.calls.length]).toEqual([1, 1]);
  });

  test("a callback may take its context apart", async () => {
    const schema = string().superRefine((text, { fail, expected, child }) => {
      fail("mine", "Mine");
      expected("date", text);
      child(number(), text, "n");
    });
    for (let round = 0; round < 3; round++) {
      for (const { issues } of [schema.safeParse("a"), await schema["~standard"].validate("a")])
        expect(labels(issues)).toEqual(["mine", "type", "n type"]);
    }
  });
});
