import { type Definition, isChange, kindOf } from "../core/definition.js";

const UNROLLED = /^(string|number|boolean|enum|optional|nullable|default|object|array|discriminatedUnion)$/;

const holdsSchemas = ({ kind, children }: Definition): boolean => kind === "lazy" || children.length > 0;

/**
 * Whether a schema must see the interpreter's own results. Generated code copies each object, where the
 * interpreter shares it, and that shows where values are compared by identity.
 */
export const comparesIdentity = ({ kind, rules, children }: Definition): boolean =>
  kind === "set" ||
  kind === "map" ||
  (kind === "array" && rules.some(({ code }) => code === "unique") && holdsSchemas(children[0]!["~def"]));

/** Whether generated code can stand in for a schema's `read`. */
export const canUnroll = (def: Definition): boolean =>
  UNROLLED.test(kindOf(def)!) && !comparesIdentity(def) && !def.rules.some((rule) => rule.fields);

/** Whether a schema is a primitive that gives back what it is given. */
export const changesNothing = (def: Definition): boolean =>
  /^(string|number|boolean)$/.test(kindOf(def)!) && !def.rules.some(isChange);

/** Whether a schema might give `undefined`. */
export function mayBeAbsent(def: Definition): boolean {
  const kind = kindOf(def);
  return kind === "enum"
    ? (def.data as unknown[]).includes(undefined)
    : !/^(string|number|boolean|date|object|array)$/.test(kind!);
}
