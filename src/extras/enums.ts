import type { MapIndex } from "../core/messages.js";
import { EnumSchema, type Shape, type TypeWording } from "../index.js";

/** A value of an enum. The type of a numeric one also has a `number` index, for the way back to the names. */
export type EnumMember<E extends Readonly<Record<string, string | number>>> = number extends keyof E
  ? E[keyof E & string]
  : E[keyof E];

/** A value of a TypeScript `enum`, or of an object of constants. */
export function nativeEnum<const E extends Readonly<Record<string, string | number>>>(
  members: E,
  message?: TypeWording | MapIndex,
): EnumSchema<EnumMember<E>> {
  // A numeric enum also maps each number back to its name, and those names are not values.
  const isReverse = (key: string, name: string | number): boolean =>
    typeof name === "string" && typeof members[name] === "number" && `${members[name]}` === key;
  const values = Object.entries(members).flatMap(([key, value]) => (isReverse(key, value) ? [] : [value]));
  return new EnumSchema([...new Set(values)] as EnumMember<E>[], message);
}

/** The name of one of an object schema's fields. */
export const keyOf = <S extends Shape>(
  object: { readonly shape: S },
  message?: TypeWording | MapIndex,
): EnumSchema<`${keyof S & (string | number)}`> =>
  new EnumSchema(Object.keys(object.shape) as `${keyof S & (string | number)}`[], message);

/** An enum's values under their own names, such as `{ a: "a", b: "b" }`. */
export const enumObject = <T extends string | number>(schema: EnumSchema<T>): { [Value in T]: Value } =>
  Object.fromEntries(schema.values.map((value) => [value, value])) as { [Value in T]: Value };
