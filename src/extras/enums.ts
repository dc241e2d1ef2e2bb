import { EnumSchema, type Shape } from "../index.js";

/** A value of a TypeScript `enum`, or of an object of constants. */
export function nativeEnum<const E extends Readonly<Record<string, string | number>>>(
  members: E,
): EnumSchema<E[keyof E & string]> {
  // A numeric enum also maps each number back to its name, and those names are not values.
  const isReverse = (key: string, name: string | number): boolean =>
    typeof name === "string" && typeof members[name] === "number" && `${members[name]}` === key;
  const values = Object.entries(members).flatMap(([key, value]) => (isReverse(key, value) ? [] : [value]));
  return new EnumSchema([...new Set(values)] as E[keyof E & string][]);
}

/** The name of one of an object schema's fields. */
export const keyOf = <S extends Shape>(object: { readonly shape: S }): EnumSchema<`${keyof S & (string | number)}`> =>
  new EnumSchema(Object.keys(object.shape) as `${keyof S & (string | number)}`[]);
