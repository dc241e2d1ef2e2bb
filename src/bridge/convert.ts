// Makes a schema of `vetlet/mini` into the root's, by making the same calls on the root's classes.
import type { KeySchema, Shape } from "../base/inference.js";
import type { FormatSpec } from "../base/text.js";
import { cached, isInstance, mapValues } from "../base/values.js";
import { clone, define, Definition, defOf } from "../core/definition.js";
import type { AnySchema } from "../core/nodes.js";
import { Schema } from "../core/schema.js";
import type { Context } from "../core/reading/context.js";
import { isFull, record } from "../core/reading/findings.js";
import type { Call } from "../mini/blueprint.js";
import type { Context as MiniContext } from "../mini/parse.js";
import type { Schema as MiniSchema } from "../mini/schema.js";
import { ArraySchema } from "../schemas/array.js";
import { BooleanSchema } from "../schemas/boolean.js";
import { CustomSchema } from "../schemas/custom.js";
import { DateSchema } from "../schemas/date.js";
import { DiscriminatedUnionSchema } from "../schemas/discriminated-union.js";
import { EnumSchema } from "../schemas/enum.js";
import { FormatSchema } from "../schemas/format.js";
import { NumberSchema } from "../schemas/number.js";
import { ObjectSchema } from "../schemas/object.js";
import { RecordSchema } from "../schemas/record.js";
import { StringSchema } from "../schemas/string.js";
import { UnionSchema } from "../schemas/union.js";
import { UnknownSchema } from "../schemas/unknown.js";

type Mini = MiniSchema<unknown>;
type Callback = (value: unknown, ctx: MiniContext) => unknown;

/** Whether a value is a schema of `vetlet/mini`, of this version. */
export const isMini = (value: unknown): value is Mini => !!(value as Mini | undefined)?.["~mini"];

const converted = /* @__PURE__ */ new WeakMap<Mini, AnySchema>();

/** The same schema, written with the root. It is made once. */
export const fromMini = (schema: Mini): AnySchema =>
  cached(converted, schema, () => {
    const { madeBy, parent } = schema["~mini"];
    const builtIn = parent ? callOn(fromMini(parent), madeBy!, schema) : madeBy && construct(madeBy);
    return builtIn && !hasOwnRead(schema) ? builtIn : withReadOf(schema, builtIn ?? new Foreign());
  });

const fromShape = (shape: unknown): Shape => mapValues(shape as object, (field) => fromMini(field as Mini)) as Shape;
const fromList = (options: unknown): AnySchema[] => (options as Mini[]).map(fromMini);

/** The arguments are those that mini's constructors note. */
function construct([name, ...args]: Call): AnySchema {
  const [first, second, third] = args as never[] as [never, never, never];
  switch (name) {
    case "root":
      return first;
    case "format":
      return new FormatSchema(first as FormatSpec, second);
    case "object":
      return new ObjectSchema(fromShape(first), second);
    case "array":
      return new ArraySchema(fromMini(first), second);
    case "record":
      return new RecordSchema(fromMini(first) as KeySchema, fromMini(second), third);
    case "union":
      return new UnionSchema(fromList(first), second);
    case "discriminatedUnion":
      return new DiscriminatedUnionSchema(first, fromList(second), third);
    case "enum":
      return new EnumSchema(first, second);
    case "custom":
      return new CustomSchema(first, second);
    case "string":
      return new StringSchema(first);
    case "number":
      return new NumberSchema(first);
    case "boolean":
      return new BooleanSchema(first);
    case "date":
      return new DateSchema(first);
    case "unknown":
      return new UnknownSchema(first);
    default:
      throw new TypeError(`Unknown type ${name}`);
  }
}

function callOn(root: AnySchema, [method, ...args]: Call, schema: Mini): AnySchema {
  const [first] = args;
  if (method === "pipe") return root.pipe(fromMini(first as Mini));
  if (method === "transform" || method === "superRefine")
    return root[method](withMiniContext(first as Callback, schema));
  const methods = root as unknown as Record<string, (...args: unknown[]) => AnySchema>;
  return method === "extend" ? methods.extend!(fromShape(first)) : methods[method]!(...args);
}

/** It keeps the callback's `length`, which tells JSON Schema whether a transform may refuse. */
const withMiniContext = (callback: Callback, schema: Mini): ((value: unknown, ctx: Context) => unknown) =>
  Object.defineProperty(
    (value: unknown, ctx: Context) => callback(value, contextFor(ctx, schema, fromMini)),
    "length",
    { value: callback.length },
  );

/** The root's context, as mini's code expects one. `toMember` gives the schema to read in place of a mini one. */
const contextFor = (ctx: Context, schema: Mini, toMember: (member: Mini) => AnySchema): MiniContext => ({
  running: schema["~mini"],
  fail: (code, message, params, path) => ctx.fail(code, message, params, path),
  expected: (type, input) => ctx.expected(type, input),
  child: (member, value, key) => ctx.child(toMember(member), value, key) as never,
  report: (fault) => record(ctx, fault),
  findings: ctx.findings,
  hasRoom: () => !isFull(ctx),
});

/** Whether a subclass has replaced `read`. Each built-in one is on the class that extends mini's `Schema` directly. */
function hasOwnRead(schema: Mini): boolean {
  let constructed = schema;
  for (let parent; (parent = constructed["~mini"].parent);) constructed = parent;
  if (!constructed["~mini"].madeBy) return "read" in schema;
  // A wrapper is a bare `Schema`, and has no `read`.
  let builtIn = schema;
  for (let above = Object.getPrototypeOf(schema); isInstance(above); above = Object.getPrototypeOf(above))
    builtIn = above;
  return schema["read"] !== builtIn["read"];
}

/** Stands for a direct subclass of mini's `Schema`, until `withReadOf` gives it that one's `read`. */
class Foreign extends Schema<unknown> {
  declare protected read: (input: unknown, ctx: Context) => unknown;
}

/** A schema that is to add-ons as a subclass of `root` would be, and reads as the mini one does. */
function withReadOf(schema: Mini, root: AnySchema): AnySchema {
  const { node, steps, meta } = defOf(root);
  function read(input: unknown, ctx: Context): unknown {
    // An add-on may have replaced the members.
    const toMember = (member: Mini): AnySchema =>
      ctx.def.children[(node.children as readonly AnySchema[]).indexOf(fromMini(member))] ?? fromMini(member);
    return schema["~mini"].read(input, contextFor(ctx, schema, toMember), schema);
  }
  const reader = Object.assign(clone(root), { read });
  return define(reader, new Definition(reader, node, steps, meta));
}
