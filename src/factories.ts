// The factories of `v`, each under its own name, so that a bundler can drop the types that a program does not use.
import { enumValues } from "./base/enums.js";
import type { SchemaLike } from "./base/inference.js";
import { type Factory, factoryFor, type TypeWording } from "./base/messages.js";
import { ArraySchema } from "./schemas/array.js";
import { BooleanSchema } from "./schemas/boolean.js";
import { CustomSchema } from "./schemas/custom.js";
import { DateSchema } from "./schemas/date.js";
import { DiscriminatedUnionSchema } from "./schemas/discriminated-union.js";
import { EmailSchema } from "./schemas/email.js";
import { EnumSchema } from "./schemas/enum.js";
import { LazySchema } from "./schemas/lazy.js";
import { LiteralSchema } from "./schemas/literal.js";
import { NumberSchema } from "./schemas/number.js";
import { ObjectSchema } from "./schemas/object.js";
import { RecordSchema } from "./schemas/record.js";
import { StringSchema } from "./schemas/string.js";
import { TupleSchema } from "./schemas/tuple.js";
import { UnionSchema } from "./schemas/union.js";
import { UnknownSchema } from "./schemas/unknown.js";
import type { V } from "./v.js";

/**
 * An object with these fields.
 * @example
 * const User = v.object({ name: v.string() });
 * User.parse({ name: "Ada", admin: true }); // => { name: "Ada" }
 */
export const object: V["object"] = (shape, message) => new ObjectSchema(shape, message);
/**
 * A string.
 * @example
 * v.string().trim().min(1).parse(" Ada "); // => "Ada"
 */
export const string: Factory<StringSchema> = /* @__PURE__ */ factoryFor(StringSchema);
/**
 * A finite number.
 * @example
 * v.number().int().min(0).parse(36); // => 36
 * v.number().safeParse("36").success; // => false
 */
export const number: Factory<NumberSchema> = /* @__PURE__ */ factoryFor(NumberSchema);
/** `true` or `false`. */
export const boolean: Factory<BooleanSchema> = /* @__PURE__ */ factoryFor(BooleanSchema);
/** Any value. */
export const unknown: Factory<UnknownSchema> = /* @__PURE__ */ factoryFor(UnknownSchema);
/** A valid `Date`. */
export const date: Factory<DateSchema> = /* @__PURE__ */ factoryFor(DateSchema);
/**
 * An email address. A plain text is the message for a string that is not one.
 * @example
 * v.email().parse("ada@example.com"); // => "ada@example.com"
 * v.email().safeParse("ada").success; // => false
 */
export const email: V["email"] = (message) => new EmailSchema(message);
/** Exactly this value. */
export const literal: V["literal"] = (value, message) => new LiteralSchema(value, message);
/**
 * One of the values of a list, a TypeScript `enum` or an object of constants.
 * @example
 * v.enum(["admin", "member"]).parse("admin"); // => "admin"
 */
export const oneOf: V["enum"] = (values, message) => new EnumSchema(enumValues(values), message) as never;
/**
 * An array of `item`.
 * @example
 * v.array(v.string()).max(3).parse(["a", "b"]); // => ["a", "b"]
 */
export const array: V["array"] = (item, message) => new ArraySchema(item, message);
/** An array with a type for each position, and optionally one for the rest. */
export const tuple: V["tuple"] = (
  items: readonly SchemaLike[],
  rest?: SchemaLike | TypeWording,
  message?: TypeWording,
) => new TupleSchema(items, rest, message) as never;
/**
 * An object used as a dictionary.
 * @example
 * v.record(v.string(), v.number()).parse({ apples: 3 }); // => { apples: 3 }
 */
export const record: V["record"] = (key, value, message) => new RecordSchema(key, value, message);
/**
 * The first option that accepts the value.
 * @example
 * v.union([v.string(), v.number()]).parse(7); // => 7
 */
export const union: V["union"] = (options, message) => new UnionSchema(options, message);
/**
 * The option whose tag under `key` the value has.
 * @example
 * const Click = v.object({ type: v.literal("click"), x: v.number() });
 * const Close = v.object({ type: v.literal("close") });
 * v.discriminatedUnion("type", [Click, Close]).parse({ type: "close" }); // => { type: "close" }
 */
export const discriminatedUnion: V["discriminatedUnion"] = (key, options, message) =>
  new DiscriminatedUnionSchema(key, options, message);
/**
 * A schema that is looked up at the first parse, for recursion.
 * @example
 * type Tree = { children: Tree[] };
 * const Tree: v.Schema<Tree> = v.object({ children: v.array(v.lazy(() => Tree)) });
 * Tree.parse({ children: [{ children: [] }] }); // => { children: [{ children: [] }] }
 */
export const lazy: V["lazy"] = (resolve, message) => new LazySchema(resolve, message);
/** Whatever `guard` accepts. A plain text is the message for a value that it refuses. */
export const custom: V["custom"] = (guard, message) => new CustomSchema(guard, message);
