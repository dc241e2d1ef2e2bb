// What `"~def"` shows of a definition.
import { INVALID } from "../base/issues.js";
import type { Reporter } from "../engine/context.js";
import type { AnySchema, Definition as EngineDefinition } from "../engine/definition.js";
import type { SchemaClass } from "../engine/nodes.js";
import type { Rule } from "../engine/rules/rule.js";
import { execute } from "../parsing/execute.js";
import type { Schema } from "./schema.js";

/** What a schema is, as read-only data. */
export interface Definition {
  /** The name of the type, such as `"string"` or `"optional"`, if its class gave one. */
  readonly kind: string | undefined;
  /** The class whose `read` the kind describes. It says nothing of a subclass that overrides `read`. */
  readonly owner: SchemaClass | undefined;
  /** The schemas inside this one. */
  readonly children: readonly Schema<unknown>[];
  /** Whatever else the class passed. For built-in types its form is not public. */
  readonly data: unknown;
  /** The rules, in the order they run. */
  readonly rules: readonly Rule[];
  /** What `describe` and `meta` were given. */
  readonly meta: Readonly<Record<string, unknown>> | undefined;
}

/**
 * Version 0.1.0 takes whatever has a `"~def"` for a schema of its own, and has no way to refuse one when it is defined.
 * So a description inherits the two members by which that version reads it.
 */
const forFirstRelease = (def: EngineDefinition): object => ({
  // Without a `read` that it knows, it makes no guesses from the kind.
  reader: {},
  run(input: unknown, ctx: Reporter): unknown {
    const { data, issues } = execute(def, input);
    for (const { code, message, params } of issues ?? []) ctx.fail(code, message, params);
    return issues ? INVALID : data;
  },
});

/** @internal The description of a definition. `base` owns the wrappers, and `asChild` gives the root's schema for a child. */
export function describe(
  def: EngineDefinition,
  base: SchemaClass,
  asChild: (child: AnySchema) => Schema<unknown>,
): Definition {
  const { node, rules, meta } = def;
  // A member from mini has none of the methods that go with its kind, such as `shape`.
  const isGuest = "~mini" in def._instance && !!def._adjust;
  const own = node.kind === "subclass" ? node.declared : undefined;
  return Object.assign(Object.create(forFirstRelease(def)), {
    kind: own ? own.kind : isGuest ? "standard" : node.kind,
    owner: own ? own.owner : (!isGuest && node._owner) || base,
    children: isGuest ? [] : node.children.map(asChild),
    data: own?.data,
    rules,
    meta,
  });
}
