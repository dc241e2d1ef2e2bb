import * as root from "vetlet";
import * as mini from "vetlet/mini";
import { sameType } from "../support/expect";

enum Role {
  Admin = "admin",
  User = "user",
}
const Sizes = { small: 1, large: 2 } as const;
type Id = string & root.Brand<"Id">;

test("an enum written inline has its values", () => {
  const input = { role: "admin", size: 1 };
  const large = root.object({ role: root.enum(Role), size: root.v.enum(Sizes) }).parse(input);
  const small = mini.object({ role: mini.enum(Role), size: mini.v.enum(Sizes) }).parse(input);
  sameType<typeof large, { role: Role.Admin | Role.User; size: 1 | 2 }>(true);
  sameType<typeof small, { role: Role.Admin | Role.User; size: 1 | 2 }>(true);
  expect([large, small]).toEqual([input, input]);
});

test("each way to parse gives Infer<S> for a type parameter", async () => {
  const large = async <S extends root.Schema<unknown>>(schema: S) => ({
    safe: schema.safeParse("a").data,
    awaited: await schema.parseAsync("a"),
    both: (await schema.safeParseAsync("a")).data,
  });
  const small = <S extends mini.Schema<unknown>>(schema: S) => schema.safeParse("a");
  const [values, result] = [await large(root.string()), small(mini.string())];
  sameType<typeof values, { safe: string | undefined; awaited: string; both: string | undefined }>(true);
  sameType<typeof result, mini.ParseResult<string>>(true);
  expect([...Object.values(values), result.data]).toEqual(["a", "a", "a", "a"]);
});

test("a brand goes on the value, and null and undefined stay", () => {
  const values = {
    nullable: root.string().nullable().brand<"Id">().parse(null),
    small: mini.string().nullable().brand<"Id">().parse(null),
  };
  sameType<typeof values, { nullable: Id | null; small: Id | null }>(true);
  // @ts-expect-error it may be null
  expect(() => values.nullable.toUpperCase()).toThrow(TypeError);
  const Row = root.object({ id: root.string().optional().brand<"Id">(), any: root.unknown().brand<"Id">() });
  sameType<root.Infer<typeof Row>, { id?: Id | undefined; any: root.Brand<"Id"> }>(true);
  const branded = <T extends string>(schema: root.Schema<T>): root.Schema<T & root.Brand<"Id">, T> =>
    schema.brand<"Id">();
  expect([Row.check({}), branded(root.string()).parse("a")]).toEqual([true, "a"]);
});

test("numeric keys keep their types", () => {
  const large = root.object({ 200: root.string(), 404: root.number() });
  const small = mini.object({ 200: mini.string(), 404: mini.number() });
  const input = { 200: "a", 404: 1 };
  const picked = [large.pick(200).parse(input), large.omit(404).parse(input), small.pick(200).parse(input)] as const;
  sameType<typeof picked, readonly [{ 200: string }, { 200: string }, { 200: string }]>(true);
  const loosened = small.partial(200).parse(input);
  sameType<typeof loosened, { 200?: string | undefined; 404: number }>(true);
  expect([picked, loosened]).toEqual([Array(3).fill({ 200: "a" }), input]);
  // @ts-expect-error no such key
  expect(() => large.pick(500)).toThrow(TypeError);
});
