import { isObject, type Literal } from "./values.js";

/** A TypeScript `enum`, or an object of constants. */
export type Constants = Readonly<Record<string, string | number>>;

/** A value of an enum. The type of a numeric one also has a `number` index, for the way back to the names. */
export type EnumMember<E extends Constants> = number extends keyof E ? E[keyof E & string] : E[keyof E];

/**
 * The values of `E`, or none if `enum` was given a list. That fits no object, so `E` is then its whole constraint.
 * An overload would be plainer, but would lose the types in `lists.map(v.enum)`.
 */
export type ConstantOf<E> = readonly never[] extends E ? never : E extends Constants ? EnumMember<E> : never;

/** The values of an enum or an object of constants. A list is given back as it is. */
export function enumValues<T extends Literal>(members: readonly T[] | Constants): readonly T[] {
  if (!isObject(members)) return members as readonly T[];
  // A numeric enum also maps each number back to its name, and those names are not values.
  const values = Object.entries(members).flatMap(([key, value]) =>
    typeof value === "string" && typeof members[value] === "number" && `${members[value]}` === key ? [] : [value],
  );
  return [...new Set(values)] as T[];
}
