import type { Key } from "../base/faults.js";
import { INVALID } from "../base/issues.js";
import { cached } from "../base/values.js";
import { type Context, once } from "../engine/context.js";
import { type AnySchema, clone, define, defOf, derive, hasUsersRead } from "../engine/definition.js";
import { adoptOutcome, stopsParse } from "../engine/findings.js";
import type { Node, Reader } from "../engine/nodes.js";
import { wrap } from "../engine/readers/wrappers.js";
import { mapChildren } from "../engine/structure.js";
import { isBuiltIn, isRecursive } from "../engine/traits.js";
import { attempt, visit } from "../engine/visit.js";
import { converter, converterNode, Detour } from "./converter.js";
import { itemsOf } from "./items.js";
import { listConverter } from "./lists.js";
import type { Mode } from "./mode.js";
import { objectConverter, recordConverter, taggedConverter } from "./objects.js";
import { toPlain, wholeOf } from "./parts.js";
import { scalarConverter } from "./scalars.js";
import { takesFields } from "./traits.js";

const adapted = /* @__PURE__ */ new WeakMap<AnySchema, Map<string, AnySchema>>();

/** A copy of a schema in which each type first converts the part of the form that reaches it. It is made once. */
export const adapt = (schema: AnySchema, mode: Mode): AnySchema =>
  cached(
    cached(adapted, schema, () => new Map()),
    `${mode.source} ${mode._clears} ${mode._wantsLf} ${!!mode._isItem}`,
    () => {
      const def = defOf(schema);
      const converted = hasUsersRead(def) ? textFirst(schema, mode) : byKind(schema, mode);
      const readsText = !def.members.length && !isRecursive(def);
      return mode._wantsLf && readsText ? converter(converted, withLf) : converted;
    },
  );

const toLf = (part: unknown): unknown => (typeof part === "string" ? part.replace(/\r\n?/g, "\n") : part);
const withLf = (part: unknown): unknown => (Array.isArray(part) ? itemsOf(part).map(toLf) : toLf(part));

function byKind(schema: AnySchema, mode: Mode): AnySchema {
  const def = defOf(schema);
  const { node } = def;
  const inner = (isItem = !!mode._isItem): AnySchema =>
    mapChildren(schema, (child) => adapt(child, { ...mode, _isItem: isItem }));
  switch (node.kind) {
    case "string":
    case "number":
    case "bigint":
    case "boolean":
    case "date":
    case "enum":
    case "file":
      return converter(schema, scalarConverter(def, node, mode.source === "form"));
    case "array":
    case "tuple":
    case "set":
      return converter(inner(isRecursive(def)), listConverter(schema, mode));
    case "object":
      return converter(inner(false), objectConverter(schema, mode));
    case "record":
    case "map":
      return converter(inner(false), recordConverter(schema, mode));
    case "discriminatedUnion":
      return converter(inner(), taggedConverter(schema, mode));
    case "union":
    case "lazy":
    case "nullable":
      return keepingAbsence(schema, inner());
    case "intersection":
    case "optional":
    case "default":
    case "prefault":
    case "catch":
    case "required":
    case "transform":
      return inner();
    case "pipe":
      return mapChildren(schema, (child, index) => (index ? child : adapt(child, mode)));
    case "coerce":
    case "revive": {
      const clears = mode._clears || (node.kind === "coerce" && node._clears);
      const wantsLf = mode._wantsLf || (node.kind === "coerce" && !!node._wantsLf);
      const target = adapt(node.children[0], { ...mode, _clears: clears, _wantsLf: wantsLf });
      return def.rules.length ? derive(schema, { node: converterNode(target, (part) => part) }) : target;
    }
    case "unknown":
    case "never":
    case "custom":
    case "standard":
    case "json":
      return converter(schema, (part) => toPlain(wholeOf(part)));
    case "subclass":
      return converter(withAdaptedChildren(schema, mode), (part) => toPlain(wholeOf(part), true));
  }
}

/** `converted`, except that `schema` reads an absent value. An absent choice is not an empty one, and an empty recursive object would never end. */
function keepingAbsence(schema: AnySchema, converted: AnySchema): AnySchema {
  const def = defOf(schema);
  const { node } = defOf(converted);
  let isKept: boolean | undefined;
  const staysAbsent = (part: unknown): boolean =>
    part === undefined && (isKept ??= node.kind === "union" || takesFields(def));
  if (node.kind === "nullable" || !isBuiltIn(def))
    return converter(converted, (part) => (staysAbsent(part) ? new Detour(undefined, { schema }) : part));
  // Each level of a recursive form goes through these. With a converter before each, 256 levels would not fit on the stack.
  const read: Reader = (part, ctx, own) => node._read!(part, ctx, staysAbsent(part) ? def : own);
  return derive(converted, { node: { ...node, _read: read } as Node });
}

/** A subclass's own `read` may want the text itself, so it has the first say. Only if it objects to a type is that converted. */
function textFirst(schema: AnySchema, mode: Mode): AnySchema {
  const converted = byKind(schema, mode);
  const toText = (part: unknown): unknown => toPlain(wholeOf(part));
  function read(part: unknown, ctx: Context): unknown {
    const outcome = attempt(ctx, defOf(schema), once(ctx, toText, part));
    if (stopsParse(ctx, outcome)) return INVALID;
    return outcome._findings.some(({ _fault: fault }) => fault._isMismatch)
      ? visit(ctx, defOf(converted), part)
      : adoptOutcome(ctx, outcome);
  }
  return wrap({ kind: "coerce", children: [schema], _read: read, _clears: false });
}

/** A direct subclass whose `ctx.child` converts, as that is the only place where its members show. */
function withAdaptedChildren(schema: AnySchema, mode: Mode): AnySchema {
  const { node, rules, meta, _instance: instance } = defOf(schema);
  function read(input: unknown, ctx: Context): unknown {
    const child = (member: AnySchema, value: unknown, key?: Key): unknown => ctx.child(adapt(member, mode), value, key);
    return instance.read!(input, Object.create(ctx, { child: { value: child } }));
  }
  return define(clone(schema), node, rules, meta, { read });
}
