import { v as root } from "vetlet";
import { toJsonSchema, withJsonSchema, withMeta } from "vetlet/json-schema";
import * as v from "vetlet/mini";
import { sameType } from "../support/expect";

const namesIn = (...members: v.SchemaLike[]) =>
  Object.keys(toJsonSchema(v.object({ ...members } as never)).$defs ?? {});

test("it does what the root's meta does, and leaves the schema as it was", () => {
  const notes = { id: "User", title: "A user" };
  const [small, large] = [v.object({ name: v.string() }), root({ name: root.string() })];
  const expected = toJsonSchema(root.array(large.meta(notes)));
  const named = withMeta(small, notes);
  sameType<typeof named, typeof small>(true);
  expect(toJsonSchema(v.array(named))).toEqual(expected);
  expect(withMeta(large, notes)["~def"].meta).toEqual(notes);
  expect([namesIn(named), namesIn(small)]).toEqual([["User"], []]);
  // @ts-expect-error this is no schema
  expect(() => withMeta({}, notes)).toThrow("Expected a schema");
});

test("a mini subclass describes itself", () => {
  class Even extends v.Schema<number> {
    readonly #step = 2;
    protected read(input: unknown, ctx: v.Context) {
      return typeof input === "number" && input % this.#step === 0 ? input : ctx.fail("even", "Must be even");
    }
  }
  const even = withMeta(new Even(), { jsonSchema: { type: "integer", multipleOf: 2 } });
  expect(toJsonSchema(even)).toMatchObject({ type: "integer", multipleOf: 2 });
  expect([even instanceof Even, even.check(2), even.check(3)]).toEqual([true, true, false]);
});

test.each(["id", "$id"])("an %s is not handed down to other fields", (key) => {
  const User = withMeta(v.object({ a: v.string(), b: v.string() }), { [key]: "User", title: "T" });
  for (const other of [User.pick("a"), User.omit("a"), User.partial(), User.extend({ c: v.string() })]) {
    expect([namesIn(other), namesIn(other.describe("D")), namesIn(withMeta(other, { title: "U" }))]).toEqual([
      [],
      [],
      [],
    ]);
    expect([toJsonSchema(other).$id, toJsonSchema(other).title]).toEqual([undefined, "T"]);
    expect(namesIn(withMeta(other, { id: "Other" }), User)).toEqual(["Other", "User"]);
  }
  expect(namesIn(withJsonSchema(User.pick("a")).meta({ [key]: "Part" }))).toEqual(["Part"]);
  expect([namesIn(User.describe("D")), namesIn(User.strict())]).toEqual([["User"], ["User"]]);
});
