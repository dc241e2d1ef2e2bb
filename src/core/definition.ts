import { needsRoot } from "../base/messages.js";
import type { Bound } from "../base/methods.js";
import type { StandardProps } from "../base/standard.js";
import { assert, shown } from "../base/values.js";
import type { Context } from "./reading/context.js";
import type { Layout } from "./reading/layout.js";
import type { Plan } from "./reading/quick/objects.js";
import type { Quick } from "./reading/quick/reader.js";
import type { AnySchema, Kind, Node, NodeOf, SchemaClass } from "./nodes.js";
import { type AnyRule, isOverFields, type Rule } from "./rules.js";
import type { Schema } from "./schema.js";

/** @internal What generated code does for a definition. */
export interface SpeedUp {
  readonly style: "dense" | "named" | "sparse";
  /** Gives a faster quick reader in place of the interpreter's. */
  replace(def: Definition, quick: Quick): Quick;
  /** Stands in for the schema's `read`, wherever a quick reader could be asked. */
  read: ((input: unknown, ctx: Context) => unknown) | undefined;
}

const NONE = [] as const;

/** What a schema is, as read-only data. */
export class Definition {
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

  /** @internal The instance that was constructed. Chaining makes copies, which lack its `#private` fields. */
  readonly reader: AnySchema;
  /** @internal The kind, children and data, fully typed. */
  readonly node: Node;
  /** @internal From the node. Nodes have many hidden classes, and loads from them are slow. */
  readonly wording: Node["wording"];
  /** @internal Likewise. */
  readonly isAbsent: Node["isAbsent"];
  /** @internal Likewise. */
  readonly withBound: Node["withBound"];
  /** @internal The rules, fully typed. */
  readonly steps: readonly AnyRule[];
  /** @internal The definitions of the children. */
  readonly members: readonly Definition[];
  /** @internal Whether there is a `lazy` in it. */
  readonly isRecursive: boolean;
  /** @internal Whether it has a rule of `refineFields`. */
  readonly hasFieldRules: boolean;
  /** @internal Kept here by `quickOf`: `undefined` until it is asked for, and `null` if there is none. */
  quick: Quick | null | undefined;
  /** @internal Likewise, in its place, one that calls the user's code. */
  calling: Quick | undefined;
  /** @internal Set by `compile`. */
  speedUp: SpeedUp | undefined;
  /** @internal The definition that `compile` made this one from, or else this one. */
  origin: Definition;
  /** @internal Kept here by `hasUsersRead`. */
  isUsers: boolean | undefined;
  /** @internal Its `"~standard"`, which frameworks ask for at each request. */
  standard: StandardProps<unknown, unknown> | undefined;
  /** @internal Its methods that have been bound. */
  bound: Bound[] | undefined;
  /** @internal Whether a parse has used it. */
  isWarm: boolean;
  /** @internal For an object, its fields, once a parse has needed them. */
  layout: Layout | undefined;
  /** @internal Likewise. */
  plan: Plan | undefined;

  /** @internal */
  constructor(reader: AnySchema, node: Node, steps: readonly AnyRule[] = NONE, meta?: Definition["meta"]) {
    const { kind, children } = node;
    this.kind = kind === "subclass" ? node.name : kind;
    this.owner = node.owner;
    this.children = children;
    this.data = kind === "subclass" ? node.data : undefined;
    this.rules = this.steps = steps;
    this.meta = meta;
    this.reader = reader;
    this.node = node;
    this.wording = node.wording;
    this.members = children.length ? children.map(defOf) : NONE;
    this.isRecursive = kind === "lazy" || this.members.some((member) => member.isRecursive);
    this.hasFieldRules = kind === "object" && steps.some(isOverFields);
    this.isAbsent = node.isAbsent;
    this.withBound = node.withBound;
    this.isWarm = false;
    this.origin = this;
    this.quick = this.calling = this.standard = this.isUsers = this.speedUp = undefined;
    this.plan = this.layout = this.bound = undefined;
  }
}

/**
 * The definition itself, even if the schema is behind a proxy, which would wrap what `"~def"` gives. The build gives
 * each version a key of its own, so that a schema of another installed version is read as a Standard Schema.
 */
export const defOf = (schema: AnySchema): Definition => schema["~engine"]();

/** Gives a schema its definition. A closure hides it from state libraries, which proxy or freeze all they reach. */
export function define<S extends AnySchema>(schema: S, def: Definition): S {
  // Assigned without a name of its own, V8 would allocate it in the old heap, and building would take five times as long.
  const getDefinition = (): Definition => def;
  schema["~engine"] = getDefinition;
  return schema;
}

/** Whether a value is a schema, of this version of the root entry. */
export const isSchema = (value: unknown): value is AnySchema => !!(value as AnySchema | undefined)?.["~engine"];

/** Reports a value that is no schema of the root entry, to the function of this name. */
export function assertRoot(value: unknown, name: string): asserts value is AnySchema {
  assert(
    isSchema(value),
    "~mini" in Object(value)
      ? needsRoot(name)
      : `${name} takes a schema of vetlet, such as v.object({ … }), not ${shown(value)}`,
  );
}

/** The node of a definition, for the code of the type that made it. */
export const nodeAs = <K extends Kind>(def: Definition): NodeOf<K> => def.node as NodeOf<K>;

/** @internal Whether a subclass has replaced the `read` that the node describes. */
export const isOverridden = ({ reader, owner }: Definition): boolean =>
  reader["read"] !== (owner?.prototype as AnySchema | undefined)?.["read"];

/** @internal Whether `read` is the user's code. A class field may replace it after the definition was made. */
export const hasUsersRead = (def: Definition): boolean =>
  (def.isUsers ??= def.node.kind === "subclass" || isOverridden(def));

/** The node as far as add-ons may rely on it: a type whose `read` is overridden is just some subclass. */
export const nodeOf = (def: Definition): Node =>
  isOverridden(def) ? { kind: "subclass", owner: undefined, children: [], name: undefined, data: undefined } : def.node;

/** An object of the same class, with the same fields. */
export const clone = <S extends AnySchema>(schema: S): S =>
  Object.assign(Object.create(Object.getPrototypeOf(schema)), schema);

/** @internal A copy of a schema, of the same class and state, with parts of its definition replaced. */
export function derive<S extends AnySchema>(
  schema: S,
  changes: Partial<Pick<Definition, "node" | "steps" | "meta">>,
): S {
  const def = defOf(schema);
  const { node = def.node, steps = def.steps, meta = def.meta } = changes;
  return define(clone(schema), new Definition(def.reader, node, steps, meta));
}

/** A copy of a schema with one more rule. */
export const withRule = <S extends AnySchema>(schema: S, rule: AnyRule): S =>
  derive(schema, { steps: [...defOf(schema).steps, rule] });

/** A copy of a schema with each schema directly inside it replaced. The target of a `lazy` is replaced when it is needed. */
export function mapChildren<S extends AnySchema>(
  schema: S,
  replace: (child: AnySchema, index: number) => AnySchema,
): S {
  const { node } = defOf(schema);
  if (node.kind === "lazy") {
    let target: AnySchema | undefined;
    return derive(schema, { node: { ...node, resolve: () => (target ??= replace(node.resolve(), 0)) } });
  }
  // `map` keeps the length, which is all that tells the kinds' lists of children apart.
  return derive(schema, { node: { ...node, children: node.children.map(replace) } as Node });
}

/** The definition that a `lazy` stands for. */
export const targetOf = (def: Definition): Definition => defOf(nodeAs<"lazy">(def).resolve());
