import * as root from "vetlet";
import { nativeEnum } from "vetlet/extras";
import * as mini from "vetlet/mini";
import { sameType } from "../support/expect";

enum Colour {
  Red = "red",
  Green = "green",
}
enum Level {
  Low,
  High = 5,
  Same = Level.High,
  Below = -1.5,
}
enum Mixed {
  One = 1,
  Named = "One",
}
const ROLES = { admin: "a", 2: "b", guest: 0 } as const;

test("enum takes a TypeScript enum or an object of constants, with the type that nativeEnum gives", () => {
  const native = [
    nativeEnum(Colour),
    nativeEnum(Level),
    nativeEnum(Mixed),
    nativeEnum(ROLES),
    nativeEnum({ a: "x" }),
  ] as const;
  const large = [
    root.enum(Colour),
    root.v.enum(Level),
    root.enum(Mixed),
    root.enum(ROLES),
    root.enum({ a: "x" }),
  ] as const;
  const small = [
    mini.enum(Colour),
    mini.v.enum(Level),
    mini.enum(Mixed),
    mini.enum(ROLES),
    mini.enum({ a: "x" }),
  ] as const;
  type Outputs<S> = { -readonly [K in keyof S]: root.Infer<S[K]> };
  sameType<typeof large, typeof native>(true);
  sameType<Outputs<typeof small>, Outputs<typeof native>>(true);
  sameType<root.Infer<(typeof small)[0]>, Colour.Red | Colour.Green>(true);
  sameType<root.Infer<(typeof small)[1]>, Level.Low | Level.High | Level.Below>(true);
  sameType<root.Infer<(typeof small)[3 | 4]>, "a" | "b" | 0 | "x">(true);
  for (const schemas of [native, large, small])
    expect(schemas.map(({ values }) => values)).toEqual([
      ["red", "green"],
      [0, 5, -1.5],
      [1, "One"],
      ["b", "a", 0],
      ["x"],
    ]);
  expect(["High", 5, 1].map(small[1].check)).toEqual([false, true, false]);
  // @ts-expect-error a constant is text or a number
  mini.enum({ a: true });
});

test("a list keeps its type, however it is passed", () => {
  const names: string[] = ["a"];
  const lists: (1 | "b")[][] = [[1]];
  const within = <L extends readonly string[]>(list: L): mini.EnumSchema<L[number]> => mini.enum(list);
  const all = [mini.enum(["a", null]), mini.enum(names), mini.enum<"a" | "b">(["a"]), lists.map(mini.enum)[0]] as const;
  type Of<T extends mini.Literal> = mini.EnumSchema<T>;
  sameType<typeof all, readonly [Of<"a" | null>, Of<string>, Of<"a" | "b">, Of<1 | "b">]>(true);
  expect([...all, within(names)].map(({ check }) => check("a"))).toEqual([true, true, true, false, true]);
});
