import { type Constants, type EnumMember, enumValues } from "../base/enums.js";
import type { MapIndex } from "../base/messages.js";
import { EnumSchema, type Shape, type TypeWording } from "../index.js";

/** A value of a TypeScript `enum`, or of an object of constants. `v.enum` takes these too. */
export const nativeEnum = <const E extends Constants>(
  members: E,
  message?: TypeWording | MapIndex,
): EnumSchema<EnumMember<E>> => new EnumSchema(enumValues<EnumMember<E>>(members), message);

/** The name of one of an object schema's fields. */
export const keyOf = <S extends Shape>(
  object: { readonly shape: S },
  message?: TypeWording | MapIndex,
): EnumSchema<`${keyof S & (string | number)}`> =>
  new EnumSchema(Object.keys(object.shape) as `${keyof S & (string | number)}`[], message);

/** An enum's values under their own names, such as `{ a: "a", b: "b" }`. */
export const enumObject = <T extends string | number>(schema: EnumSchema<T>): { [Value in T]: Value } =>
  Object.fromEntries(schema.values.map((value) => [value, value])) as { [Value in T]: Value };
