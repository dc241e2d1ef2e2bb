// Makes one object schema from another. Each result is `never`, to fit the type that its method works out.
import type { Key } from "../../base/faults.js";
import type { TypeWordings } from "../../base/messages.js";
import { dropsRule, fieldsAmong } from "../../base/reshaping.js";
import { assert, fromKeys } from "../../base/values.js";
import { type Definition, defOf, derive, nodeAs } from "../../core/definition.js";
import type { AnySchema, NodeOf } from "../../core/nodes.js";
import type { AnyRule } from "../../core/rules.js";
import { wrap } from "../../core/schema.js";

type Fields = Record<string, AnySchema>;

const objectNode = (schema: AnySchema): NodeOf<"object"> => nodeAs<"object">(defOf(schema));

/** The schema of each field. */
export function shapeOf(schema: AnySchema): Fields {
  const { keys, children } = objectNode(schema);
  return fromKeys(keys, (_, index) => children[index]!);
}

/** The fields that were named to `method`, as text. Any other name is reported. */
export const fieldsOf = (schema: AnySchema, named: readonly Key[], method: string): string[] =>
  fieldsAmong(objectNode(schema).keys, named, method);

/** The object with another treatment of unknown keys. `rest` reads their values. */
export function withUnknownKeys(
  schema: AnySchema,
  unknownKeys: NodeOf<"object">["unknownKeys"],
  ...rest: AnySchema[]
): never {
  const children = [...Object.values(shapeOf(schema)), ...rest];
  return derive(schema, { node: { ...objectNode(schema), unknownKeys, children } }) as never;
}

/** The object with other fields. `carry` gives each rule's new form, or `false` if it cannot hold any more. */
export function reshape(
  schema: AnySchema,
  method: string,
  shape: Fields,
  carry: (rule: AnyRule) => AnyRule | false,
): never {
  const node = objectNode(schema);
  const { steps, meta } = defOf(schema);
  const carried = steps.map(carry);
  assert(
    carried.every((rule) => rule !== false),
    dropsRule(method),
  );
  // An id names one set of fields, and is not handed down to another.
  const notes = meta && Object.fromEntries(Object.entries(meta).filter(([key]) => key !== "id" && key !== "$id"));
  const children = [...Object.values(shape), ...node.children.slice(node.keys.length)];
  return derive(schema, {
    node: { ...node, keys: Object.keys(shape), children },
    steps: carried,
    meta: notes,
  }) as never;
}

/** For `pick` and `omit`. */
export function select(schema: AnySchema, method: "pick" | "omit", named: readonly Key[]): never {
  const keys = fieldsOf(schema, named, method);
  const shape = shapeOf(schema);
  const all = Object.keys(shape);
  const keeps = (key: string): boolean => keys.includes(key) === (method === "pick");
  const kept = fromKeys(all.filter(keeps), (key) => shape[key]!);
  return reshape(schema, method, kept, (rule) => (rule.type === "fields" ? rule.fields : all).every(keeps) && rule);
}

/** The shape with the named fields changed, or all of them if none is named. */
function changeFields(schema: AnySchema, keys: readonly string[], change: (field: AnySchema) => AnySchema): Fields {
  const shape = shapeOf(schema);
  for (const key of keys.length ? new Set(keys) : Object.keys(shape)) shape[key] = change(shape[key]!);
  return shape;
}

/** For `partial`. */
export function loosen(schema: AnySchema, named: readonly Key[], method: string = "partial"): never {
  const keys = fieldsOf(schema, named, method);
  const shape = changeFields(schema, keys, (field) => field.optional());
  return reshape(schema, method, shape, (rule) => {
    if (rule.type !== "fields") return false;
    return { ...rule, needs: rule.fields.filter((key) => !keys.length || [...keys, ...rule.needs].includes(key)) };
  });
}

/** For `required`. */
export function tighten(schema: AnySchema, named: readonly Key[]): never {
  const keys = fieldsOf(schema, named, "required");
  const shape = changeFields(schema, keys, (field) =>
    wrap({ kind: "required", children: [field], wording: wordingOf(defOf(field)) }),
  );
  return reshape(schema, "required", shape, (rule) => rule);
}

/** The user's texts on a schema, or on what its `optional` and the like wrap. */
const wordingOf = ({ node, members }: Definition): TypeWordings | undefined =>
  node.wording ?? (node.kind === "optional" || node.kind === "nullable" ? wordingOf(members[0]!) : undefined);
