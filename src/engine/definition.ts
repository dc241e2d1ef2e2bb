// A definition is all that the engine knows of a schema. A schema is a holder of one, with the methods of its entry.
import type { Context } from "./context.js";
import type { Bound } from "./methods.js";
import type { Kind, Node, NodeOf, Reader } from "./nodes.js";
import type { AnyRule } from "./rules/rule.js";

/** A schema of either entry. The build gives each version its own keys, so another version's schema is not one. */
export interface AnySchema {
  /** Gives the definition. A closure hides it from state libraries, which proxy or freeze all that they reach. */
  "~engine"(): Definition;
  /** Only mini's schemas have this. It gives the definition for a copy that the user has made of a schema. */
  "~mini"?(original: Definition): Definition;
  /** Only the root's schemas have this. It gives the schema as a member of one of mini's. */
  "~inMini"?(): AnySchema;
}

/** What a `read` method is called on. */
export interface Instance {
  read?(input: unknown, ctx: Context): unknown;
}

/** A node, with what chaining has added to it. */
export interface Definition {
  readonly node: Node;
  /** The rules, in the order they run. */
  readonly rules: readonly AnyRule[];
  /** What `describe` and `meta` were given. */
  readonly meta: Readonly<Record<string, unknown>> | undefined;
  /** The definitions of the node's children. */
  readonly members: readonly Definition[];

  /** The schema that holds it. */
  readonly _schema: AnySchema;
  /** The schema that was constructed. Chaining makes copies, which lack its `#private` fields. */
  readonly _instance: Instance;
  /** Called at the first use, and may then change `_read` and `_rulesAfterRead`. */
  readonly _adjust: ((def: Definition) => void) | undefined;
  /** Chosen at the first use, as a class field may replace `read` after the constructor has run. */
  _read: Reader | undefined;
  /** The rules that `_read` leaves to `visit`. */
  _rulesAfterRead: readonly AnyRule[];
  /** That of the node or, for a wrapper, that of what it wraps. */
  readonly _isAbsent: Node["_isAbsent"];

  /** Whatever the kind's reader has worked out ahead, such as the layout of an object. */
  _plan: unknown;
  /** Whatever the root has worked out. */
  _traits: unknown;
  /** The schema's methods that have been bound. */
  _bound: Bound[] | undefined;
  /** For a subclass of a built-in type, the schema that `super.read` reads with. */
  _builtIn?: AnySchema;
}

/** The definition of a schema, even if that is behind a proxy. */
export const defOf = (schema: AnySchema): Definition => schema["~engine"]();

/** Whether a value is a schema of this version, of either entry. */
export const isSchema = (value: unknown): value is AnySchema => !!(value as AnySchema | undefined)?.["~engine"];

const NO_RULES: readonly AnyRule[] = [];

/** Gives an object a new definition, and so makes it a schema. */
export function define<S extends object>(
  holder: S,
  node: Node,
  rules: readonly AnyRule[] = NO_RULES,
  meta?: Definition["meta"],
  instance: object = holder,
  adjust?: Definition["_adjust"],
): S & AnySchema {
  const schema = holder as S & AnySchema;
  const members = node.children.map(defOf);
  // Members are set even if they are empty, so that definitions share a hidden class.
  const def: Definition = {
    node,
    rules,
    meta,
    members,
    _schema: schema,
    _instance: instance,
    _adjust: adjust,
    _read: undefined,
    _rulesAfterRead: rules,
    // `catch` has an answer of its own to a blank.
    _isAbsent: node._isAbsent ?? (node._owner || node.kind === "catch" ? undefined : members[0]?._isAbsent),
    _plan: undefined,
    _traits: undefined,
    _bound: undefined,
  };
  // Assigned without a name of its own, V8 would allocate it in the old heap, and building would take five times as long.
  function getDefinition(this: AnySchema): Definition {
    return this === schema ? def : (this["~mini"]?.(def) ?? def);
  }
  schema["~engine"] = getDefinition;
  return schema;
}

/** An object of the same class, with the same fields. */
export const clone = <S extends object>(schema: S): S =>
  Object.assign(Object.create(Object.getPrototypeOf(schema)), schema);

/** A copy of a schema, of the same class and state, with parts of its definition replaced. */
export function derive<S extends AnySchema>(
  schema: S,
  changes: Partial<Pick<Definition, "node" | "rules" | "meta" | "_instance" | "_adjust">>,
): S {
  const def = defOf(schema);
  const { node = def.node, rules = def.rules, meta = def.meta, _instance: instance = def._instance } = changes;
  return define(clone(schema), node, rules, meta, instance, changes._adjust ?? def._adjust);
}

/** A copy of a schema with one more rule. */
export const withRule = <S extends AnySchema>(schema: S, rule: AnyRule): S =>
  derive(schema, { rules: [...defOf(schema).rules, rule] });

/** A copy of a schema with more annotations. */
export const withAnnotations = <S extends AnySchema>(schema: S, notes: Definition["meta"]): S =>
  derive(schema, { meta: { ...defOf(schema).meta, ...notes } });

/** The node of a definition, for the code of the type that made it. */
export const nodeAs = <K extends Kind>(def: Definition): NodeOf<K> => def.node as NodeOf<K>;

/** Whether `read` is the user's code: the schema is of a type of theirs, or overrides that of a built-in type. */
export const hasUsersRead = (def: Definition): boolean =>
  def._instance.read !== (def.node._owner?.prototype as Instance | undefined)?.read;

const readWithInstance: Reader = (input, ctx, def) => def._instance.read!(input, ctx);

/** The function that reads for a definition. */
export function readerOf(def: Definition): Reader {
  if (!def._read) {
    def._read = hasUsersRead(def) ? readWithInstance : def.node._read!;
    def._adjust?.(def);
  }
  return def._read;
}

/** The definition that a `lazy` stands for. */
export const targetOf = (def: Definition): Definition => defOf(nodeAs<"lazy">(def).resolve());
