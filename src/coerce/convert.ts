import type { Context } from "../core/context.js";
import type { Definition } from "../core/definition.js";
import { INVALID } from "../core/issues.js";
import type { Schema } from "../core/schema.js";
import { isObject } from "../core/values.js";
import type { Tags } from "../schemas/discriminated-union.js";
import type { Layout } from "../schemas/fields.js";
import type { Resolve } from "../schemas/lazy.js";
import { Fields, isBlank, toFields, toList, toObject, toPlain } from "./fields.js";
import { toScalar } from "./text.js";

/** Beside the tag that a discriminated union is shown, the key of the part that its option gets. */
export const WHOLE: unique symbol = Symbol();

/** Whether a schema wants named fields, so that a string given to it is a query. */
export function takesFields(schema: Schema<unknown>): boolean {
  const { kind, children, data } = schema["~def"];
  if (/^(object|record|map)$/.test(kind!)) return true;
  if (/^(array|tuple|set|json)$/.test(kind!)) return false;
  return (kind === "lazy" ? [(data as Resolve)()] : kind === "pipe" ? [children[0]!] : children).some(takesFields);
}

/** Gives a part of a form the outward form that one schema wants. What does not fit is left for it to refuse. */
export function convert({ kind, children, data }: Definition, part: unknown, isForm: boolean, ctx: Context): unknown {
  const isEmpty = isForm && part === undefined;

  if (/^(array|tuple|set)$/.test(kind!)) {
    const list = isEmpty ? [] : toList(part);
    if (!Array.isArray(list)) return list;
    if (kind === "tuple") return list.map((item) => (isBlank(item) ? undefined : item));
    const items = list.filter((item) => !isBlank(item));
    return kind === "set" ? new Set(items) : items;
  }

  if (/^(object|record|map|discriminatedUnion)$/.test(kind!)) {
    if (isEmpty || (isObject(part) && !(part instanceof Fields))) part = toFields(Object.entries(part ?? {}), ctx);
    if (!(part instanceof Fields)) return part;
    if (part.entries.some(([name]) => !name)) return ctx.expected("object", part);

    if (kind === "discriminatedUnion") {
      // The option splits the fields itself, as it knows their names.
      const [key, tags] = data as Tags;
      const given = part.split((name) => name === key).get(key);
      const tag = isBlank(given) ? undefined : toScalar("enum", [...tags.keys()], given, ctx);
      return tag === INVALID ? tag : { [key]: tag, [WHOLE]: part };
    }
    if (kind === "object") {
      const isKnown = (key: string): boolean => (data as Layout)[0].includes(key);
      return toObject(part.split(isKnown), (member, key) => (isKnown(key) ? member : toPlain(member)));
    }
    const nests = children[1]!["~def"].kind === "unknown" || takesFields(children[1]!);
    const object = toObject(
      part.split((name) => !nests && !name.includes("[")),
      (member) => member,
    );
    return kind === "map" ? new Map(Object.entries(object)) : object;
  }

  if (isEmpty && kind === "boolean") return false;
  return children.length || kind === "lazy" ? part : toScalar(kind!, data, part, ctx);
}
