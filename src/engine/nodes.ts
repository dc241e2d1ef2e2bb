// What a schema is, apart from its rules. Both entries make the same nodes.
import type { MapIndex, TypeWording, Wording } from "../base/messages.js";
import type { ParseOptions } from "../base/options.js";
import type { StandardSchema } from "../base/standard.js";
import type { Dictionary, Literal } from "../base/values.js";
import type { Callback, Context } from "./context.js";
import type { AnySchema, Definition } from "./definition.js";

/** Gives the value for `input`, or records findings on `ctx`. Once it has recorded one, what it gives is ignored. */
export type Reader = (input: unknown, ctx: Context, def: Definition) => unknown;

/** A subclass of `Schema`. */
export interface SchemaClass {
  readonly prototype: unknown;
}

/** The last argument of a factory, as it was given. */
export type GivenWording = TypeWording | MapIndex | undefined;

/** What every kind of node has. */
interface Base<Kind extends string, Children extends readonly AnySchema[] = readonly []> {
  readonly kind: Kind;
  /** The class whose `read` the node describes. A wrapper has none, and neither has a user's type. */
  readonly _owner?: SchemaClass | undefined;
  readonly children: Children;
  readonly _read: Reader;
  /** The user's texts for a missing and a wrong value. */
  readonly _wording?: GivenWording;
  /** Set where blank text is no value: an `optional` or a default around this node takes that as absent. */
  readonly _isAbsent?: ((input: unknown) => boolean) | undefined;
  /** Set by `withOptions`. Gives the options of a parse that starts at this schema, from those of the call. */
  readonly _bindOptions?: ((options: ParseOptions | undefined) => ParseOptions) | undefined;
}

type One = readonly [inner: AnySchema];
type Two = readonly [first: AnySchema, second: AnySchema];
type Many = readonly AnySchema[];

interface EnumNode extends Base<"enum"> {
  readonly values: readonly Literal[];
}

interface CustomNode extends Base<"custom"> {
  readonly _guard: (value: unknown) => unknown;
  readonly message: Wording | undefined;
}

/** A schema of another library, or of another version of this one. */
interface StandardNode extends Base<"standard"> {
  readonly _standard: StandardSchema["~standard"];
}

/** One child for each key and, with `catchall`, a last one for the other keys. */
interface ObjectNode extends Base<"object", Many> {
  readonly keys: readonly string[];
  readonly _unknownKeys: "strip" | "strict" | "loose" | "catchall";
  /** In an intersection, whether the other side has this key. A strict object then strips it. */
  readonly _isSiblingKey?: (key: string) => boolean;
}

/** One child for each of the first `fixed` items, and perhaps a last one for the rest. An array has just that. */
interface ListNode<Kind extends string> extends Base<Kind, Many> {
  readonly fixed: number;
}

/** Which option of a discriminated union a tag selects. */
export interface Tags {
  readonly _optionByTag: ReadonlyMap<Literal, number>;
  /** Options whose tags cannot be seen, such as those of other libraries. */
  readonly _unseen: readonly number[];
}

interface DiscriminatedUnionNode extends Base<"discriminatedUnion", Many> {
  readonly key: string;
  /** A function, as the tags of a lazy option are not known before the first parse. */
  readonly tags: () => Tags;
  /** Reads the tag as the entry's objects read a field. */
  readonly _fieldOf: (object: Dictionary, key: string) => unknown;
}

interface LazyNode extends Base<"lazy"> {
  /** Gives the same schema at every call. */
  readonly resolve: () => AnySchema;
}

interface FallbackNode<Kind extends string> extends Base<Kind, One> {
  /** A value to copy, or a factory. */
  readonly _fallback: unknown;
}

interface TransformNode extends Base<"transform", One> {
  readonly _change: Callback;
}

interface CoerceNode extends Base<"coerce", One> {
  /** Whether a blank field clears its value. */
  readonly _clears: boolean;
  /** Whether each line break becomes `\n`. */
  readonly _wantsLf?: boolean;
}

/** A user's subclass, of which nothing is known but what it passed to `super`. */
interface SubclassNode extends Omit<Base<"subclass", Many>, "_read"> {
  readonly _read?: undefined;
  readonly declared?: {
    readonly kind: string | undefined;
    readonly owner: SchemaClass | undefined;
    readonly data: unknown;
  };
}

/** Every node. Add-ons `switch` on the kind, so a new one is a compile error in each. */
export type Node =
  | Base<"string">
  | Base<"number">
  | Base<"boolean">
  | Base<"unknown">
  | Base<"date">
  | Base<"bigint">
  | Base<"file">
  | Base<"never">
  | EnumNode
  | CustomNode
  | StandardNode
  | ObjectNode
  | ListNode<"array">
  | ListNode<"tuple">
  | Base<"record", Two>
  | Base<"map", Two>
  | Base<"set", One>
  | Base<"union", Many>
  | DiscriminatedUnionNode
  | Base<"intersection", Two>
  | LazyNode
  | Base<"optional", One>
  | Base<"nullable", One>
  | Base<"required", One>
  | FallbackNode<"default">
  | FallbackNode<"prefault">
  | FallbackNode<"catch">
  | TransformNode
  | Base<"pipe", Two>
  | CoerceNode
  | Base<"revive", One>
  | Base<"json", One>
  | SubclassNode;

/** The name of a kind of node. */
export type Kind = Node["kind"];

/** The nodes of these kinds. */
export type NodeOf<K extends Kind> = Extract<Node, { kind: K }>;

/** The kinds that have a fallback. */
export type FallbackKind = "default" | "prefault" | "catch";
