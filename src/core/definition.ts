import { type Context, judge, NOT_VALID } from "./context.js";
import { INVALID, type Issue, type Path } from "./issues.js";
import type { Schema } from "./schema.js";

/** A test or a change that a schema applies after `read`. */
export interface Rule {
  /** The code of its issue, or the name of the change. */
  readonly code: string;
  /** The `params` of its issue. */
  readonly params?: Issue["params"];
  /** @internal */
  readonly message?: string;
  /** @internal */
  readonly path?: Path | undefined;
  /** @internal Gives a verdict or, in a rule without a message, the changed value. */
  readonly apply: (value: never) => unknown;
  /** @internal Set when `code` and `params` do not say all that the rule asks. */
  readonly opaque?: boolean;
  /** @internal A format as a regular expression. */
  readonly pattern?: string | undefined;
  /** @internal The fields of a `refineFields` rule, which the object applies itself. */
  readonly fields?: readonly string[] | undefined;
}

/** Whether a rule changes the value instead of testing it. */
export const isChange = (rule: Rule): boolean => rule.message === undefined;

/** A subclass of `Schema`. */
export interface SchemaClass {
  readonly prototype: unknown;
}

/** What a schema is, as read-only data. One hidden class for every type keeps the parser's loads fast. */
export class Definition {
  /** @internal The instance that was constructed. Chaining makes copies, which lack its `#private` fields. */
  readonly reader: Schema<unknown>;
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
  /** @internal What `read` works out from the rest at its first call. */
  plan: unknown;
  /** @internal What `read` would call, once a type has seen that nothing overrides it. It saves a virtual call. */
  direct: ((input: never, ctx: Context, def: Definition) => unknown) | undefined;

  /** @internal */
  constructor(
    reader: Schema<unknown>,
    kind?: string,
    owner?: SchemaClass,
    children: Definition["children"] = [],
    data?: unknown,
    rules: Definition["rules"] = [],
    meta?: Definition["meta"],
  ) {
    this.reader = reader;
    this.kind = kind;
    this.owner = owner;
    this.children = children;
    this.data = data;
    this.rules = rules;
    this.meta = meta;
    this.plan = this.direct = undefined;
  }

  /** @internal Reads the input, then applies the rules. Gives the value or `INVALID`. */
  run(input: unknown, ctx: Context): unknown {
    const { log } = ctx;
    let value: unknown;
    if (this.direct) value = this.direct(input as never, ctx, this);
    else {
      const outer = ctx.def;
      (ctx as { def: Definition }).def = this;
      value = this.reader["read"](input, ctx);
      (ctx as { def: Definition }).def = outer;
    }
    if (ctx.log !== log && ctx.log.count > log.count) return INVALID;
    // The `typeof` spares the engine a general comparison on every value.
    if (typeof value === "symbol" && value === INVALID) return ctx.fail("custom", NOT_VALID);
    const { rules } = this;
    for (let index = 0; index < rules.length; index++) {
      const rule = rules[index]!;
      if (rule.fields) continue;
      const result = rule.apply(value as never);
      if (rule.message === undefined) value = result;
      else if (result !== true && !judge(ctx, rule, result)) return INVALID;
    }
    return value;
  }
}

/** The kind, unless a subclass has overridden the `read` that it describes. */
export const kindOf = (def: Definition): string | undefined =>
  def.reader["read"] === (def.owner?.prototype as Schema<unknown> | undefined)?.["read"] ? def.kind : undefined;

/** A copy of a schema, of the same class and state, with parts of its definition replaced. */
export function derive<S extends Schema<unknown>>(
  schema: S,
  changes: Partial<Pick<Definition, "children" | "data" | "rules" | "meta">>,
): S {
  const def = schema["~def"];
  const { children = def.children, data = def.data, rules = def.rules, meta = def.meta } = changes;
  const next = Object.assign(Object.create(Object.getPrototypeOf(schema)), schema);
  next["~def"] = new Definition(def.reader, def.kind, def.owner, children, data, rules, meta);
  return next;
}

/** A copy of a schema with one more rule. */
export const withRule = <S extends Schema<unknown>>(schema: S, rule: Rule): S =>
  derive(schema, { rules: [...schema["~def"].rules, rule] });
